// Words that dispatchers use for a call, by which a column of their wording is told from other text. Model-written.

const WORDS = `fire fires ems afa mva mvc mvi rta rtc tc als bls co gas aid odor wire wires arcing cpr od ill lift leak spill fall falls pain pains
  sick chest heart burn burns burning smoke water brush grass trash`;
const STEMS = `alarm medic rescue accident collision crash hazmat hazard assist injur breath cardiac seizure stroke unconsc unrespons
  overdose diabet trauma hemorrh bleed abdom allerg psych suicid choking faint respirat assault structur vehicle vegetat wildfire
  wildland dumpster rubbish chimney electric elevator explosion monoxide detector investigat standby lockout extricat illness emergen`;

const eitherOf = (list: string): string => list.trim().split(/\s+/).join("|");
const CALL_WORD = new RegExp(`(?<![a-z])(?:${eitherOf(WORDS)})(?![a-z])|${eitherOf(STEMS)}`, "i");

/** It says nothing of which kind of call it was. */
export function soundsLikeCall(text: string): boolean {
  return CALL_WORD.test(text.replace(/([a-z])([A-Z])/g, "$1 $2"));
}
