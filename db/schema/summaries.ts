// Sums of the view counted_records, kept for speed. db/summaries.ts rewrites them with the records.
import { index, integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";

const monthlyColumns = {
  month: text("month").notNull(),
  departmentKey: text("department_key").notNull(),
  aidGiven: integer("aid_given").notNull(),
  series: text("series").notNull(),
  calls: integer("calls").notNull(),
  exposures: integer("exposures").notNull(),
  loss: real("loss"),
  lossReported: integer("loss_reported").notNull(),
  civilianDeaths: integer("civilian_deaths").notNull(),
  civilianInjuries: integer("civilian_injuries").notNull(),
  firefighterDeaths: integer("firefighter_deaths").notNull(),
  firefighterInjuries: integer("firefighter_injuries").notNull(),
  lastCall: text("last_call"),
};

const typeColumns = {
  category: text("category").notNull(),
  type: text("type").notNull(),
  nerisType: text("neris_type").notNull(),
  vocabulary: text("vocabulary").notNull(),
};

export const typeTotals = sqliteTable("type_totals", { ...monthlyColumns, ...typeColumns }, (table) => [
  index("type_totals_month").on(table.month),
]);

export const crewTotals = sqliteTable(
  "crew_totals",
  { ...monthlyColumns, ...typeColumns, station: text("station").notNull(), shift: text("shift").notNull() },
  (table) => [index("crew_totals_month").on(table.month)],
);

const propertyColumns = {
  propertyGroup: text("property_group").notNull(),
  property: text("property").notNull(),
  nerisUse: text("neris_use").notNull(),
};

export const propertyTotals = sqliteTable("property_totals", { ...monthlyColumns, ...propertyColumns }, (table) => [
  index("property_totals_month").on(table.month),
]);

export const dayTotals = sqliteTable(
  "day_totals",
  {
    date: text("date").notNull(),
    departmentKey: text("department_key").notNull(),
    records: integer("records").notNull(),
    nfirsRecords: integer("nfirs_records").notNull(),
    nerisRecords: integer("neris_records").notNull(),
  },
  (table) => [primaryKey({ columns: [table.date, table.departmentKey] })],
);
