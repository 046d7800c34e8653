// Keeps each correction with its record, when that gets a new id, is merged into another, or has exposures.
import { and, eq, isNull } from "drizzle-orm";
import { corrections, type Correctable, type Correction } from "@/db/schema/corrections";
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { CORRECTABLE_FIELDS, fieldsUnder } from "./fields";
import { withWrittenStation, type StoredRows } from "./rows";

/** An exposure has a type, a property use and a loss of its own. */
const SHARED_FIELDS: Correctable[] = ["alarm", "arrival", "cleared", "station", "no-call"];

/** Gives a correction whose record is gone to the record that now has its date and number. Returns the ids of those. */
export function reattach({ sqlite }: Store): number[] {
  const same = `from incidents where incident_date = identity ->> 0 and number_key = identity ->> 1
    and exposure = identity ->> 2 and department = identity ->> 3`;
  return sqlite
    .prepare<[], number>(
      `update or ignore corrections set incident_id = (select id ${same})
       where call_id is null and not exists (select 1 from incidents where id = incident_id) and exists (select 1 ${same})
       returning incident_id`,
    )
    .pluck()
    .all();
}

export function identityText({ incidentDate, numberKey, exposure, department }: Incident): string {
  return JSON.stringify([incidentDate, numberKey, exposure, department]);
}

/** Undefined where the exposure's value is its own, and not a copy of its call's. */
function valueForExposure({ field, value }: Correction, call: Incident, exposure: Incident): string | null | undefined {
  const { valueOf } = CORRECTABLE_FIELDS[field];
  if (valueOf(exposure) === valueOf(call)) return value;
  const day = value?.slice(0, 10);
  if (field !== "alarm" || exposure.alarmDate !== call.alarmDate || day === call.alarmDate) return undefined;
  return [day, exposure.alarmTime].filter(Boolean).join(" ");
}

/** Writes afresh the corrections that exposures take from their calls. The records must be as their files gave them. */
export function passToExposures({ db, sqlite }: Store, rows: StoredRows): void {
  sqlite.exec("delete from corrections where call_id is not null");
  for (const correction of db.select().from(corrections).all()) {
    const call = SHARED_FIELDS.includes(correction.field) ? rows.read(correction.incidentId) : undefined;
    if (!call) continue;
    for (const exposure of rows.exposuresOf(call).map(withWrittenStation)) {
      const value = valueForExposure(correction, withWrittenStation(call), exposure);
      const original = CORRECTABLE_FIELDS[correction.field].valueOf(exposure);
      const own = { incidentId: exposure.id, identity: identityText(exposure), callId: call.id, movedBy: null };
      const fromFile = { original, fileValue: original, fileFields: fieldsUnder(correction.field, exposure) };
      if (value !== undefined)
        db.insert(corrections)
          .values({ ...correction, ...own, ...fromFile, value })
          .onConflictDoNothing()
          .run();
    }
  }
}

/**
 * For a join of departments that merges the record `gone` into `kept`. Its corrections go with it, but the merged
 * record is no call only if both were: one of the two may have been marked because it was a duplicate.
 */
export function mergeCorrections({ db, sqlite }: Store, gone: number, kept: number, importId: number): void {
  const ownOf = (id: number): Correction[] =>
    db
      .select()
      .from(corrections)
      .where(and(eq(corrections.incidentId, id), isNull(corrections.callId)))
      .all();
  const move = ({ incidentId, field }: Correction, to: number): unknown =>
    sqlite
      .prepare(
        `update or ignore corrections set incident_id = :to, identity = null, moved_from = :incidentId, moved_by = :importId
         where incident_id = :incidentId and field = :field`,
      )
      .run({ incidentId, field, to, importId });
  for (const correction of ownOf(gone)) if (correction.field !== "no-call") move(correction, kept);
  for (const correction of ownOf(kept)) if (correction.field === "no-call") move(correction, gone);
}

/** Takes back what `mergeCorrections` did for a join that is undone. */
export function unmergeCorrections({ sqlite }: Store, importId: number): void {
  sqlite
    .prepare(
      "update or ignore corrections set incident_id = moved_from, moved_from = null, moved_by = null where moved_by = ?",
    )
    .run(importId);
}
