// The slow way to sum, which serves every filter: a scan of counted_records.
import { sql, type SQL } from "drizzle-orm";
import { columnSql } from "@/db/entries";
import type { Sum } from "@/db/sum";
import type { Store } from "@/db/store";
import { dimensionOf, isList, type DimensionName } from "../dimensions";
import { filterSql, type Filter } from "../filter";
import { groupedBy } from "./group-by";

/** The rows of counted_records that pass the filter, one for each key of any list among `by`. */
export function recordsFrom(filter: Filter, by: DimensionName[]): SQL {
  const lists = by.filter(isList).map((name) => dimensionOf(name).column);
  const joins = sql.raw(lists.map((column) => `json_each(records.${column}) as each_${column}`).join());
  // json_each has columns of its own named id and type, so the filter is applied before the two meet.
  return lists.length > 0
    ? sql`(select * from counted_records where ${filterSql(filter)}) as records, ${joins}`
    : sql`counted_records as records where ${filterSql(filter)}`;
}

/** A dimension's column among the rows that `recordsFrom` gives. */
export function keyColumn(name: DimensionName): string {
  const { column } = dimensionOf(name);
  return isList(name) ? `each_${column}.value` : columnSql(column, "records");
}

export function sumsFromRecords(store: Store, filter: Filter, by: DimensionName[]): Sum[] {
  return groupedBy(store, by.map(keyColumn), (columns) => sql`select ${columns} from ${recordsFrom(filter, by)}`);
}
