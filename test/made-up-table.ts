// A made-up table, written column by column.
import Papa from "papaparse";
import type { ImportResult } from "@/lib/import/run";

export type Cells = Record<string, (row: number) => string | number>;

export const cycle =
  (...values: (string | number)[]) =>
  (row: number) =>
    values[row % values.length];

/** A call's time in 2025, and so many seconds later. Calls are a day and an hour apart, from 8 in the morning. */
export const at = (seconds: number) => (row: number) =>
  new Date(Date.UTC(2025, 0, 1 + (row % 360), 8 + (row % 12), (row * 7) % 50) + seconds * 1000)
    .toISOString()
    .slice(0, 19)
    .replace("T", " ");

export function gridOf(columns: Cells, rows: number) {
  return [
    Object.keys(columns),
    ...Array.from({ length: rows }, (_, row) => Object.values(columns).map((cell) => String(cell(row)))),
  ];
}

export function tableOf(columns: Cells, rows = 40) {
  return `${Papa.unparse(gridOf(columns, rows), { newline: "\n" })}\n`;
}

/** The header of each field's column. */
export function chosenIn({ sources: [{ table }] }: ImportResult) {
  return Object.fromEntries(
    Object.entries(table?.chosen ?? {}).map(([field, index]) => [field, table?.columns[index].name]),
  );
}
