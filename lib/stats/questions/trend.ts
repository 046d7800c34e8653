// The question "what is rising or falling?": calls by day, week, month, quarter or year, with every gap and part period marked.
import { once } from "@/db/shared-work";
import type { Store } from "@/db/store";
import {
  daysBetween,
  daysIn,
  formatDay,
  formatMonth,
  mondayOf,
  monthsIn,
  overlapOf,
  shiftDays,
  shiftMonth,
  spanOfMonths,
  spanOfYear,
  WEEKDAY_NAMES,
  today,
  yearOf,
  type DaySpan,
} from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { breakdown } from "../query/breakdown";
import { coveredBy, extentOf, type Coverage } from "../query/coverage";
import { labelOf, type DimensionName } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { nerisSwitchDay } from "../query/neris-switch";

export const PERIODS = ["day", "week", "month", "quarter", "year"] as const;
export type Period = (typeof PERIODS)[number];
/** The periods that are dimensions too. */
export type TrendStep = Exclude<Period, "quarter">;

export function isTrendStep(name: string): name is TrendStep {
  return name !== "quarter" && PERIODS.some((period) => period === name);
}

/** The dimension whose keys a period is summed from. */
function grainOf(period: Period): "day" | "week" | "month" {
  return period === "day" || period === "week" ? period : "month";
}

export interface TrendPoint extends DaySpan {
  key: string;
  label: string;
  /** Null for a gap. */
  calls: number | null;
  /** "part": only some of its days are covered. "thin": it is the last before the records stop, and has far fewer than those before it. */
  state: "whole" | "part" | "thin" | "gap";
  /** Why it is not whole, in words. */
  note: string | null;
}

export interface Trend {
  caption: string;
  /** The first day of NERIS reporting, where the records hold both systems. The name is part of the public JSON. */
  seam: string | null;
  rows: TrendPoint[];
}

/** The months that a filter spans, without their calls. Several trends can be laid on one frame. */
export interface TrendFrame {
  months: string[];
  covered: DaySpan[];
  withRecords: Set<string>;
  /** Months, and days, at the edge of the records that have far too few. */
  thin: Set<string>;
  switchDay: string | null;
  fiscalYearStart: number;
}

/** A last month with under this share of the usual calls a day may be missing reports. */
const THIN_SHARE = 0.75;

/** An export is often taken before the last weeks' reports are filed. Such a month covers all its days and yet is not whole. */
function thinMonths(store: Store, coverage: Coverage, { department }: Filter): Set<string> {
  const calls = new Map(breakdown(store, { department }, ["month"]).map((cell) => [cell.keys[0], cell.calls]));
  const rateOf = (month: string): number => (calls.get(month) ?? 0) / daysIn([spanOfMonths(month)]);
  return new Set(
    coverage.spans.flatMap((span) => {
      const whole = monthsIn(span).filter(
        (month) => daysIn(overlapOf([span], [spanOfMonths(month)])) === daysIn([spanOfMonths(month)]),
      );
      const last = whole.pop();
      if (!last || whole.length < 2 || span.to > shiftDays(spanOfMonths(last).to, 7)) return [];
      // Held against the quietest of the last year's months, so that a slow season is not taken for missing reports.
      const usual = Math.min(...whole.slice(-12).map(rateOf));
      const shortfall = (usual - rateOf(last)) * 30;
      return rateOf(last) < usual * THIN_SHARE && shortfall > 4 * Math.sqrt(usual * 30) ? [last] : [];
    }),
  );
}

/** An export may start or stop in the middle of a day. */
function cutDays({ days, spans }: Coverage): string[] {
  return spans.flatMap(({ from, to }) => {
    const own = days.filter(([date]) => date >= from && date <= to);
    const usual = sum(own.map(([, records]) => records)) / Math.max(1, own.length);
    return own
      .filter(
        ([date, records]) =>
          (date === from || date === to) && records < usual * 0.6 && usual - records > 4 * Math.sqrt(usual),
      )
      .map(([date]) => date);
  });
}

export function trendFrame(store: Store, coverage: Coverage, filter: Filter, fiscalYearStart = 1): TrendFrame {
  const covered = coveredBy(coverage, filter);
  const extent = extentOf(covered);
  return {
    months: extent ? monthsIn(extent) : [],
    covered,
    withRecords: new Set(coverage.months),
    thin: once(
      store,
      `thin ${JSON.stringify([filter.department, coverage.spans])}`,
      () => new Set([...thinMonths(store, coverage, filter), ...cutDays(coverage)]),
    ),
    switchDay: nerisSwitchDay(coverage),
    fiscalYearStart,
  };
}

export function yearLabel(year: number, fiscalYearStart: number): string {
  return fiscalYearStart === 1 ? String(year) : `FY ${year}`;
}

/** The step that gives a chart enough points, and not too many. */
export function usualPeriod({ covered }: TrendFrame): TrendStep {
  const days = daysIn([extentOf(covered) ?? []].flat());
  return days <= 62 ? "day" : days <= 185 ? "week" : "month";
}

/** A day's or a week's name on an axis. */
export function tickOf(period: string, key: string, steps: number): string | undefined {
  if (period === "day" && steps <= 7)
    return `${WEEKDAY_NAMES[daysBetween(mondayOf(key), key)]?.slice(0, 3)} ${Number(key.slice(8))}`;
  return period === "day" || period === "week" ? formatDay(key).slice(0, -6) : undefined;
}

function shortPoints({ covered, thin }: TrendFrame, calls: Map<string, number>, period: "day" | "week"): TrendPoint[] {
  const extent = extentOf(covered);
  if (!extent) return [];
  const [length, first] = period === "day" ? [1, extent.from] : [7, mondayOf(extent.from)];
  return Array.from({ length: Math.floor(daysBetween(first, extent.to) / length) + 1 }, (_, step): TrendPoint => {
    const key = shiftDays(first, step * length);
    const entry = { key, label: labelOf(period, key), from: key, to: shiftDays(key, length - 1) };
    const days = daysIn(overlapOf(covered, [entry]));
    if (days === 0) return { ...entry, calls: null, state: "gap", note: "no records" };
    if (period === "day" && thin.has(key))
      return { ...entry, calls: calls.get(key) ?? 0, state: "part", note: "part of the day" };
    const note = days < length ? `${days} of ${length} days` : key === today() ? "today so far" : null;
    return { ...entry, calls: calls.get(key) ?? 0, state: note ? "part" : "whole", note };
  });
}

function periodOf(
  month: string,
  period: Period,
  fiscalYearStart: number,
): Pick<TrendPoint, "key" | "label" | "from" | "to"> {
  if (period === "month") return { key: month, label: formatMonth(month), ...spanOfMonths(month) };
  const year = yearOf(month, fiscalYearStart);
  const label = yearLabel(year, fiscalYearStart);
  if (period === "year") return { key: String(year), label, ...spanOfYear(year, fiscalYearStart) };
  const intoYear = (Number(month.slice(5)) - fiscalYearStart + 12) % 12;
  const first = shiftMonth(month, -(intoYear % 3));
  const quarter = `Q${Math.floor(intoYear / 3) + 1}`;
  return { key: `${year}-${quarter}`, label: `${quarter} ${label}`, ...spanOfMonths(first, shiftMonth(first, 2)) };
}

/** `grainCalls` are by the keys of the period's grain. */
export function pointsOn(frame: TrendFrame, grainCalls: Map<string, number>, period: Period): TrendPoint[] {
  if (period === "day" || period === "week") return shortPoints(frame, grainCalls, period);
  const periods = new Map(
    frame.months.map((month) => periodOf(month, period, frame.fiscalYearStart)).map((entry) => [entry.key, entry]),
  );
  return [...periods.values()].map((entry): TrendPoint => {
    const months = monthsIn(entry);
    const days = daysIn(overlapOf(frame.covered, [entry]));
    if (days === 0 || !months.some((month) => frame.withRecords.has(month)))
      return { ...entry, calls: null, state: "gap", note: "no records" };
    const calls = sum(months.map((month) => grainCalls.get(month) ?? 0));
    if (days < daysIn([entry]))
      return {
        ...entry,
        calls,
        state: "part",
        note: `${days} of ${daysIn([entry])} days${entry.to >= today() ? " so far" : ""}`,
      };
    if (months.some((month) => frame.thin.has(month)))
      return { ...entry, calls, state: "thin", note: "reports may be missing" };
    return { ...entry, calls, state: "whole", note: null };
  });
}

function callsByGrain(store: Store, filter: Filter, period: Period): Map<string, number> {
  return new Map(breakdown(store, filter, [grainOf(period)]).map(({ keys: [key = ""], calls }) => [key, calls]));
}

export function monthlyCalls(store: Store, filter: Filter): Map<string, number> {
  return callsByGrain(store, filter, "month");
}

export function trend(store: Store, frame: TrendFrame, filter: Filter, period: Period): Trend {
  return {
    caption: captionOf(filter),
    seam: frame.switchDay,
    rows: pointsOn(frame, callsByGrain(store, filter, period), period),
  };
}

/** One trend for each key of a dimension, largest first. */
export function trendsBy(
  store: Store,
  frame: TrendFrame,
  filter: Filter,
  period: Period,
  by: DimensionName,
): { key: string; calls: number; points: TrendPoint[] }[] {
  const byKey = new Map<string, Map<string, number>>();
  for (const {
    keys: [key = "", month = ""],
    calls,
  } of breakdown(store, filter, [by, grainOf(period)])) {
    byKey.set(key, (byKey.get(key) ?? new Map<string, number>()).set(month, calls));
  }
  const blank = pointsOn(frame, new Map(), period).map((point) => ({
    point,
    months: grainOf(period) === "month" ? monthsIn(point) : [point.key],
  }));
  return [...byKey]
    .map(([key, calls]) => ({
      key,
      calls: sum([...calls.values()]),
      points: blank.map(({ point, months }) => ({
        ...point,
        calls: point.calls === null ? null : sum(months.map((month) => calls.get(month) ?? 0)),
      })),
    }))
    .sort((left, right) => right.calls - left.calls);
}

/** For each month, the calls in the twelve months that end with it. A gap unless all twelve are whole. */
export function rollingYear(frame: TrendFrame, calls: Map<string, number>): TrendPoint[] {
  const points = frame.months.map((month): TrendPoint => {
    const span = spanOfMonths(shiftMonth(month, -11), month);
    const isWhole = daysIn(overlapOf(frame.covered, [span])) === daysIn([span]) && !frame.thin.has(month);
    const total = isWhole ? sum(monthsIn(span).map((each) => calls.get(each) ?? 0)) : null;
    return {
      key: month,
      label: formatMonth(month),
      ...span,
      calls: total,
      state: isWhole ? "whole" : "gap",
      note: isWhole ? null : "not twelve whole months",
    };
  });
  return points.slice(
    Math.max(
      0,
      points.findIndex(({ state }) => state === "whole"),
    ),
    points.findLastIndex(({ state }) => state === "whole") + 1,
  );
}

export function trendGrid(points: TrendPoint[], link?: (point: TrendPoint) => string): Grid {
  return gridOf<TrendPoint>(
    points,
    [
      ["Period", "text", (point) => point.label, { isInOrder: true }],
      ["Calls", "count", (point) => point.calls],
      ["Note", "text", (point) => point.note],
    ],
    { links: (point) => (link && point.calls !== null ? { 0: link(point) } : undefined) },
  );
}
