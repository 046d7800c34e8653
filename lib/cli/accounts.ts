import { Option, type Command } from "commander";
import { ROLES } from "@/lib/server/person";
import { gridOf } from "@/lib/text/grid";
import { Refusal } from "@/lib/text/refusal";
import { gridLines } from "./output";
import { onAccounts } from "./on-accounts";
import { withPrompts } from "./prompt";

function askPassword(): Promise<string> {
  return withPrompts(async (ask) => {
    const password = await ask("Password: ", true);
    if (process.stdin.isTTY && (await ask("Once more: ", true)) !== password)
      throw new Refusal("The two passwords differ.");
    return password;
  });
}

export function addAccounts(program: Command): void {
  const group = program.command("accounts").description("List, add and remove accounts, and reset passwords");
  onAccounts(group.command("list", { isDefault: true }).description("List the accounts"), async (accounts) => {
    const rows = accounts.list();
    return [
      { rows },
      ...(rows.length === 0
        ? ["There is no account."]
        : gridLines(
            gridOf(rows, [
              ["Name", "text", (row) => row.name],
              ["Role", "text", (row) => row.role],
            ]),
          )),
    ];
  });
  const add = group
    .command("add <name>")
    .description("Add an account; its password is asked for, or read from standard input");
  onAccounts(
    add.addOption(
      new Option("--role <role>", "otherwise administrator for the first account, and viewer after it").choices(ROLES),
    ),
    async (accounts, [name = ""]) => {
      const role = add.opts<{ role?: string }>().role ?? (accounts.list().length === 0 ? "administrator" : "viewer");
      await accounts.add(name, role, await askPassword());
      return [{ name, role }, `${name} can now sign in, as ${role === "viewer" ? "a" : "an"} ${role}.`];
    },
  );
  onAccounts(
    group.command("password <name>").description("Set a new password, and sign the account out everywhere"),
    async (accounts, [name = ""]) => {
      await accounts.setPassword(name, await askPassword());
      return [{ name }, `${name} has a new password.`];
    },
  );
  onAccounts(
    group.command("remove <name>").description("Remove an account and its tokens"),
    async (accounts, [name = ""]) => {
      await accounts.remove(name);
      return [{ name }, `${name} is removed.`];
    },
  );
}
