import { index, integer, real, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

/** One report, whatever format it came in. Times are local, as "YYYY-MM-DD HH:MM:SS"; null is "not reported". */
const reportColumns = {
  /** Empty for the store's own department. */
  department: text("department").notNull(),
  incidentDate: text("incident_date").notNull(),
  /** The incident number without leading zeros or, where there is none, "#" and a digest of the content. */
  numberKey: text("number_key").notNull(),
  exposure: integer("exposure").notNull(),

  alarmDate: text("alarm_date").notNull(),
  /** "HH:MM:SS". */
  alarmTime: text("alarm_time"),
  series: text("series"),
  category: text("category"),
  type: text("type"),
  propertyGroup: text("property_group"),
  property: text("property"),
  aid: text("aid"),
  station: text("station"),
  shift: text("shift"),
  district: text("district"),

  /** Elapsed seconds from the alarm, so right across a clock change. */
  responseSeconds: integer("response_seconds"),
  durationSeconds: integer("duration_seconds"),
  /** Of the first unit to arrive. */
  turnoutSeconds: integer("turnout_seconds"),
  travelSeconds: integer("travel_seconds"),

  propertyLoss: real("property_loss"),
  contentsLoss: real("contents_loss"),
  propertyValue: real("property_value"),
  contentsValue: real("contents_value"),
  civilianDeaths: integer("civilian_deaths"),
  civilianInjuries: integer("civilian_injuries"),
  firefighterDeaths: integer("firefighter_deaths"),
  firefighterInjuries: integer("firefighter_injuries"),

  /** The NFIRS codes as the file wrote them, a state's extra character included. */
  typeWritten: text("type_written"),
  propertyWritten: text("property_written"),
  actionsWritten: text("actions_written"),
  /** The NERIS values. A call that both systems reported has these beside its NFIRS codes. */
  nerisType: text("neris_type"),
  nerisUse: text("neris_use"),
  nerisActions: text("neris_actions"),
  dispatchType: text("dispatch_type"),
  /** A JSON list of national action codes. */
  actions: text("actions"),

  latitude: real("latitude"),
  longitude: real("longitude"),
  number: text("number"),
  arrivalAt: text("arrival_at"),
  clearedAt: text("cleared_at"),
  address: text("address"),
  city: text("city"),
  business: text("business"),
  /** A JSON list of unit responses. */
  units: text("units"),

  sourceId: integer("source_id").notNull(),
  sourceLine: integer("source_line").notNull(),
};

export const incidents = sqliteTable(
  "incidents",
  // An id is never used twice, so that undo can put a deleted record back under its own.
  { id: integer("id").primaryKey({ autoIncrement: true }), ...reportColumns },
  (table) => [
    uniqueIndex("incidents_identity").on(table.incidentDate, table.numberKey, table.exposure, table.department),
    index("incidents_alarm").on(table.alarmDate, table.alarmTime),
  ],
);

/** Records as they were before an import replaced or deleted them. */
export const replacedIncidents = sqliteTable(
  "replaced_incidents",
  { id: integer("id").notNull(), ...reportColumns, replacedBy: integer("replaced_by").notNull() },
  (table) => [uniqueIndex("replaced_incidents_import").on(table.replacedBy, table.id)],
);

export type StoredIncident = typeof incidents.$inferSelect;
export type Incident = Omit<StoredIncident, "id" | "sourceId" | "sourceLine">;

export interface UnitResponse {
  unit: string;
  dispatched: string | null;
  enRoute: string | null;
  arrived: string | null;
  cleared: string | null;
}
