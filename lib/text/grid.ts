// A table of figures, as the pages, the command line, the downloads and the report all show it.
import { formatDay } from "./calendar";
import type { CsvCell } from "./csv";
import {
  formatAverage,
  formatCount,
  formatDollars,
  formatRate,
  formatSeconds,
  formatShare,
  NO_FIGURE,
} from "./numbers";

export type CellFormat = "text" | "day" | "count" | "rate" | "average" | "dollars" | "share" | "change" | "seconds";
export type CellValue = string | number | null;

export interface GridColumn {
  header: string;
  format: CellFormat;
  /** It sorts as the rows arrive. Names of months, weekdays and hours do not sort as text. */
  isInOrder?: boolean;
}

export interface GridRow {
  cells: CellValue[];
  /** Where each cell leads, by its column's position. */
  links?: Record<number, string>;
}

export interface Grid {
  columns: GridColumn[];
  rows: GridRow[];
  total?: CellValue[];
}

/** A column's header, its format, and its value in a row. */
export type ColumnOf<Row> = [
  header: string,
  format: CellFormat,
  valueOf: (row: Row) => CellValue,
  options?: Pick<GridColumn, "isInOrder">,
];

/** For a column that only some data can fill. */
export function columnIf<Row>(isShown: boolean, ...columns: ColumnOf<Row>[]): ColumnOf<Row>[] {
  return isShown ? columns : [];
}

export function gridOf<Row>(
  rows: readonly Row[],
  columns: ColumnOf<Row>[],
  extras: { total?: Row; links?: (row: Row) => GridRow["links"] } = {},
): Grid {
  const cellsOf = (row: Row): CellValue[] => columns.map(([, , valueOf]) => valueOf(row));
  return {
    columns: columns.map(([header, format, , options]) => ({ header, format, ...options })),
    rows: rows.map((row) => ({ cells: cellsOf(row), links: extras.links?.(row) })),
    total: extras.total && cellsOf(extras.total),
  };
}

export function isFigure(format: CellFormat): boolean {
  return format !== "text" && format !== "day";
}

/** From fewer than this, a change is given in counts: 1 to 7 is no "600%". */
export const FEWEST_FOR_PERCENT = 20;

function percentOf(change: number): number {
  const size = Math.abs(change);
  return size < 0.095 ? Number((size * 100).toFixed(1)) : Math.round(size * 100);
}

/** A change without its sign, for words that give the direction. */
export function formatChangeSize(change: number): string {
  return `${percentOf(change).toLocaleString("en-US")}%`;
}

export function formatChange(change: number): string {
  const size = formatChangeSize(change);
  return percentOf(change) === 0 ? size : `${change > 0 ? "+" : "−"}${size}`;
}

const FORMATTERS: Record<Exclude<CellFormat, "text" | "day">, (value: number) => string> = {
  count: formatCount,
  rate: formatRate,
  average: formatAverage,
  dollars: formatDollars,
  share: formatShare,
  change: formatChange,
  seconds: formatSeconds,
};

export function formatCell(value: CellValue, format: CellFormat): string {
  if (value === null) return format === "text" ? "" : NO_FIGURE;
  if (format === "day") return formatDay(String(value));
  return typeof value === "string" || format === "text" ? String(value) : FORMATTERS[format](value);
}

/** For a spreadsheet: numbers stay numbers, shares become percentages, and the headers say which unit. */
export function csvRowsOf({ columns, rows }: Grid): CsvCell[][] {
  const isPercent = (format: CellFormat | undefined): boolean => format === "share" || format === "change";
  const headers = columns.map(
    ({ header, format }) => header + (isPercent(format) ? " (%)" : format === "seconds" ? " (seconds)" : ""),
  );
  const plain = (value: CellValue, index: number): CsvCell =>
    typeof value === "number" ? Number((value * (isPercent(columns[index]?.format) ? 100 : 1)).toFixed(2)) : value;
  return [headers, ...rows.map(({ cells }) => cells.map(plain))];
}

/** The API's CSV keeps the headers that it was released with, so a page that has plainer ones renames them. */
export function withHeaders(grid: Grid, renamed: Record<string, string>): Grid {
  return {
    ...grid,
    columns: grid.columns.map((column) => ({ ...column, header: renamed[column.header] ?? column.header })),
  };
}

export function rowText({ columns }: Grid, cells: CellValue[]): string[] {
  return columns.map(({ format }, at) => formatCell(cells[at] ?? null, format));
}

/** A column with no total is blank, and the word "Total" may stand in a column of dates. */
export function totalText({ columns, total }: Grid): string[] | undefined {
  return (
    total &&
    columns.map(({ format }, at) => {
      const value = total[at] ?? null;
      return value === null ? "" : formatCell(value, format === "day" ? "text" : format);
    })
  );
}
