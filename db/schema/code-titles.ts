import { primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** A copy of the code book's titles, so that the views can name their codes. */
export const codeTitles = sqliteTable(
  "code_titles",
  {
    level: text("level").notNull(),
    code: text("code").notNull(),
    title: text("title").notNull(),
    /** A property use's side of the dispatch policy's split: "residential", "high-risk" or "other". */
    risk: text("risk"),
  },
  (table) => [primaryKey({ columns: [table.level, table.code] })],
);
