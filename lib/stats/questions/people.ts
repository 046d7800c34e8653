// The question "how many people come, and when do few?".
import { sql } from "drizzle-orm";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { readUnitChoices, type UnitChoice } from "@/db/unit-choices";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { Clock } from "@/lib/text/clock";
import type { ColumnOf } from "@/lib/text/grid";
import { counted, shareOf, sum } from "@/lib/text/numbers";
import type { DimensionName } from "../query/dimensions";
import type { Filter } from "../query/filter";
import { keyColumn, recordsFrom } from "../query/sums/from-records";
import type { FigureSource } from "./stats";
import { isStint, responsesByUnit } from "./units/responses";
import { filterSql } from "../query/passing";
import { elapsedBetween } from "@/db/unit-responses";

export interface People {
  /** The calls whose number of people is known. */
  calls: number;
  callsWithoutCount: number;
  /** Of `calls`, those that rest on a unit's usual crew from Settings. */
  callsByUsualCrew: number;
  responders: number;
  respondersPerCall: number | null;
  /** The variance of the people on a call. */
  variance: number;
  /** Null where no call has both its people and how long they stayed. */
  staffHours: number | null;
  /** Of `calls`, those with no such time. */
  callsWithoutHours: number;
  /** Those on which everyone is taken to have stayed for the whole call. */
  callsByLength: number;
}

export const PEOPLE_METHOD =
  "Responders are the people on the call’s report or, where it has no count, the crews of your units that were sent. Staff-hours are each crew’s size times its unit’s time on the call or, without units, the responders times the call’s length.";

interface Attendance {
  people: number;
  seconds: number | null;
  isByUsualCrew: boolean;
  isByLength: boolean;
}

type CallRow = [personnel: number | null, responses: string | null, seconds: number | null, ...keys: string[]];

/** Null where the call has no count, and some unit of the department's has no crew. */
function attendanceOf(
  [personnel, list, duration]: CallRow,
  choices: Map<string, UnitChoice>,
  clock: Clock,
): Attendance | null {
  const crews = [...responsesByUnit(list, choices)]
    .filter(([key]) => !choices.get(key)?.isOtherAgency)
    .map(([key, responses]) => {
      const reported = Math.max(...responses.map(({ crew }) => crew ?? 0));
      const stints = responses
        .map(({ dispatched, cleared }) => elapsedBetween(dispatched, cleared, clock) ?? 0)
        .filter(isStint);
      const seconds = stints.length > 0 ? sum(stints) : null;
      return { size: reported || (choices.get(key)?.crew ?? 0), isUsual: reported === 0, seconds };
    });
  const inCrews = crews.every(({ size }) => size > 0) ? sum(crews.map(({ size }) => size)) : 0;
  const people = personnel ?? inCrews;
  if (people === 0) return null;
  const isByUnit = people === inCrews && crews.some(({ seconds }) => seconds !== null);
  const byCall = duration !== null && duration > 0 && duration < DAY_SECONDS ? people * duration : null;
  return {
    people,
    seconds: isByUnit ? sum(crews.map(({ size, seconds }) => size * (seconds ?? 0))) : byCall,
    isByLength: !isByUnit && byCall !== null,
    isByUsualCrew: personnel === null && crews.some(({ isUsual }) => isUsual),
  };
}

function peopleOf(all: (Attendance | null)[]): People {
  const known = all.filter((each) => each !== null);
  const [responders, timed] = [sum(known.map(({ people }) => people)), known.flatMap(({ seconds }) => seconds ?? [])];
  const mean = shareOf(responders, known.length);
  return {
    calls: known.length,
    callsWithoutCount: all.length - known.length,
    callsByUsualCrew: known.filter(({ isByUsualCrew }) => isByUsualCrew).length,
    responders,
    respondersPerCall: mean,
    variance: sum(known.map(({ people }) => (people - (mean ?? 0)) ** 2)) / Math.max(1, known.length - 1),
    staffHours: timed.length > 0 ? sum(timed) / 3600 : null,
    callsWithoutHours: known.length - timed.length,
    callsByLength: known.filter(({ isByLength }) => isByLength).length,
  };
}

function attendances(store: Store, filter: Filter, by: DimensionName[]): { keys: string[]; own: Attendance | null }[] {
  const [choices, clock] = [readUnitChoices(store), new Clock(readSettings(store).timeZone ?? "UTC")];
  const columns = sql.raw(["personnel", "unit_responses", "duration_seconds", "calls", ...by.map(keyColumn)].join());
  return store.db
    .values<[...CallRow]>(sql`select ${columns} from ${recordsFrom(filterSql(store, filter), by)}`)
    .filter(([, , , isCall]) => isCall)
    .map((row) => ({ keys: row.slice(4) as string[], own: attendanceOf(row, choices, clock) }));
}

export function peopleSource(store: Store): FigureSource<People> {
  return {
    none: peopleOf([]),
    sizeOf: ({ calls }) => calls,
    cells(filter, by) {
      const groups = new Map<string, { keys: string[]; all: (Attendance | null)[] }>();
      for (const { keys, own } of attendances(store, filter, by))
        if (!groups.get(keys.join("\n"))?.all.push(own)) groups.set(keys.join("\n"), { keys, all: [own] });
      return [...groups.values()].map(({ keys, all }) => ({ keys, figures: peopleOf(all) }));
    },
  };
}

/** From one reading of the records: the figures for any weekdays and hours, or for all calls. */
export function peopleByTime(store: Store, filter: Filter): (when?: Pick<Filter, "weekday" | "hour">) => People {
  const all = attendances(store, filter, ["weekday", "hour"]);
  return ({ weekday, hour } = {}) =>
    peopleOf(
      all
        .filter(({ keys: [day = "", at = ""] }) => (weekday?.includes(day) ?? true) && (hour?.includes(at) ?? true))
        .map(({ own }) => own),
    );
}

export const PEOPLE_COLUMNS: ColumnOf<People>[] = [
  ["Calls counted", "count", (row) => row.calls],
  ["Responders per call", "average", (row) => row.respondersPerCall],
  ["Staff-hours", "rate", (row) => row.staffHours],
];

export function peopleNotes({ calls, callsWithoutCount, callsByUsualCrew }: People): string[] {
  if (calls === 0)
    return [
      "These records do not say how many people came. Export the calls with a “Personnel” column, or give each unit its usual crew in Settings.",
    ];
  return [
    callsWithoutCount > 0 &&
      `${counted(callsWithoutCount, "call does", "calls do")} not say how many people came, and ${callsWithoutCount === 1 ? "is" : "are"} left out.`,
    callsByUsualCrew > 0 &&
      `${callsByUsualCrew === calls ? "These figures rest" : counted(callsByUsualCrew, "call rests", "calls rest")} on the usual crews in Settings, not on who came.`,
  ].filter((note) => note !== false);
}

export function staffHoursNotes({ calls, callsWithoutHours, callsByLength, staffHours }: People): string[] {
  return [
    callsByLength > calls / 100 &&
      "Where the records have no time for each crew, everyone is counted for the whole call.",
    staffHours !== null &&
      callsWithoutHours > calls / 100 &&
      `${counted(callsWithoutHours, "call has", "calls have")} no usable cleared time, and no hours.`,
  ].filter((note) => note !== false);
}
