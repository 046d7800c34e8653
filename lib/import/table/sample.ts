// Finds a table's header, and takes the rows by which its columns are judged.
import { hash } from "node:crypto";
import { LIMITS, tooManyColumns } from "../bytes/limits";
import { cellText } from "../values/cell";
import { ContentSample, digestOfCells } from "./content-sample";
import { findHeader, type Header } from "./header/find";
import { headerKey } from "./header/words";
import { isHeaderAgain, withWrappedCellsJoined } from "./printed-rows";
import { firstRows, isEmptyRow, type Row, type Table } from "./table";
import { fittedTo, withRowNumberColumn } from "./wide-rows";

const FIRST_ROWS = 200;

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

async function drawnByContent(batches: AsyncIterable<Row[]>): Promise<WholeSample> {
  const sample = new ContentSample<Row>();
  for await (const rows of batches) {
    for (const row of rows) {
      const digest = digestOfCells(row.cells);
      // A copy of the cells lets go of the large piece of the file from which they were sliced.
      if (sample.wants(digest) && !isEmptyRow(row))
        sample.add(sample.hasAll ? row : { ...row, cells: JSON.parse(JSON.stringify(row.cells)) as string[] }, digest);
    }
  }
  return { rows: sample.take(), isAll: sample.hasAll };
}

async function drawnQuickly({ table, header }: SampledTable): Promise<WholeSample | null> {
  const rows = await table.quickSample?.();
  if (!rows) return null;
  const below = rows.filter(({ line }) => line > (header?.line ?? 0));
  return { rows: below.map(fittedTo(header?.cells.length ?? Infinity)), isAll: false };
}

const wholeSamples = new WeakMap<SampledTable, WholeSample>();

/** Rows drawn by their content from all through the table, so that the order of the rows decides nothing. */
export async function wholeSampleOf(sampled: SampledTable): Promise<WholeSample> {
  let sample = wholeSamples.get(sampled);
  if (!sample) {
    const { rows, isAll } = (await drawnQuickly(sampled)) ?? (await drawnByContent(rowsBelowHeader(sampled)));
    rows.sort((left, right) => left.line - right.line);
    const isHeader = isHeaderAgain(sampled.header);
    // With no header to mark where the table begins, its title would be sampled as a row.
    const isTitle = (row: Row): boolean =>
      !sampled.header && sampled.columns.length >= 4 && filledWidth(row.cells) <= 2;
    wholeSamples.set(sampled, (sample = { rows: rows.filter((row) => !isHeader(row) && !isTitle(row)), isAll }));
  }
  return sample;
}
