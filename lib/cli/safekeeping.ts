// backup, restore, check and export.
import type { Command } from "commander";
import { createWriteStream, existsSync, statSync } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { backUp, discard, draftOf, newBackupFile, publishDraft } from "@/db/backups";
import { checkStore, repairSummaries } from "@/db/check";
import { restore } from "@/db/restore";
import { storeFile, type Store } from "@/db/store";
import { totalOf } from "@/lib/stats/query/breakdown";
import { recordCsv } from "@/lib/stats/questions/export";
import { formatMonth } from "@/lib/text/calendar";
import { counted, formatBytes } from "@/lib/text/numbers";
import { DAMAGED, Refusal } from "@/lib/text/refusal";
import { someOf } from "@/lib/text/words";
import { folderOf, reply, withStore } from "./command";

/** A mistyped folder must not pass for an empty store that is sound and backed up. */
function withHeldStore<Result>(command: Command, work: (store: Store) => Result | Promise<Result>): Promise<Result> {
  if (!existsSync(storeFile(folderOf(command)))) throw new Refusal(`There is no store in ${folderOf(command)}.`);
  return withStore(command, work);
}

function newFile(given: string): string {
  if (existsSync(given)) throw new Refusal(`${given} exists already. Choose another name.`);
  if (!existsSync(path.dirname(path.resolve(given)))) throw new Refusal(`There is no folder ${path.dirname(given)}.`);
  return path.resolve(given);
}

/** A name with no ending means a folder, such as a disk that should have been mounted. */
function backupFileAt(given: string, storeFolder: string): string {
  const found = statSync(given, { throwIfNoEntry: false });
  if (found?.isDirectory()) return newFile(path.join(given, path.basename(newBackupFile(storeFolder))));
  if (!found && (path.extname(given) === "" || /[\\/]$/.test(given)))
    throw new Refusal(`There is no folder ${given}. Make it first, or name a file, such as backup.sqlite.`);
  return newFile(given);
}

function addBackup(program: Command): void {
  const command = program.command("backup").description("Copy the store to one file, even while it is in use");
  command
    .argument("[file]", "a new file, or a folder; otherwise the store's own backups folder")
    .action((given?: string) =>
      withHeldStore(command, async ({ sqlite, folder }) => {
        const file = given === undefined ? newBackupFile(folder) : backupFileAt(given, folder);
        await backUp(sqlite, file);
        const bytes = statSync(file).size;
        reply(command, { file, bytes }, () => [`Backed up to ${file} (${formatBytes(bytes)}).`]);
      }),
    );
}

function addRestore(program: Command): void {
  const command = program.command("restore").description("Put a backup in the store's place, and keep what was there");
  command.argument("<file>").action(async (file: string) => {
    const restored = await restore(folderOf(command), file);
    reply(command, restored, () => [
      `Restored: ${counted(restored.records, "record")}.`,
      ...(restored.keptAs ? [`What was there is kept as ${restored.keptAs}`] : []),
    ]);
  });
}

function addCheck(program: Command): void {
  const command = program.command("check").description("Verify the store's file and its summaries");
  command
    .option("--repair", "work out wrong summaries again from the records")
    .action(({ repair }: { repair?: boolean }) =>
      withHeldStore(command, (store) => {
        const { records, damage, wrongMonths } = checkStore(store);
        if (damage.length > 0) throw new Refusal(`${DAMAGED}\n${damage.join("\n")}`);
        const months = someOf(wrongMonths.map(formatMonth), 6);
        if (months && !repair)
          throw new Refusal(
            `The summaries of ${months} differ from the records. \`runsheet check --repair\` mends them.`,
          );
        if (months) repairSummaries(store, wrongMonths);
        reply(command, { records, repairedMonths: wrongMonths }, () => [
          `${months ? `The summaries of ${months} are mended. ` : ""}The store is sound, with ${counted(records, "record")}.`,
        ]);
      }),
    );
}

function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("Write every record as a CSV file that imports back to the same figures");
  command.option("--out <file>", "a new file; otherwise standard output").action(({ out }: { out?: string }) =>
    withHeldStore(command, async (store) => {
      const { calls, exposures } = totalOf(store, {});
      const pieces = recordCsv(store, {}, { sort: "alarm", isDescending: false }, true);
      if (out === undefined && command.optsWithGlobals().json)
        throw new Refusal("With --json, name the CSV file with --out.");
      if (out === undefined) return pipeline(pieces, process.stdout, { end: false });
      const file = newFile(out);
      const draft = draftOf(file);
      await pipeline(pieces, createWriteStream(draft))
        .then(() => publishDraft(draft, file))
        .finally(() => discard(draft));
      reply(command, { file, records: calls + exposures }, () => [
        `${counted(calls + exposures, "record")} written to ${file}`,
      ]);
    }),
  );
}

export function addSafekeeping(program: Command): void {
  for (const add of [addBackup, addRestore, addCheck, addExport]) add(program);
}
