// Copies of the store.
import type { Database } from "better-sqlite3";
import { lightFormat } from "date-fns/lightFormat";
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { DAMAGED, Refusal } from "@/lib/text/refusal";
import { damageIn } from "./damage";
import { discardDraft, draftOf, publishDraft } from "./drafts";
import { openSqlite } from "./driver";

export interface Backup {
  name: string;
  file: string;
  bytes: number;
  takenAt: Date;
}

function backupsFolder(folder: string): string {
  return path.join(folder, "backups");
}

/** `occasion` says why the copy is made. */
export function backupStem(takenAt: Date, occasion: string): string {
  return `runsheet-${lightFormat(takenAt, "yyyy-MM-dd-HHmmss")}-${occasion}`;
}

/** The time that `backupStem` put in a name. Null for any other name. */
export function timeInBackupName(name: string): Date | null {
  const [, day, ...clock] = /runsheet-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)(\d\d)/.exec(name) ?? [];
  const time = new Date(`${day}T${clock.join(":")}`);
  return day && !Number.isNaN(time.getTime()) ? time : null;
}

/** A name in the backups folder that is not taken. */
export function newBackupFile(folder: string, occasion = "backup", takenAt = new Date()): string {
  mkdirSync(backupsFolder(folder), { recursive: true, mode: 0o700 });
  const stem = path.join(backupsFolder(folder), backupStem(takenAt, occasion));
  for (let count = 1; ; count++) {
    const file = `${stem}${count > 1 ? `-${count}` : ""}.sqlite`;
    if (!existsSync(file)) return file;
  }
}

/** Newest first. */
export function listBackups(folder: string): Backup[] {
  const names = existsSync(backupsFolder(folder)) ? readdirSync(backupsFolder(folder)) : [];
  return names
    .filter((name) => /^[\w.-]+\.sqlite$/.test(name))
    .map((name) => {
      const file = path.join(backupsFolder(folder), name);
      const { size, mtime } = statSync(file);
      return { name, file, bytes: size, takenAt: mtime };
    })
    .sort((left, right) => right.takenAt.getTime() - left.takenAt.getTime());
}

export function findBackup(folder: string, name: string): Backup {
  const backup = listBackups(folder).find((each) => each.name === name);
  if (!backup) throw new Refusal("That backup is no longer there.");
  return backup;
}

/** Copies page by page, between other work. It writes the whole of `file` in one transaction, so readers of it see the old or the new. */
export async function copyDatabase(source: Database, file: string): Promise<void> {
  // SQLite reports a locked destination as a copy of no pages.
  const { totalPages } = await source.backup(file);
  if (totalPages === 0)
    throw new Refusal("An import is using the store. Try again when it has finished. Nothing was changed.");
}

/** Writes the last committed state to one self-contained file, while others go on reading and writing. A copy that could not be restored is refused. */
export async function backUp(source: Database, file: string): Promise<void> {
  const draft = draftOf(file);
  try {
    await copyDatabase(source, draft);
    const copy = openSqlite(draft);
    try {
      copy.pragma("journal_mode = delete");
      if (damageIn(copy).length > 0) throw new Refusal(DAMAGED);
    } finally {
      copy.close();
    }
    publishDraft(draft, file);
  } finally {
    discardDraft(draft);
  }
}

/** Like `backUp`, for when a store is being opened and nothing can wait. */
export function backUpAtOnce(source: Database, file: string): void {
  const draft = draftOf(file);
  try {
    source.prepare("vacuum into ?").run(draft);
    publishDraft(draft, file);
  } finally {
    discardDraft(draft);
  }
}
