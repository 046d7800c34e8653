// Gathers the seconds of an interval, by any dimensions.
import { sql } from "drizzle-orm";
import { Grouper } from "@/db/packs";
import type { Store } from "@/db/store";
import { dimensionOf, isList, type DimensionName } from "./dimensions";
import { INTERVAL_TERMS, type Interval } from "./drill-filters/times";
import type { Filter } from "./filter";
import { GroupTimes, REASON, type TimedCell } from "./group-times";
import { wouldPacksTell } from "./hidden-places";
import { passingRows, scanningSql } from "./passing";
import { listedSeconds } from "./ranked-seconds";
import { keyColumn, recordsFrom } from "./sums/from-records";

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
      seconds: list === "[]" ? [] : [listedSeconds(JSON.parse(list) as number[])],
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

export function timedCells(store: Store, filter: Filter, by: DimensionName[], interval: Interval): TimedCell[] {
  if (wouldPacksTell(store, by) || (store.isRestricted && by.includes("dispatch-type")))
    return scanTimedCells(store, filter, by, interval);
  const grouper = new Grouper(by.map((name) => dimensionOf(name).column));
  const times = new GroupTimes();
  for (const month of passingRows(store, filter)) {
    const groups = grouper.groupsOf(month.pack, month.rows);
    times.add(month, INTERVAL_TERMS[interval].column, groups, grouper.groupCount);
  }
  const cells = grouper.inOrder().flatMap((group) => times.cellsOf(group, grouper.keysOf(group) as string[]));
  return by.some(isList) ? withListsOpened(cells, by) : cells;
}
