import type { ReactNode } from "react";
import { captionOf, undated, type Filter } from "@/lib/stats/query/filter";
import { peakFinding } from "@/lib/stats/figures/findings";
import { nerisSwitchNote, nerisSwitchDay, standingAcross } from "@/lib/stats/query/neris-switch";
import { trend, trendFrame, trendGrid, yearLabel, type Period, type TrendPoint } from "@/lib/stats/questions/trend";
import { daysBetween, daysIn, earlierOf, laterOf, spanOfMonths } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { colorOfFilter } from "../../_view/color";
import type { View } from "../../_view/view";
import { TrendChart } from "../charts/lazy";
import type { Step } from "../charts/trend-chart";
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

/** Marks the change to NERIS on the period that holds it. */
function switchMark({ from, to }: TrendPoint, switchDay: string | null): Step["mark"] {
  return switchDay && from <= switchDay && switchDay <= to
    ? { label: "NERIS begins", at: daysBetween(from, switchDay) / daysIn([{ from, to }]) }
    : undefined;
}

/** The year's label, on its January or its first quarter. */
function yearBegun({ key, from }: TrendPoint, period: Period): string | undefined {
  const year = Number(key.slice(0, 4));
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
          year: yearBegun(first, period),
          value: first.calls,
          note: first.note ?? undefined,
          plotNote: partNote(first),
          href: link?.(first),
          mark: switchMark(period === "month" ? { ...first, ...spanOfMonths(first.key) } : first, switchDay),
        },
      ];
    const [cause, length] = [first?.note ?? "", `for ${counted(run.length, period)}`];
    const gap = { value: null, note: `${cause} ${length}`, plotNote: [upperFirst(cause), length] };
    if (run.length <= longestGap)
      return run.map((point) => ({ ...gap, key: point.key, label: point.label, year: yearBegun(point, period) }));
    return Array.from({ length: SHORTENED_GAP }, () => ({ ...gap, label: "" }));
  });
}

/** Tells the reader how gaps and part periods are drawn, where there are any. */
function trendKey(points: TrendPoint[], period: Period, isColumns: boolean): string {
  const has = (...states: TrendPoint["state"][]): boolean => points.some(({ state }) => states.includes(state));
  const thin = points.filter(({ state }) => state === "thin").map(({ label }) => label);
  return [
    has("gap") && "Shading marks time with no records, which is not time with no calls.",
    has("part") &&
      `A ${isColumns ? "hollow column" : "hatched band"} is a ${period} that the records cover only in part, so its count is low.`,
    thin.length > 0 &&
      `${thin.join(" and ")} is set apart because the records thin out just before they stop, so reports may be missing.`,
  ]
    .filter(Boolean)
    .join(" ");
}

interface TrendFigureProps extends Pick<FigureProps, "controls" | "more" | "className"> {
  view: View;
  filter?: Filter;
  period?: Period;
  height?: number;
  /** Draws the same months of the year before, where the records cover them. */
  hasYearBefore?: boolean;
}

export function TrendFigure({
  view,
  filter = view.filter,
  period = "month",
  height,
  hasYearBefore = false,
  ...rest
}: TrendFigureProps): ReactNode {
  const { store, coverage, settings } = view;
  const pointsOf = (each: Filter): TrendPoint[] =>
    trend(store, trendFrame(store, coverage, each, settings.fiscalYearStart), each, period).rows;
  const points = pointsOf(filter);
  const link = (point: TrendPoint): string => periodLink(view, filter, point);
  const switchDay = nerisSwitchDay(coverage);
  const steps = stepsOf(points, period, switchDay, link);
  // A line needs whole months. Without two, columns show what there is.
  const isColumns = period !== "month" || points.filter(({ state }) => state === "whole").length < 2;
  const grid = trendGrid(points, link);

  if (hasYearBefore && view.spans && standingAcross(view.spans.break, filter) !== "withheld" && points.length <= 13) {
    const earlier = new Map(pointsOf(undated(filter)).map((point) => [point.key, point]));
    const before = points
      .map(({ key }) => earlier.get(`${Number(key.slice(0, 4)) - 1}${key.slice(4)}`))
      .map((point) => (point?.state === "whole" ? point.calls : null));
    for (const step of steps)
      step.before = step.note ? null : (before[points.findIndex(({ key }) => key === step.key)] ?? null);
    grid.columns.splice(2, 0, { header: "Year before", format: "count" });
    grid.rows.forEach((row, index) => row.cells.splice(2, 0, before[index] ?? null));
  }
  const beforeKey = steps.some(({ before }) => before != null) ? " The dashed line is the year before." : "";

  return (
    <Figure
      title={peakFinding(points, period)}
      caption={`Calls by ${period}. ${captionOf(filter)}.${beforeKey} ${trendKey(points, period, isColumns)}${switchDay && steps.some(({ mark }) => mark) ? ` ${nerisSwitchNote(switchDay)}${standingAcross("neris", filter) === "tested" ? "" : " A step there may come from that alone."}` : ""}`}
      grid={grid}
      isMadeUp={store.isDemo}
      {...rest}
    >
      <TrendChart steps={steps} color={colorOfFilter(filter)} height={height} isColumns={isColumns} />
    </Figure>
  );
}
