import { formatCount } from "@/lib/text/numbers";
import type { Chart } from "../model";
import { barsDrawing } from "./bars";
import { columnsDrawing } from "./columns";
import { oneLine } from "./lettering";
import type { Drawing } from "./shapes";
import { mapDrawing } from "./map";

/** A chart as shapes for white paper, in CSS pixels. Text keeps its size at any width, and the height follows. */
export function drawingOf(chart: Chart, width: number): Drawing {
  if (chart.kind === "map") return mapDrawing(chart, width);
  return chart.kind === "bars" ? barsDrawing(chart, width) : columnsDrawing(chart, width);
}

/** The chart's figures in words, for someone who cannot see it. */
export function describeChart(chart: Chart): string {
  if (chart.kind === "map") return `Map. ${chart.legend.title}, with darker shades for more.`;
  if (chart.kind === "bars")
    return oneLine(`Bar chart. ${chart.bars.map(({ label, figure }) => `${label}: ${figure}`).join("; ")}.`);
  const columns = chart.columns.map(({ label, value, isPart }) =>
    value === null ? `${label}: no data` : `${label}: ${formatCount(value)}${isPart ? " (part period)" : ""}`,
  );
  return oneLine(`Column chart. ${columns.join("; ")}.`);
}
