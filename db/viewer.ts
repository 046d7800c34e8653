// A connection for someone who may read the figures, and may not learn where a medical call was.
import { RECORD_FIELDS } from "./fields/record";
import type { Store } from "./store";

const PLACE_COLUMNS = RECORD_FIELDS.filter(({ isPrivate }) => isPrivate).map(({ column }) => column);

/**
 * The calls whose place a viewer sees: fires, ruptures, hazards, false alarms and weather. Lift assists, canceled calls
 * and calls with no type can all be medical, so the list names what is shown rather than what is hidden.
 */
export const SHOWS_PLACE =
  "series in ('100', '200', '400', '700', '800') and coalesce(neris_type, '') not like 'MEDICAL%' and coalesce(neris_type, '') not like '%LIFT_ASSIST'";

/** Temporary views hide the tables of the same names, so that no query, search or sort on this connection can reach a hidden place. */
export function restrictToViewer(store: Store): Store {
  const { sqlite } = store;
  for (const name of ["counted_records", "incidents"]) {
    const columns = (sqlite.prepare("select name from pragma_table_info(?, 'main')").pluck().all(name) as string[]).map(
      (column) =>
        PLACE_COLUMNS.includes(column) ? `case when ${SHOWS_PLACE} then ${column} end as ${column}` : column,
    );
    sqlite.exec(`create temp view ${name} as select ${columns.join(", ")} from main.${name}`);
  }
  for (const name of ["replaced_incidents", "rejected_rows"])
    sqlite.exec(`create temp view ${name} as select * from main.${name} where 0`);
  sqlite.pragma("query_only = on");
  return { ...store, isRestricted: true };
}
