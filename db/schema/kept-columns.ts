// The department's own columns. Their values stand in each record's `keptValues`.
import { sql } from "drizzle-orm";
import { integer, sqliteTable, sqliteView, text } from "drizzle-orm/sqlite-core";
import type { Sensitivity } from "@/lib/text/kept-header";

export const keptColumns = sqliteTable("kept_columns", {
  /** Its header in the file from which it was first kept. */
  name: text("name").primaryKey(),
  /** What it looks like, where that hides it from viewers. */
  hiddenAs: text("hidden_as").$type<Sensitivity>(),
  /** The import with which it goes, if that is undone. */
  importId: integer("import_id").notNull(),
});

export type KeptColumn = typeof keptColumns.$inferSelect;

export const keptColumnValues = sqliteView("kept_column_values", {}).as(
  sql.raw(`select
  incidents.id as id,
  entry.key as name,
  entry.value as value
from incidents, json_each(incidents.kept_values) as entry where entry.key in (select name from kept_columns)`),
);
