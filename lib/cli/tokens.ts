import type { Command } from "commander";
import { gridOf } from "@/lib/text/grid";
import { gridLines } from "./output";
import { onAccounts } from "./on-accounts";

export function addTokens(program: Command): void {
  const group = program.command("tokens").description("List, add and revoke API tokens");
  onAccounts(group.command("list", { isDefault: true }).description("List the tokens"), async (accounts) => {
    const rows = accounts.tokens();
    const grid = gridOf(rows, [
      ["Id", "text", (row) => row.id],
      ["Name", "text", (row) => row.name],
      ["Account", "text", (row) => row.account],
      ["Last used", "day", (row) => row.lastUsedAt],
    ]);
    return [{ rows }, ...(rows.length === 0 ? ["There is no token."] : gridLines(grid))];
  });
  onAccounts(
    group.command("add <account> <name>").description("Make a token with an account's rights"),
    async (accounts, [account = "", name = ""]) => {
      const made = await accounts.addToken(account, name);
      return [made, made.token, "Copy it now: it is not shown again."];
    },
  );
  onAccounts(group.command("revoke <id>").description("Revoke a token"), async (accounts, [id = ""]) => {
    accounts.revokeToken(id);
    return [{ id }, "The token is revoked."];
  });
}
