import type { Command } from "commander";
import { undoImport } from "@/lib/import/history/undo";
import { counted } from "@/lib/text/numbers";
import { IMPORT_NUMBER, reply, withStore } from "./command";

export function addUndo(program: Command): void {
  const command = program.command("undo").description("Undo an import");
  command.argument("<import>", "its number", IMPORT_NUMBER).action(async (id: number) => {
    const undone = await withStore(command, (store) => undoImport(store, id));
    reply(command, undone, () => [
      `Import ${id} is undone: ${counted(undone.removed, "record")} removed, ${undone.restored} put back.`,
    ]);
  });
}
