// A month of counted_rows, column by column.
import type { Column } from "./column";

export interface Pack {
  month: string;
  records: number;
  /** The entries, such as "kept_values.Zone", that some record has. Each is a column too. */
  entries(): string[];
  /** A column of counted_rows. The records are in order of date. */
  column(name: string): Column;
  /** One of PACKED_NUMBERS, with NO_NUMBER for null. */
  numbers(name: string): Int32Array;
  /** Each key lists a record's SUMMED measures, with loss in cents. Those that it leaves off are zero. */
  measures(): Column<number[]>;
}

/** Some of a month's records, in order. */
export interface PackedRows {
  pack: Pack;
  rows: Uint32Array;
}

let counting = new Uint32Array();

/** They are shared: do not change them. */
export function allRows({ records }: Pack): Uint32Array {
  if (counting.length < records) counting = new Uint32Array(2 * records).map((_, row) => row);
  return counting.subarray(0, records);
}

/** As `filter` would, which on a typed array takes several times as long. */
export function keptRows(rows: Uint32Array, passes: (row: number) => boolean): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (passes(rows[at] ?? 0)) kept[count++] = rows[at] ?? 0;
  return kept.subarray(0, count);
}
