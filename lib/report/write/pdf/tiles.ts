import { formatCell } from "@/lib/text/grid";
import { INKS, textAt, type Shape } from "../../draw/shapes";
import type { KeyFigure } from "../../model";
import { TEXT_WIDTH, tileRows } from "../house-style";
import type { Strip } from "./flow";
import type { Pen } from "./pen";
import { baselineOf, STYLES, type Style } from "./prose";

const GUTTER = 6;
const PAD = 9;
const LABEL: Style = { face: "bold", size: 9, leading: 11.5, color: INKS.ink };
const VALUE: Style = { face: "heading", size: 21, leading: 27, color: INKS.ink };

/** A strip for each row of key figures, all on one page. The figures share one size, at which the longest fits. */
export function tileStrips(pen: Pen, figures: KeyFigure[], spaceBefore: number): Strip[] {
  const { across, rows } = tileRows(figures);
  const width = (TEXT_WIDTH - GUTTER * (across - 1)) / across;
  const room = width - 2 * PAD;
  const widest = Math.max(room, ...figures.map(({ value, format }) => pen.widthOf(formatCell(value, format), VALUE)));
  const valueStyle = { ...VALUE, size: (VALUE.size * room) / widest };

  return rows.map((row, rowIndex) => {
    const depthOf = (field: "label" | "note", style: Style): number =>
      style.leading *
      Math.max(...row.map((figure) => (figure[field] === "" ? 0 : pen.linesOf(figure[field], style, room).length)));
    const valueTop = PAD - 2 + depthOf("label", LABEL);
    const noteTop = valueTop + VALUE.leading;
    const height = noteTop + depthOf("note", STYLES.note) + PAD - 2;
    const shapes = row.flatMap(({ label, value, format, note }, index): Shape[] => {
      const left = index * (width + GUTTER);
      const written = (text: string, style: Style, top: number): Shape[] =>
        pen
          .linesOf(text, style, room)
          .map((line, place) => textAt(line, style, left + PAD, top + place * style.leading + baselineOf(style)));
      return [
        { kind: "box", left, top: 0, width, height, fill: INKS.wash },
        ...written(label, LABEL, PAD - 2),
        ...written(formatCell(value, format), valueStyle, valueTop),
        ...written(note, STYLES.note, noteTop),
      ];
    });
    return {
      height,
      shapes,
      spaceBefore: rowIndex === 0 ? spaceBefore : GUTTER,
      keepsWithNext: rowIndex < rows.length - 1,
    };
  });
}
