import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { StoredIncident } from "./incidents";

/** In the order in which they are applied and listed. */
export const CORRECTABLE = [
  "type",
  "property",
  "alarm",
  "arrival",
  "cleared",
  "property-loss",
  "contents-loss",
  "station",
  "no-call",
] as const;
export type Correctable = (typeof CORRECTABLE)[number];

/** What the department has corrected. The table incidents has the corrected values, and this one has the file's. */
export const corrections = sqliteTable(
  "corrections",
  {
    /** The row outlasts its record, and applies again if the record comes back. */
    incidentId: integer("incident_id").notNull(),
    field: text("field", { enum: CORRECTABLE }).notNull(),
    /** Null blanks the field. */
    value: text("value"),
    /** What the file said when the correction was made, and what the latest file says. */
    original: text("original"),
    fileValue: text("file_value"),
    /** The record's fields that the correction changes, as its files gave them. */
    fileFields: text("file_fields", { mode: "json" }).$type<Partial<StoredIncident>>().notNull(),
    author: text("author").notNull(),
    correctedAt: text("corrected_at").notNull(),
    reason: text("reason"),
    /** The record's date, number, exposure and department as a JSON list, to find it under a new id. */
    identity: text("identity"),
    /** On an exposure that only follows the correction of its call: that call. */
    callId: integer("call_id"),
    /** Where joining two departments made two records one: the record that had it, and the join's entry in the history. */
    movedFrom: integer("moved_from"),
    movedBy: integer("moved_by"),
  },
  (table) => [primaryKey({ columns: [table.incidentId, table.field] })],
);

export type Correction = typeof corrections.$inferSelect;
