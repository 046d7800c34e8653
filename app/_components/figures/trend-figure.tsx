import type { ReactNode } from "react";
import type { Program } from "@/db/settings";
import { captionOf, undated, type Filter } from "@/lib/stats/query/filter";
import { levelFinding } from "@/lib/stats/figures/findings";
import { nerisSwitchDay, standingAcross } from "@/lib/stats/query/neris-switch";
import { programsAimedAt } from "@/lib/stats/questions/programs/programs";
import {
  isTrendStep,
  trend,
  trendFrame,
  trendGrid,
  usualPeriod,
  type Period,
  type TrendPoint,
} from "@/lib/stats/questions/trend";
import { shiftMonth, spanOfMonths } from "@/lib/text/calendar";
import { upperFirst } from "@/lib/text/words";
import { colorOfFilter } from "../../_view/color";
import { exploreLink } from "../../_view/drill";
import type { View } from "../../_view/view";
import { TrendChart } from "../charts/lazy";
import { switchSentence } from "./change-words";
import { Figure, type FigureProps } from "./figure";
import { marksOn, periodLink, stepsOf, suitsColumns, trendLegend, wholeSpanOf } from "./trend-steps";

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
