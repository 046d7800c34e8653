import { countTicks } from "@/lib/text/axis";
import { formatCount, formatRate, NO_FIGURE } from "@/lib/text/numbers";
import type { ColumnChart } from "../model";
import { centeredWithin, LABEL, labelWidth, legendBand, marksBand, namesBand } from "./column-labels";
import { INKS, ruleAt, textAt, type Drawing, type Shape } from "./shapes";

const PLOT_HEIGHT = 152;
/** Above the tallest column, for its figure. */
const HEADROOM = 16;
const WIDEST_COLUMN = 64;
const NO_DATA = "No data";

function figureOf(value: number): string {
  return Number.isInteger(value) ? formatCount(value) : formatRate(value);
}

/** Every column has its figure where all fit. Otherwise the peak and the zeros have theirs, and an axis serves the rest. */
export function columnsDrawing(chart: ColumnChart, width: number): Drawing {
  const { columns, color } = chart;
  const values = columns.flatMap(({ value }) => value ?? []);
  const befores = columns.flatMap(({ before }) => before ?? []);
  const largest = Math.max(0, ...values, ...befores);
  const ticks = countTicks(largest, 4);
  const axisWidth = labelWidth(formatCount(ticks.at(-1) ?? 0)) + 6;
  const count = Math.max(1, columns.length);
  const figuresFit = (room: number): boolean =>
    values.every((value) => labelWidth(figureOf(value)) + 2 <= room / count);
  const hasAxis = befores.length > 0 || !figuresFit(width);
  const left = hasAxis ? axisWidth : 0;
  const slot = (width - left) / count;
  const frame = { width, left, slot };
  const hasFigures = figuresFit(width - left);

  const legend = legendBand(chart, frame);
  const marks = marksBand(chart, frame, legend.bottom, HEADROOM + PLOT_HEIGHT);
  const floor = marks.bottom + HEADROOM + PLOT_HEIGHT;
  const ceiling = (hasAxis ? ticks.at(-1) : largest) || 1;
  const heightOf = (value: number): number => (value > 0 ? Math.max(1, (value / ceiling) * PLOT_HEIGHT) : 0);
  const axis = (hasAxis ? ticks : []).flatMap((tick): Shape[] => [
    ruleAt(floor - heightOf(tick), left, width, INKS.rule, 0.75),
    textAt(formatCount(tick), LABEL, left - 6, floor - heightOf(tick) + 3.5, "end"),
  ]);

  const span = Math.min(slot * (befores.length > 0 ? 0.8 : 0.72), WIDEST_COLUMN);
  const lesser = befores.length > 0 ? span * 0.28 : 0;
  const peak = columns.findIndex(({ value }) => value === Math.max(...values));
  const boxes: Shape[] = [];
  const figures: Shape[] = [];
  /** These clear the lines from behind each figure. */
  const backings: Shape[] = [];
  columns.forEach(({ value, before, isPart }, index) => {
    const start = left + index * slot + (slot - span) / 2;
    const [height, beforeHeight] = [heightOf(value ?? 0), heightOf(before ?? 0)];
    if (beforeHeight > 0)
      boxes.push({
        kind: "box",
        left: start,
        top: floor - beforeHeight,
        width: lesser * 0.88,
        height: beforeHeight,
        fill: INKS.lesser,
      });
    const paint = isPart ? { fill: INKS.paper, outline: color } : { fill: color };
    if (height > 0)
      boxes.push({ kind: "box", left: start + lesser, top: floor - height, width: span - lesser, height, ...paint });

    const center = start + (span + lesser) / 2;
    if (value === null) {
      const hasRoom = labelWidth(NO_DATA) + 2 <= (beforeHeight > 0 ? span - lesser : slot);
      figures.push(
        textAt(hasRoom ? NO_DATA : NO_FIGURE, LABEL, beforeHeight > 0 ? center : start + span / 2, floor - 5, "middle"),
      );
    } else if (hasFigures || value === 0 || index === peak) {
      const figure = figureOf(value);
      const length = labelWidth(figure);
      const baseline = floor - 4 - (value > 0 && length > span - lesser + 3 ? Math.max(height, beforeHeight) : height);
      const across = left + centeredWithin(figure, center - left, width - left);
      backings.push({
        kind: "box",
        left: across - length / 2,
        top: baseline - 10,
        width: length,
        height: 13,
        fill: INKS.paper,
      });
      figures.push(textAt(figure, { ...LABEL, color: INKS.ink }, across, baseline, "middle"));
    }
  });

  const names = namesBand(chart, frame, floor);
  const base = ruleAt(floor, left, width, INKS.strongRule, 1);
  return {
    width,
    height: names.bottom,
    shapes: [...legend.shapes, ...axis, ...marks.shapes, ...backings, ...boxes, base, ...figures, ...names.shapes],
  };
}
