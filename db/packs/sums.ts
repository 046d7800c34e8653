import { SUMMED } from "../schema/summaries";
import { CALLS, type Sum } from "../sum";
import type { Column } from "./column";
import { Grouper } from "./grouper";
import type { PackedRows } from "./pack";

const WIDTH = SUMMED.length;

/** Most records are one call and no more. Those are counted apart from the rest, in a list that is short enough to stay at hand. */
class Totals {
  plainCalls = new Int32Array();
  sums = new Float64Array();
  /** The month of each group's last call, from 1, and its row there. */
  lastMonths = new Int32Array();
  lastRows = new Int32Array();

  makeRoom(groups: number): void {
    if (groups <= this.plainCalls.length) return;
    for (const list of ["plainCalls", "lastMonths", "lastRows"] as const) {
      const earlier = this[list];
      (this[list] = new Int32Array(2 * groups)).set(earlier);
    }
    const earlier = this.sums;
    (this.sums = new Float64Array(2 * groups * WIDTH)).set(earlier);
  }

  add(month: number, groups: Uint32Array, rows: Uint32Array, { keys, codes }: Column<number[]>): void {
    const { plainCalls, sums, lastMonths, lastRows } = this;
    const plainCall = keys.findIndex((own) => own.length === 1 && own[CALLS] === 1);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      const group = groups[index] ?? 0;
      if (codes[row] === plainCall) plainCalls[group] = (plainCalls[group] ?? 0) + 1;
      else {
        const own = keys[codes[row] ?? 0] ?? [];
        for (let at = 0; at < own.length; at++)
          sums[group * WIDTH + at] = (sums[group * WIDTH + at] ?? 0) + (own[at] ?? 0);
        if (!own[CALLS]) continue;
      }
      lastMonths[group] = month;
      lastRows[group] = row;
    }
  }

  sumsOf(group: number): number[] {
    const own = Array<number>(WIDTH);
    for (let at = 0; at < WIDTH; at++)
      own[at] = (this.sums[group * WIDTH + at] ?? 0) + (at === CALLS ? (this.plainCalls[group] ?? 0) : 0);
    return own;
  }
}

/** Sums these records by the named columns, as GROUP BY would, in the order of the keys. The months must be in order. */
export function sumsBy(months: PackedRows[], names: string[]): Sum[] {
  if (months.length === 0) return [];
  const [grouper, totals, dates] = [new Grouper(names), new Totals(), [] as Column[]];
  months.forEach(({ pack, rows }, at) => {
    const groups = grouper.groupsOf(pack, rows);
    totals.makeRoom(grouper.groupCount);
    totals.add(at + 1, groups, rows, pack.measures());
  });
  return grouper.inOrder().map((group) => {
    const month = (totals.lastMonths[group] ?? 0) - 1;
    const days = month < 0 ? null : (dates[month] ??= (months[month] as PackedRows).pack.column("date"));
    const lastCall = days && String(days.keys[days.codes[totals.lastRows[group] ?? 0] ?? 0]);
    return { keys: grouper.keysOf(group), sums: totals.sumsOf(group), lastCall };
  });
}
