// The files that commands and jobs write.
import { accessSync, chmodSync, constants, existsSync, realpathSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/text/refusal";
import { discardDraft, draftOf, publishDraft } from "./drafts";

/** The full path of a file to write. Refuses one that exists, or whose folder does not. */
export function newFile(given: string): string {
  if (existsSync(given)) throw new Refusal(`${given} exists already. Choose another name.`);
  if (!existsSync(path.dirname(path.resolve(given)))) throw new Refusal(`There is no folder ${path.dirname(given)}.`);
  return path.resolve(given);
}

/** Writes a file whole or not at all. One that is there keeps its permissions, and stays as it was if the write fails. */
export function replaceFile(given: string, content: Uint8Array): void {
  const old = statSync(given, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw new Refusal(`${given} is a folder, not a file.`);
  const file = old ? realpathSync(given) : newFile(given);
  for (const needed of old ? [file, path.dirname(file)] : [path.dirname(file)]) accessSync(needed, constants.W_OK);
  const draft = draftOf(file);
  try {
    // Made afresh, so that it has the permissions of any new file.
    discardDraft(draft);
    writeFileSync(draft, content, { flag: "wx" });
    if (old) chmodSync(draft, old.mode);
    publishDraft(draft, file);
  } finally {
    discardDraft(draft);
  }
}
