import type { Command } from "commander";
import { listImports, rejectedTable } from "@/lib/import/history/history";
import { summaryOf } from "@/lib/import/result/counts";
import { undoImport } from "@/lib/import/history/undo";
import { BYTE_ORDER_MARK, csvLines } from "@/lib/text/csv";
import { gridOf } from "@/lib/text/grid";
import { counted } from "@/lib/text/numbers";
import { reply, integerArgument, withStore } from "./command";
import { gridLines } from "./output";

const IMPORT_NUMBER = integerArgument("an import's number. `runsheet imports` lists them");

export function addHistory(program: Command): void {
  const imports = program.command("imports").description("List past imports");
  imports.action(async () => {
    const rows = await withStore(imports, listImports);
    const grid = gridOf(rows, [
      ["Import", "count", (row) => row.id],
      ["On", "day", (row) => row.importedAt.slice(0, 10)],
      ["Files", "text", (row) => row.files.map(({ name }) => name).join(", ")],
      ["Rows", "text", (row) => `${summaryOf(row)}${row.undoneAt ? " (undone)" : ""}`],
    ]);
    reply(imports, { rows }, () => (rows.length > 0 ? gridLines(grid) : ["Nothing has been imported."]));
  });

  const rejected = program
    .command("rejected")
    .description("Print an import's rejected rows as CSV, to mend and import again");
  rejected.argument("<import>", "its number", IMPORT_NUMBER).action(async (id: number) => {
    const [header = [], ...rows] = await withStore(rejected, (store) => rejectedTable(store, id));
    if (rejected.optsWithGlobals().json) reply(rejected, { header, rows }, () => []);
    else process.stdout.write(BYTE_ORDER_MARK + csvLines([header, ...rows]));
  });

  const undo = program.command("undo").description("Undo an import");
  undo.argument("<import>", "its number", IMPORT_NUMBER).action(async (id: number) => {
    const undone = await withStore(undo, (store) => undoImport(store, id));
    reply(undo, undone, () => [
      `Import ${id} is undone: ${counted(undone.removed, "record")} removed, ${undone.restored} put back.`,
    ]);
  });
}
