import { SUMMED } from "../schema/summaries";
import { CALLS, type Sum } from "../sum";
import { Grouper } from "./grouper";
import type { PackedRows } from "./pack";

const WIDTH = SUMMED.length + 1;
/** After a group's sums stands the place of its last call's date among all the dates, plus one. */
const LAST_CALL = SUMMED.length;

/** Sums these records by the named columns, as GROUP BY would. The months must be in order. */
export function sumsBy(months: PackedRows[], names: string[]): Sum[] {
  const [grouper, allDates] = [new Grouper(names), [] as string[]];
  let sums = new Float64Array(0);
  for (const { pack, rows } of months) {
    const groups = grouper.groupsOf(pack, rows);
    if (sums.length < grouper.groupCount * WIDTH) {
      const earlier = sums;
      (sums = new Float64Array(2 * grouper.groupCount * WIDTH)).set(earlier);
    }
    const [measures, dates] = [pack.measures(), pack.column("date")];
    addRows(sums, groups, rows, measures.keys, measures.codes, dates.codes, allDates.length + 1);
    allDates.push(...(dates.keys as string[]));
  }
  return Array.from({ length: months.length > 0 ? grouper.groupCount : 0 }, (_, group) => {
    const own = Array<number>(SUMMED.length);
    for (let at = 0; at < own.length; at++) own[at] = sums[group * WIDTH + at] ?? 0;
    return {
      keys: grouper.keysOf(group),
      sums: own,
      lastCall: allDates[(sums[group * WIDTH + LAST_CALL] ?? 0) - 1] ?? null,
    };
  });
}

function addRows(
  sums: Float64Array,
  groups: Uint32Array,
  rows: Uint32Array,
  measures: number[][],
  codes: ArrayLike<number>,
  days: ArrayLike<number>,
  firstDay: number,
): void {
  const plainCall = measures.findIndex((own) => own.length === 1 && own[CALLS] === 1);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] ?? 0;
    const start = (groups[index] ?? 0) * WIDTH;
    if (codes[row] === plainCall) sums[start + CALLS] = (sums[start + CALLS] ?? 0) + 1;
    else {
      const own = measures[codes[row] ?? 0] ?? [];
      for (let at = 0; at < own.length; at++) sums[start + at] = (sums[start + at] ?? 0) + (own[at] ?? 0);
      if (!own[CALLS]) continue;
    }
    sums[start + LAST_CALL] = firstDay + (days[row] ?? 0);
  }
}
