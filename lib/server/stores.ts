// The store as the person asking may see it. Pages and routes reach a store only through here.
import { headers } from "next/headers";
import { dataFolder } from "@/db/paths";
import { hasRecords, type Store } from "@/db/store";
import { Refusal } from "@/lib/text/refusal";
import { connect, sharedConnection, type Visibility } from "./connections";
import { AT_THIS_COMPUTER, PERSON_HEADER, unsealed, type Person } from "./person";

const demo = ((globalThis as { runsheetDemo?: { filled?: Promise<unknown> } }).runsheetDemo ??= {});

/** Null on the sign-in page. `next dev` has no guard, and serves this computer alone. */
export async function currentPerson(): Promise<Person | null> {
  const person = unsealed((await headers()).get(PERSON_HEADER));
  return process.env.NODE_ENV === "development" ? AT_THIS_COMPUTER : person;
}

async function currentVisibility(): Promise<Visibility> {
  const person = await currentPerson();
  if (!person) throw new Refusal("Sign in first.");
  return person.role === "administrator" ? "whole" : "masked";
}

export async function requireAdministrator(): Promise<void> {
  if ((await currentVisibility()) !== "whole") throw new Refusal("Only an administrator can do that.");
}

/** The department's own store, even while it is empty. */
export async function ownStore(): Promise<Store> {
  return sharedConnection(await currentVisibility());
}

export async function administeredStore(): Promise<Store> {
  await requireAdministrator();
  return ownStore();
}

export async function demoStore(): Promise<Store> {
  const visibility = await currentVisibility();
  demo.filled ??= import("@/lib/demo/demo-store").then(async ({ openDemo }) =>
    (await openDemo(dataFolder())).sqlite.close(),
  );
  demo.filled.catch(() => (demo.filled = undefined));
  await demo.filled;
  return sharedConnection(visibility, true);
}

/** What the pages show: the department's records, or the made-up ones until it has any. */
export async function shownStore(): Promise<Store> {
  const store = await ownStore();
  return hasRecords(store) ? store : demoStore();
}

/** A connection of its own to what the pages show, for a long download. Close it after. */
export async function connectToShown(): Promise<Store> {
  return connect(await currentVisibility(), (await shownStore()).isDemo);
}
