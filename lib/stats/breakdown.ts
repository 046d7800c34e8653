// Sums the measures by any dimensions. Whole years and months come from the roll-up views, and odd days from counted_records.
import { sql, type SQL } from "drizzle-orm";
import { SUMMARY_KEYS, SUMMARY_NAMES } from "@/db/schema/summaries";
import type { Store } from "@/db/store";
import { monthOf, shiftDays, shiftMonth, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { DIMENSIONS, type DimensionName } from "./dimensions";
import { dimensionsIn, filterSql, inSpans, keysSql, narrowingsIn, spansOf, type Filter } from "./filter";
import { sumOf, type Measures } from "./measures";

export interface Cell extends Measures {
  /** One for each dimension asked for, in order. */
  keys: string[];
  lastCall: string | null;
}

const MEASURES =
  "calls, exposures, loss, loss_reported, civilian_deaths, civilian_injuries, firefighter_deaths, firefighter_injuries, last_call";
const SUMS = `sum(calls) as calls, sum(exposures) as exposures, round(sum(loss), 2) as loss, sum(loss_reported) as lossReported,
  sum(civilian_deaths) as civilianDeaths, sum(civilian_injuries) as civilianInjuries, sum(firefighter_deaths) as firefighterDeaths,
  sum(firefighter_injuries) as firefighterInjuries, max(last_call) as lastCall`;

/** The smallest roll-up view that has these dimensions. */
function rollUpFor(needed: DimensionName[]): string | undefined {
  const columns = needed
    .map((name) => (name === "risk" ? "property" : DIMENSIONS[name].column))
    .filter((column) => !["year", "month", "department"].includes(column));
  const summary = SUMMARY_NAMES.find((name) => columns.every((column) => SUMMARY_KEYS[name].includes(column)));
  return summary && `calls_by_${summary}`;
}

/** Splits runs of months into runs of whole years, as "YYYY" at both ends, and the months left over. */
function splitAtYears(runs: DaySpan[]): { years: DaySpan[]; months: DaySpan[] } {
  const years: DaySpan[] = [];
  const months: DaySpan[] = [];
  for (const { from, to } of runs) {
    const [first, last] = [
      Number(from.slice(0, 4)) + Number(!from.endsWith("-01")),
      Number(to.slice(0, 4)) - Number(!to.endsWith("-12")),
    ];
    if (first <= last) years.push({ from: String(first), to: String(last) });
    months.push(
      ...(first > last
        ? [{ from, to }]
        : [
            { from, to: `${first - 1}-12` },
            { from: `${last + 1}-01`, to },
          ]),
    );
  }
  return { years, months: months.filter(({ from, to }) => from <= to) };
}

/** Splits spans into runs of whole months, as "YYYY-MM" at both ends, and the days left over. */
function splitAtMonths(spans: DaySpan[]): { months: DaySpan[]; days: DaySpan[] } {
  const months: DaySpan[] = [];
  const days: DaySpan[] = [];
  for (const { from, to } of spans) {
    const first = shiftMonth(monthOf(shiftDays(from, -1)), 1);
    const last = shiftMonth(monthOf(shiftDays(to, 1)), -1);
    if (first > last) {
      days.push({ from, to });
      continue;
    }
    const whole = spanOfMonths(first, last);
    months.push({ from: first, to: last });
    if (from < whole.from) days.push({ from, to: shiftDays(whole.from, -1) });
    if (to > whole.to) days.push({ from: shiftDays(whole.to, 1), to });
  }
  return { months, days };
}

function sumsBy(store: Store, by: DimensionName[], rows: (columns: SQL) => SQL): Cell[] {
  const keys = by.map((name, index) => `${keyColumn(name)} as key${index}`);
  const groups = by.map((_, index) => `key${index}`);
  const grouping = by.length > 0 ? `group by ${groups.join(", ")}` : "having count(*) > 0";
  const query = sql`select ${sql.raw(`${SUMS}, json_array(${groups.join(", ")}) as keys`)} from (${rows(sql.raw([MEASURES, ...keys].join(", ")))}) ${sql.raw(grouping)}`;
  return store.db
    .all<Omit<Cell, "keys"> & { keys: string }>(query)
    .map((row) => ({ ...row, keys: JSON.parse(row.keys) as string[] }));
}

/** The rows of counted_records that pass the filter, one for each action taken where `by` asks for that. */
export function recordsFrom(filter: Filter, by: DimensionName[]): SQL {
  // json_each has columns of its own named id and type, so the filter is applied before the two meet.
  return by.includes("action")
    ? sql`(select * from counted_records where ${filterSql(filter)}) as records, json_each(records.actions) as taken`
    : sql`counted_records as records where ${filterSql(filter)}`;
}

/** A dimension's column among the rows that `recordsFrom` gives. */
export function keyColumn(name: DimensionName): string {
  return name === "action" ? "taken.value" : `records.${DIMENSIONS[name].column}`;
}

/** The same answer as `breakdown`, from the records alone. */
export function scanBreakdown(store: Store, filter: Filter, by: DimensionName[]): Cell[] {
  return sumsBy(store, by, (columns) => sql`select ${columns} from ${recordsFrom(filter, by)}`);
}

/** One cell for each combination of keys that has a record, in the order of the keys as text. */
export function breakdown(store: Store, filter: Filter, by: DimensionName[]): Cell[] {
  const needed = [...by, ...dimensionsIn(filter)];
  const view = narrowingsIn(filter).length === 0 && rollUpFor(needed);
  const { months: runs, days } = splitAtMonths(spansOf(filter));
  if (!view || runs.length === 0) return scanBreakdown(store, filter, by);
  const { years, months } = needed.includes("month") ? { years: [], months: runs } : splitAtYears(runs);
  return sumsBy(store, by, (columns) => {
    const from = (name: string, period: string, span: DaySpan): SQL =>
      sql`select ${columns} from ${sql.raw(name)} as records where ${inSpans(period, [span])} and ${keysSql(filter)}`;
    const parts = [
      ...years.map((span) => from(`${view}_yearly`, "year", span)),
      ...months.map((span) => from(view, "month", span)),
      ...days.map((span) => from("counted_records", "date", span)),
    ];
    return sql.join(parts, sql` union all `);
  });
}

/** The calls alone under each combination of keys, straight from the records, where that is several times quicker than all the measures. The key of "action" is the record's whole list. */
export function countCalls(store: Store, filter: Filter, by: DimensionName[]): { keys: string[]; calls: number }[] {
  const keys = by.map((name) => `records.${DIMENSIONS[name].column}`).join(" || char(31) || ");
  const rows = store.db.values<[string, number]>(
    sql`select ${sql.raw(keys)}, count(*) from ${recordsFrom(filter, [])} and calls group by 1`,
  );
  return rows.map(([joined, calls]) => ({ keys: joined.split("\x1f"), calls }));
}

export function totalOf(store: Store, filter: Filter): Measures {
  return sumOf(breakdown(store, filter, []));
}
