// Which class a dispatch type belongs to: for certain where it is the policy's wording, and as a suggestion otherwise.
import { wordsOf } from "../nfirs/words";
import { DISPATCH_CLASSES } from "./classes";
import { classesOfWording } from "./wording";

/** A phrase's class at each kind of property. */
export interface PhraseClasses {
  residential: string;
  highRisk: string;
  /** Where the property use is unknown, or of neither kind. Null where only the use could tell. */
  otherwise: string | null;
}

/** How a phrase that offers a choice, or carries a remark in brackets, is announced. */
const SPOKEN_FORMS: Record<string, string[]> = {
  "Hotel/Motel Fire": ["Hotel Fire", "Motel Fire"],
  "Aircraft Standby (at the airport)": ["Aircraft Standby"],
  "Vehicle Accident No or Unknown Injuries over an Embankment": [
    "Vehicle Accident No Injuries over an Embankment",
    "Vehicle Accident Unknown Injuries over an Embankment",
  ],
  "Fuel Leak / Spill (more than 55 gallons)": ["Fuel Leak (more than 55 gallons)", "Fuel Spill (more than 55 gallons)"],
  "LZ or Landing Zone": ["LZ", "Landing Zone"],
  "Tactical or Technical Rescue": ["Tactical Rescue", "Technical Rescue"],
  "Transformer Fire/Explosion": ["Transformer Fire", "Transformer Explosion"],
  "Odor Investigation Inside (no smoke)": ["Odor Investigation Inside"],
};

/** The one phrase that the dispatcher completes. */
const OPEN_PHRASE = /^\s*medical\s+assist\s+for\b/i;

function comparableText(text: string): string {
  return wordsOf(text)
    .map((word) => (word === "w" ? "with" : word))
    .join("");
}

/** The policy lists a residential class before its high risk twin, and each list here keeps that order. */
const CLASSES_BY_SPELLING = new Map<string, string[]>();
for (const { key, phrases } of DISPATCH_CLASSES) {
  const forms = [key, ...phrases, ...phrases.flatMap((phrase) => SPOKEN_FORMS[phrase] ?? [])];
  for (const spelling of new Set(forms.map(comparableText))) {
    CLASSES_BY_SPELLING.set(spelling, [...(CLASSES_BY_SPELLING.get(spelling) ?? []), key]);
  }
}

function classesOfPhrase(dispatchType: string): string[] | undefined {
  return OPEN_PHRASE.test(dispatchType) ? ["Medical Assist"] : CLASSES_BY_SPELLING.get(comparableText(dispatchType));
}

/** Null unless the text is an approved phrase or a class's name, whatever its case, spacing and punctuation. */
export function classOfPhrase(dispatchType: string): PhraseClasses | null {
  const [residential, twin] = classesOfPhrase(dispatchType) ?? [];
  if (residential === undefined) return null;
  return { residential, highRisk: twin ?? residential, otherwise: twin === undefined ? residential : null };
}

/** The classes that any agency's wording may mean: none, one, or a residential class and then its high risk twin. */
export function likelyClasses(dispatchType: string): readonly string[] {
  return classesOfPhrase(dispatchType) ?? classesOfWording(dispatchType);
}
