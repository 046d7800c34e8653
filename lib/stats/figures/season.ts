// Calls by month of the year, over several years.
import type { Store } from "@/db/store";
import { daysIn, MONTH_NAMES, overlapOf } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import type { Coverage } from "../query/coverage";
import type { Filter } from "../query/filter";
import { monthlyCalls, pointsOn, trendFrame } from "../questions/trend";

export interface SeasonMonth {
  label: string;
  /** Null where the records never cover that month. */
  calls: number | null;
  daysCovered: number;
  /** The months summed, as "YYYY-MM". */
  keys: string[];
}

const FEWEST_CALLS = 24;

export function season(store: Store, coverage: Coverage, filter: Filter): SeasonMonth[] {
  const frame = trendFrame(store, coverage, filter);
  const points = pointsOn(frame, monthlyCalls(store, filter), "month").filter(({ state }) => state !== "gap");
  return MONTH_NAMES.map((name, index) => {
    const own = points.filter(({ key }) => Number(key.slice(5)) === index + 1);
    return {
      label: name.slice(0, 3),
      calls: own.length > 0 ? sum(own.map(({ calls }) => calls ?? 0)) : null,
      daysCovered: daysIn(overlapOf(frame.covered, own)),
      keys: own.map(({ key }) => key),
    };
  });
}

/** The three months in a row with the most calls a day, where they stand three standard deviations above an even year. */
export function seasonOfCallsFinding(months: SeasonMonth[], ofWhat: string): string {
  const [calls, days] = [sum(months.map((month) => month.calls ?? 0)), sum(months.map((month) => month.daysCovered))];
  if (calls < FEWEST_CALLS || months.some((month) => month.daysCovered < 28))
    return `Too few ${ofWhat} or months to show a season`;
  const excesses = months.map((_, start) => {
    const run = [...months, ...months].slice(start, start + 3);
    const share = sum(run.map((month) => month.daysCovered)) / days;
    return (sum(run.map((month) => month.calls ?? 0)) - calls * share) / Math.sqrt(calls * share * (1 - share));
  });
  const start = excesses.indexOf(Math.max(...excesses));
  return Math.max(...excesses) < 3
    ? `These ${ofWhat} show no clear season`
    : `These ${ofWhat} peak from ${MONTH_NAMES[start]} to ${MONTH_NAMES[(start + 2) % 12]}`;
}
