// The question "how busy is each unit?".
import { sql } from "drizzle-orm";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { readUnitChoices, type UnitChoice } from "@/db/unit-choices";
import { elapsedBetween } from "@/db/unit-responses";
import { daysIn, overlapOf, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { Clock } from "@/lib/text/clock";
import { shareOf, sum } from "@/lib/text/numbers";
import { coverageOf, coveredBy } from "../../query/coverage";
import { UNKNOWN } from "../../query/dimensions";
import { captionOf, filterSql, type Filter } from "../../query/filter";
import { timesOf, type Times } from "../response";
import { inDimensionOrder, type Keyed } from "../stats";
import { busySecondsByHour, responsesByUnit, stintOf, type Stint } from "./responses";
import { daysByWeekday, isStaffedAt, staffedSecondsByHour, staffingWords } from "./staffed-time";

/** By the hour of the alarm: 10 pm to 6 am. */
export const NIGHT_HOURS = ["22", "23", "0", "1", "2", "3", "4", "5"];

export interface UnitRow extends Keyed {
  station: string | null;
  type: string | null;
  /** Its staffed hours in words, where it is not always staffed. */
  staffed: string | null;
  isOtherAgency: boolean;
  responses: number;
  firstArrivals: number;
  atNight: number;
  /** Null where no response has both a dispatch and a clear. */
  committedSeconds: number | null;
  /** The responses that lack one, or that ran for a day or more. */
  untimed: number;
  /** The part of its committed time that fell outside its staffed hours. */
  unstaffedSeconds: number;
  /** The share of its staffed time for which it was committed. */
  utilization: number | null;
  /** The same for each hour of the day. Null for an hour in which it is not staffed. */
  utilizationByHour: (number | null)[];
  turnout: Times;
  travel: Times;
}

export interface Units {
  caption: string;
  /** The most responses first, and other agencies' units last. */
  rows: UnitRow[];
  calls: number;
  callsWithoutUnit: number;
  /** Calls that name only their first unit to arrive. */
  callsWithFirstOnly: number;
  /** Calls that name several units in one cell, which are taken to be busy for the whole call. */
  callsWithSharedTimes: number;
  /** Of those, the calls that do not say which arrived first. */
  callsWithoutFirst: number;
  /** The days behind utilization. Null where the filter takes only a part of each day or week. */
  staffedDays: number | null;
  /** Two departments each have a unit of one name. */
  hasSharedNames: boolean;
}

interface Tally extends Pick<UnitRow, "responses" | "firstArrivals" | "atNight" | "untimed"> {
  stints: Stint[];
  turnout: number[];
  travel: number[];
  departmentByMonth: Map<string, string>;
}

type CallRow = [responses: string | null, first: string, hour: string, month: string, department: string];

function newTally(): Tally {
  const counts = { responses: 0, firstArrivals: 0, atNight: 0, untimed: 0 };
  return { ...counts, stints: [], turnout: [], travel: [], departmentByMonth: new Map() };
}

/** A month whose calls have no unit's times is from an export without them, and is no month in which the units stood idle. */
function daysWithoutUnitTimes(covered: DaySpan[], isTimedByMonth: Map<string, boolean>): DaySpan[] {
  const months = [...isTimedByMonth].filter(([, isTimed]) => !isTimed).map(([month]) => spanOfMonths(month));
  return overlapOf(
    covered,
    months.sort((left, right) => (left.from < right.from ? -1 : 1)),
  );
}

function rowOf(key: string, tally: Tally, choice: UnitChoice | undefined, weekdays: number[] | null): UnitRow {
  const { stints, responses, firstArrivals, atNight, untimed } = tally;
  const [busy, busyWhileStaffed] = [
    busySecondsByHour(stints),
    busySecondsByHour(stints, (hour) => isStaffedAt(choice ?? {}, hour)),
  ];
  const isOtherAgency = choice?.isOtherAgency ?? false;
  const staffed = weekdays && stints.length > 0 && !isOtherAgency ? staffedSecondsByHour(choice ?? {}, weekdays) : [];
  return {
    key,
    label: choice?.name ?? key,
    station: choice?.station ?? null,
    type: choice?.type ?? null,
    staffed: staffingWords(choice ?? {}),
    ...{ isOtherAgency, responses, firstArrivals, atNight, untimed },
    committedSeconds: stints.length > 0 ? sum(busy) : null,
    unstaffedSeconds: sum(busy) - sum(busyWhileStaffed),
    utilization: shareOf(sum(busyWhileStaffed), sum(staffed)),
    utilizationByHour: busyWhileStaffed.map((seconds, hour) => shareOf(seconds, staffed[hour] ?? 0)),
    turnout: timesOf(Int32Array.from(tally.turnout).sort()),
    travel: timesOf(Int32Array.from(tally.travel).sort()),
  };
}

export function units(store: Store, filter: Filter): Units {
  const [{ timeZone, responseLimitMinutes }, choices] = [readSettings(store), readUnitChoices(store)];
  const clock = new Clock(timeZone ?? "UTC");
  const calls = store.db.values<CallRow>(
    sql`select unit_responses, first_unit, hour, month, department from counted_records where ${filterSql(filter)} and calls`,
  );
  const [tallies, isTimedByMonth] = [new Map<string, Tally>(), new Map<string, boolean>()];
  const gaps = {
    callsWithoutUnit: 0,
    callsWithFirstOnly: 0,
    callsWithSharedTimes: 0,
    callsWithoutFirst: 0,
    hasSharedNames: false,
  };
  const addIfCredible = (list: number[], from: string | null, to: string | null): void => {
    const seconds = elapsedBetween(from, to, clock) ?? 0;
    if (seconds > 0 && seconds <= 60 * responseLimitMinutes) list.push(seconds);
  };

  for (const [list, first, hour, month, department] of calls) {
    const byUnit = responsesByUnit(list, choices);
    if (byUnit.size === 0) gaps[first === UNKNOWN ? "callsWithoutUnit" : "callsWithFirstOnly"]++;
    const isShared = [...byUnit.values()].some(([own]) => own?.isShared);
    gaps.callsWithSharedTimes += Number(isShared);
    gaps.callsWithoutFirst += Number(isShared && first === UNKNOWN);
    if (first !== UNKNOWN && !byUnit.has(first)) byUnit.set(first, []);
    if (!isTimedByMonth.has(month)) isTimedByMonth.set(month, false);
    for (const [key, responses] of byUnit) {
      const tally = tallies.get(key) ?? newTally();
      tallies.set(key, tally);
      const stints = responses.flatMap((response) => stintOf(response, clock) ?? []);
      tally.responses++;
      tally.firstArrivals += Number(key === first);
      tally.atNight += Number(NIGHT_HOURS.includes(hour));
      tally.untimed += Number(stints.length === 0);
      tally.stints.push(...stints);
      for (const { dispatched, enRoute, arrived } of responses) {
        addIfCredible(tally.turnout, dispatched, enRoute);
        addIfCredible(tally.travel, enRoute, arrived);
      }
      if (stints.length > 0) isTimedByMonth.set(month, true);
      gaps.hasSharedNames ||= (tally.departmentByMonth.get(month) ?? department) !== department;
      tally.departmentByMonth.set(month, department);
    }
  }

  const covered = coveredBy(coverageOf(store, filter), filter);
  const untimed = daysWithoutUnitTimes(covered, isTimedByMonth);
  const isPartOfDays = (filter.shift ?? filter.hour ?? filter.weekday) !== undefined;
  const [all, lacking] = [daysByWeekday(covered), daysByWeekday(untimed)];
  const weekdays = isPartOfDays ? null : all.map((days, at) => days - (lacking[at] ?? 0));
  const rows = [...tallies]
    .filter(([key]) => filter.unit?.includes(key) ?? true)
    .map(([key, tally]) => rowOf(key, tally, choices.get(key), weekdays));
  return {
    caption: captionOf(filter),
    rows: inDimensionOrder(rows, "unit", ({ responses }) => responses).sort(
      (left, right) => Number(left.isOtherAgency) - Number(right.isOtherAgency),
    ),
    calls: calls.length,
    ...gaps,
    staffedDays: isPartOfDays ? null : daysIn(covered) - daysIn(untimed),
  };
}
