// Lets the figures of one page, question or report share what they work out. Nothing is kept for the next.
import type { Store } from "./store";

export function sharingWork(store: Store): Store {
  return { ...store, shared: { state: "", values: new Map() } };
}

/** `make` is called once for a key, unless the store has changed since. A key stands for values of one type. */
export function once<Value>({ sqlite, shared }: Store, key: string, make: () => Value): Value {
  if (!shared) return make();
  const state = String(
    sqlite.prepare("select data_version || ' ' || total_changes() from pragma_data_version").pluck().get(),
  );
  if (state !== shared.state) [shared.state, shared.values] = [state, new Map()];
  if (!shared.values.has(key)) shared.values.set(key, make());
  return shared.values.get(key) as Value;
}
