// The watched folder's files that have been read. They are among the settings, so that after a restore the later ones are read again.
import * as z from "zod";
import { readSettingValue, writeSettingValue } from "./setting-value";
import type { Store } from "./store";

const KEY = "watchedFiles";

/** `state` is the file's size and time of change. `problem` is why it was refused. */
const WATCHED = z.array(z.object({ file: z.string(), state: z.string(), problem: z.string().optional() }));

export type WatchedFile = z.infer<typeof WATCHED>[number];

export function listWatchedFiles(store: Pick<Store, "db">): WatchedFile[] {
  return WATCHED.parse(readSettingValue(store, KEY) ?? []);
}

export function saveWatchedFiles(store: Store, files: WatchedFile[]): void {
  writeSettingValue(store, KEY, files);
}
