// The server's open connections. They hang on globalThis, since each route is bundled with its own copy of this module.
import { statSync } from "node:fs";
import { dataFolder } from "@/db/paths";
import { openStore, storeFile, type Store } from "@/db/store";
import { restrictToViewer } from "@/db/privacy/viewer";

/** "masked" is a viewer's connection. */
export type Visibility = "whole" | "masked";

const connections = ((
  globalThis as { runsheetStores?: Map<string, { store: Store; fileId?: bigint }> }
).runsheetStores ??= new Map<string, { store: Store; fileId?: bigint }>());

/** A write waits only briefly for an import, since the whole server waits with it. */
const PATIENCE_SECONDS = 1;

const access = ((globalThis as { runsheetAccess?: { isReadOnly: boolean } }).runsheetAccess ??= { isReadOnly: false });

/** For every connection that this process opens from now on. */
export function keepConnectionsReadOnly(): void {
  access.isReadOnly = true;
}

export function connect(visibility: Visibility, isDemo: boolean): Store {
  const store = openStore(dataFolder(), { isDemo, patience: PATIENCE_SECONDS });
  const seen = visibility === "masked" ? restrictToViewer(store) : store;
  if (access.isReadOnly) seen.sqlite.pragma("query_only = on");
  return seen;
}

/** Opens it again where a restore has put another file in a damaged one's place. */
export function sharedConnection(visibility: Visibility, isDemo = false): Store {
  const fileIdNow = (): bigint | undefined =>
    statSync(storeFile(dataFolder(), isDemo), { bigint: true, throwIfNoEntry: false })?.ino;
  const key = `${visibility} ${isDemo}`;
  const open = connections.get(key);
  if (open && open.fileId === fileIdNow()) return open.store;
  connections.delete(key);
  open?.store.sqlite.close();
  const store = connect(visibility, isDemo);
  connections.set(key, { store, fileId: fileIdNow() });
  return store;
}

/** With fewer records every page is quick, and readers would only take memory. */
const LARGE_STORE = 50_000;

/** False for a store that can't be read, so that the page can say what is wrong with it. */
export function isStoreLarge(): boolean {
  try {
    return (
      Number(sharedConnection("whole").sqlite.prepare("select max(id) from incidents").pluck().get()) >= LARGE_STORE
    );
  } catch {
    return false;
  }
}
