// One key of the settings table, for what is kept there beside the settings that settings.ts declares.
import { eq } from "drizzle-orm";
import { settings } from "./schema/choices";
import type { Store } from "./store";

/** Undefined where the key has none. */
export function readSettingValue({ db }: Pick<Store, "db">, key: string): unknown {
  return db.select().from(settings).where(eq(settings.key, key)).get()?.value;
}

export function writeSettingValue({ db }: Store, key: string, value: unknown): void {
  db.insert(settings).values({ key, value }).onConflictDoUpdate({ target: settings.key, set: { value } }).run();
}
