import type { Command } from "commander";
import path from "node:path";
import { fileInput } from "@/lib/import/bytes/input";
import { importProperties } from "@/lib/import/lists/properties";
import { reply, withExistingStore } from "./command";

export function addProperties(program: Command): void {
  const command = program.command("properties <file>").description("Count a list of properties by use, for rates");
  command.action(async (file: string) => {
    const input = await fileInput(file, path.basename(file));
    const notes = await withExistingStore(command, (store) => importProperties(store, input));
    reply(command, { notes }, () => notes);
  });
}
