// The codes to which a record's incident type or property use can be corrected.
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { codesAt } from "@/lib/codes/book";
import { nerisValues, searchNeris } from "@/lib/codes/neris/bridge";
import { searchCodes } from "@/lib/codes/search";

export type CodedField = "type" | "property";
export type CodeSystem = "NFIRS" | "NERIS";

export interface CodeChoice {
  system: CodeSystem;
  key: string;
  label: string;
  definition: string;
}

/**
 * A record stays in its own system, since one NERIS report among NFIRS ones would read as the day that the department
 * switched. A record with no code takes the system of the nearest day that has reports, and either where there is none.
 */
export function systemsFor({ sqlite }: Store, record: Incident, field: CodedField): CodeSystem[] {
  const pairs = [
    ...(field === "property" ? [[record.propertyWritten, record.nerisUse]] : []),
    [record.typeWritten, record.nerisType],
  ];
  for (const [nfirs, neris] of pairs) if (nfirs ?? neris) return [nfirs ? "NFIRS" : "NERIS"];
  const nearest = sqlite
    .prepare<[string], CodeSystem>(
      `select iif(neris_records > nfirs_records, 'NERIS', 'NFIRS') from store_day_totals
       where nfirs_records + neris_records > 0 order by abs(julianday(date) - julianday(?)) limit 1`,
    )
    .pluck()
    .get(record.alarmDate);
  return nearest ? [nearest] : ["NFIRS", "NERIS"];
}

/** Those that match `search`, best first, or all of them. */
export function codeChoices(field: CodedField, system: CodeSystem, search?: string): CodeChoice[] {
  if (system === "NFIRS") {
    const codes = search === undefined ? codesAt(field) : searchCodes(search, [field]);
    return codes.map(({ key, label, summary }) => ({ system, key, label: `${key} ${label}`, definition: summary }));
  }
  const list = field === "type" ? "type" : "use";
  const values = search === undefined ? nerisValues(list) : searchNeris(list, search);
  return values.map(({ key, label, definition }) => ({ system, key, label, definition }));
}
