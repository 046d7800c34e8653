// Gathers the seconds of an interval, by any dimensions.
import { sql } from "drizzle-orm";
import { Grouper, type PassingRows } from "@/db/packs";
import type { Store } from "@/db/store";
import { dimensionOf, isList, type DimensionName } from "./dimensions";
import { INTERVAL_TERMS, type Interval } from "./drill-filters/times";
import type { Filter } from "./filter";
import { wouldPacksTell } from "./hidden-places";
import { passingRows, scanningSql } from "./passing";
import { keyColumn, recordsFrom } from "./sums/from-records";

/** The calls of one combination of keys that count, or that are left out for one reason. */
export interface TimedCell {
  keys: string[];
  reason: string | null;
  calls: number;
  /** Those above zero, in parts and in no order. */
  seconds: Int32Array[];
}

const REASON = "response_left_out";

/** The same answer as `timedCells`, from the records alone. */
export function scanTimedCells(store: Store, filter: Filter, by: DimensionName[], interval: Interval): TimedCell[] {
  const seconds = sql.raw(INTERVAL_TERMS[interval].column);
  const keys = sql.raw([REASON, ...by.map(keyColumn)].join());
  return store.db
    .values<[calls: number, seconds: string, reason: string | null, ...keys: string[]]>(
      sql`select count(*), json_group_array(${seconds}) filter (where ${seconds} > 0 and response_left_out is null), ${keys}
        from ${recordsFrom(scanningSql(store, filter), by)} group by ${keys}`,
    )
    .map(([calls, list, reason, ...own]) => ({
      keys: own,
      reason,
      calls,
      seconds: list === "[]" ? [] : [new Int32Array(JSON.parse(list) as number[])],
    }));
}

/** Counts each cell under every key of its lists. */
function withListsOpened(cells: TimedCell[], by: DimensionName[]): TimedCell[] {
  const opened = new Map<string, TimedCell>();
  for (const { keys: written, reason, calls, seconds } of cells) {
    const combinations = by.reduce(
      (all, name, at) =>
        isList(name)
          ? all.flatMap((own) => (JSON.parse(own[at] ?? "[]") as string[]).map((key) => own.with(at, key)))
          : all,
      [written],
    );
    for (const keys of combinations) {
      const id = [reason, ...keys].join("\x1f");
      const cell = opened.get(id) ?? { keys, reason, calls: 0, seconds: [] };
      opened.set(id, cell);
      cell.calls += calls;
      cell.seconds.push(...seconds);
    }
  }
  return [...opened.values()];
}

/** The calls of each group: in `counted` those with no reason to be left out, and in `leftOut` the others, by reason. */
class GroupCounts {
  readonly counted: Int32Array;
  readonly leftOut = new Map<string, Int32Array>();

  constructor(groups: number) {
    this.counted = new Int32Array(groups);
  }

  private countsFor(reason: string): Int32Array {
    if (reason === "") return this.counted;
    if (!this.leftOut.has(reason)) this.leftOut.set(reason, new Int32Array(this.counted.length));
    return this.leftOut.get(reason) as Int32Array;
  }

  add({ pack, rows }: PassingRows, groups: Uint32Array): void {
    const { keys, codes } = pack.column(REASON);
    const counts = keys.map((reason) => this.countsFor(String(reason)));
    for (let at = 0; at < rows.length; at++) {
      const own = counts[codes[rows[at] ?? 0] ?? 0] as Int32Array;
      own[groups[at] ?? 0] = (own[groups[at] ?? 0] ?? 0) + 1;
    }
  }
}

/** Puts each time that counts at the end of its group's stretch of `grouped`. */
function sortIntoGroups(
  { pack, rows }: PassingRows,
  groups: Uint32Array,
  column: string,
  ends: Int32Array,
  grouped: Int32Array,
): void {
  const [{ keys, codes }, seconds] = [pack.column(REASON), pack.numbers(column)];
  const noReason = keys.indexOf("");
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    const own = seconds[row] ?? 0;
    if (own <= 0 || codes[row] !== noReason) continue;
    const end = ends[groups[at] ?? 0] ?? 0;
    grouped[end] = own;
    ends[groups[at] ?? 0] = end + 1;
  }
}

export function timedCells(store: Store, filter: Filter, by: DimensionName[], interval: Interval): TimedCell[] {
  if (wouldPacksTell(store, by) || (store.isRestricted && by.includes("dispatch-type")))
    return scanTimedCells(store, filter, by, interval);
  const grouper = new Grouper(by.map((name) => dimensionOf(name).column));
  const months = passingRows(store, filter).map((month) => [month, grouper.groupsOf(month.pack, month.rows)] as const);
  const counts = new GroupCounts(grouper.groupCount);
  for (const [month, groups] of months) counts.add(month, groups);
  // Each group has a stretch of one array, as long as its calls.
  let taken = 0;
  const starts = counts.counted.map((count) => (taken += count) - count);
  const [ends, grouped] = [starts.slice(), new Int32Array(taken)];
  for (const [month, groups] of months) sortIntoGroups(month, groups, INTERVAL_TERMS[interval].column, ends, grouped);

  const cells: TimedCell[] = [];
  for (const group of grouper.inOrder()) {
    const [keys, counted] = [grouper.keysOf(group) as string[], counts.counted[group]];
    const seconds = ends[group] === starts[group] ? [] : [grouped.subarray(starts[group], ends[group])];
    if (counted) cells.push({ keys, reason: null, calls: counted, seconds });
    counts.leftOut.forEach((own, reason) => own[group] && cells.push({ keys, reason, calls: own[group], seconds: [] }));
  }
  return by.some(isList) ? withListsOpened(cells, by) : cells;
}
