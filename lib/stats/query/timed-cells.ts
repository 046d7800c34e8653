// Gathers the seconds of an interval, by any dimensions.
import { sql } from "drizzle-orm";
import { Grouper } from "@/db/packs";
import type { Store } from "@/db/store";
import { sum } from "@/lib/text/numbers";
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

/** The same answer as `timedCells`, from the records alone. */
export function scanTimedCells(store: Store, filter: Filter, by: DimensionName[], interval: Interval): TimedCell[] {
  const seconds = sql.raw(INTERVAL_TERMS[interval].column);
  const keys = sql.raw(["response_left_out", ...by.map(keyColumn)].join());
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

function withListsOpened(keys: string[], by: DimensionName[]): string[][] {
  return by.reduce(
    (all, name, at) =>
      isList(name)
        ? all.flatMap((own) => (JSON.parse(own[at] ?? "[]") as string[]).map((key) => own.with(at, key)))
        : all,
    [keys],
  );
}

function countGroups(groups: Uint32Array, counts: Int32Array): void {
  for (let at = 0; at < groups.length; at++) counts[groups[at] ?? 0] = (counts[groups[at] ?? 0] ?? 0) + 1;
}

function sortIntoGroups(
  rows: Uint32Array,
  groups: Uint32Array,
  seconds: Int32Array,
  ends: Int32Array,
  grouped: Int32Array,
): void {
  for (let at = 0; at < rows.length; at++) {
    const own = seconds[rows[at] ?? 0] ?? 0;
    if (own <= 0) continue;
    const end = ends[groups[at] ?? 0] ?? 0;
    grouped[end] = own;
    ends[groups[at] ?? 0] = end + 1;
  }
}

export function timedCells(store: Store, filter: Filter, by: DimensionName[], interval: Interval): TimedCell[] {
  if (wouldPacksTell(store, by) || (store.isRestricted && by.includes("dispatch-type")))
    return scanTimedCells(store, filter, by, interval);
  const grouper = new Grouper(["response_left_out", ...by.map((name) => dimensionOf(name).column)]);
  const months = passingRows(store, filter).map(({ pack, rows }) => ({
    rows,
    groups: grouper.groupsOf(pack, rows),
    seconds: pack.numbers(INTERVAL_TERMS[interval].column),
  }));
  const calls = new Int32Array(grouper.groupCount);
  for (const { groups } of months) countGroups(groups, calls);
  // Each group has a stretch of one array, as long as its calls.
  let taken = 0;
  const starts = calls.map((count) => (taken += count) - count);
  const [ends, grouped] = [starts.slice(), new Int32Array(taken)];
  for (const { rows, groups, seconds } of months) sortIntoGroups(rows, groups, seconds, ends, grouped);

  const cells = new Map<string, TimedCell>();
  calls.forEach((count, group) => {
    const [reason, ...own] = grouper.keysOf(group).map(String);
    for (const keys of withListsOpened(own, by)) {
      const id = [reason, ...keys].join("\x1f");
      const cell = cells.get(id) ?? { keys, reason: reason || null, calls: 0, seconds: [] };
      cells.set(id, cell);
      cell.calls += count;
      if (!reason && ends[group] !== starts[group]) cell.seconds.push(grouped.subarray(starts[group], ends[group]));
    }
  });
  return [...cells.values()];
}

/** Times of up to an hour or so are tallied, which is quicker than comparing them. */
const TALLIED_SECONDS = 4096;

/** The seconds must be above zero. */
export function sortedSeconds(parts: Int32Array[]): Int32Array {
  const sorted = new Int32Array(sum(parts.map(({ length }) => length)));
  const tally = new Int32Array(Math.min(TALLIED_SECONDS, 4 * sorted.length));
  let longer = sorted.length;
  for (const part of parts) {
    for (let at = 0; at < part.length; at++) {
      const seconds = part[at] ?? 0;
      if (seconds < tally.length) tally[seconds] = (tally[seconds] ?? 0) + 1;
      else sorted[--longer] = seconds;
    }
  }
  for (let seconds = 0, at = 0; at < longer; seconds++)
    for (let left = tally[seconds] ?? 0; left > 0; left--) sorted[at++] = seconds;
  sorted.subarray(longer).sort();
  return sorted;
}
