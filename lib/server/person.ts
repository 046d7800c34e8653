// Who is asking. The guard decides that, and hands it to the pages in a header that no client can forge.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import path from "node:path";
import { dataFolder } from "@/db/paths";
import type { Accounts } from "./accounts";

export const ROLES = ["administrator", "viewer"] as const;
export type Role = (typeof ROLES)[number];

export interface Person {
  /** Empty for whoever sits at this computer, while there are no accounts. */
  name: string;
  role: Role;
}

export const AT_THIS_COMPUTER: Person = { name: "", role: "administrator" };
export const PERSON_HEADER = "x-runsheet-person";

/** It hangs on globalThis, since the server and each route are bundled with their own copy of this module. */
const access = ((
  globalThis as { runsheetAccess?: { seal: string; accounts?: Promise<Accounts>; open?(): Promise<Accounts> } }
).runsheetAccess ??= { seal: randomUUID() });

export function sealed(person: Person | null): string {
  return `${access.seal} ${encodeURIComponent(JSON.stringify(person))}`;
}

/** Null for no one, and for a header that the guard did not write. */
export function unsealed(header: string | null): Person | null {
  const [seal, text = "null"] = header?.split(" ") ?? [];
  return seal === access.seal ? (JSON.parse(decodeURIComponent(text)) as Person | null) : null;
}

export function accountsFile(folder: string): string {
  return path.join(folder, "accounts.sqlite");
}

/** The server says once how to open the accounts, so that the pages need not bundle the library that keeps them. */
export function provideAccounts(open: () => Promise<Accounts>): void {
  access.open = open;
}

/** The server's accounts. Their file is made on first use. */
export function serverAccounts(): Promise<Accounts> {
  if (!access.open) throw new Error("accounts are kept only by `runsheet serve`");
  access.accounts ??= access.open();
  access.accounts.catch(() => (access.accounts = undefined));
  return access.accounts;
}

/** Null while there is no account. Asked on each request, since a command can add the first while the server runs. */
export async function accountsInUse(): Promise<Accounts | null> {
  const accounts = access.accounts || existsSync(accountsFile(dataFolder())) ? await serverAccounts() : null;
  return accounts && accounts.list().length > 0 ? accounts : null;
}
