// The watched folder's files that have been read. They are among the settings, so that after a restore the later ones are read again.
import { eq } from "drizzle-orm";
import * as z from "zod";
import { settings } from "./schema/choices";
import type { Store } from "./store";

const KEY = "watchedFiles";

/** `state` is the file's size and time of change. `problem` is why it was refused. */
const WATCHED = z.array(z.object({ file: z.string(), state: z.string(), problem: z.string().optional() }));

export type WatchedFile = z.infer<typeof WATCHED>[number];

export function listWatchedFiles({ db }: Store): WatchedFile[] {
  return WATCHED.parse(db.select().from(settings).where(eq(settings.key, KEY)).get()?.value ?? []);
}

export function saveWatchedFiles({ db }: Store, value: WatchedFile[]): void {
  db.insert(settings).values({ key: KEY, value }).onConflictDoUpdate({ target: settings.key, set: { value } }).run();
}
