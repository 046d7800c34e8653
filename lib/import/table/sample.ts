// Finds a table's header, and takes the rows by which its columns are judged.
import { hash } from "node:crypto";
import { LIMITS, tooManyColumns } from "../bytes/limits";
import { cellText, hashOfText } from "../values/cell";
import { findHeader, type Header } from "./header/find";
import { headerKey } from "./header/words";
import { isHeaderAgain, withWrappedCellsJoined } from "./printed-rows";
import { firstRows, isEmptyRow, type Row, type Table } from "./table";
import { fittedTo, withRowNumberColumn } from "./wide-rows";

const FIRST_ROWS = 200;
const SAMPLE_ROWS = 1000;

export interface TableColumn {
  index: number;
  /** The header, or "Column 3" in a table that has none. */
  name: string;
  /** "" in a table without a header. */
  key: string;
}

/** A table with its header found. */
export interface SampledTable {
  table: Table;
  header: Header | undefined;
  rowsAboveHeader: number;
  /** The first rows below the header. */
  sample: Row[];
  columns: TableColumn[];
  /** The same for any table with this header. */
  key: string;
}

export interface WholeSample {
  rows: Row[];
  /** Whether they are all the table's rows. */
  isAll: boolean;
}

export function filledWidth(cells: string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

export async function sampleTable(table: Table): Promise<SampledTable> {
  const rows = await firstRows(table, FIRST_ROWS);
  if (rows.some(({ cells }) => filledWidth(cells) > LIMITS.columns)) throw tooManyColumns(table.name);
  const found = findHeader(rows);
  const header =
    found && !table.isSheet
      ? withRowNumberColumn(
          found,
          rows.filter(({ line }) => line > found.line),
        )
      : found;
  const width = Math.max(0, ...(header && !table.isSheet ? [header] : rows).map(({ cells }) => filledWidth(cells)));
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    name: cellText(header?.cells[index]) || `Column ${index + 1}`,
    key: headerKey(header?.cells[index] ?? ""),
  }));
  return {
    table,
    header,
    rowsAboveHeader: rows.filter(({ line }) => line < (header?.rows[0]?.line ?? 0)).length,
    sample: rows.filter(({ line }) => line > (header?.line ?? 0)),
    columns,
    key: hash("sha256", columns.map((column) => column.key).join()),
  };
}

export function rowsBelowHeader({ table, header }: SampledTable): AsyncIterable<Row[]> {
  const headerLine = header?.line ?? 0;
  const fitted = fittedTo(header?.cells.length ?? Infinity);
  async function* below(): AsyncGenerator<Row[]> {
    for await (const rows of table.rows())
      yield ((rows[0]?.line ?? 0) > headerLine ? rows : rows.filter(({ line }) => line > headerLine)).map(fitted);
  }
  return withWrappedCellsJoined(below());
}

/** The rows with the lowest digests, which are the same rows however the rows or the columns are ordered. */
async function drawnByContent(batches: AsyncIterable<Row[]>): Promise<WholeSample> {
  let kept: { row: Row; digest: number }[] = [];
  let limit = Infinity;
  const trim = (): void => {
    if (kept.length <= SAMPLE_ROWS) return;
    kept = kept.sort((left, right) => left.digest - right.digest).slice(0, SAMPLE_ROWS);
    limit = kept.at(-1)?.digest ?? limit;
  };
  for await (const rows of batches) {
    for (const row of rows) {
      const digest = row.cells.reduce((total, cell) => (cell === "" ? total : (total + hashOfText(cell)) >>> 0), 0);
      // A copy of the cells lets go of the large piece of the file from which they were sliced.
      if (digest < limit && !isEmptyRow(row)) kept.push({ row: limit < Infinity ? structuredClone(row) : row, digest });
    }
    if (kept.length > 2 * SAMPLE_ROWS) trim();
  }
  trim();
  return { rows: kept.map(({ row }) => row).sort((left, right) => left.line - right.line), isAll: limit === Infinity };
}

const wholeSamples = new WeakMap<SampledTable, WholeSample>();

/** Rows from all through the table, so that what its first rows happen to hold decides nothing. */
export async function wholeSampleOf(sampled: SampledTable): Promise<WholeSample> {
  let sample = wholeSamples.get(sampled);
  if (!sample) {
    const spread = await sampled.table.spread?.(SAMPLE_ROWS);
    const { rows, isAll } = spread?.length
      ? { rows: spread.map(fittedTo(sampled.header?.cells.length ?? Infinity)), isAll: false }
      : await drawnByContent(rowsBelowHeader(sampled));
    const isHeader = isHeaderAgain(sampled.header);
    // With no header to mark where the table begins, its title would be sampled as a row.
    const isTitle = (row: Row): boolean =>
      !sampled.header && sampled.columns.length >= 4 && filledWidth(row.cells) <= 2;
    wholeSamples.set(sampled, (sample = { rows: rows.filter((row) => !isHeader(row) && !isTitle(row)), isAll }));
  }
  return sample;
}
