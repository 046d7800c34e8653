// Finds a table's header, and takes the rows by which its columns are judged.
import { hash } from "node:crypto";
import { LIMITS, tooManyColumns } from "../bytes/limits";
import { cellText } from "../values/cell";
import type { SampledColumn } from "./columns";
import { findHeader, headerKey } from "./header";
import { firstRows, type Row, type Table } from "./table";

const SAMPLE_ROWS = 1000;

/** A table with its header found and its first rows sampled. */
export interface SampledTable {
  table: Table;
  header: Row | undefined;
  rowsAboveHeader: number;
  sample: Row[];
  isWhollySampled: boolean;
  columns: SampledColumn[];
  /** The same for any table with this header. */
  key: string;
}

export function filledWidth(cells: string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

export async function sampleTable(table: Table): Promise<SampledTable> {
  const rows = await firstRows(table, SAMPLE_ROWS);
  if (rows.some(({ cells }) => filledWidth(cells) > LIMITS.columns)) throw tooManyColumns(table.name);
  const headerAt = findHeader(rows);
  const header = rows[headerAt];
  const sample = rows.slice(headerAt + 1);
  const width = Math.max(0, ...(header && !table.isSheet ? [header] : rows).map(({ cells }) => filledWidth(cells)));
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    name: cellText(header?.cells[index]) || `Column ${index + 1}`,
    key: headerKey(header?.cells[index] ?? ""),
    values: sample.map(({ cells }) => cellText(cells[index])).filter((value) => value !== ""),
  }));
  const key = hash("sha256", columns.map((column) => column.key).join());
  return {
    table,
    header,
    rowsAboveHeader: Math.max(0, headerAt),
    sample,
    isWhollySampled: rows.length < SAMPLE_ROWS,
    columns,
    key,
  };
}
