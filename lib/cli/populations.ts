import type { Command } from "commander";
import path from "node:path";
import { fileInput } from "@/lib/import/bytes/input";
import { importPopulations } from "@/lib/import/lists/populations";
import { areaKeys, readAreaDimension } from "@/lib/stats/questions/areas";
import { reply, withExistingStore } from "./command";

export function addPopulations(program: Command): void {
  const command = program
    .command("populations <file>")
    .description("Store each area's population, from a table, for rates")
    .requiredOption("--by <dimension>", "the areas: zip, city, neighborhood, district, station or boundary:NAME");
  command.action(async (file: string, { by }: { by: string }) => {
    const input = await fileInput(file, path.basename(file));
    const notes = await withExistingStore(command, (store) =>
      importPopulations(store, input, by, areaKeys(store, readAreaDimension(store, by))),
    );
    reply(command, { notes }, () => notes);
  });
}
