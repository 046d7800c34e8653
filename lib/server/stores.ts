// The server's open stores. They hang on globalThis, since each route is bundled with its own copy of this module.
import { dataFolder } from "@/db/places";
import { hasRecords, openStore, type Store } from "@/db/store";

const held = ((globalThis as { runsheetStores?: { own?: Store; demo?: Promise<Store> } }).runsheetStores ??= {});

/** A write waits only briefly for an import, since the whole server waits with it. */
const PATIENCE_SECONDS = 1;

/** The department's own store, even while it is empty. */
export function ownStore(): Store {
  return (held.own ??= openStore(dataFolder(), { patience: PATIENCE_SECONDS }));
}

export function demoStore(): Promise<Store> {
  held.demo ??= import("@/lib/demo/demo-store").then(({ openDemo }) => openDemo(dataFolder()));
  held.demo.catch(() => (held.demo = undefined));
  return held.demo;
}

/** What the pages show: the department's records, or the made-up ones until it has any. */
export async function shownStore(): Promise<Store> {
  return hasRecords(ownStore()) ? ownStore() : demoStore();
}
