import type { Command } from "commander";
import { checkStore, repairSummaries } from "@/db/check";
import { formatMonth } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { DAMAGED, Refusal } from "@/lib/text/refusal";
import { someOf } from "@/lib/text/words";
import { reply, withExistingStore } from "./command";

export function addCheck(program: Command): void {
  const command = program.command("check").description("Verify the database's file and its summaries");
  command
    .option("--repair", "work out wrong summaries again from the records")
    .action(({ repair }: { repair?: boolean }) =>
      withExistingStore(command, (store) => {
        const { records, damage, wrongMonths } = checkStore(store);
        if (damage.length > 0) throw new Refusal(`${DAMAGED}\n${damage.join("\n")}`);
        const months = someOf(wrongMonths.map(formatMonth), 6);
        if (months && !repair)
          throw new Refusal(
            `The summaries of ${months} differ from the records. \`runsheet check --repair\` fixes them.`,
          );
        if (months) repairSummaries(store, wrongMonths);
        reply(command, { records, repairedMonths: wrongMonths }, () => [
          `${months ? `The summaries of ${months} are fixed. ` : ""}The database is sound, with ${counted(records, "record")}.`,
        ]);
      }),
    );
}
