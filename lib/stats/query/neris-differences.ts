// Where NFIRS and NERIS draw the line around a kind of call differently. An AI model compared the two sets of definitions.
import { isKind, type Kind } from "@/lib/codes/kinds";
import type { Filter } from "./filter";

/** A kind that is not here means the same in both. */
const DIFFERENCES: Partial<Record<Kind, string>> = {
  "other-fire": "NERIS counts explosions and battery storage fires here, and has no type for a crop fire.",
  crash: "NFIRS counts cleaning up after a crash as a hazard. NERIS has only the crash.",
  rescue:
    "NFIRS counts electrocutions and EMS standbys as rescues, and NERIS as medical. NERIS counts train and aircraft crashes here.",
  medical: "NERIS counts medical alarms, well-being checks, electrocutions and EMS standbys as medical.",
  hazard: "NERIS has no type for overheating, a weakened building or cleaning up after a crash.",
  service: "NERIS has no type for smoke removal or unauthorized burning, and counts well-being checks as medical.",
  "good-intent": "Every NERIS smoke or odor investigation counts here. NFIRS counts some as service calls or hazards.",
  alarm: "NERIS counts a medical alarm as medical, where NFIRS reports often call it a false alarm.",
  other: "NERIS has types for weather and disasters, but none for complaints or special incidents.",
};

export const COOKING_DIFFERENCE = "NERIS counts confined fires in other appliances with cooking fires. NFIRS does not.";

export function differenceIn(kind: string): string | undefined {
  return isKind(kind) ? DIFFERENCES[kind] : undefined;
}

export function isCookingOnly({ type, subkind }: Filter): boolean {
  return type?.join() === "113" || subkind?.join() === "cooking-fire";
}

/** How the two systems differ on the filter's calls. */
export function differencesIn(filter: Filter): string[] {
  return isCookingOnly(filter) ? [COOKING_DIFFERENCE] : (filter.kind ?? []).flatMap((kind) => differenceIn(kind) ?? []);
}
