import { primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** A copy of the kind of every incident type and heading, so that the views can sort records into kinds. */
export const codeKinds = sqliteTable(
  "code_kinds",
  {
    /** "series", "category", "type" or "neris-type". */
    level: text("level").notNull(),
    code: text("code").notNull(),
    kind: text("kind").notNull(),
    subkind: text("subkind").notNull(),
  },
  (table) => [primaryKey({ columns: [table.level, table.code] })],
);

/** The bridge as it stood when the stored NERIS records were given their NFIRS codes, so that a change to it shows. */
export const bridgeEntries = sqliteTable(
  "bridge_entries",
  { list: text("list").notNull(), key: text("key").notNull(), nfirs: text("nfirs") },
  (table) => [primaryKey({ columns: [table.list, table.key] })],
);
