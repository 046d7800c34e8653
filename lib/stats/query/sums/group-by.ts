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
  const sums = SUMS.map((_, index) => `sum${index}`);
  const selected = ["max(last_call) as last", ...SUMS.map((each, index) => `${each} as ${sums[index]}`), ...groups];
  // One text crosses from SQLite in a third of the time of a row for each sum.
  const [[list = "[]"] = []] = store.db.values<[string]>(
    sql`select json_group_array(json_object('keys', json_array(${sql.raw(groups.join())}), 'sums', json_array(${sql.raw(sums.join())}), 'lastCall', last))
      from (select ${sql.raw(selected.join())} from (${rows(sql.raw(columns.join()))}) ${sql.raw(grouping)})`,
  );
  return JSON.parse(list) as Sum[];
}
