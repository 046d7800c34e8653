// Imports the watched folder's new files, and records what came of each.
import { stat } from "node:fs/promises";
import path from "node:path";
import type { Store } from "@/db/store";
import { listWatchedFiles, saveWatchedFiles, type FileState, type WatchedFile } from "@/db/watched-files";
import { bytesAt, fileInput } from "@/lib/import/bytes/input";
import { inDateOrder } from "@/lib/import/formats/file-order";
import { runImport } from "@/lib/import/run";
import { counted } from "@/lib/text/numbers";
import { explain, isRefusal } from "@/lib/text/refusal";
import { someOf, upperFirst } from "@/lib/text/words";
import { filesAlsoIn, filesInFolder, filesNotIn, hasWaitedEnough, STALL_MINUTES } from "./folder-files";
import { importInWords } from "./import-words";
import type { JobRequest } from "./request";
import type { JobOutcome } from "./results";

const WAITING = `Its last row may be cut off. It will be imported when the rest arrives, or after ${STALL_MINUTES} minutes with no change.`;
const MAYBE_CUT_OFF = "Its last row has no line break after it, so check that it was not cut off.";

function nameOfFile({ file }: FileState): string {
  return path.basename(file);
}

/** Other formats show for themselves that they are cut short, and are refused until they change. */
async function endsInMidLine({ file }: FileState): Promise<boolean> {
  if (!/\.(csv|tsv|txt)$/i.test(file)) return false;
  const { size } = await stat(file);
  // UTF-16 pads a line break with a zero, and some old programs end a file with Ctrl+Z.
  const last = (await bytesAt(file, Math.max(0, size - 4), 4)).findLast((byte) => byte !== 0x00 && byte !== 0x1a);
  return last !== undefined && last !== 0x0a && last !== 0x0d;
}

/** One import, whose counts are those of all its files. */
async function importTogether(store: Store, files: FileState[], at: number): Promise<WatchedFile[]> {
  const inputs = await Promise.all(files.map((each) => fileInput(each.file, nameOfFile(each))));
  const endings = await Promise.all(files.map(endsInMidLine));
  const result = await runImport(store, inputs, { isFolder: true });
  const sources = new Set(result.sources.map(({ name }) => name.split(" › ")[0]));
  const counts =
    sources.size > 1
      ? `Together with ${counted(sources.size - 1, "other file")}: ${importInWords(result)}.`
      : `${upperFirst(importInWords(result))}.`;
  return files.map((each, index) =>
    sources.has(nameOfFile(each))
      ? { ...each, at, outcome: "imported", message: endings[index] ? `${counts} ${MAYBE_CUT_OFF}` : counts }
      : { ...each, at, outcome: "empty", message: "It has no calls of its own." },
  );
}

/** Files are tried together, since some belong together, and then one by one, so that a bad file holds up no other. */
async function* importEach(store: Store, files: FileState[], at: number): AsyncGenerator<WatchedFile[]> {
  try {
    yield await importTogether(store, files, at);
  } catch (error) {
    for (const { file } of inDateOrder(files.map((file) => ({ file, name: nameOfFile(file) })))) {
      if (files.length > 1) yield* importEach(store, [file], at);
      else yield [{ ...file, at, outcome: isRefusal(error) ? "refused" : "failed", message: explain(error) }];
    }
  }
}

/** `before` are the files of earlier runs, and `latest` those of this one. */
function folderOutcome(before: WatchedFile[], latest: WatchedFile[]): JobOutcome {
  const namesOf = (files: WatchedFile[], wanted: WatchedFile["outcome"]): string[] =>
    files.filter(({ outcome }) => outcome === wanted).map(nameOfFile);
  const all = [...before, ...latest];
  const [failed, refused, waiting] = [namesOf(all, "failed"), namesOf(all, "refused"), namesOf(all, "waiting")];
  const imported = namesOf(latest, "imported");
  const sentences = [
    failed.length > 0 && `${someOf(failed, 3)} could not be read. Runsheet will try again.`,
    refused.length > 0 &&
      `${someOf(refused, 3)} could not be imported. Fix or remove ${refused.length > 1 ? "them" : "it"} to clear this.`,
    imported.length > 0 && `${counted(imported.length, "file was", "files were")} imported.`,
    waiting.length > 0 && `${counted(waiting.length, "file is", "files are")} waiting.`,
  ];
  return {
    isDone: failed.length + refused.length === 0,
    message: sentences.filter(Boolean).join(" ") || "There are no new calls.",
    isOnlyRefusedFiles: refused.length > 0 && failed.length === 0,
  };
}

/** It fails for as long as a refused file is in the folder. A run by hand waits for no file, and tries the refused ones again. */
export async function importWatchedFolder(
  store: Store,
  folder: string,
  { steadyFiles = [], isByHand, now }: JobRequest,
): Promise<JobOutcome> {
  const present = await filesInFolder(folder);
  const known = filesAlsoIn(listWatchedFiles(store), present);
  const isTriedAgain = (each: WatchedFile): boolean =>
    each.outcome === "failed" ||
    hasWaitedEnough(each, now) ||
    (isByHand && (each.outcome === "refused" || each.outcome === "waiting"));
  const before = known.filter((each) => !isTriedAgain(each));
  const fresh = filesNotIn(filesAlsoIn(steadyFiles, present), known);

  const latest: WatchedFile[] = [];
  for (const each of isByHand ? [] : fresh) {
    // The import says why a file cannot be read.
    if (await endsInMidLine(each).catch(() => false))
      latest.push({ ...each, at: now, outcome: "waiting", message: WAITING });
  }
  const due = filesNotIn(filesAlsoIn(present, [...known, ...fresh]), [...before, ...latest]);
  saveWatchedFiles(store, [...before, ...latest]);
  for await (const files of due.length > 0 ? importEach(store, due, now) : []) {
    latest.push(...files);
    saveWatchedFiles(store, [...before, ...latest]);
  }
  return folderOutcome(before, latest);
}
