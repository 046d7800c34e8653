// Sums whole years and months from the smallest roll-up view that has the keys.
import { sql, type SQL } from "drizzle-orm";
import type { Sum } from "@/db/sum";
import { SUMMARY_KEYS, SUMMARY_NAMES } from "@/db/schema/summaries";
import type { Store } from "@/db/store";
import { spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { dimensionOf, type DimensionName } from "../dimensions";
import { allOf, conditionsOf } from "../conditions";
import { dimensionsIn, drillFiltersIn, inSpans, type Filter } from "../filter";
import { groupedBy } from "./group-by";
import { splitAtYears } from "./whole-periods";

/** Reading a row of a roll-up takes as long as about this many packed records. */
const RECORDS_A_ROW = 50;
/** So many rows are quick whatever the size of the store. */
const FEW_ROWS = 10_000;

function rollUpFor(needed: DimensionName[]): string | undefined {
  const columns = needed
    .map((name) => (name === "risk" ? "property" : dimensionOf(name).column))
    .filter((column) => !["year", "month", "department"].includes(column));
  const summary = SUMMARY_NAMES.find((name) => columns.every((column) => SUMMARY_KEYS[name].includes(column)));
  return summary && `calls_by_${summary}`;
}

/** A state's roll-ups have a row for every few records, since each department has its own. */
function isTooLong({ db }: Store, rows: SQL, runs: DaySpan[]): boolean {
  const isLongerThan = (most: SQL): boolean => db.values(sql`${rows} limit 1 offset ${most}`).length > 0;
  const days = runs.map(({ from, to }) => spanOfMonths(from, to));
  return (
    isLongerThan(sql.raw(String(FEW_ROWS))) &&
    isLongerThan(
      sql`(select coalesce(sum(records), 0) / ${sql.raw(String(RECORDS_A_ROW))} from store_day_totals where ${inSpans("date", days)})`,
    )
  );
}

/** `runs` have "YYYY-MM" at both ends. Null where no roll-up has the keys, or where the packs would be quicker. */
export function sumsFromRollUps(store: Store, filter: Filter, by: DimensionName[], runs: DaySpan[]): Sum[] | null {
  const needed = [...by, ...dimensionsIn(filter)];
  const view = rollUpFor(needed);
  if (!view || runs.length === 0 || drillFiltersIn(filter).length > 0) return null;
  const { years, months } = needed.includes("month") ? { years: [], months: runs } : splitAtYears(runs);
  const rowsOf = (columns: SQL, condition: SQL): SQL => {
    const from = (name: string, period: string, span: DaySpan): SQL =>
      sql`select ${columns} from ${sql.raw(name)} where ${inSpans(period, [span])} and ${condition}`;
    return sql.join(
      [
        ...years.map((span) => from(`${view}_yearly`, "year", span)),
        ...months.map((span) => from(view, "month", span)),
      ],
      sql` union all `,
    );
  };
  if (isTooLong(store, rowsOf(sql`1`, sql`1`), runs)) return null;
  return groupedBy(
    store,
    by.map((name) => dimensionOf(name).column),
    (columns) => rowsOf(columns, allOf(conditionsOf(store, filter).packed.map((condition) => condition.sql))),
  );
}
