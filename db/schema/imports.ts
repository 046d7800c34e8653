import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

export const imports = sqliteTable("imports", {
  id: integer("id").primaryKey({ autoIncrement: true }),
  importedAt: text("imported_at").notNull(),
  undoneAt: text("undone_at"),
  rows: integer("rows").notNull().default(0),
  added: integer("added").notNull().default(0),
  updated: integer("updated").notNull().default(0),
  unchanged: integer("unchanged").notNull().default(0),
  merged: integer("merged").notNull().default(0),
  skipped: integer("skipped").notNull().default(0),
  rejected: integer("rejected").notNull().default(0),
  deleted: integer("deleted").notNull().default(0),
  firstDate: text("first_date"),
  lastDate: text("last_date"),
  warnings: text("warnings", { mode: "json" }).$type<string[]>().notNull(),
});

/** One file, sheet or archive member of an import. */
export const sources = sqliteTable("sources", {
  id: integer("id").primaryKey({ autoIncrement: true }),
  importId: integer("import_id").notNull(),
  name: text("name").notNull(),
  format: text("format").notNull(),
  /** A digest of the header, and the columns that the user chose for it, by field. */
  headerKey: text("header_key"),
  chosenColumns: text("chosen_columns", { mode: "json" }).$type<Record<string, string>>(),
  /** The version of the rules by which it was read. Null for the first release's. */
  readerVersion: integer("reader_version"),
});

/** A NERIS incident that was deleted, so that an older version of it is not stored again. */
export const nerisDeletions = sqliteTable(
  "neris_deletions",
  {
    nerisId: text("neris_id").notNull(),
    /** As a record's `nerisModified`. */
    modified: text("modified").notNull(),
    importId: integer("import_id").notNull(),
  },
  (table) => [primaryKey({ columns: [table.nerisId, table.modified] })],
);

/** A date that a call had before it was corrected, so that an older export still finds it. */
export const formerDates = sqliteTable(
  "former_dates",
  {
    incidentId: integer("incident_id").notNull(),
    incidentDate: text("incident_date").notNull(),
    alarmTime: text("alarm_time"),
    importId: integer("import_id").notNull(),
  },
  (table) => [primaryKey({ columns: [table.incidentId, table.incidentDate] })],
);

export const rejectedRows = sqliteTable(
  "rejected_rows",
  {
    sourceId: integer("source_id").notNull(),
    line: integer("line").notNull(),
    reason: text("reason").notNull(),
    /** Only the cells of the fields that the product uses, by field. */
    cells: text("cells", { mode: "json" }).$type<Record<string, string>>().notNull(),
  },
  (table) => [index("rejected_rows_source").on(table.sourceId, table.line)],
);

/** An import that met records of an earlier one, which therefore cannot be undone before it. */
export const importOverlaps = sqliteTable(
  "import_overlaps",
  { earlierId: integer("earlier_id").notNull(), laterId: integer("later_id").notNull() },
  (table) => [primaryKey({ columns: [table.earlierId, table.laterId] })],
);

/** The name that a file gave to a department's key. */
export const departmentNames = sqliteTable("department_names", {
  department: text("department").primaryKey(),
  name: text("name").notNull(),
});

/** A department's other key, such as its NERIS ID beside its FDID. Records that name it are filed under `department`. */
export const departmentAliases = sqliteTable("department_aliases", {
  alias: text("alias").primaryKey(),
  department: text("department").notNull(),
  /** The entry in the import history that joined them. Undoing it parts them again. */
  importId: integer("import_id").notNull(),
});
