import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { SHOWS_PLACE } from "@/db/viewer";
import { filterSql, type Filter } from "./filter";

/** The calls whose place this connection may not see, so that a figure does not pass them off as calls with no place. */
export function hiddenCalls(store: Store, filter: Filter): number {
  if (!store.isRestricted) return 0;
  const query = sql`select count(*) from counted_records where ${filterSql(filter)} and calls and not (${sql.raw(SHOWS_PLACE)})`;
  return store.db.values<[number]>(query)[0]?.[0] ?? 0;
}
