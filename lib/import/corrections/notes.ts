// What an import says of the corrected records that it met.
import type { Incident } from "@/db/schema/incidents";
import { formatDay } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { someOf } from "@/lib/text/words";
import type { Reapplied } from "./lifted";

const MOST_NAMED = 5;

function noteOn(records: Incident[], sentence: (count: string, names: string) => string): string[] {
  const names = records.map(({ number, alarmDate }) => [number, formatDay(alarmDate)].filter(Boolean).join(" on "));
  return records.length > 0 ? [sentence(counted(records.length, "record"), someOf(names, MOST_NAMED))] : [];
}

export function correctionNotes({ disputed, removed, returned }: Reapplied): string[] {
  return [
    ...noteOn(
      disputed,
      (count, names) =>
        `This import changes a value that was corrected in Runsheet, on ${count}: ${names}. The correction still counts. To use the file's value, undo the correction on the record's page.`,
    ),
    ...noteOn(
      removed,
      (count, names) =>
        `This import removes ${count} that had been corrected: ${names}. If a record comes back, so do its corrections.`,
    ),
    ...noteOn(returned, (count, names) => `Corrections made earlier apply again to ${count}: ${names}.`),
  ];
}
