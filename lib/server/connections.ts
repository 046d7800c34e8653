// The server's open connections. They hang on globalThis, since each route is bundled with its own copy of this module.
import { statSync } from "node:fs";
import { dataFolder } from "@/db/paths";
import { openStore, storeFile, type Store } from "@/db/store";
import { restrictToViewer } from "@/db/privacy/viewer";

/** "masked" is a viewer's connection. */
export type Sight = "whole" | "masked";

const connections = ((
  globalThis as { runsheetStores?: Map<string, { store: Store; fileId?: bigint }> }
).runsheetStores ??= new Map<string, { store: Store; fileId?: bigint }>());

/** A write waits only briefly for an import, since the whole server waits with it. */
const PATIENCE_SECONDS = 1;

export function connect(sight: Sight, isDemo: boolean): Store {
  const store = openStore(dataFolder(), { isDemo, patience: PATIENCE_SECONDS });
  return sight === "masked" ? restrictToViewer(store) : store;
}

/** Opens it again where a restore has put another file in a damaged one's place. */
export function sharedConnection(sight: Sight, isDemo = false): Store {
  const fileIdNow = (): bigint | undefined =>
    statSync(storeFile(dataFolder(), isDemo), { bigint: true, throwIfNoEntry: false })?.ino;
  const key = `${sight} ${isDemo}`;
  const open = connections.get(key);
  if (open && open.fileId === fileIdNow()) return open.store;
  connections.delete(key);
  open?.store.sqlite.close();
  const store = connect(sight, isDemo);
  connections.set(key, { store, fileId: fileIdNow() });
  return store;
}
