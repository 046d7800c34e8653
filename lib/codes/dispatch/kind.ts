// What a dispatch wording says of its call: its kind, and whether it may be no call or aid given.
import type { Kind } from "../kinds";
import { writtenOut } from "./abbreviations";
import { kindOfPhrase, namesOnlyFuel, soundsLikeNoCall } from "./kind-rules";
import { splitService } from "./phrasing";
import { findPriorityCode } from "./priority-codes";

/** As in "No action (not false alarm)". Medical protocols write "(Not Alert)" of the patient. */
const EXCLUSION = /\(not (?!alert|breath)[^)]*\)/gi;

function kindOfWords(wording: string): Kind | null {
  const { service, rest } = splitService(wording);
  const phrase = writtenOut(rest.replace(EXCLUSION, ""));
  const kind = kindOfPhrase(service === "fire" && namesOnlyFuel(phrase) ? `${phrase} fire` : phrase);
  return kind === undefined && service === "ems" ? "medical" : (kind ?? null);
}

/** Null where the wording does not settle it. */
export function kindOfWording(wording: string): Kind | null {
  const [code, ofWords] = [findPriorityCode(wording), kindOfWords(wording)];
  // The protocol for outside fires took in vegetation before that had its own.
  const isFinerInWords = code?.kind === "other-fire" && ofWords === "vegetation-fire";
  return code?.isFirst && !isFinerInWords ? code.kind : (ofWords ?? code?.kind ?? null);
}

/** How a department can have a wording's records counted, other than as its own calls. */
export type Counting = "no-call" | "aid-given";

const AID = /\bmutual_aid\b|\baid given\b/;
const AID_RECEIVED = /\b(?:received|recd|rcvd|requested|from)\b/;

/** Only ever a suggestion: a log seldom says which way the aid went, or whether a move-up counts as a run. */
export function likelyCounting(wording: string): Counting | null {
  const phrase = writtenOut(wording);
  if (soundsLikeNoCall(phrase)) return "no-call";
  return AID.test(phrase) && !AID_RECEIVED.test(phrase) ? "aid-given" : null;
}
