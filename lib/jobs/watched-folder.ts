// Imports the watched folder's new files.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { text } from "node:stream/consumers";
import path from "node:path";
import type { Store } from "@/db/store";
import { listWatchedFiles, saveWatchedFiles, type WatchedFile } from "@/db/watched-files";
import { fileInput } from "@/lib/import/bytes/input";
import { inDateOrder } from "@/lib/import/formats/file-order";
import { runImport } from "@/lib/import/run";
import { counted } from "@/lib/text/numbers";
import { explain, isRefusal, Refusal } from "@/lib/text/refusal";
import { someOf } from "@/lib/text/words";
import { filesAlsoIn, filesNotIn, lookInFolder } from "./folder-look";
import { importInWords } from "./import-words";

/** Many whole files end so too, and so it is only said. */
async function endsInMidLine(file: string): Promise<boolean> {
  if (!/\.(csv|tsv|txt)$/i.test(file)) return false;
  const { size } = await stat(file);
  return size > 0 && !/[\r\n]/.test(await text(createReadStream(file, { start: Math.max(0, size - 2) })));
}

async function importFiles(store: Store, files: WatchedFile[]): Promise<string> {
  const names = files.map(({ file }) => path.basename(file));
  const inputs = await Promise.all(files.map(({ file }) => fileInput(file, path.basename(file))));
  const said = `${someOf(names, 3)}: ${importInWords(await runImport(store, inputs, { isFolder: true }))}.`;
  const endings = await Promise.all(files.map(({ file }) => endsInMidLine(file)));
  const unended = names.filter((_, at) => endings[at]);
  return unended.length > 0
    ? `${said} The last line of ${someOf(unended, 3)} has no line break, so check that it was not cut off.`
    : said;
}

/**
 * `whole` are the files that have stopped changing. They are tried together, since some belong together, and then
 * one by one, so that a bad file holds up no other. It fails for as long as a refused file is in the folder.
 */
export async function importWatchedFolder(
  store: Store,
  folder: string,
  whole: WatchedFile[],
  retriesRefused: boolean,
): Promise<string> {
  const present = await lookInFolder(folder);
  const read = filesAlsoIn(listWatchedFiles(store), present).filter(({ problem }) => !(retriesRefused && problem));
  const [said, mishaps]: [string[], unknown[]] = [[], []];
  async function take(files: WatchedFile[]): Promise<void> {
    try {
      said.push(await importFiles(store, files));
      read.push(...files);
    } catch (error) {
      // Any other failure, such as a file that another program holds, is worth another try.
      if (files.length === 1 && !isRefusal(error)) mishaps.push(error);
      else if (files.length === 1) read.push(...files.map((each) => ({ ...each, problem: explain(error) })));
      else
        for (const each of inDateOrder(files.map((own) => ({ own, name: path.basename(own.file) }))))
          await take([each.own]);
    }
    saveWatchedFiles(store, read);
  }

  const fresh = filesNotIn(filesAlsoIn(whole, present), read);
  if (fresh.length > 0) await take(fresh);
  else saveWatchedFiles(store, read);
  if (mishaps.length > 0) throw mishaps[0];
  const [refused, ...more] = read.filter(({ problem }) => problem);
  if (refused)
    throw new Refusal(
      `${path.basename(refused.file)}${more.length > 0 ? ` and ${counted(more.length, "other file")}` : ""} could not be imported. Fix or remove ${more.length > 0 ? "them" : "it"} to clear this. To choose columns, use the Import page. ${refused.problem}${said.length > 0 ? ` The other files were imported. ${said.slice(-3).join(" ")}` : ""}`,
    );
  return said.length > 3
    ? `${counted(said.length, "file")} imported. The last was ${said.at(-1)}`
    : said.join(" ") || "There is no new file.";
}
