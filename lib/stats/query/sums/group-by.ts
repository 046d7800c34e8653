import { sql, type SQL } from "drizzle-orm";
import type { Sum } from "@/db/sum";
import { SUMMED } from "@/db/schema/summaries";
import type { Store } from "@/db/store";

const SUMS = SUMMED.map((measure) => (measure === "loss" ? "round(100 * total(loss))" : `sum(${measure})`));

/** Sums any view's rows by these of its columns. `rows` gives a query with the columns that it is handed. */
export function groupedBy(store: Store, keys: string[], rows: (columns: SQL) => SQL): Sum[] {
  const groups = keys.map((_, index) => `key${index}`);
  const columns = [...SUMMED, "last_call", ...keys.map((key, index) => `${key} as ${groups[index]}`)];
  const grouping = keys.length > 0 ? `group by ${groups.join()}` : "having count(*) > 0";
  return store.db
    .values<[string | null, ...(string | number)[]]>(
      sql`select ${sql.raw(["max(last_call)", ...SUMS, ...groups].join())} from (${rows(sql.raw(columns.join()))}) ${sql.raw(grouping)}`,
    )
    .map(([lastCall, ...cells]) => ({ lastCall, keys: cells.splice(SUMS.length), sums: cells as number[] }));
}
