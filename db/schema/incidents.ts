import { sql, type NotNull } from "drizzle-orm";
import { index, integer, real, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import type { SQLiteRealBuilderInitial, SQLiteTextBuilderInitial } from "drizzle-orm/sqlite-core";
import { RECORD_FIELDS, type Incident, type RecordKey } from "../fields/record";

type BuilderOf<Value> = Value extends string
  ? SQLiteTextBuilderInitial<string, [string, ...string[]], undefined>
  : SQLiteRealBuilderInitial<string>;
type ColumnOf<Value> = null extends Value ? BuilderOf<NonNullable<Value>> : NotNull<BuilderOf<Value>>;

const fieldColumns = Object.fromEntries(
  RECORD_FIELDS.map(({ key, column, type, isRequired }) => {
    const builder = type === "text" ? text(column) : type === "real" ? real(column) : integer(column);
    return [key, isRequired ? builder.notNull() : builder];
  }),
) as { [Key in RecordKey]: ColumnOf<Incident[Key]> };

const reportColumns = {
  ...fieldColumns,
  sourceId: integer("source_id").notNull(),
  sourceLine: integer("source_line").notNull(),
  /** "04" where the record is counted under "4", because the store holds both. Otherwise null. */
  stationWritten: text("station_written"),
  districtWritten: text("district_written"),
};

export const incidents = sqliteTable(
  "incidents",
  // An id is never used twice, so that undo can put a deleted record back under its own.
  { id: integer("id").primaryKey({ autoIncrement: true }), ...reportColumns },
  (table) => [
    uniqueIndex("incidents_identity").on(table.incidentDate, table.numberKey, table.exposure, table.department),
    index("incidents_alarm").on(table.alarmDate, table.alarmTime),
    index("incidents_neris")
      .on(table.nerisId)
      .where(sql`neris_id is not null`),
  ],
);

/** Records as they were before an import replaced or deleted them. */
export const replacedIncidents = sqliteTable(
  "replaced_incidents",
  { id: integer("id").notNull(), ...reportColumns, replacedBy: integer("replaced_by").notNull() },
  (table) => [uniqueIndex("replaced_incidents_import").on(table.replacedBy, table.id)],
);

/** The columns in which "04" and "4" are one key where the store holds both. */
export const RESPELLED_COLUMNS = ["station", "district"];

/** SQL for a column's value as its file wrote it. */
export function asWritten(column: string): string {
  return RESPELLED_COLUMNS.includes(column) ? `coalesce(${column}_written, ${column})` : column;
}

export type StoredIncident = typeof incidents.$inferSelect;
export type { Incident };
