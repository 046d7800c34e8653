// Each group's times of one interval, and its calls that have none, gathered from the packs a month at a time.
import type { PassingRows } from "@/db/packs";
import { listedSeconds, type Seconds } from "./ranked-seconds";

/** The calls of one combination of keys that count, or that are left out for one reason. */
export interface TimedCell {
  keys: string[];
  reason: string | null;
  calls: number;
  /** Those above zero, in parts. */
  seconds: Seconds[];
}

export const REASON = "response_left_out";

/** So many groups tally their times of under so many seconds, which spares keeping each. */
const [TALLIED_GROUPS, TALLIED_SECONDS] = [256, 1024];

function lengthened(counts: Int32Array, length: number): Int32Array {
  if (counts.length >= length) return counts;
  const longer = new Int32Array(2 * length);
  longer.set(counts);
  return longer;
}

/** The times that are not tallied. */
class ListedTimes {
  /** A month's, in turn: a group, and its seconds. */
  pairs: Int32Array = new Int32Array();
  private ends: Int32Array = new Int32Array();
  readonly byGroup: Int32Array[][] = [];

  /** Gives each group that has any a stretch of one array. */
  keep(length: number, groupCount: number): void {
    const [{ pairs, byGroup }, ends] = [this, (this.ends = lengthened(this.ends, groupCount))];
    const [sorted, met] = [new Int32Array(length / 2), [] as number[]];
    for (let at = 0; at < length; at += 2)
      if ((ends[pairs[at] as number] as number)++ === 0) met.push(pairs[at] as number);
    let taken = 0;
    for (const group of met) {
      const count = ends[group] as number;
      ends[group] = taken;
      (byGroup[group] ??= []).push(sorted.subarray(taken, (taken += count)));
    }
    for (let at = 0; at < length; at += 2) sorted[(ends[pairs[at] as number] as number)++] = pairs[at + 1] as number;
    for (const group of met) ends[group] = 0;
  }
}

export class GroupTimes {
  private readonly tallies = new Int32Array(TALLIED_GROUPS * TALLIED_SECONDS);
  private readonly listed = new ListedTimes();
  /** By the reason to be left out, or "" for calls that count and lack this time. */
  private readonly untimed = new Map<string, Int32Array>();

  private untimedFor(reason: string, groupCount: number): Int32Array {
    const counts = lengthened(this.untimed.get(reason) ?? new Int32Array(), groupCount);
    this.untimed.set(reason, counts);
    return counts;
  }

  add({ pack, rows }: PassingRows, column: string, groups: Uint32Array, groupCount: number): void {
    const [{ keys, codes }, seconds, { tallies, listed }] = [pack.column(REASON), pack.numbers(column), this];
    const [untimed, noReason] = [keys.map((reason) => this.untimedFor(String(reason), groupCount)), keys.indexOf("")];
    const pairs = (listed.pairs = lengthened(listed.pairs, 2 * rows.length));
    let length = 0;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      const group = groups[at] as number;
      const own = seconds[row] as number;
      const reason = codes[row] as number;
      if (own <= 0 || reason !== noReason) ((untimed[reason] as Int32Array)[group] as number)++;
      else if (own < TALLIED_SECONDS && group < TALLIED_GROUPS) (tallies[group * TALLIED_SECONDS + own] as number)++;
      else {
        pairs[length++] = group;
        pairs[length++] = own;
      }
    }
    listed.keep(length, groupCount);
  }

  cellsOf(group: number, keys: string[]): TimedCell[] {
    const seconds = this.listed.byGroup[group]?.map(listedSeconds) ?? [];
    const tally = this.tallies.subarray(group * TALLIED_SECONDS, (group + 1) * TALLIED_SECONDS);
    let count = 0;
    for (let at = 0; at < tally.length; at++) count += tally[at] ?? 0;
    if (count > 0) seconds.push({ ...listedSeconds([]), count, tally });
    const calls = seconds.reduce((total, part) => total + part.count, this.untimed.get("")?.[group] ?? 0);
    const cells: TimedCell[] = calls > 0 ? [{ keys, reason: null, calls, seconds }] : [];
    for (const [reason, own] of this.untimed)
      if (reason && own[group]) cells.push({ keys, reason, calls: own[group], seconds: [] });
    return cells;
  }
}
