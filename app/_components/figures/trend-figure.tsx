import type { ReactNode } from "react";
import type { Program } from "@/db/settings";
import { captionOf, undated, type Filter } from "@/lib/stats/query/filter";
import { levelFinding } from "@/lib/stats/figures/findings";
import { nerisSwitchDay, standingAcross } from "@/lib/stats/query/neris-switch";
import { programsAimedAt } from "@/lib/stats/questions/programs/programs";
import {
  isTrendStep,
  tickOf,
  trend,
  trendFrame,
  trendGrid,
  usualPeriod,
  yearLabel,
  type Period,
  type TrendPoint,
} from "@/lib/stats/questions/trend";
import { daysBetween, daysIn, earlierOf, laterOf, shiftMonth, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { colorOfFilter } from "../../_view/color";
import { exploreLink } from "../../_view/drill";
import type { View } from "../../_view/view";
import { TrendChart } from "../charts/lazy";
import type { Step } from "../charts/trend-chart";
import { switchSentence } from "./change-words";
import type { LegendItem } from "./legend";
import { Figure, type FigureProps } from "./figure";

/** `key` is that of its period. A shortened gap has none. */
type PeriodStep = Step & { key?: string };

/** A longer run of gaps is drawn shorter, so that it does not squeeze the data into a corner. */
const LONGEST_GAP = 6;
const SHORTENED_GAP = 3;

/** Leads to the calls of one period, within the filter's own dates. */
export function periodLink(view: View, filter: Filter, { from, to }: TrendPoint): string {
  return view.link("/incident-types", {
    ...filter,
    from: laterOf(from, filter.from ?? from),
    to: earlierOf(to, filter.to ?? to),
  });
}

/** Marks `day` on the period that holds it. */
function marksOn({ from, to }: DaySpan, day: string | null, label: string): NonNullable<Step["marks"]> {
  return day && from <= day && day <= to ? [{ label, at: daysBetween(from, day) / daysIn([{ from, to }]) }] : [];
}

function wholeSpanOf(point: TrendPoint, period: Period): DaySpan {
  return period === "month" ? spanOfMonths(point.key) : point;
}

/** The year's label, on its January or its first quarter. */
function yearBegun({ key, from }: TrendPoint, period: Period): string | undefined {
  const year = Number(key.slice(0, 4));
  if (period === "day" || period === "week")
    return from.slice(5) <= (period === "day" ? "01-01" : "01-07") ? String(year) : undefined;
  if (period === "month") return key.endsWith("-01") ? String(year) : undefined;
  return key.endsWith("-Q1") ? yearLabel(year, Number(from.slice(5, 7))) : undefined;
}

function partNote({ calls, state, note }: TrendPoint): string[] | undefined {
  if (note === null) return undefined;
  return [`${counted(calls ?? 0, "call")} ${state === "part" ? `in ${note}` : `(${note})`}`];
}

export function stepsOf(
  points: TrendPoint[],
  period: Period,
  switchDay: string | null,
  link?: (point: TrendPoint) => string,
  longestGap = LONGEST_GAP,
): PeriodStep[] {
  const runs: TrendPoint[][] = [];
  for (const point of points) {
    const run = runs.at(-1);
    if (point.state === "gap" && run?.[0]?.state === "gap") run.push(point);
    else runs.push([point]);
  }
  return runs.flatMap((run): PeriodStep[] => {
    const [first] = run;
    if (first && first.state !== "gap")
      return [
        {
          key: first.key,
          label: first.label,
          tick: tickOf(period, first.key, points.length),
          year: yearBegun(first, period),
          value: first.calls,
          note: first.note ?? undefined,
          plotNote: partNote(first),
          href: link?.(first),
          marks: marksOn(wholeSpanOf(first, period), switchDay, "NERIS begins"),
        },
      ];
    const [cause, length] = [first?.note ?? "", `for ${counted(run.length, period)}`];
    const gap = { value: null, note: `${cause} ${length}`, plotNote: [upperFirst(cause), length] };
    if (run.length <= longestGap)
      return run.map((point) => ({
        ...gap,
        key: point.key,
        label: point.label,
        tick: tickOf(period, point.key, points.length),
        year: yearBegun(point, period),
      }));
    return Array.from({ length: SHORTENED_GAP }, () => ({ ...gap, label: "" }));
  });
}

/** A line needs many whole periods. */
export function suitsColumns(points: TrendPoint[], period: Period): boolean {
  const whole = points.filter(({ state }) => state === "whole").length;
  return period === "month" ? whole < 2 : period === "day" || period === "week" ? points.length <= 31 : true;
}

/** How gaps and part periods are drawn, where there are any. */
export function trendLegend(points: TrendPoint[], period: Period, isColumns: boolean): (LegendItem | false)[] {
  const has = (state: TrendPoint["state"]): boolean => points.some((point) => point.state === state);
  const mark = isColumns ? "hollow" : "hatched";
  return [
    has("part") && { label: `Only part of the ${period}${has("thin") ? ", or reports may be missing" : ""}`, mark },
    has("thin") && !has("part") && { label: "Reports may be missing", mark },
    has("gap") && { label: "No records", mark: "gap" },
  ];
}

interface TrendFigureProps extends Pick<FigureProps, "controls" | "more" | "className"> {
  view: View;
  filter?: Filter;
  /** Without one, short dates are drawn by day or week. */
  period?: Period;
  what?: string;
  height?: number;
  /** Draws the same months of the year before, where the records cover them. */
  hasYearBefore?: boolean;
  /** The programs whose starts are marked. Otherwise, those that aim at these calls. */
  marked?: Program[];
}

export function TrendFigure({
  view,
  filter = view.filter,
  period: asked,
  what = "calls",
  height,
  hasYearBefore = false,
  marked = programsAimedAt(view.store, filter, view.path === "/trends"),
  ...rest
}: TrendFigureProps): ReactNode {
  const { store, coverage, settings } = view;
  const frame = trendFrame(store, coverage, filter, settings.fiscalYearStart);
  const period = asked ?? usualPeriod(frame);
  const pointsOf = (each: Filter): TrendPoint[] =>
    trend(store, each === filter ? frame : trendFrame(store, coverage, each), each, period).rows;
  const points = pointsOf(filter);
  const link = (point: TrendPoint): string => periodLink(view, filter, point);
  const switchDay = nerisSwitchDay(coverage);
  const steps = stepsOf(points, period, switchDay, link);
  const isColumns = suitsColumns(points, period);
  const grid = trendGrid(points, link);

  if (
    hasYearBefore &&
    period === "month" &&
    view.spans &&
    standingAcross(view.spans.break, filter) !== "withheld" &&
    points.length <= 13
  ) {
    const months = spanOfMonths(shiftMonth(points[0]?.key ?? "1900-01", -12), points.at(-1)?.key);
    const earlier = new Map(pointsOf({ ...undated(filter), ...months }).map((point) => [point.key, point]));
    const before = points
      .map(({ key }) => earlier.get(`${Number(key.slice(0, 4)) - 1}${key.slice(4)}`))
      .map((point) => (point?.state === "whole" ? point.calls : null));
    for (const step of steps)
      step.before = step.note ? null : (before[points.findIndex(({ key }) => key === step.key)] ?? null);
    grid.columns.splice(2, 0, { header: "A year earlier", format: "count" });
    grid.rows.forEach((row, index) => row.cells.splice(2, 0, before[index] ?? null));
  }
  const hasBefore = steps.some(({ before }) => before != null) && !isColumns;
  const color = colorOfFilter(filter);
  const mayStep = switchDay && steps.some(({ marks }) => marks?.length) && standingAcross("neris", filter) !== "tested";
  for (const step of steps) {
    const point = points.find(({ key }) => key === step.key);
    const starts = point
      ? marked.flatMap(({ name, start }) =>
          marksOn(wholeSpanOf(point, period), start, `Start: ${name.length > 30 ? `${name.slice(0, 29)}…` : name}`),
        )
      : [];
    step.marks = [...(step.marks ?? []), ...starts];
  }

  return (
    <Figure
      title={levelFinding(points, period, what)}
      caption={`${upperFirst(what)} by ${period}. ${captionOf(filter)}.`}
      legend={[
        hasBefore && { label: upperFirst(what), mark: "line", color },
        hasBefore && { label: "A year earlier", mark: "line", color: "var(--soft)", dashes: "4 4" },
        ...trendLegend(points, period, isColumns),
      ]}
      note={[mayStep && `${switchSentence(switchDay)} A jump there may come from the new codes, not from the calls.`]}
      explore={exploreLink(view, filter, {
        by: isTrendStep(period) ? period : "month",
        against: hasBefore ? "year-before" : undefined,
      })}
      grid={grid}
      isMadeUp={store.isDemo}
      {...rest}
    >
      <TrendChart steps={steps} color={color} height={height} isColumns={isColumns} />
    </Figure>
  );
}
