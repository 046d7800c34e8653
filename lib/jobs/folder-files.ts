// Lists the watched folder's files, and tells which are still to be read.
import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import type { FileState, WatchedFile } from "@/db/watched-files";
import { whySystemFile } from "@/lib/import/formats/passed-over";
import { compareNaturally } from "@/lib/text/words";

/** Hidden files, and the names that programs give a file while they write it. */
const UNFINISHED = /^[.~]|\.(tmp|temp|part|partial|filepart|crdownload|download|unfinished)$/i;

/** How long a file that ends in the middle of a line must stay the same. Many whole files end so too. */
export const STALL_MINUTES = 30;

export async function filesInFolder(folder: string): Promise<FileState[]> {
  const names = (await readdir(folder)).filter((name) => !UNFINISHED.test(name) && !whySystemFile(name));
  const found = [];
  for (const file of names.sort(compareNaturally).map((name) => path.join(folder, name))) {
    const status = await stat(file).catch(() => null);
    if (status?.isFile()) found.push({ file, state: `${status.size} ${status.mtimeMs}` });
  }
  return found;
}

function keyOfFile({ file, state }: FileState): string {
  return `${state} ${file}`;
}

/** Those of `files` that `others` has in the same state. */
export function filesAlsoIn<File extends FileState>(files: File[], others: FileState[]): File[] {
  const keys = new Set(others.map(keyOfFile));
  return files.filter((each) => keys.has(keyOfFile(each)));
}

export function filesNotIn<File extends FileState>(files: File[], others: FileState[]): File[] {
  const shared = new Set(filesAlsoIn(files, others));
  return files.filter((each) => !shared.has(each));
}

/** A time in the future means that the clock was wrong, and must not prolong the wait. */
export function hasWaitedEnough({ outcome, at }: WatchedFile, now: number): boolean {
  return outcome === "waiting" && Math.abs(now - at) >= STALL_MINUTES * 60_000;
}
