// What the rules for classes and for kinds both need in order to read a dispatcher's phrase.
import { wordsOf } from "../nfirs/words";

/** Any of the alternatives, as whole words. */
export function anyOf(...alternatives: string[]): RegExp {
  return new RegExp(`\\b(?:${alternatives.join("|")})\\b`);
}

/**
 * The service that a log puts first, as in "Fire: VEHICLE ACCIDENT" or "F/CAR". It says who went, not what happened.
 * In Britain and Ireland a special service is any call but a fire or a false alarm.
 */
const SERVICE = /^\s*(?:(ems|fire|special service)(?:\s*:|\s+-\s)|(f)\/(?=[a-z]{3}))(?=.*\w)/i;

/** The service in lower case, if a wording begins with one, and the rest of the wording. */
export function splitService(wording: string): { service: string | undefined; rest: string } {
  const [, name, fireInitial] = SERVICE.exec(wording) ?? [];
  return { service: fireInitial ? "fire" : name?.toLowerCase(), rest: wording.replace(SERVICE, "") };
}

/** Aid between departments. The "auto" of "auto aid" is no car, and its "aid" is no first aid. */
const AID = /\b(?:auto(?:matic)?|mutual|mut|mutl) ?aid\b/g;

/** What is denied, as in "no injuries" and "smoke, no fire", must not be read as present. */
const DENIAL =
  /\b(?:no|non|not|without|w o|negative|neg) (inj|entrap|trap|pin|fire|flame|smoke|symptom|illness|sick|medical|ems|patient|struct)\w*/g;

/** The words in lower case, one space apart. Aid becomes "mutual_aid", and "no fire" becomes "denied_fire". */
export function phraseOf(text: string): string {
  return wordsOf(text).join(" ").replace(AID, "mutual_aid").replace(DENIAL, "denied_$1");
}
