// The question "how many calls next year?".
import type { Store } from "@/db/store";
import { daysIn, formatMonth, overlapOf, type DaySpan } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatRate } from "@/lib/text/numbers";
import type { Coverage } from "../query/coverage";
import { captionOf, undated, type Filter } from "../query/filter";
import { forecastMonths, MONTHS_USED, type Forecast } from "../inference/forecast";
import { breakBetween, standingAcross } from "../query/neris-switch";
import { pointsOn, trend, trendFrame, type TrendPoint } from "./trend";

export interface ForecastAnswer {
  caption: string;
  /** The latest run of months on which it rests. One that is not whole has an estimate for its calls. */
  history: TrendPoint[];
  /** Null where the records do not allow one. `note` then says why. */
  forecast: Forecast | null;
  note: string;
}

function methodNote({ method, errors }: Forecast): string {
  const [seasonal, same] = [formatRate(errors.seasonal), formatRate(errors.sameAsLastYear)];
  return `The forecast ${method === "seasonal" ? "follows your trend and seasons" : "repeats last year"}. Runsheet tried two ways on the last twelve months and chose the closer one. Following the trend was off by ${seasonal} calls a month, and repeating the year before was off by ${same}.`;
}

/** A month with a third of its days or more is scaled up, so that a week's hole does not cut the history short. Less is a gap. */
function madeWhole(point: TrendPoint, covered: DaySpan[]): TrendPoint {
  const share = daysIn(overlapOf(covered, [point])) / daysIn([point]);
  return { ...point, calls: point.calls === null || share < 1 / 3 ? null : Math.round(point.calls / share) };
}

/**
 * The filter's last day is where the history ends, and its first does not matter.
 * With `isBrief`, the months that are too early to change the forecast are left out.
 */
export function forecast(store: Store, coverage: Coverage, filter: Filter, isBrief = false): ForecastAnswer {
  const upTo = { ...undated(filter), to: filter.to };
  const frame = trendFrame(store, coverage, upTo);
  const blank = pointsOn(frame, new Map(), "month");
  const end = blank.findLastIndex(({ state }) => state === "whole") + 1;
  // A month with missing days may be filled from an earlier one.
  const start =
    isBrief &&
    blank
      .slice(0, end)
      .slice(-MONTHS_USED)
      .every(({ state }) => state === "whole")
      ? Math.max(0, end - MONTHS_USED)
      : 0;
  const points = trend(store, frame, start > 0 ? { ...upTo, from: blank[start]?.from } : upTo, "month").rows;
  const scaledUp = points.slice(start, end).map((point) => madeWhole(point, frame.covered));
  // A lone missing month takes the figure of a year before.
  const isLone = (index: number): boolean => [index - 1, index + 1].every((beside) => scaledUp[beside]?.calls != null);
  const filled = scaledUp.map((point, index) => ({
    ...point,
    calls: point.calls ?? (isLone(index) ? (scaledUp[index - 12]?.calls ?? null) : null),
  }));
  const history = filled
    .slice(filled.findLastIndex(({ calls }) => calls === null) + 1)
    .slice(isBrief ? -MONTHS_USED : 0);
  const scaled = history.filter(({ state }) => state === "part" || state === "gap").length;
  const basis = { caption: captionOf({ ...upTo, from: history[0]?.from, to: history.at(-1)?.to }), history };
  const expected = forecastMonths(history.map(({ key, calls }) => ({ month: key, calls: calls ?? 0 })));
  if (!expected)
    return {
      ...basis,
      forecast: expected,
      note: `A forecast needs 24 months in a row without a gap. These records have ${history.length}.`,
    };
  if (standingAcross(breakBetween(coverage, history.slice(-12), history.slice(0, 12)), filter) === "withheld")
    return {
      ...basis,
      forecast: null,
      note: "There is no forecast for these calls, because the way they are reported changed during these years.",
    };
  return {
    ...basis,
    forecast: expected,
    note:
      methodNote(expected) +
      (scaled > 0
        ? ` ${counted(scaled, "month with missing days was", "months with missing days were")} estimated for it.`
        : ""),
  };
}

export function forecastFinding({ months, total }: Forecast): string {
  return `Expect about ${formatCount(total.calls)} calls in the 12 months through ${formatMonth(months.at(-1)?.month ?? "")} (likely ${formatCount(total.low)} to ${formatCount(total.high)})`;
}

export function forecastGrid({ forecast }: ForecastAnswer): Grid {
  return gridOf<Forecast["months"][number]>(
    forecast?.months ?? [],
    [
      ["Month", "text", ({ month }) => (month ? formatMonth(month) : "The twelve months"), { isInOrder: true }],
      ["Expected", "count", (row) => row.calls],
      ["80% band, low", "count", (row) => row.low],
      ["80% band, high", "count", (row) => row.high],
    ],
    { total: forecast ? { month: "", ...forecast.total } : undefined },
  );
}
