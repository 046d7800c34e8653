// The period beside the same days of the years before.
import type { Store } from "@/db/store";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { hasManyUntyped } from "@/lib/stats/figures/mix";
import { CLEAR_DEVIATIONS, deviationsApart } from "@/lib/stats/inference/chance";
import { during } from "@/lib/stats/query/comparison";
import type { Coverage } from "@/lib/stats/query/coverage";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import type { Filter } from "@/lib/stats/query/filter";
import { stats, type Totals } from "@/lib/stats/questions/stats";
import { daysIn, formatDay, overlapOf, shiftSpan, type DaySpan } from "@/lib/text/calendar";
import { counted, formatCount } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import { shiftPeriod, type ReportPeriod } from "./period";

export interface YearTotal {
  label: string;
  lastDay: string;
  days: DaySpan[];
  /** The days that it lacks. */
  missing: number;
  calls: number | null;
  fires: number | null;
}

const MOST_YEARS = 11;
/** An earlier year that lacks more than this share of the days is a gap. One that lacks fewer is marked as a part. */
const MOST_MISSING = 0.15;
const MOST_STRETCHES_NAMED = 2;

/** Null, not zero, for a year that does not say what many of its calls were. */
function firesIn({ rows, total }: Totals): number | null {
  const callsIn = (series: string): number => rows.find(({ key }) => key === series)?.calls ?? 0;
  const fires = callsIn(FIRE_SERIES);
  return fires === 0 && hasManyUntyped({ calls: total.calls, untyped: callsIn(UNKNOWN) }) ? null : fires;
}

/** Oldest first, ending with the period. Each year counts the very same days as `charted`. */
export function yearTotals(
  store: Store,
  filter: Filter,
  coverage: Coverage,
  period: ReportPeriod,
  charted: DaySpan[],
): YearTotal[] {
  return Array.from({ length: MOST_YEARS }, (_, at) => at + 1 - MOST_YEARS).map((shift) => {
    const days = charted.map((span) => shiftSpan(span, shift));
    const missing = daysIn(days) - daysIn(overlapOf(days, coverage.spans));
    const answer = missing <= MOST_MISSING * daysIn(days) ? stats(store, during(filter, days), "series") : null;
    const { label, to: lastDay } = shiftPeriod(period, shift);
    return { label, lastDay, days, missing, calls: answer?.total.calls ?? null, fires: answer && firesIn(answer) };
  });
}

/** From the first of them that has a figure. */
export function lastFiveYears(years: YearTotal[]): YearTotal[] {
  const five = years.slice(-5);
  return five.slice(five.findIndex(({ calls }) => calls !== null));
}

export function shortYearNotes(years: YearTotal[]): string[] {
  return years
    .filter(({ calls, missing }) => calls !== null && missing > 0)
    .map(
      ({ label, missing }) =>
        `The records seem to lack ${counted(missing, "day")} of ${label}, so its bar may be too low.`,
    );
}

/** By their dates, since a count of days would be wrong for a leap year. False where the whole period is counted. */
export function sameDatesNote(years: YearTotal[], period: ReportPeriod, isShared: boolean): string | false {
  const [before, last] = [years.at(-2), years.at(-1)];
  if (!last || daysIn(last.days) === daysIn([period])) return false;
  const dateOf = (day: string): string => formatDay(day).replace(/,.*/, "");
  const named =
    last.days.length <= MOST_STRETCHES_NAMED &&
    listOf(last.days.map(({ from, to }) => (from === to ? dateOf(from) : `${dateOf(from)} to ${dateOf(to)}`)));
  const shared = isShared && before && `the dates on record in both ${before.label} and ${last.label}`;
  return `Each year counts only ${[named, shared].filter(Boolean).join(", ") || "the same dates"}.`;
}

/** The earliest whole year to hold the last against. None where calls only went up and down, and that year would be a chance pick. */
export function trendStart(years: YearTotal[]): YearTotal | undefined {
  const whole = years.filter(({ missing }) => missing === 0);
  const counts = whole.map(({ calls }) => calls ?? 0);
  const [first = 0, last = 0] = [counts[0], counts.at(-1)];
  const isExtreme = last === Math.max(...counts) || last === Math.min(...counts);
  return isExtreme || deviationsApart(Math.max(first, last), Math.min(first, last), 1) >= CLEAR_DEVIATIONS
    ? whole[0]
    : undefined;
}

/** Ends a heading on the last year's count. */
export function againstEarlier(counts: number[]): string {
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  return `against ${fewest === most ? "" : `${formatCount(fewest)} to `}${formatCount(most)} in the years before`;
}
