import type { Command } from "commander";
import { rejectedTable } from "@/lib/import/history/history";
import { BYTE_ORDER_MARK, csvLines } from "@/lib/text/csv";
import { IMPORT_NUMBER, reply, withStore } from "./command";

export function addRejected(program: Command): void {
  const command = program
    .command("rejected")
    .description("Print an import's rejected rows as CSV, to fix and import again");
  command.argument("<import>", "its number", IMPORT_NUMBER).action(async (id: number) => {
    const [header = [], ...rows] = await withStore(command, (store) => rejectedTable(store, id));
    if (command.optsWithGlobals().json) reply(command, { header, rows }, () => []);
    else process.stdout.write(BYTE_ORDER_MARK + csvLines([header, ...rows]));
  });
}
