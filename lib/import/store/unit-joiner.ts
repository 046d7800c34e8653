// Joins the rows of a file of units to the stored calls with their numbers.
import type { Statement } from "better-sqlite3";
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";
import { DAY_SECONDS, formatDay, shiftDays } from "@/lib/text/calendar";
import { wallOfText, wallText, type Clock } from "@/lib/text/clock";
import { lazy } from "@/lib/text/lazy";
import { quoted } from "@/lib/text/words";
import { alarmOf, deriveMerged } from "../record/derive";
import { mayShareDepartment } from "../record/identity";
import { NO_DATE, SLIP_SECONDS } from "../record/times";
import type { Ledger } from "./ledger";
import { hasManyUnits } from "./spare-units";

type Call = Pick<Incident, "department" | "alarmDate" | "alarmTime"> & { id: number };

const CALL = "id, department, alarm_date as alarmDate, alarm_time as alarmTime";
const TIMES = ["dispatched", "enRoute", "arrived", "cleared"] as const;

function isUndated(time: string): boolean {
  return time < shiftDays(NO_DATE, 9);
}

/** Puts times of day on the call's date, or past the midnight that follows its alarm. */
function onDateOf(call: Incident, unit: UnitResponse): UnitResponse {
  let earliest = wallOfText(alarmOf(call) ?? `${call.alarmDate} 02:00:00`) - SLIP_SECONDS;
  const dated = { ...unit };
  for (const key of TIMES) {
    const time = unit[key];
    if (time === null || !isUndated(time)) continue;
    const wall = wallOfText(time) + DAY_SECONDS * Math.ceil((earliest - wallOfText(time)) / DAY_SECONDS);
    [dated[key], earliest] = [wallText(wall), wall - SLIP_SECONDS];
  }
  return dated;
}

/** The call's time, where its own file gave one. Where it had none, or only its units', that of the units it now has. */
function timeAmong(
  own: string | null,
  before: UnitResponse[],
  now: UnitResponse[],
  key: "arrived" | "cleared",
): string | null {
  const extreme = (units: UnitResponse[]): string | null =>
    units
      .flatMap((unit) => unit[key] ?? [])
      .sort()
      .at(key === "arrived" ? 0 : -1) ?? null;
  return own === null || own === extreme(before) ? (extreme(now) ?? own) : own;
}

/** Serves one source. */
export class UnitJoiner {
  private readonly onDays: Statement<[string, string, string, string], Call>;
  /** No index finds a number without its date, so a file with no dates gets one for the length of the import. */
  private readonly onAnyDay = lazy(() => {
    const { sqlite } = this.store;
    sqlite.exec(`drop table if exists temp.call_numbers;
      create temp table call_numbers (number_key text, call_id integer, primary key (number_key, call_id)) without rowid;
      insert into call_numbers select number_key, id from incidents where exposure = 0`);
    return sqlite.prepare<[string], Call>(
      `select ${CALL} from incidents where id in (select call_id from call_numbers where number_key = ?)`,
    );
  });
  /** The units that this source has given each call, since a unit can be sent to one call twice. */
  private readonly given = new Set<string>();
  /** By id, the further rows of calls that have many units already. They are joined together at the end. */
  private readonly waiting = new Map<number, Incident[]>();

  constructor(
    private readonly store: Store,
    private readonly ledger: Ledger,
    private readonly clock: Clock,
  ) {
    this.onDays = store.sqlite.prepare(
      `select ${CALL} from incidents where incident_date in (?, ?, ?) and number_key = ? and exposure = 0`,
    );
  }

  /** Returns why the row is rejected, or null. A unit of the same name gives way, and the call's other units stay. */
  join(row: Incident): string | null {
    const found = this.callOf(row);
    if (typeof found === "string") return found;
    if (row.units === null) return "The row names no unit.";
    if (this.waiting.get(found.id)?.push(row)) return null;
    if (hasManyUnits(this.joinRows(found.id, [row]))) this.waiting.set(found.id, []);
    return null;
  }

  /** Call it after the source's last row. */
  finish(): void {
    for (const [id, rows] of this.waiting) {
      if (rows.length === 0) continue;
      this.joinRows(id, rows);
      this.ledger.counts.merged += rows.length - 1;
    }
  }

  private joinRows(id: number, rows: Incident[]): Incident {
    const stored = this.ledger.table.load(id);
    const [before, added] = [unitsOf(stored), rows.flatMap(unitsOf).map((unit) => onDateOf(stored, unit))];
    const replaced = new Set(added.map(({ unit }) => unit).filter((name) => !this.given.has(`${id} ${name}`)));
    for (const name of replaced) this.given.add(`${id} ${name}`);
    const now = [...before.filter(({ unit }) => !replaced.has(unit)), ...added];
    const next = {
      ...stored,
      units: `[${[...new Set(now.map((unit) => JSON.stringify(unit)))].join()}]`,
      arrivalAt: timeAmong(stored.arrivalAt, before, now, "arrived"),
      clearedAt: timeAmong(stored.clearedAt, before, now, "cleared"),
      responseMode: [stored, ...rows].flatMap(({ responseMode }) => responseMode ?? []).sort()[0] ?? null,
      priority: [stored, ...rows].find(({ priority }) => priority !== null)?.priority ?? null,
      receivedAt:
        stored.receivedAt ?? rows.find(({ receivedAt }) => receivedAt && !isUndated(receivedAt))?.receivedAt ?? null,
    };
    this.ledger.revise(stored, deriveMerged(next, [stored], this.clock), null);
    return next;
  }

  /** Or why there is none. */
  private callOf(row: Incident): Call | string {
    if (row.numberKey === "") return "The row has no incident number, so its unit cannot be joined to a call.";
    const number = quoted(row.number ?? "");
    const [own] = unitsOf(row).flatMap((unit) =>
      TIMES.flatMap((key) => unit[key] ?? []).filter((at) => !isUndated(at)),
    );
    const at = isUndated(row.alarmDate) ? own : (alarmOf(row) ?? row.alarmDate);
    const day = at?.slice(0, 10);
    const calls = (
      day
        ? this.onDays.all(shiftDays(day, -1), day, shiftDays(day, 1), row.numberKey)
        : this.onAnyDay().all(row.numberKey)
    ).filter((call) => mayShareDepartment(call, row));
    const [first] = calls;
    if (!first)
      return `No stored call has the number ${number}${day ? ` on or near ${formatDay(day)}` : ""}. A file of units with no incident type needs its calls imported first, or together with it. If these rows are the calls themselves, choose the column that has their type.`;
    if (calls.length === 1) return first;
    if (!at) return `Several stored calls have the number ${number}, and the row has no date to tell them apart.`;
    const distance = ({ alarmDate, alarmTime }: Call): number =>
      Math.abs(
        wallOfText(`${alarmDate} ${(at !== day && alarmTime) || "00:00:00"}`) -
          wallOfText(at === day ? `${at} 00:00:00` : at),
      );
    return calls.sort((left, right) => distance(left) - distance(right))[0] ?? first;
  }
}
