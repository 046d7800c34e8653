// The records that the department has corrected in Runsheet.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import type { Filter } from "./filter";
import { filterSql } from "./passing";

export interface CorrectedCount {
  records: number;
  /** Those of them that were marked as no call, and so are in no figure. */
  noCalls: number;
}

export function correctedCount(store: Store, filter: Filter): CorrectedCount {
  // The cross join starts from the corrections, which are few, whatever the filter.
  const [[records = 0, noCalls = 0] = []] = store.db.values<number[]>(
    sql`select count(*), count(*) filter (where is_no_call)
      from (select incident_id, max(field = 'no-call') as is_no_call from corrections group by 1)
      cross join counted_rows on counted_rows.id = incident_id where ${filterSql(store, filter)}`,
  );
  return { records, noCalls };
}
