import { summaryOf } from "@/lib/import/result/counts";
import type { ImportResult } from "@/lib/import/run";
import { counted } from "@/lib/text/numbers";

/** Nobody saw a preview, so it says where the notes are. */
export function importInWords(result: ImportResult): string {
  if (result.isNothingNew) return "nothing new";
  const { length } = result.warnings;
  return `${summaryOf(result)}${length > 0 ? `, with ${counted(length, "note")} on the Import page` : ""}`;
}
