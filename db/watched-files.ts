// What came of each file in the watched folder. It is among the settings, so that after a restore the later files are read again.
import { existsSync } from "node:fs";
import * as z from "zod";
import { drizzleOver, openSqlite } from "./driver";
import { readSettingValue, writeSettingValue } from "./setting-value";
import { storeFile, type Store } from "./store";

const KEY = "watchedFiles";

const WATCHED_FILE = z.object({
  file: z.string(),
  /** Its size and time of change. */
  state: z.string(),
  /** A refused file must be changed. A failed one is tried again, since the fault was not its own. */
  outcome: z.enum(["imported", "empty", "waiting", "refused", "failed"]),
  /** In milliseconds since the epoch. */
  at: z.number(),
  message: z.string(),
});

export type WatchedFile = z.infer<typeof WATCHED_FILE>;
export type FileState = Pick<WatchedFile, "file" | "state">;

/** A list that cannot be read counts as empty: to import its files again doubles nothing. */
export function listWatchedFiles(store: Pick<Store, "db">): WatchedFile[] {
  return z.array(WATCHED_FILE).catch([]).parse(readSettingValue(store, KEY));
}

/** Reads that one row, without the checks and the writes with which a store is opened. */
export function peekWatchedFiles(folder: string): WatchedFile[] {
  if (!existsSync(storeFile(folder))) return [];
  const sqlite = openSqlite(storeFile(folder), { readonly: true });
  try {
    return listWatchedFiles({ db: drizzleOver(sqlite) });
  } finally {
    sqlite.close();
  }
}

export function saveWatchedFiles(store: Store, files: WatchedFile[]): void {
  writeSettingValue(store, KEY, files);
}
