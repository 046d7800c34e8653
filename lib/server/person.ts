// Who is asking. The guard decides that, and hands it to the pages in a header that no client can forge.
import { randomUUID } from "node:crypto";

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
const SEAL = ((globalThis as { runsheetSeal?: string }).runsheetSeal ??= randomUUID());

export function sealed(person: Person | null): string {
  return `${SEAL} ${encodeURIComponent(JSON.stringify(person))}`;
}

/** Null for no one, and for a header that the guard did not write. */
export function unsealed(header: string | null): Person | null {
  const [seal, text = "null"] = header?.split(" ") ?? [];
  return seal === SEAL ? (JSON.parse(decodeURIComponent(text)) as Person | null) : null;
}
