import type { Command } from "commander";
import { listKeptColumns, stopKeeping } from "@/db/kept-columns";
import { gridOf } from "@/lib/text/grid";
import { counted } from "@/lib/text/numbers";
import { quoted } from "@/lib/text/words";
import { reply, withExistingStore } from "./command";
import { gridLines } from "./output";

export function addColumns(program: Command): void {
  const group = program.command("columns").description("List the department's own columns, or stop keeping one");
  const list = group.command("list", { isDefault: true }).description("List the columns that are kept");
  list.allowExcessArguments(false).action(async () => {
    const rows = await withExistingStore(list, listKeptColumns);
    const grid = gridOf(rows, [
      ["Column", "text", ({ name }) => name],
      ["Since import", "count", ({ importId }) => importId],
      ["Viewers", "text", ({ hiddenAs }) => (hiddenAs ? `Hidden: it looks like ${hiddenAs}` : "Can see it")],
    ]);
    reply(list, { rows }, () =>
      rows.length > 0 ? gridLines(grid) : ["No column is kept. To keep one, import a file with --keep COLUMN."],
    );
  });
  const remove = group.command("remove <name>").description("Stop keeping a column, and erase its values");
  remove.action(async (name: string) => {
    const records = await withExistingStore(remove, (store) => stopKeeping(store, name));
    reply(remove, { name, records }, () => [
      `${quoted(name)} is no longer kept, and was erased from ${counted(records, "record")}.`,
    ]);
  });
}
