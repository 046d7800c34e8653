// The keys and measures of counted_rows, a month and a column to a row. db/summaries.ts rewrites them with the records.
import { blob, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

export const packedColumns = sqliteTable(
  "packed_columns",
  {
    month: text("month").notNull(),
    name: text("name").notNull(),
    records: integer("records").notNull(),
    /** A JSON list of the column's distinct values in that month. */
    keys: text("keys").notNull(),
    /** Each record's place in `keys`, little-endian, in as few bytes as hold it. Empty where there is one key. For a text, its UTF-8. */
    codes: blob("codes", { mode: "buffer" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.name, table.month] })],
);
