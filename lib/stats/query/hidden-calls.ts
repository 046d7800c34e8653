import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import type { Filter } from "./filter";
import { filterSql } from "./passing";

/** The calls whose place this connection may not see, so that a figure does not pass them off as calls with no place. */
export function hiddenCalls(store: Store, filter: Filter): number {
  if (!store.isRestricted) return 0;
  const query = sql`select count(*) from counted_rows where ${filterSql(store, filter)} and calls and is_place_hidden`;
  return store.db.values<[number]>(query)[0]?.[0] ?? 0;
}
