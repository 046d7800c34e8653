// The period beside the same days of the years before.
import type { Store } from "@/db/store";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { hasManyUntyped } from "@/lib/stats/figures/mix";
import { during } from "@/lib/stats/query/comparison";
import type { Coverage } from "@/lib/stats/query/coverage";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import type { Filter } from "@/lib/stats/query/filter";
import { stats, type Totals } from "@/lib/stats/questions/stats";
import { daysIn, overlapOf, shiftSpan, type DaySpan } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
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
    .map(({ label, missing }) => `The records for ${label} lack ${counted(missing, "day")}, so its bar is too low.`);
}
