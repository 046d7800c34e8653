// Gives records from an earlier format of the store the fields that follow from their units.
import type { Database } from "better-sqlite3";
import { Clock } from "@/lib/text/clock";
import type { Incident } from "./fields/record";
import { STORED_FIELDS } from "./fields/table";
import { deriveUnitKeys, UNIT_KEYS, unitsOf, type WithUnits } from "./unit-responses";

const READ = ["units", "firstUnitWritten", "receivedAt", "alarmDate", "alarmTime", "arrivalAt"] as const;
const ROWS_AT_ONCE = 5000;

export function fillUnitKeys(sqlite: Database): void {
  const zone = sqlite.prepare<[], string>("select value ->> '$' from settings where key = 'timeZone'").pluck().get();
  const clock = new Clock(zone ?? "UTC");
  for (const table of ["incidents", "replaced_incidents"]) {
    const select = sqlite.prepare<[number], WithUnits & Pick<Incident, "units"> & { row: number }>(
      `select rowid as row, ${READ.map((key) => `${STORED_FIELDS[key].column} as ${key}`).join()} from ${table}
       where rowid > ? and coalesce(units, received_at) is not null and coalesce(unit_names, total_seconds) is null
       order by rowid limit ${ROWS_AT_ONCE}`,
    );
    const update = sqlite.prepare(
      `update ${table} set ${UNIT_KEYS.map((key) => `${STORED_FIELDS[key].column} = :${key}`).join()} where rowid = :row`,
    );
    for (let records = select.all(0); records.length > 0; records = select.all(records.at(-1)?.row ?? Infinity)) {
      for (const record of records) {
        deriveUnitKeys(record, unitsOf(record), clock);
        update.run(record);
      }
    }
  }
}
