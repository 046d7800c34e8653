// A month of counted_records, column by column, and how to sum it.
import { SUMMED } from "../schema/summaries";
import { CALLS, type Sum } from "../sum";
import type { Column } from "./column";
import { combine } from "./combine";

export interface Pack {
  records: number;
  /** The entries, such as "kept_values.Zone", that some record has. Each is a column too. */
  entries(): string[];
  /** A column of counted_records. The records are in order of date. */
  column(name: string): Column;
  /** Each key lists a record's SUMMED measures, with loss in cents. Those that it leaves off are zero. */
  measures(): Column<number[]>;
}

export function allRows({ records }: Pack): Uint32Array {
  const rows = new Uint32Array(records);
  for (let row = 0; row < records; row++) rows[row] = row;
  return rows;
}

/** These stand for the row of a group's last call, where it has only exposures, or nothing. */
const NO_CALL = -1;
const NO_RECORD = -2;

/** Sums these records by the named columns, as GROUP BY would. */
export function sumsBy(pack: Pack, names: string[], rows = allRows(pack)): Sum[] {
  const columns = names.map((name) => pack.column(name));
  const groups = combine(columns, pack.records);
  const measures = pack.measures();
  const width = SUMMED.length;
  /** Each group's `width` sums, one group after another. */
  const sums = new Float64Array(groups.keys.length * width);
  const lastCallRows = new Int32Array(groups.keys.length).fill(NO_RECORD);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] ?? 0;
    const group = groups.codes[row] ?? 0;
    const own = measures.keys[measures.codes[row] ?? 0] ?? [];
    for (let at = 0; at < own.length; at++) sums[group * width + at] = (sums[group * width + at] ?? 0) + (own[at] ?? 0);
    if (own[CALLS]) lastCallRows[group] = row;
    else if (lastCallRows[group] === NO_RECORD) lastCallRows[group] = NO_CALL;
  }

  const dates = pack.column("date");
  const result: Sum[] = [];
  groups.keys.forEach((keys, group) => {
    const lastCallRow = lastCallRows[group] ?? NO_RECORD;
    if (lastCallRow === NO_RECORD) return;
    result.push({
      keys,
      sums: SUMMED.map((_, at) => sums[group * width + at] ?? 0),
      lastCall: lastCallRow === NO_CALL ? null : String(dates.keys[dates.codes[lastCallRow] ?? 0]),
    });
  });
  return result;
}
