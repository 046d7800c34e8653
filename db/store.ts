import type { Database } from "better-sqlite3";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { mkdirSync } from "node:fs";
import path from "node:path";
import { topicOfWording } from "@/lib/codes/dispatch/topic";
import { foldedPlace, townOf } from "@/lib/text/address";
import { Clock } from "@/lib/text/clock";
import { backUpAtOnce, newBackupFile } from "./backups";
import { followBridge } from "./bridge";
import { copyCodeKinds } from "./code-kinds";
import { copyCodeTitles } from "./code-titles";
import { drizzleOver, openSqlite } from "./driver";
import { formatVersionOf, migrate, releasedMigrations } from "./migrate";
import { addPrivacyFunctions } from "./privacy/rule";
import { elapsedBetween } from "./unit-responses";

export interface Store {
  sqlite: Database;
  db: BetterSQLite3Database;
  folder: string;
  /** The made-up department has a file of its own, so that it never mixes with real records. */
  isDemo: boolean;
  /** A viewer's connection, on which some places are hidden. */
  isRestricted?: true;
  /** What is read from it is for a viewer or a report, so sums by dispatch wording name no place. */
  isPublic?: true;
  /** For db/shared-work.ts: what has been worked out, and in which state of the store. */
  shared?: { state: string; values: Map<string, unknown> };
}

export interface StoreOptions {
  isDemo?: boolean;
  /** How long a write waits for another process's write, in seconds. */
  patience?: number;
}

export function storeFile(folder: string, isDemo = false): string {
  return path.join(folder, isDemo ? "demo.sqlite" : "runsheet.sqlite");
}

/** Opens the store in `folder`, making and migrating it where needed. Only its owner may read a new folder. */
export function openStore(folder: string, { isDemo = false, patience = 10 }: StoreOptions = {}): Store {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const sqlite = openSqlite(storeFile(folder, isDemo), { timeout: patience * 1000 });
  try {
    const migrations = releasedMigrations();
    const version = formatVersionOf(sqlite, migrations);
    if (version === 0) sqlite.pragma("page_size = 16384");
    // Readers see the last commit while an import writes.
    sqlite.pragma("journal_mode = wal");
    sqlite.pragma("synchronous = full");
    sqlite.pragma("journal_size_limit = 33554432");
    sqlite.pragma("cache_size = -40000");
    if (version > 0 && version < migrations.length && !isDemo)
      backUpAtOnce(sqlite, newBackupFile(folder, `before-upgrade-from-${version}`));
    if (version < migrations.length) migrate(sqlite, migrations);
    sqlite.function("folded_place", { deterministic: true }, (text) =>
      typeof text === "string" ? foldedPlace(text) : null,
    );
    sqlite.function("town_of", { deterministic: true }, (text) => (typeof text === "string" ? townOf(text) : null));
    sqlite.function("topic_of_wording", { deterministic: true }, (wording, kind) =>
      topicOfWording(String(wording), String(kind)),
    );
    const clocks = new Map<string, Clock>();
    sqlite.function("seconds_between", { deterministic: true }, (from, to, zone) => {
      const clock = clocks.get(String(zone)) ?? new Clock(String(zone));
      clocks.set(String(zone), clock);
      return elapsedBetween(from as string | null, to as string | null, clock);
    });
    addPrivacyFunctions(sqlite);
    const store = { sqlite, db: drizzleOver(sqlite), folder, isDemo };
    copyCodeTitles(store.db);
    copyCodeKinds(store.db);
    followBridge(store);
    return store;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}

export function hasRecords(store: Store): boolean {
  return store.sqlite.prepare("select 1 from incidents limit 1").get() !== undefined;
}

/** Runs several queries against one state of the store, whatever commits meanwhile. */
export function inSnapshot<Result>(store: Store, read: () => Result): Result {
  return store.sqlite.transaction(read).deferred();
}

/** Runs several writes as one: all of them happen, or none. */
export function inTransaction<Result>(store: Store, write: () => Result): Result {
  return store.sqlite.transaction(write).immediate();
}
