import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Scratch } from "@/lib/import/bytes/scratch";
import { tempFolder } from "@/test/stores";
import { discardDraft, draftOf } from "./drafts";
import { ownerMark } from "./leftovers";

test.each([
  ["backup", (folder: string) => discardDraft(draftOf(path.join(folder, "new.sqlite")))],
  ["import", (folder: string) => new Scratch(folder).release()],
])("the next %s removes what an ended process left, and nothing else", (_, work) => {
  const folder = tempFolder();
  const ended = ownerMark(spawnSync(process.execPath, ["--version"]).pid);
  const kept = ["old.sqlite", `busy.sqlite.${ownerMark()}a.unfinished`, "far.sqlite.runsheet-0000000z-1-a.unfinished"];
  for (const name of [...kept, `old.sqlite.${ended}a.unfinished`]) writeFileSync(path.join(folder, name), "");
  mkdirSync(path.join(folder, `${ended}b`));
  writeFileSync(path.join(folder, `${ended}b`, "0"), "");
  work(folder);
  expect(readdirSync(folder).sort()).toEqual(kept.sort());
});
