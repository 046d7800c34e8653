// The words around a column chart: the legend and the marks' names above it, and the columns' names below.
import type { ColumnChart } from "../model";
import { estimateWidth, oneLine, wrap } from "./lettering";
import { INKS, textAt, type BoxShape, type Shape, type Type } from "./shapes";

export const LABEL: Type = { face: "sans", size: 11, color: INKS.soft };
const LEADING = 14;
const SWATCH = 10;
/** Up to this many columns, crowded names alternate between two rows, and none is dropped. */
const FEW_COLUMNS = 8;

/** Column `index` has the `slot` that begins at `left + index * slot`. */
export interface Frame {
  width: number;
  left: number;
  slot: number;
}

export interface Band {
  shapes: Shape[];
  bottom: number;
}

export function labelWidth(text: string): number {
  return estimateWidth(text, LABEL.size);
}

/** The nearest place to `center` at which the text stays inside the drawing. */
export function centeredWithin(text: string, center: number, width: number): number {
  const half = labelWidth(text) / 2;
  return Math.max(half, Math.min(center, width - half));
}

export function legendBand({ columns, color, legend }: ColumnChart, { width, left }: Frame): Band {
  const entries: [name: string, paint: Pick<BoxShape, "fill" | "outline">][] = [];
  if (columns.some(({ before }) => typeof before === "number")) {
    entries.push(
      [legend?.before ?? "The year before", { fill: INKS.lesser }],
      [legend?.now ?? "This period", { fill: color }],
    );
  }
  if (columns.some(({ isPart, value }) => isPart && value !== null))
    entries.push(["Incomplete", { fill: INKS.paper, outline: color }]);

  let [across, top] = [left + 1, 2];
  const shapes = entries.flatMap(([name, paint]): Shape[] => {
    const length = SWATCH + 5 + labelWidth(name);
    if (across > left + 1 && across + length > width) [across, top] = [left + 1, top + LEADING + 2];
    const start = across;
    across += length + 14;
    return [
      { kind: "box", left: start, top, width: SWATCH, height: SWATCH, ...paint },
      textAt(oneLine(name), LABEL, start + SWATCH + 5, top + 9),
    ];
  });
  return { shapes, bottom: entries.length === 0 ? 0 : top + LEADING + 2 };
}

/** Each mark's name has a row to itself, and its line runs from there down through `depth` more. */
export function marksBand(
  { marks = [], columns }: ColumnChart,
  { width, left, slot }: Frame,
  top: number,
  depth: number,
): Band {
  // From left to right, so that no line passes through a name written to its right on a lower row.
  const shown = marks
    .filter(({ column }) => column >= 0 && column <= columns.length)
    .toSorted((one, other) => one.column - other.column);
  const bottom = top + shown.length * LEADING;
  const shapes = shown.flatMap(({ column, label }, row): Shape[] => {
    const across = Math.min(width - 1, Math.max(1, left + column * slot));
    const down = top + row * LEADING;
    const type = { ...LABEL, color: INKS.ink };
    const goesLeft = across + 5 + labelWidth(label) > width && across > width / 2;
    return [
      {
        kind: "line",
        from: [across, down + 1],
        to: [across, bottom + depth],
        color: INKS.ink,
        weight: 1,
        isDashed: true,
      },
      goesLeft
        ? textAt(oneLine(label), type, across - 5, down + 10, "end")
        : textAt(oneLine(label), type, across + 5, down + 10),
    ];
  });
  return { shapes, bottom };
}

/** Every name where they fit, and otherwise names at even steps from the first. */
export function namesBand({ columns }: ColumnChart, { width, left, slot }: Frame, top: number): Band {
  const names = columns.map(({ label }) => oneLine(label));
  const needed = Math.max(0, ...names.map(labelWidth)) + 4;
  const isStaggered = names.length <= FEW_COLUMNS && needed > slot;
  const step = isStaggered ? 1 : Math.ceil(needed / slot);
  const shapes: Shape[] = [];
  let lastEnd = -Infinity;
  const wrapped = names.map((name) => (isStaggered ? wrap(name, 2 * slot - 6, labelWidth) : [name]));
  const rowHeight = Math.max(1, ...wrapped.map((lines) => lines.length)) * LEADING;
  wrapped.forEach((lines, index) => {
    const row = isStaggered ? index % 2 : 0;
    const center = left + (index + 0.5) * slot;
    const widest = lines.reduce((one, other) => (labelWidth(other) > labelWidth(one) ? other : one));
    const across = centeredWithin(widest, center, width);
    const isCrowded = !isStaggered && across - labelWidth(widest) / 2 < lastEnd;
    if (index % step !== 0 || isCrowded) return;
    lastEnd = across + labelWidth(widest) / 2;
    if (step > 1)
      shapes.push({ kind: "line", from: [center, top], to: [center, top + 3], color: INKS.strongRule, weight: 1 });
    shapes.push(
      ...lines.map((line, place) =>
        textAt(line, LABEL, across, top + row * rowHeight + (place + 1) * LEADING, "middle"),
      ),
    );
  });
  return { shapes, bottom: top + (isStaggered ? 2 : 1) * rowHeight + 4 };
}
