import type { Grid } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { INKS, ruleAt, textAt, type Shape } from "../../draw/shapes";
import { TEXT_WIDTH } from "../house-style";
import { planTable, type PlannedRow, type TablePlan } from "../table-plan";
import { headed, type Strip } from "./flow";
import type { Pen } from "./pen";
import { baselineOf, proseStrips, STYLES, type Style } from "./prose";

const SIZE = 9;
const PAD = 2.2;
/** A taller row may be split between pages. */
const MOST_LINES = 14;

function rowStrips(pen: Pen, { size, columns }: TablePlan, row: PlannedRow, isRuledOff: boolean): Strip[] {
  const style: Style = { face: row.kind === "body" ? "sans" : "bold", size, leading: size * 1.25, color: INKS.ink };
  const cells = columns.map(({ width, padLeft, padRight, isFigure }, index) => {
    const left = sum(columns.slice(0, index).map((column) => column.width));
    const lines = pen.linesOf(row.cells[index] ?? "", style, width - padLeft - padRight);
    return {
      lines,
      across: isFigure ? left + width - padRight : left + padLeft,
      anchor: isFigure ? ("end" as const) : ("start" as const),
    };
  });
  const depth = Math.max(1, ...cells.map(({ lines }) => lines.length));
  const parts = Math.ceil(depth / MOST_LINES);
  return Array.from({ length: parts }, (_, part) => {
    const [first, isLast] = [part * MOST_LINES, part === parts - 1];
    const top = part === 0 ? PAD : 0;
    const height = top + Math.min(MOST_LINES, depth - first) * style.leading + (isLast ? PAD : 0);
    const shapes = cells.flatMap(({ lines, across, anchor }): Shape[] => {
      const sunk = row.kind === "header" ? [...Array<string>(depth - lines.length).fill(""), ...lines] : lines;
      return sunk
        .slice(first, first + MOST_LINES)
        .flatMap((line, index) =>
          line === "" ? [] : textAt(line, style, across, top + index * style.leading + baselineOf(style), anchor),
        );
    });
    if (isLast) shapes.push(ruleAt(height, 0, TEXT_WIDTH, isRuledOff ? INKS.soft : INKS.rule, isRuledOff ? 0.6 : 0.4));
    return { height, shapes, keepsWithNext: row.keepsWithNext && (parts === 1 || isLast) };
  });
}

/** A strip for each row. On each later page the table's name and header stand over it again. */
export function tableStrips(pen: Pen, name: string, grid: Grid, spaceBefore: number): Strip[] {
  const plan = planTable(grid, SIZE, (text, size, isBold) =>
    pen.widthOf(text, { face: isBold ? "bold" : "sans", size }),
  );
  const [header = [], ...rows] = plan.rows.map((row, index) =>
    rowStrips(pen, plan, row, row.kind === "header" || plan.rows[index + 1]?.kind !== "body"),
  );
  const carriedOver = [
    ...proseStrips(pen, `${name}, continued`, STYLES.note, 0),
    ...headed(header, { spaceBefore: 2 }),
  ];
  return [...headed(header, { spaceBefore }), ...rows.flat().map((strip) => ({ ...strip, carriedOver }))];
}
