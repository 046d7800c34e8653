import type { Command } from "commander";
import type { Accounts } from "@/lib/server/accounts";
import { folderOf, reply } from "./command";

/** Gives the command its action: `work` returns the JSON, and the lines for a person. */
export function onAccounts(
  command: Command,
  work: (accounts: Accounts, words: string[]) => Promise<[json: object, ...lines: string[]]>,
): void {
  command.action(async () => {
    const accounts = await (await import("@/lib/server/accounts")).Accounts.open(folderOf(command));
    const [json, ...lines] = await work(accounts, command.args).finally(() => accounts.close());
    reply(command, json, () => lines);
  });
}
