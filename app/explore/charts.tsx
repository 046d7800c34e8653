// An exploration as bars or as lines, each with its legend.
import type { ReactNode } from "react";
import type { Exploration, ExploreCell, ExploreRow } from "@/lib/stats/figures/exploration";
import { dimensionOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { FEW_CALLS } from "@/lib/stats/questions/response";
import { tickOf } from "@/lib/stats/questions/trend";
import { formatSpan } from "@/lib/text/calendar";
import { formatCell, formatChange } from "@/lib/text/grid";
import { formatCount, formatSeconds, formatShare } from "@/lib/text/numbers";
import { someOf } from "@/lib/text/words";
import { LinesChart, RankedBars } from "../_components/charts/lazy";
import type { DrawnLine } from "../_components/charts/lines-chart";
import { countChange } from "../_components/figures/change-words";
import type { LegendItem } from "../_components/figures/legend";
import { colorOf, colorOfFilter } from "../_view/color";
import type { View } from "../_view/view";
import { hasChange, isAverage, isFew, isTime, largestFirst, periodNames, type RecordsLink } from "./answer";

export interface Drawn {
  chart: ReactNode;
  legend: (LegendItem | false)[];
  /** What the chart leaves to the table. */
  leftOut: (string | false)[];
}

const MOST = { bars: 25, barsInPanel: 12, panels: 6, lines: 6 };

/** The positions of the columns with the most calls, in their own order. */
function largestColumns({ columns }: Exploration, most: number): number[] {
  return columns
    .map((_, at) => at)
    .sort((left, right) => (columns[right]?.calls ?? 0) - (columns[left]?.calls ?? 0))
    .slice(0, most)
    .sort((left, right) => left - right);
}

function onlyLargest({ columns, split }: Exploration, shown: number): string | false {
  return (
    columns.length > shown &&
    split !== undefined &&
    `Only the ${shown} busiest of ${columns.length} are drawn. To pick your own, check them under “${dimensionOf(split).title}” in the filters at the top. The table has the rest.`
  );
}

function changeOf(answer: Exploration, { value, before }: ExploreCell): string {
  if (value === null || before === null) return "";
  if (isTime(answer)) return `${value > before ? "+" : ""}${formatSeconds(value - before)}`;
  if (answer.measure.format !== "count") return before > 0 ? formatChange(value / before - 1) : "";
  const words = countChange(value, before);
  return value !== before && !words.endsWith("%")
    ? `${value > before ? "+" : "−"}${formatCount(Math.abs(value - before))}`
    : words;
}

export function drawBars(view: View, answer: Exploration, link: RecordsLink): Drawn {
  const { by, measure, against, columns } = answer;
  const all = largestFirst(answer);
  const rows = all.slice(0, columns.length > 0 ? MOST.barsInPanel : MOST.bars);
  const panels = largestColumns(answer, MOST.panels);
  const cells = rows.flatMap((row) => (panels.length > 0 ? panels.flatMap((at) => row.cells[at] ?? []) : [row]));
  const hasBefore = cells.some(({ before }) => before !== null);
  const isChanged = hasBefore && hasChange(answer);
  const { own, other } = periodNames(view, answer);
  const second = hasBefore ? (other ?? "Other dates") : isAverage(answer) ? "Calls" : "Share";
  const bars = (
    cellOf: (row: ExploreRow) => ExploreCell | undefined,
    total: ExploreCell,
    column?: string,
  ): ReactNode => (
    <RankedBars
      most={Math.max(...cells.flatMap(({ value, before }) => [value ?? 0, before ?? 0]))}
      headers={[
        (hasBefore && other && own) ||
          (isTime(answer)
            ? "Time"
            : measure.format === "average" || (measure.format === "count" && measure.words !== "calls")
              ? "People"
              : measure.label),
        second,
        ...(isChanged ? ["Change"] : []),
      ]}
      bars={rows.map((row) => {
        const cell = cellOf(row) ?? row;
        const share = cell.value === null ? "" : formatShare(cell.value / (total.value ?? 0));
        return {
          code: dimensionOf(by).level && row.key !== UNKNOWN ? row.key : undefined,
          label: `${row.label}${row.note ? ` (${row.note})` : ""}${isFew(answer, cell) ? " *" : ""}`,
          value: cell.value ?? 0,
          mark: cell.before ?? undefined,
          figures: [
            formatCell(cell.value, measure.format),
            hasBefore ? formatCell(cell.before, measure.format) : isAverage(answer) ? formatCount(cell.calls) : share,
            ...(isChanged ? [row.note || !row.isBeforeWhole ? "" : changeOf(answer, cell)] : []),
          ],
          color: colorOf(by, row.key, view.filter),
          href: link(row.key, column),
        };
      })}
    />
  );
  const chart =
    panels.length === 0 ? (
      bars((row) => row, answer.total)
    ) : (
      <div className="panels">
        {panels.map((at) => {
          const column = columns[at] as Exploration["columns"][number];
          return (
            <section key={column.key} aria-label={column.label}>
              <h3>
                {column.label}: {formatCell(column.value, measure.format)}
              </h3>
              {bars((row) => row.cells[at], column, column.key)}
            </section>
          );
        })}
      </div>
    );
  return {
    chart,
    legend: [
      hasBefore && against !== undefined && { label: formatSpan(against.other), mark: "tick" },
      cells.some((cell) => isFew(answer, cell)) && { label: `* ${FEW_CALLS} calls or fewer`, mark: "none" },
    ],
    leftOut: [
      all.length > rows.length && `The top ${rows.length} of ${formatCount(all.length)} are drawn.`,
      onlyLargest(answer, panels.length),
    ],
  };
}

/** Each line has its own dashes, so that color is not the only way to tell them apart. */
const LINE_STYLES = [
  ["300", undefined],
  ["100", "7 3"],
  ["500", "2 3"],
  ["700", "10 3 2 3"],
  ["400", "4 2"],
  ["800", "12 4"],
] as const;

export function drawLines(view: View, answer: Exploration, link: RecordsLink): Drawn {
  const { by, split, measure, against, columns } = answer;
  const rows = answer.rows.filter(({ key }) => key !== UNKNOWN);
  // Part of a month would look like a fall. It does not shorten a response time.
  const isDrawn = (isWhole: boolean): boolean => isWhole || isAverage(answer);
  const valuesOf = (of: (row: ExploreRow) => number | null | undefined): DrawnLine["values"] =>
    rows.map((row) => (isDrawn(!row.note) ? (of(row) ?? null) : null));
  const own: DrawnLine = {
    label: against ? formatSpan(against.own) : measure.label,
    values: valuesOf(({ value }) => value),
    color: colorOfFilter(view.filter),
  };
  const others = rows.map((row) => (isDrawn(row.isBeforeWhole) ? row.before : null));
  const parts = largestColumns(answer, MOST.lines).map((at, order): DrawnLine => {
    const [{ key = "", label = "" } = {}, [series, dashes] = LINE_STYLES[0]] = [columns[at], LINE_STYLES[order]];
    const color = split === "series" ? colorOf(split, key, view.filter) : `var(--series-${series})`;
    return { label, values: valuesOf(({ cells }) => cells[at]?.value), color, dashes };
  });
  const before: DrawnLine[] =
    against && others.some((value) => value !== null)
      ? [{ label: formatSpan(against.other), values: others, color: "var(--soft)", dashes: "4 4", isThin: true }]
      : [];
  const lines = parts.length > 0 ? parts : [own, ...before];
  const partial = rows.filter(({ note, value }) => note && value !== null && !isAverage(answer));
  return {
    chart: (
      <LinesChart
        height={360}
        format={measure.format}
        lines={lines}
        steps={rows.map(({ key, label }) => ({
          label: tickOf(by, key, rows.length) ?? label,
          title: label,
          href: link(key),
        }))}
      />
    ),
    legend: lines.length > 1 ? lines.map(({ label, color, dashes }) => ({ label, color, dashes, mark: "line" })) : [],
    leftOut: [
      onlyLargest(answer, parts.length),
      partial.length > 0 &&
        `Not drawn, because only part is counted: ${someOf(
          partial.map(({ label }) => label),
          3,
        )}. The table has ${partial.length > 1 ? "them" : "it"}.`,
      parts.length > 0 && against !== undefined && "The table has the other dates.",
    ],
  };
}
