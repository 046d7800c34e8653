import type { BarChart } from "../model";
import { estimateWidth, oneLine, wrap } from "./lettering";
import { INKS, textAt, type Drawing, type Shape, type Type } from "./shapes";

const NAME: Type = { face: "sans", size: 12, color: INKS.ink };
const FIGURE: Type = { ...NAME, color: INKS.soft };
const LEADING = 13;
const THICKNESS = 13;
const BETWEEN_BARS = 6;
const GAP = 7;
/** Under this width each name stands over its bar, not beside it. */
const NARROW = 460;

export function barsDrawing({ bars }: BarChart, width: number): Drawing {
  const measure = (text: string): number => estimateWidth(text, NAME.size);
  const isStacked = width < NARROW;
  const widestName = Math.max(0, ...bars.map(({ label }) => measure(oneLine(label))));
  const nameWidth = isStacked ? width : Math.min(widestName, width * 0.42);
  const left = isStacked ? 0 : nameWidth + GAP;
  const room = width - left - GAP - Math.max(0, ...bars.map(({ figure }) => measure(figure)));
  const largest = Math.max(0, ...bars.map(({ value }) => value));

  const shapes: Shape[] = [];
  let top = 2;
  for (const { label, value, figure, color } of bars) {
    const lines = wrap(oneLine(label), nameWidth, measure);
    const nameHeight = lines.length * LEADING;
    const barTop = isStacked ? top + nameHeight + 2 : top + (nameHeight - THICKNESS) / 2;
    const length = value > 0 ? Math.max(1, (value / largest) * room) : 0;
    lines.forEach((line, index) => {
      const baseline = top + index * LEADING + 10.5;
      shapes.push(isStacked ? textAt(line, NAME, 0, baseline) : textAt(line, NAME, nameWidth, baseline, "end"));
    });
    if (length > 0) shapes.push({ kind: "box", left, top: barTop, width: length, height: THICKNESS, fill: color });
    shapes.push(textAt(oneLine(figure), FIGURE, left + length + GAP - 2, barTop + 10.5));
    top = Math.max(top + nameHeight, barTop + THICKNESS) + BETWEEN_BARS;
  }
  return { width, height: Math.max(1, top - BETWEEN_BARS + 2), shapes };
}
