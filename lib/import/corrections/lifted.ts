// Whatever matches, replaces or restores records must see them as their files gave them. So it first lifts the
// corrections off, and puts them on again before it commits. The work grows with the corrections, not with the records.
import { inFieldOrder } from "@/db/corrections";
import { corrections, type Correction } from "@/db/schema/corrections";
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { monthOf } from "@/lib/text/calendar";
import { lazy } from "@/lib/text/lazy";
import { deriveCodes } from "../record/derive";
import { CONTENT_KEYS, isUnnumbered, mayShareDepartment } from "../record/identity";
import { Clock } from "@/lib/text/clock";
import { CORRECTABLE_FIELDS, correctedRecord, fieldsUnder } from "./fields";
import { identityText, passToExposures, reattach } from "./following";
import { StoredRows, withWrittenStation } from "./rows";

interface Lifted {
  corrected: StoredIncident;
  file: StoredIncident;
  made: Correction[];
}

export interface Reapplied {
  /** The days whose records changed. Apply the bridge's overrides to their months, and sum those again. */
  dates: Set<string>;
  /** The records whose file now gives a third value for a corrected field. */
  disputed: StoredIncident[];
  /** The corrected records that are gone, and those that are back under a new id. */
  removed: StoredIncident[];
  returned: StoredIncident[];
}

function correctionsById({ db }: Store): Map<number, Correction[]> {
  const byId = new Map<number, Correction[]>();
  for (const correction of inFieldOrder(db.select().from(corrections).all()))
    byId.set(correction.incidentId, [...(byId.get(correction.incidentId) ?? []), correction]);
  return byId;
}

/** Two equal texts mean the same corrected record. */
function stateText(file: StoredIncident, made: Correction[]): string {
  const facts = made.map(({ field, value, fileFields, identity }) => [field, value, fileFields, identity]);
  return JSON.stringify([file, facts]);
}

/** Use it within one transaction. */
export class LiftedCorrections {
  private readonly lifted = new Map<number, Lifted>();
  private readonly byAlarm = new Map<string, StoredIncident[]>();
  private readonly rows = lazy(() => new StoredRows(this.store));

  constructor(private readonly store: Store) {
    for (const [id, made] of correctionsById(store)) {
      const corrected = this.rows().read(id);
      if (!corrected) continue;
      const base = made.some(({ field }) => field === "station") ? withWrittenStation(corrected) : corrected;
      const file = Object.assign({ ...base }, ...made.map(({ fileFields }) => fileFields)) as StoredIncident;
      this.rows().write(file);
      this.lifted.set(id, { corrected, file, made });
      const alarm = `${corrected.alarmDate} ${corrected.alarmTime}`;
      this.byAlarm.set(alarm, [...(this.byAlarm.get(alarm) ?? []), withWrittenStation(corrected)]);
    }
  }

  hasAny(...ids: number[]): boolean {
    return ids.some((id) => this.lifted.has(id));
  }

  /** The months that would be summed wrongly while the corrections are off. */
  months(): string[] {
    return [...this.lifted.values()].flatMap(({ corrected, file }) => [corrected, file].map(monthOfAlarm));
  }

  /** The ids of the records whose corrected form this is, where no number can show it. Runsheet's own export has such rows. */
  alikeTo(record: Incident): number[] {
    if (this.byAlarm.size === 0 || record.alarmTime === null) return [];
    return (this.byAlarm.get(`${record.alarmDate} ${record.alarmTime}`) ?? [])
      .filter(
        (stored) =>
          (isUnnumbered(record) || isUnnumbered(stored)) &&
          mayShareDepartment(record, stored) &&
          CONTENT_KEYS.every(
            (key) =>
              key === "incidentDate" || record[key] === null || stored[key] === null || record[key] === stored[key],
          ),
      )
      .map(({ id }) => id);
  }

  /** Applies the corrections that the store now has, to the records that it now has. */
  reapply(): Reapplied {
    const { store, lifted } = this;
    const result: Reapplied = { dates: new Set(), disputed: [], removed: [], returned: [] };
    if (lifted.size === 0 && !store.sqlite.prepare("select 1 from corrections").get()) return result;
    const rows = this.rows();
    const returned = new Set(reattach(store));
    passToExposures(store, rows);
    const [byId, apply] = [correctionsById(store), this.applier()];
    for (const id of new Set([...lifted.keys(), ...byId.keys()])) {
      const [before, file, made = []] = [lifted.get(id), rows.read(id), byId.get(id)];
      if (before && file && stateText(file, made) === stateText(before.file, before.made)) {
        rows.write(before.corrected);
        continue;
      }
      for (const record of [before?.corrected, before?.file, file, file && apply(file, made)])
        if (record) result.dates.add(record.alarmDate);
      if (before && !file && made.length > 0) result.removed.push(before.corrected);
      if (file && returned.has(id)) result.returned.push(file);
      if (before && file && made.some((each) => isDisputed(each, file))) result.disputed.push(file);
    }
    return result;
  }

  /** The function returned notes what the file says, and then stores and returns the corrected record. */
  private applier(): (stored: StoredIncident, made: Correction[]) => StoredIncident {
    const clock = new Clock(readSettings(this.store).timeZone ?? "UTC");
    const note = this.store.sqlite.prepare(
      "update corrections set file_value = ?, file_fields = ?, identity = ? where incident_id = ? and field = ?",
    );
    return (stored, made) => {
      const file = withWrittenStation(stored);
      // The bridge may have changed while a correction covered the file's code.
      deriveCodes(file);
      for (const { field } of made) {
        const value = CORRECTABLE_FIELDS[field].valueOf(file);
        note.run(value, JSON.stringify(fieldsUnder(field, file)), identityText(file), file.id, field);
      }
      const corrected = correctedRecord(file, made, clock);
      this.rows().write(corrected);
      return corrected;
    };
  }
}

function monthOfAlarm({ alarmDate }: Incident): string {
  return monthOf(alarmDate);
}

function isDisputed({ field, value, fileValue, callId }: Correction, file: StoredIncident): boolean {
  return callId === null && ![value, fileValue].includes(CORRECTABLE_FIELDS[field].valueOf(withWrittenStation(file)));
}
