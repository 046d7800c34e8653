// The codes of the Medical and Fire Priority Dispatch Systems, such as 29D02P: a protocol, a level and a determinant.
// Which kind of call each protocol is, is model-made.
import type { Kind } from "../kinds";

const LAST_MEDICAL_PROTOCOL = 37;

/** A medical protocol that is not listed is a medical call. Fire protocol 65, mutual aid, says nothing of the call. */
const PROTOCOLS: [Kind, number[]][] = [
  ["crash", [29, 34, 77]],
  ["rescue", [22, 54, 56, 58, 62, 70, 72, 73, 78, 79, 81]],
  ["hazard", [51, 55, 57, 59, 60, 61, 74, 76]],
  ["alarm", [52]],
  ["service", [53]],
  ["good-intent", [66, 68]],
  ["structure-fire", [69]],
  ["vehicle-fire", [64, 71, 75]],
  ["vegetation-fire", [82]],
  ["other-fire", [67, 80]],
  ["other", [63, 83]],
];

const KIND_OF_PROTOCOL = new Map(PROTOCOLS.flatMap(([kind, protocols]) => protocols.map((each) => [each, kind])));

const LEVEL = "alpha|bravo|charlie|delta|echo|omega";
const CODE = new RegExp(`\\b0?(\\d\\d?)[- ]?(?:[a-eoω][- ]?\\d\\d?[a-z]{0,2}|(?:${LEVEL})\\d*)\\b`, "i");
/** A spreadsheet takes 9E01 for a number, and writes 9.00E+01. 69E06 becomes 6.90E+07. */
const AS_A_NUMBER = /^(\d)\.(?:([1-9])|0)0E\+[01]\d$/;

export interface PriorityCode {
  kind: Kind;
  /** The wording begins with it. */
  isFirst: boolean;
}

/** Null where the wording has no such code. A protocol's number alone could be any local code, and is not read. */
export function findPriorityCode(wording: string): PriorityCode | null {
  const match = CODE.exec(wording) ?? AS_A_NUMBER.exec(wording);
  if (!match) return null;
  const protocol = Number(match.slice(1).join(""));
  const isMedical = protocol >= 1 && protocol <= LAST_MEDICAL_PROTOCOL;
  const kind = KIND_OF_PROTOCOL.get(protocol) ?? (isMedical ? "medical" : null);
  return kind && { kind, isFirst: match.index === 0 };
}
