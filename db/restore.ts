// Puts a backup in the store's place. What was there is kept as a backup too.
import { existsSync, mkdirSync, renameSync, statSync } from "node:fs";
import { isDamage, Refusal } from "@/lib/text/refusal";
import { backUp, copyDatabase, newBackupFile } from "./backups";
import { damageIn } from "./damage";
import { discardDraft, draftOf, publishDraft } from "./drafts";
import { openSqlite } from "./driver";
import { formatVersionOf, migrate, releasedMigrations } from "./migrate";
import { storeFile } from "./store";

export interface Restored {
  records: number;
  /** Where the store that was replaced now lies. Null where there was none. */
  keptAs: string | null;
}

/** Refuses a file that is no whole store of this or an earlier release. Never writes to it. */
export function checkBackup(file: string, name = file): void {
  if (!statSync(file).isFile()) throw new Refusal(`${name} is a folder, not a backup.`);
  const backup = openSqlite(file, { readonly: true });
  try {
    if (formatVersionOf(backup, releasedMigrations(), name) === 0)
      throw new Refusal(`${name} is empty, and no backup.`);
    if (damageIn(backup).length > 0) throw new Refusal(`${name} is damaged. Nothing was changed.`);
  } catch (error) {
    throw isDamage(error) ? new Refusal(`${name} is damaged, or is no backup of a store. Nothing was changed.`) : error;
  } finally {
    backup.close();
  }
}

/** Backs up the present store. Null where it cannot be read. */
async function keep(file: string, folder: string): Promise<string | null> {
  const present = openSqlite(file);
  try {
    formatVersionOf(present, releasedMigrations());
    const keptAs = newBackupFile(folder, "before-restore");
    await backUp(present, keptAs);
    return keptAs;
  } catch (error) {
    if (isDamage(error)) return null;
    throw error;
  } finally {
    present.close();
  }
}

/** A sound store is overwritten in one transaction, so a running server shows the old state and then the new. A damaged one is moved aside. */
export async function restore(folder: string, backupFile: string): Promise<Restored> {
  checkBackup(backupFile);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = storeFile(folder);
  const draft = draftOf(file);
  const backup = openSqlite(backupFile, { readonly: true });
  await copyDatabase(backup, draft).finally(() => backup.close());
  const copy = openSqlite(draft);
  try {
    migrate(copy, releasedMigrations());
    const records = copy.prepare("select count(*) from incidents").pluck().get() as number;
    const keptAs = existsSync(file) ? await keep(file, folder) : null;
    if (keptAs) {
      await copyDatabase(copy, file);
      return { records, keptAs };
    }
    copy.close();
    const aside = existsSync(file) ? newBackupFile(folder, "store").replace(/sqlite$/, "damaged") : null;
    for (const ending of ["-wal", "-shm", ""])
      if (aside && existsSync(file + ending)) renameSync(file + ending, aside + ending);
    publishDraft(draft, file);
    return { records, keptAs: aside };
  } finally {
    copy.close();
    discardDraft(draft);
  }
}
