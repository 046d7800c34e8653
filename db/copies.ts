// Tables that are copies of part of the code book.
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";

function lineOf(row: object): string {
  return JSON.stringify(Object.entries(row).sort());
}

/** Writes only where the table differs from `wanted`, and then runs `follow` in the same transaction. */
export function keepCopy<Table extends SQLiteTable>(
  db: BetterSQLite3Database,
  table: Table,
  wanted: Table["$inferInsert"][],
  follow?: () => void,
): void {
  const stored = new Set((db.select().from(table).all() as object[]).map(lineOf));
  if (stored.size === wanted.length && wanted.every((row) => stored.has(lineOf(row)))) return;
  db.transaction(
    (transaction) => {
      transaction.delete(table).run();
      transaction.insert(table).values(wanted).run();
      follow?.();
    },
    { behavior: "immediate" },
  );
}
