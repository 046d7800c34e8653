// SQLite's driver, in the version that this Node can load. Every connection is opened here.
// Version 13 carries its binaries and needs Node 22. Version 12 is compiled for one Node, and serves Node 20.
import type Sqlite from "better-sqlite3";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { BetterSQLiteSession } from "drizzle-orm/better-sqlite3/session";
import { BaseSQLiteDatabase, SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { Refusal } from "@/lib/text/refusal";
import { packageFile } from "./paths";

let driver: typeof Sqlite | undefined;

/** Refuses, with what to do, where the driver is missing or was built for another Node. */
export function loadDriver(nodeVersion: string, load: (name: string) => unknown): typeof Sqlite {
  const isCompiled = Number.parseInt(nodeVersion) < 22;
  try {
    const Driver = load(isCompiled ? "better-sqlite3" : "better-sqlite3-13") as typeof Sqlite;
    // The binary is loaded by the first connection.
    new Driver(":memory:").close();
    return Driver;
  } catch (cause) {
    const lines = [
      `Runsheet's database driver is not set up for Node.js ${nodeVersion}. This happens after Node.js is changed. Your records are unharmed.`,
      `To fix it, run "npm ci" in ${packageFile()}, or install Runsheet again the way you did before.`,
      ...(isCompiled ? ["On Node.js 20 that needs Python and a C++ compiler. Node.js 22 and later need neither."] : []),
    ];
    throw new Refusal(lines.join("\n"), { cause });
  }
}

export function openSqlite(file: string, options?: Sqlite.Options): Sqlite.Database {
  // An imported `createRequire` would be rewritten by webpack.
  driver ??= loadDriver(
    process.versions.node,
    process.getBuiltinModule("node:module").createRequire(packageFile("package.json")),
  );
  return new driver(file, options);
}

/** Drizzle's own `drizzle()` imports version 12, which need not be installed. */
export function drizzleOver(sqlite: Sqlite.Database): BetterSQLite3Database {
  const dialect = new SQLiteSyncDialect();
  return new BaseSQLiteDatabase("sync", dialect, new BetterSQLiteSession(sqlite, dialect, undefined), undefined);
}
