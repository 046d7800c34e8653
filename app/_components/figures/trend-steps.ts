// Turns a trend's points into the steps that a chart draws.
import { type Filter } from "@/lib/stats/query/filter";
import { tickOf, yearLabel, type Period, type TrendPoint } from "@/lib/stats/questions/trend";
import { daysBetween, daysIn, earlierOf, laterOf, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import type { View } from "../../_view/view";
import type { Step } from "../charts/trend-chart";
import type { LegendItem } from "./legend";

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
export function marksOn({ from, to }: DaySpan, day: string | null, label: string): NonNullable<Step["marks"]> {
  return day && from <= day && day <= to ? [{ label, at: daysBetween(from, day) / daysIn([{ from, to }]) }] : [];
}

export function wholeSpanOf(point: TrendPoint, period: Period): DaySpan {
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
