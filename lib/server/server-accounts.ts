// The accounts that `runsheet serve` keeps open.
import { existsSync } from "node:fs";
import { accountsFile, dataFolder } from "@/db/paths";
import type { Accounts } from "./accounts";

/** It hangs on globalThis, since the server and each route are bundled with their own copy of this module. */
const server = ((
  globalThis as { runsheetAccounts?: { accounts?: Promise<Accounts>; open?(): Promise<Accounts> } }
).runsheetAccounts ??= {});

/** The server says once how to open the accounts, so that the pages need not bundle the library that keeps them. */
export function provideAccounts(open: () => Promise<Accounts>): void {
  server.open = open;
}

/** The server's accounts. Their file is made on first use. */
export function serverAccounts(): Promise<Accounts> {
  if (!server.open) throw new Error("accounts are kept only by `runsheet serve`");
  server.accounts ??= server.open();
  server.accounts.catch(() => (server.accounts = undefined));
  return server.accounts;
}

/** Null while there is no account. Asked on each request, since a command can add the first while the server runs. */
export async function accountsInUse(): Promise<Accounts | null> {
  const accounts = server.accounts || existsSync(accountsFile(dataFolder())) ? await serverAccounts() : null;
  return accounts && accounts.list().length > 0 ? accounts : null;
}
