// Sums the measures by any dimensions. Whole months come from a roll-up view, and odd days from counted_records.
import { sql, type SQL } from "drizzle-orm";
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

const TYPE_DIMENSIONS: DimensionName[] = ["series", "category", "type", "neris-type", "vocabulary"];

/** Smallest first. Each also has the year, the month and the department. */
const ROLL_UPS: [view: string, dimensions: DimensionName[]][] = [
  ["calls_by_month", []],
  ["calls_by_series", ["series"]],
  ["calls_by_category", ["series", "category"]],
  ["calls_by_type", TYPE_DIMENSIONS],
  ["calls_by_property", ["series", "property-group", "property", "neris-use", "risk"]],
  ["calls_by_crew", [...TYPE_DIMENSIONS, "station", "shift"]],
];

const MEASURES =
  "calls, exposures, loss, loss_reported, civilian_deaths, civilian_injuries, firefighter_deaths, firefighter_injuries, last_call";
const SUMS = `sum(calls), sum(exposures), round(sum(loss), 2), sum(loss_reported), sum(civilian_deaths), sum(civilian_injuries),
  sum(firefighter_deaths), sum(firefighter_injuries), max(last_call)`;
type Sums = [number, number, number | null, number, number, number, number, number, string | null];

function rollUpFor(filter: Filter, by: DimensionName[]): string | undefined {
  if (narrowingsIn(filter).length > 0) return undefined;
  const needed = [...by, ...dimensionsIn(filter)].filter((name) => !["year", "month", "department"].includes(name));
  return ROLL_UPS.find(([, dimensions]) => needed.every((name) => dimensions.includes(name)))?.[0];
}

/** Splits spans into runs of whole months, as "YYYY-MM" at both ends, and the days left over. */
export function splitAtMonths(spans: DaySpan[]): { months: DaySpan[]; days: DaySpan[] } {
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
  const query = sql`select ${sql.raw([SUMS, ...groups].join(", "))} from (${rows(sql.raw([MEASURES, ...keys].join(", ")))}) ${sql.raw(grouping)}`;
  return store.db
    .values<[...Sums, ...string[]]>(query)
    .map(
      ([
        calls,
        exposures,
        loss,
        lossReported,
        civilianDeaths,
        civilianInjuries,
        firefighterDeaths,
        firefighterInjuries,
        lastCall,
        ...cellKeys
      ]) => ({
        keys: cellKeys,
        calls,
        exposures,
        loss,
        lossReported,
        civilianDeaths,
        civilianInjuries,
        firefighterDeaths,
        firefighterInjuries,
        lastCall,
      }),
    );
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
  const view = rollUpFor(filter, by);
  const { months, days } = splitAtMonths(spansOf(filter));
  if (!view || months.length === 0) return scanBreakdown(store, filter, by);
  return sumsBy(store, by, (columns) => {
    const whole = sql`select ${columns} from ${sql.raw(view)} as records where ${inSpans("month", months)} and ${keysSql(filter)}`;
    return days.length === 0
      ? whole
      : sql`${whole} union all select ${columns} from ${recordsFrom({ ...filter, spans: days }, by)}`;
  });
}

export function totalOf(store: Store, filter: Filter): Measures {
  return sumOf(breakdown(store, filter, []));
}
