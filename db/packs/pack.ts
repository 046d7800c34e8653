// A month of counted_records, column by column. Summing one takes a fiftieth of the time that SQLite needs to walk its rows.
import { SUMMED } from "../schema/summaries";
import { crossed, type Column, type Key } from "./column";

export interface Pack {
  records: number;
  /** A column of counted_records. The records are in order of date. */
  column(name: string): Column;
  /** Each key lists a record's SUMMED measures, with loss in cents. Those that it leaves off are zero. */
  measures(): Column<number[]>;
}

export interface Sum {
  keys: Key[];
  /** Of the SUMMED measures, with loss in cents. */
  sums: number[];
  lastCall: string | null;
}

export const CALLS = SUMMED.indexOf("calls");
export const EXPOSURES = SUMMED.indexOf("exposures");
export const LOSS = SUMMED.indexOf("loss");
export const LOSS_REPORTED = SUMMED.indexOf("loss_reported");

export function allRows({ records }: Pack): Uint32Array {
  const rows = new Uint32Array(records);
  for (let row = 0; row < records; row++) rows[row] = row;
  return rows;
}

/** Sums these records by the named columns, as GROUP BY would. */
export function sumsBy(pack: Pack, names: string[], rows = allRows(pack)): Sum[] {
  const columns = names.map((name) => pack.column(name));
  const [groups, measures, dates] = [crossed(columns, pack.records), pack.measures(), pack.column("date")];
  const width = SUMMED.length;
  const sums = new Float64Array(groups.keys.length * width);
  /** For each group: 0 where it has no record, 1 where it has no call, and otherwise 2 more than its last call's row. */
  const ends = new Uint32Array(groups.keys.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] ?? 0;
    const group = groups.codes[row] ?? 0;
    const own = measures.keys[measures.codes[row] ?? 0] ?? [];
    for (let at = 0; at < own.length; at++) sums[group * width + at] = (sums[group * width + at] ?? 0) + (own[at] ?? 0);
    ends[group] = own[CALLS] ? row + 2 : ends[group] || 1;
  }
  const result: Sum[] = [];
  groups.keys.forEach((keys, group) => {
    const end = ends[group] ?? 0;
    if (end === 0) return;
    const lastCall = end > 1 ? String(dates.keys[dates.codes[end - 2] ?? 0]) : null;
    result.push({ keys, sums: SUMMED.map((_, at) => sums[group * width + at] ?? 0), lastCall });
  });
  return result;
}
