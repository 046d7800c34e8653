// A file is written under a temporary name, and has its final one only once it is whole and on disk.
import { randomUUID } from "node:crypto";
import { closeSync, fsyncSync, openSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { ownerMark, removeLeftovers } from "./leftovers";

/** An empty file beside `file`, which only its owner can read. */
export function draftOf(file: string): string {
  removeLeftovers(path.dirname(file));
  const draft = `${file}.${ownerMark()}${randomUUID().slice(0, 8)}.unfinished`;
  closeSync(openSync(draft, "wx", 0o600));
  return draft;
}

export function discardDraft(draft: string): void {
  for (const ending of ["", "-journal", "-wal", "-shm"]) rmSync(draft + ending, { force: true });
}

export function publishDraft(draft: string, file: string): void {
  const handle = openSync(draft, "r+");
  fsyncSync(handle);
  closeSync(handle);
  renameSync(draft, file);
}
