// What every command shares.
import type { Command } from "commander";
import { existsSync } from "node:fs";
import { dataFolder } from "@/db/paths";
import { openStore, storeFile, type Store } from "@/db/store";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { print, printJson } from "./output";

export interface SharedOptions {
  data?: string;
  json?: boolean;
  demo?: boolean;
}

export const DEMO_FLAG = ["--demo", "answer from the made-up department"] as const;

export function folderOf(command: Command): string {
  return dataFolder(command.optsWithGlobals<SharedOptions>().data);
}

/** Opens the store that the command's options name, for as long as `work` takes. */
export async function withStore<Result>(
  command: Command,
  work: (store: Store) => Result | Promise<Result>,
): Promise<Result> {
  const folder = folderOf(command);
  const store = command.opts<SharedOptions>().demo
    ? await (await import("@/lib/demo/demo-store")).openDemo(folder)
    : openStore(folder);
  try {
    return await work(store);
  } finally {
    store.sqlite.close();
  }
}

/** A mistyped folder must not pass for an empty store that is sound and backed up. */
export function withExistingStore<Result>(
  command: Command,
  work: (store: Store) => Result | Promise<Result>,
): Promise<Result> {
  if (!existsSync(storeFile(folderOf(command)))) throw new Refusal(`There is no store in ${folderOf(command)}.`);
  return withStore(command, work);
}

/** Prints `json` where --json was given, and otherwise the lines for a person. */
export function reply(command: Command, json: unknown, lines: () => string[]): void {
  if (command.optsWithGlobals<SharedOptions>().json) printJson(json);
  else print(...lines());
}

export function integerArgument(what: string, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) > most) throw new Refusal(`${quoted(text)} is not ${what}.`);
    return Number(text);
  };
}

export const IMPORT_NUMBER = integerArgument("an import's number. `runsheet imports` lists them");
