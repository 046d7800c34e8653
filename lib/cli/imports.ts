import type { Command } from "commander";
import { listImports } from "@/lib/import/history/history";
import { summaryOf } from "@/lib/import/result/counts";
import { gridOf } from "@/lib/text/grid";
import { reply, withStore } from "./command";
import { gridLines } from "./output";

export function addImports(program: Command): void {
  const command = program.command("imports").description("List past imports");
  command.action(async () => {
    const rows = await withStore(command, listImports);
    const grid = gridOf(rows, [
      ["Import", "count", (row) => row.id],
      ["On", "day", (row) => row.importedAt.slice(0, 10)],
      ["Files", "text", (row) => row.files.map(({ name }) => name).join(", ")],
      ["Rows", "text", (row) => `${summaryOf(row)}${row.undoneAt ? " (undone)" : ""}`],
    ]);
    reply(command, { rows }, () => (rows.length > 0 ? gridLines(grid) : ["Nothing has been imported."]));
  });
}
