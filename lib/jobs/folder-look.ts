// Tells which files of the watched folder are whole.
import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import type { WatchedFile } from "@/db/watched-files";
import { compareNaturally } from "@/lib/text/words";

/** Hidden files, and the names that programs give a file while they write it. */
const UNFINISHED = /^[.~]|\.(tmp|temp|part|partial|filepart|crdownload|download|unfinished)$/i;

export async function lookInFolder(folder: string): Promise<WatchedFile[]> {
  const names = (await readdir(folder)).filter((name) => !UNFINISHED.test(name)).sort(compareNaturally);
  const found = [];
  for (const file of names.map((name) => path.join(folder, name))) {
    const status = await stat(file).catch(() => null);
    if (status?.isFile()) found.push({ file, state: `${status.size} ${status.mtimeMs}` });
  }
  return found;
}

function keyOfFile({ file, state }: WatchedFile): string {
  return `${state} ${file}`;
}

/** Those of `files` that `others` has in the same state. */
export function filesAlsoIn(files: WatchedFile[], others: WatchedFile[]): WatchedFile[] {
  const keys = new Set(others.map(keyOfFile));
  return files.filter((each) => keys.has(keyOfFile(each)));
}

export function filesNotIn(files: WatchedFile[], others: WatchedFile[]): WatchedFile[] {
  const shared = new Set(filesAlsoIn(files, others));
  return files.filter((each) => !shared.has(each));
}
