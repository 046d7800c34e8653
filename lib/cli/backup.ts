import type { Command } from "commander";
import { statSync } from "node:fs";
import path from "node:path";
import { backUp, newBackupFile } from "@/db/backups";
import { formatBytes } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { reply, withExistingStore } from "./command";
import { newFile } from "@/db/new-file";

/** A name with no ending means a folder, such as a disk that should have been mounted. */
function backupFileAt(given: string, storeFolder: string): string {
  const found = statSync(given, { throwIfNoEntry: false });
  if (found?.isDirectory()) return newFile(path.join(given, path.basename(newBackupFile(storeFolder))));
  if (!found && (path.extname(given) === "" || /[\\/]$/.test(given)))
    throw new Refusal(`There is no folder ${given}. Make it first, or name a file, such as backup.sqlite.`);
  return newFile(given);
}

export function addBackup(program: Command): void {
  const command = program.command("backup").description("Copy the database to one file, even while it is in use");
  command
    .argument("[file]", "a new file, or a folder; otherwise the database's own backups folder")
    .action((given?: string) =>
      withExistingStore(command, async ({ sqlite, folder }) => {
        const file = given === undefined ? newBackupFile(folder) : backupFileAt(given, folder);
        await backUp(sqlite, file);
        const bytes = statSync(file).size;
        reply(command, { file, bytes }, () => [`Backed up to ${file} (${formatBytes(bytes)}).`]);
      }),
    );
}
