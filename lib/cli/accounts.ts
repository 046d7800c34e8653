// accounts and tokens.
import { Option, type Command } from "commander";
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import type { Accounts } from "@/lib/server/accounts";
import { ROLES } from "@/lib/server/person";
import { gridOf } from "@/lib/text/grid";
import { Refusal } from "@/lib/text/refusal";
import { folderOf, reply } from "./command";
import { gridLines } from "./output";

/** Asked for without an echo, or read from standard input. Never a flag, which others could see in the list of processes. */
async function askPassword(): Promise<string> {
  const isTyped = process.stdin.isTTY;
  const reader = createInterface({
    input: process.stdin,
    output: new Writable({ write: (_text, _encoding, done) => done() }),
    terminal: isTyped,
  });
  reader.on("SIGINT", () => process.exit(130));
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    if (isTyped) process.stderr.write(prompt);
    return String((await lines.next()).value ?? "");
  };
  const password = await ask("Password: ");
  const again = isTyped ? await ask("\nOnce more: ") : password;
  if (isTyped) process.stderr.write("\n");
  reader.close();
  if (again !== password) throw new Refusal("The two passwords differ.");
  return password;
}

/** Gives the command its action: `work` returns the JSON, and the lines for a person. */
function doing(
  command: Command,
  work: (accounts: Accounts, words: string[]) => Promise<[json: object, ...lines: string[]]>,
): void {
  command.action(async () => {
    const accounts = await (await import("@/lib/server/accounts")).Accounts.open(folderOf(command));
    const [json, ...lines] = await work(accounts, command.args).finally(() => accounts.close());
    reply(command, json, () => lines);
  });
}

function addPeople(program: Command): void {
  const group = program.command("accounts").description("List, add and remove accounts, and reset passwords");
  doing(group.command("list", { isDefault: true }).description("List the accounts"), async (accounts) => {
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
  doing(
    add.addOption(
      new Option("--role <role>", "otherwise administrator for the first account, and viewer after it").choices(ROLES),
    ),
    async (accounts, [name = ""]) => {
      const role = add.opts<{ role?: string }>().role ?? (accounts.list().length === 0 ? "administrator" : "viewer");
      await accounts.add(name, role, await askPassword());
      return [{ name, role }, `${name} can now sign in, as ${role === "viewer" ? "a" : "an"} ${role}.`];
    },
  );
  doing(
    group.command("password <name>").description("Set a new password, and sign the account out everywhere"),
    async (accounts, [name = ""]) => {
      await accounts.setPassword(name, await askPassword());
      return [{ name }, `${name} has a new password.`];
    },
  );
  doing(
    group.command("remove <name>").description("Remove an account and its tokens"),
    async (accounts, [name = ""]) => {
      await accounts.remove(name);
      return [{ name }, `${name} is removed.`];
    },
  );
}

function addTokens(program: Command): void {
  const group = program.command("tokens").description("List, add and revoke API tokens");
  doing(group.command("list", { isDefault: true }).description("List the tokens"), async (accounts) => {
    const rows = accounts.tokens();
    const grid = gridOf(rows, [
      ["Id", "text", (row) => row.id],
      ["Name", "text", (row) => row.name],
      ["Account", "text", (row) => row.account],
      ["Last used", "day", (row) => row.lastUsedAt],
    ]);
    return [{ rows }, ...(rows.length === 0 ? ["There is no token."] : gridLines(grid))];
  });
  doing(
    group.command("add <account> <name>").description("Make a token with an account's rights"),
    async (accounts, [account = "", name = ""]) => {
      const made = await accounts.addToken(account, name);
      return [made, made.token, "Copy it now: it is not shown again."];
    },
  );
  doing(group.command("revoke <id>").description("Revoke a token"), async (accounts, [id = ""]) => {
    accounts.revokeToken(id);
    return [{ id }, "The token is revoked."];
  });
}

export function addAccounts(program: Command): void {
  addPeople(program);
  addTokens(program);
}
