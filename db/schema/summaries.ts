// Sums of the view counted_rows, kept for speed. db/summaries.ts rewrites them with the records.
import { index, integer, primaryKey, real, sqliteTable, text, type SQLiteTable } from "drizzle-orm/sqlite-core";

const COMMON_KEYS = ["department_key", "aid_given", "series"];
export const TYPE_KEYS = ["category", "type", "neris_type", "vocabulary"];
export const PROPERTY_KEYS = ["property_group", "property", "neris_use"];

/** The keys of each summary, smallest first. NAME is the table NAME_totals, behind the views calls_by_NAME and calls_by_NAME_yearly. */
export const SUMMARY_KEYS = {
  series: COMMON_KEYS,
  type: [...COMMON_KEYS, ...TYPE_KEYS],
  use: ["department_key", "aid_given", ...PROPERTY_KEYS],
  property: [...COMMON_KEYS, ...PROPERTY_KEYS],
  district: [...COMMON_KEYS, "aid", "station", "shift", "district"],
};

export type SummaryName = keyof typeof SUMMARY_KEYS;
export const SUMMARY_NAMES = Object.keys(SUMMARY_KEYS) as SummaryName[];

/** The measures that are summed. `last_call`, the latest date, stands beside them. */
export const SUMMED = [
  "calls",
  "exposures",
  "loss",
  "loss_reported",
  "civilian_deaths",
  "civilian_injuries",
  "firefighter_deaths",
  "firefighter_injuries",
];

function totals(name: SummaryName): SQLiteTable {
  const columns = {
    isYear: integer("is_year").notNull(),
    /** "2024-03", or "2024" for a row that sums the year's months. */
    period: text("period").notNull(),
    ...Object.fromEntries(
      SUMMARY_KEYS[name].map((key) => [key, key === "aid_given" ? integer(key).notNull() : text(key).notNull()]),
    ),
    ...Object.fromEntries(
      SUMMED.map((measure) => [measure, measure === "loss" ? real(measure) : integer(measure).notNull()]),
    ),
    lastCall: text("last_call"),
  };
  return sqliteTable(`${name}_totals`, columns, (table) => [
    index(`${name}_totals_period`).on(table.isYear, table.period),
  ]);
}

export const [seriesTotals, typeTotals, useTotals, propertyTotals, districtTotals] = SUMMARY_NAMES.map(totals);

const dayCounts = {
  records: integer("records").notNull(),
  nfirsRecords: integer("nfirs_records").notNull(),
  nerisRecords: integer("neris_records").notNull(),
};

export const dayTotals = sqliteTable(
  "day_totals",
  {
    date: text("date").notNull(),
    departmentKey: text("department_key").notNull(),
    ...dayCounts,
  },
  (table) => [
    primaryKey({ columns: [table.date, table.departmentKey] }),
    index("day_totals_department").on(table.departmentKey, table.date),
  ],
);

/** The same for all departments together. Every page reads it, and a state has hundreds. */
export const storeDayTotals = sqliteTable("store_day_totals", { date: text("date").primaryKey(), ...dayCounts });
