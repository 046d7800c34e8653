// The slow way to sum, which serves every dimension: a scan of counted_rows.
import { sql, type SQL } from "drizzle-orm";
import { columnSql } from "@/db/entries";
import type { Sum } from "@/db/sum";
import type { Store } from "@/db/store";
import { dimensionOf, isList, type DimensionName } from "../dimensions";
import { groupedBy } from "./group-by";

/** The rows of counted_rows that pass the condition, one for each key of any list among `by`. */
export function recordsFrom(condition: SQL, by: DimensionName[]): SQL {
  const lists = by.filter(isList).map((name) => dimensionOf(name).column);
  const joins = sql.raw(lists.map((column) => `json_each(records.${column}) as each_${column}`).join());
  // json_each has columns of its own named id and type, so the filter is applied before the two meet.
  return lists.length > 0
    ? sql`(select * from counted_rows where ${condition}) as records, ${joins}`
    : sql`counted_rows as records where ${condition}`;
}

/** A dimension's column among the rows that `recordsFrom` gives. */
export function keyColumn(name: DimensionName): string {
  const { column } = dimensionOf(name);
  return isList(name) ? `each_${column}.value` : columnSql(column, "records");
}

export function sumsFromRecords(store: Store, condition: SQL, by: DimensionName[]): Sum[] {
  return groupedBy(store, by.map(keyColumn), (columns) => sql`select ${columns} from ${recordsFrom(condition, by)}`);
}
