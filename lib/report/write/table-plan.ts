// How a grid is set on a page, in the PDF and in Word alike. Lengths are in points.
import { isFigure, rowText, totalText, type Grid } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { printable } from "../draw/lettering";
import { TEXT_WIDTH } from "./house-style";

export interface PlannedColumn {
  isFigure: boolean;
  /** With its padding. */
  width: number;
  padLeft: number;
  padRight: number;
}

export interface PlannedRow {
  kind: "header" | "body" | "total";
  cells: string[];
  /** No page may end after this row. */
  keepsWithNext: boolean;
}

export interface TablePlan {
  size: number;
  columns: PlannedColumn[];
  rows: PlannedRow[];
}

export type Measure = (text: string, size: number, isBold: boolean) => number;

const PAD = 5;
/** The share of its length that a header takes on two lines. */
const TWO_LINES = 0.62;
/** A table of no more rows than this is never split. A longer one keeps `ROWS_TOGETHER` at each end. */
const SHORT_TABLE = 7;
const ROWS_TOGETHER = 3;
/** A longer word is broken sooner than let one cell squeeze the rest. */
const LONGEST_WORD = 90;
/** The type is made smaller sooner than wrap text as brief as this. */
const BRIEF_TEXT = 60;
const ROOMY_FIGURE = 62;
/** Text no wider than this stays on one line before longer text is given any more room. */
const SHORT_TEXT = 130;

function plannedRows(grid: Grid): PlannedRow[] {
  const [{ columns, rows }, total] = [grid, totalText(grid)];
  const all = [
    { kind: "header" as const, cells: columns.map(({ header }) => printable(header)) },
    ...rows.map(({ cells }) => ({ kind: "body" as const, cells: rowText(grid, cells).map(printable) })),
    ...(total ? [{ kind: "total" as const, cells: total.map(printable) }] : []),
  ];
  return all.map((row, index) => ({
    ...row,
    keepsWithNext:
      index < all.length - 1 &&
      (rows.length <= SHORT_TABLE || index < ROWS_TOGETHER || index > rows.length - ROWS_TOGETHER),
  }));
}

/** Moves each width towards its goal, all by the same fraction of the way, as far as `room` allows. */
function grown(widths: number[], goals: number[], room: number): number[] {
  const wants = widths.map((width, index) => Math.max(0, (goals[index] ?? 0) - width));
  const fraction = Math.min(1, Math.max(0, room - sum(widths)) / (sum(wants) || 1));
  return widths.map((width, index) => width + (wants[index] ?? 0) * fraction);
}

/**
 * The columns fill the text's width. Figures and dates never wrap, and headers wrap before text cells do.
 * The type is smaller than `size` only where the table would not fit otherwise.
 */
export function planTable(grid: Grid, size: number, measure: Measure): TablePlan {
  const rows = plannedRows(grid);
  const needs = grid.columns.map(({ format }, index) => {
    const widest = (chosen: PlannedRow[], breaks: RegExp): number =>
      chosen.reduce(
        (most, { cells, kind }) =>
          Math.max(most, ...(cells[index] ?? "").split(breaks).map((part) => measure(part, size, kind !== "body"))),
        1,
      );
    const [header, body] = [rows.slice(0, 1), rows.slice(1)];
    const isText = format === "text";
    const whole = widest(body, /\n/);
    const before = grid.columns[index - 1];
    return {
      isText,
      isFigure: isFigure(format),
      padLeft: !before ? 0 : isFigure(before.format) && !isFigure(format) ? 2 * PAD : PAD,
      padRight: index === grid.columns.length - 1 ? 0 : PAD,
      least: Math.max(
        Math.min(LONGEST_WORD, widest(header, /[ \n]/)),
        isText ? Math.min(LONGEST_WORD, widest(body, /[ \n]/)) : whole,
      ),
      whole,
      header: widest(header, /\n/),
    };
  });
  const room = TEXT_WIDTH - sum(needs.map(({ padLeft, padRight }) => padLeft + padRight));
  const crowded = sum(needs.map(({ least, whole }) => Math.max(least, Math.min(whole, BRIEF_TEXT))));
  if (crowded > room && size > 6.5) return planTable(grid, size - 0.5, measure);

  // The room goes to each of these in turn, while it lasts.
  const goals: ((need: (typeof needs)[number]) => number)[] = [
    ({ whole }) => Math.min(whole, BRIEF_TEXT),
    ({ header }) => Math.min(header * TWO_LINES, ROOMY_FIGURE),
    ({ whole }) => Math.min(whole, SHORT_TEXT),
    ({ whole }) => Math.min(whole, 8 * SHORT_TEXT),
    ({ header }) => header,
    ({ isText }) => (isText ? 0 : ROOMY_FIGURE),
    ({ isText, whole }) => (isText ? whole * 1.5 : 0),
    ({ isText }) => (isText ? 0 : 2 * ROOMY_FIGURE),
    ({ isText, whole }) => (isText ? whole * 100 : 0),
  ];
  const widths = goals.reduce(
    (sofar, goal) => grown(sofar, needs.map(goal), room),
    needs.map(({ least }) => least),
  );
  const scale = room / sum(widths);
  const columns = needs.map(({ isFigure, padLeft, padRight }, index) => ({
    isFigure,
    padLeft,
    padRight,
    width: (widths[index] ?? 0) * scale + padLeft + padRight,
  }));
  return { size, columns, rows };
}
