// Tables that are copies of part of the code book.
import { getTableColumns } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";

/** Writes only where the table differs from `wanted`, and then runs `follow` in the same transaction. Its columns are text. */
export function keepCopy<Table extends SQLiteTable>(
  db: BetterSQLite3Database,
  table: Table,
  wanted: Table["$inferInsert"][],
  follow?: () => void,
): void {
  const keys = Object.keys(getTableColumns(table));
  const rows = db.select().from(table).values();
  const stored = new Set(rows.map((row) => JSON.stringify(row)));
  const isStored = (row: Record<string, unknown>): boolean => stored.has(JSON.stringify(keys.map((key) => row[key])));
  if (stored.size === wanted.length && wanted.every(isStored)) return;
  db.transaction(
    (transaction) => {
      transaction.delete(table).run();
      transaction.insert(table).values(wanted).run();
      follow?.();
    },
    { behavior: "immediate" },
  );
}
