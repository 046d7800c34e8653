// The slow way to sum, which serves every filter: a scan of counted_records.
import { sql, type SQL } from "drizzle-orm";
import { columnSql } from "@/db/entries";
import type { Sum } from "@/db/sum";
import type { Store } from "@/db/store";
import { dimensionOf, type DimensionName } from "../dimensions";
import { filterSql, type Filter } from "../filter";
import { groupedBy } from "./group-by";

/** The rows of counted_records that pass the filter, one for each action taken where `by` asks for that. */
export function recordsFrom(filter: Filter, by: DimensionName[]): SQL {
  // json_each has columns of its own named id and type, so the filter is applied before the two meet.
  return by.includes("action")
    ? sql`(select * from counted_records where ${filterSql(filter)}) as records, json_each(records.actions) as taken`
    : sql`counted_records as records where ${filterSql(filter)}`;
}

/** A dimension's column among the rows that `recordsFrom` gives. */
export function keyColumn(name: DimensionName): string {
  return name === "action" ? "taken.value" : columnSql(dimensionOf(name).column, "records");
}

export function sumsFromRecords(store: Store, filter: Filter, by: DimensionName[]): Sum[] {
  return groupedBy(store, by.map(keyColumn), (columns) => sql`select ${columns} from ${recordsFrom(filter, by)}`);
}
