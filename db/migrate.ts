import type { Database } from "better-sqlite3";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { Refusal } from "@/lib/text/refusal";
import { fillUnitKeys } from "./fill-unit-keys";
import { packageFile } from "./paths";
import { sortAllWordings } from "./sort-wordings";
import { refreshSummaries } from "./summaries";

/** "RnSh", in the file's header: tells a store from any other SQLite file. */
const APPLICATION_ID = 0x526e5368;

/** The statements of each migration. A store's format version is the number of them that it has had. */
export type Migrations = string[][];

export function releasedMigrations(): Migrations {
  return readMigrationFiles({ migrationsFolder: packageFile("drizzle") }).map((migration) => migration.sql);
}

/** Refuses, without writing to it, a file that is no store or that a newer release made. */
export function formatVersionOf(sqlite: Database, migrations: Migrations, name = sqlite.name): number {
  const { version, application, objects } = sqlite
    .prepare(
      `select user_version as version, application_id as application, (select count(*) from sqlite_schema) as objects
       from pragma_user_version, pragma_application_id`,
    )
    .get() as { version: number; application: number; objects: number };
  if (objects > 0 && application !== APPLICATION_ID) throw new Refusal(`${name} is not a Runsheet store.`);
  if (version > migrations.length) {
    throw new Refusal(`${name} was written by a newer release of Runsheet. Upgrade to open it. It is untouched.`);
  }
  return version;
}

/**
 * Applies what is due in one transaction, so a store is at its old version or the newest, never between.
 * The wordings' kinds, what follows from units, the packs and the summaries are then made afresh, so that no migration has to convert them.
 */
export function migrate(sqlite: Database, migrations: Migrations): void {
  sqlite
    .transaction(() => {
      // Asked again under the lock: another process may have migrated meanwhile.
      const due = migrations.slice(formatVersionOf(sqlite, migrations));
      if (due.length === 0) return;
      for (const statement of due.flat()) sqlite.exec(statement);
      sortAllWordings(sqlite);
      fillUnitKeys(sqlite);
      const months = sqlite
        .prepare<[], string>("select distinct substr(alarm_date, 1, 7) from incidents")
        .pluck()
        .all();
      refreshSummaries({ sqlite }, months);
      sqlite.pragma(`application_id = ${APPLICATION_ID}`);
      sqlite.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
