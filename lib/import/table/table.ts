import type { Encoding } from "../bytes/decode";
import { cellText } from "../values/cell";

export interface Row {
  /** The line, or the sheet's row, on which it begins. From 1. */
  line: number;
  cells: string[];
  /** "quote": a quotation mark is unmatched, so the cells were split without regard to any. "unended": no line end follows. */
  fault?: "quote" | "unended";
}

/** It is given every row of a table in order, and returns null for one that only heads a group. */
export type Rewrite = (row: Row) => Row | null;

/** Rows of text from a delimited file or a sheet. It can be read any number of times. */
export interface Table {
  name: string;
  format: string;
  /** What stands between the cells of a text file. */
  separator?: string;
  /** A sheet's rows cannot slip out of their columns, as a text file's can. */
  isSheet: boolean;
  /** Known once it has been read. */
  encoding?: Encoding;
  /** Warnings about the table itself, as whole sentences that name it. More may be added until its last row is read. */
  notes?: string[];
  /** How many rows of other departments it leaves out, where `--only` asks for one. */
  skippedRows?: number;
  progress(): number;
  rows(): AsyncIterable<Row[]>;
  /**
   * A `ContentSample` of its sound rows, where the format can draw one far more cheaply than by making every row.
   * Null where it could not.
   */
  quickSample?(): Promise<Row[] | null>;
}

export async function firstRows(table: Table, count: number): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of table.rows()) {
    for (const row of batch) if (rows.length < count && !isEmptyRow(row)) rows.push(row);
    if (rows.length >= count) break;
  }
  return rows;
}

export function filledCells({ cells }: Row): string[] {
  return cells.map(cellText).filter((cell) => cell !== "");
}

export function isEmptyRow({ cells }: Row): boolean {
  return cells.every((cell) => cell.trim() === "");
}

/** A row that stops short of the column stays as it is. */
export function withCell(row: Row, index: number, text: string): Row {
  return index < row.cells.length ? { ...row, cells: row.cells.with(index, text) } : row;
}
