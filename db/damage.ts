import type { Database } from "better-sqlite3";

/** What SQLite finds wrong with the file, up to ten faults. */
export function damageIn(sqlite: Database): string[] {
  return (sqlite.prepare("pragma integrity_check(10)").pluck().all() as string[]).filter((line) => line !== "ok");
}
