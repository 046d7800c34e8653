// The question "how busy is each unit?".
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { readUnitChoices, type UnitChoice } from "@/db/unit-choices";
import { daysIn, overlapOf, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { Clock } from "@/lib/text/clock";
import { shareOf, sum } from "@/lib/text/numbers";
import { coverageOf, coveredBy } from "../../query/coverage";
import { captionOf, type Filter } from "../../query/filter";
import { listedSeconds } from "../../query/ranked-seconds";
import { timesOf, type Times } from "../response";
import { inDimensionOrder, type Keyed } from "../stats";
import { Tallying, type UnitTally } from "./tally";
import { daysByWeekday, isStaffedAt, staffedSecondsByHour, staffingWords } from "./staffed-time";
import { passingRows } from "../../query/passing";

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

/** A month whose calls have no unit's times is from an export without them, and is no month in which the units stood idle. */
function daysWithoutUnitTimes(covered: DaySpan[], isTimedByMonth: Map<string, boolean>): DaySpan[] {
  const months = [...isTimedByMonth].filter(([, isTimed]) => !isTimed).map(([month]) => spanOfMonths(month));
  return overlapOf(
    covered,
    months.sort((left, right) => (left.from < right.from ? -1 : 1)),
  );
}

function rowOf(key: string, tally: UnitTally, choice: UnitChoice | undefined, weekdays: number[] | null): UnitRow {
  const { stints, responses, firstArrivals, atNight, timed } = tally;
  const busy = stints.secondsByHour();
  const busyWhileStaffed =
    choice && staffingWords(choice) ? stints.secondsByHour((hour) => isStaffedAt(choice, hour)) : busy;
  const isOtherAgency = choice?.isOtherAgency ?? false;
  const staffed = weekdays && !stints.isEmpty && !isOtherAgency ? staffedSecondsByHour(choice ?? {}, weekdays) : [];
  return {
    key,
    label: choice?.name ?? key,
    station: choice?.station ?? null,
    type: choice?.type ?? null,
    staffed: staffingWords(choice ?? {}),
    ...{ isOtherAgency, responses, firstArrivals, atNight },
    untimed: responses - timed,
    committedSeconds: stints.isEmpty ? null : sum(busy),
    unstaffedSeconds: sum(busy) - sum(busyWhileStaffed),
    utilization: shareOf(sum(busyWhileStaffed), sum(staffed)),
    utilizationByHour: busyWhileStaffed.map((seconds, hour) => shareOf(seconds, staffed[hour] ?? 0)),
    turnout: timesOf([listedSeconds(tally.turnout)]),
    travel: timesOf([listedSeconds(tally.travel)]),
  };
}

export function units(store: Store, filter: Filter): Units {
  const [{ timeZone, responseLimitMinutes }, choices] = [readSettings(store), readUnitChoices(store)];
  const tallying = new Tallying(choices, new Clock(timeZone ?? "UTC"), 60 * responseLimitMinutes);
  for (const month of passingRows(store, filter)) tallying.add(month);

  const covered = coveredBy(coverageOf(store, filter), filter);
  const untimed = daysWithoutUnitTimes(covered, tallying.isTimedByMonth);
  const isPartOfDays = (filter.shift ?? filter.hour ?? filter.weekday) !== undefined;
  const [all, lacking] = [daysByWeekday(covered), daysByWeekday(untimed)];
  const weekdays = isPartOfDays ? null : all.map((days, at) => days - (lacking[at] ?? 0));
  const rows = [...tallying.byUnit]
    .filter(([key, { responses }]) => responses > 0 && (filter.unit?.includes(key) ?? true))
    .map(([key, tally]) => rowOf(key, tally, choices.get(key), weekdays));
  return {
    caption: captionOf(filter),
    rows: inDimensionOrder(rows, "unit", ({ responses }) => responses).sort(
      (left, right) => Number(left.isOtherAgency) - Number(right.isOtherAgency),
    ),
    ...tallying.gaps,
    staffedDays: isPartOfDays ? null : daysIn(covered) - daysIn(untimed),
  };
}
