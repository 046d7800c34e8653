// Splits the days that hold records into runs, wherever records are missing for too long to be chance.
import { daysBetween, shiftDays, today, type DaySpan } from "./calendar";
import { sum } from "./numbers";

type Day = readonly [date: string, records: number, ...rest: unknown[]];

/** A run of empty days is a hole when this many calls would be expected in it, and it lasts a week; or when it lasts a year. */
const HOLE = { expectedCalls: 15, leastDays: 7, mostDays: 365 };
/** A run between holes is stray when it has no more records than this, and all such runs have no more than this share. */
const STRAY = { records: 2, share: 0.2 };

export interface DayRuns {
  /** In order. Between two of them lies a hole. */
  runs: DaySpan[];
  callsADay: number;
  /** The days whose few records lie far from all others, or in the future. A mistyped year does that. */
  strays: string[];
}

/** `days` must be in order. */
export function runsOf(days: readonly Day[]): DayRuns {
  const gaps = days.map(([date], index) => daysBetween(days[index - 1]?.[0] ?? date, date));
  const recordsIn = (some: readonly Day[]): number => sum(some.map(([, records]) => records));
  // Gaps are capped at a month, so that a hole of years does not make the department look idle.
  const callsADay = recordsIn(days) / (1 + sum(gaps.map((gap) => Math.min(gap, 31))));
  const isHole = (emptyDays: number): boolean =>
    emptyDays >= HOLE.mostDays || (emptyDays >= HOLE.leastDays && emptyDays * callsADay >= HOLE.expectedCalls);

  const groups: Day[][] = [];
  days.forEach((day, index) => {
    const last = groups.at(-1);
    if (last && !isHole((gaps[index] ?? 0) - 1)) last.push(day);
    else groups.push([day]);
  });

  const lone = groups.filter((group) => recordsIn(group) <= STRAY.records).flat();
  const tomorrow = shiftDays(today(), 1);
  const future = days.filter(([date]) => date > tomorrow);
  const strays = [lone, future].filter((some) => recordsIn(some) <= STRAY.share * recordsIn(days)).flat();
  return {
    runs: groups.map((group) => ({ from: group[0]?.[0] ?? "", to: group.at(-1)?.[0] ?? "" })),
    callsADay,
    strays: [...new Set(strays.map(([date]) => date))].sort(),
  };
}
