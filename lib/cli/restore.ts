import type { Command } from "commander";
import { restore } from "@/db/restore";
import { counted } from "@/lib/text/numbers";
import { folderOf, reply } from "./command";

export function addRestore(program: Command): void {
  const command = program
    .command("restore")
    .description("Put a backup in the database's place, and keep what was there");
  command.argument("<file>").action(async (file: string) => {
    const restored = await restore(folderOf(command), file);
    reply(command, restored, () => [
      `Restored: ${counted(restored.records, "record")}.`,
      ...(restored.keptAs ? [`What was there is kept as ${restored.keptAs}`] : []),
    ]);
  });
}
