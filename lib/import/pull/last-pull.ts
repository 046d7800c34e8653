// How far a department has been pulled from each address. It is kept with the records, so a restore takes it back too.
import { readSettings, writeSettings, type NerisPull } from "@/db/settings";
import { inTransaction, type Store } from "@/db/store";
import { checkedNerisId, nerisBaseUrl } from "./address";

export type PullPlace = Pick<NerisPull, "department" | "url">;
export type LastPull = Pick<NerisPull, "since" | "names">;

export function pullPlace(department: string, url?: string): PullPlace {
  return { department: checkedNerisId(department), url: nerisBaseUrl(url) };
}

function isSamePullPlace(one: PullPlace, other: PullPlace): boolean {
  return one.department === other.department && one.url === other.url;
}

function undoneThrough({ sqlite }: Store, importId: number): number {
  const undone = "select count(*) from imports where id <= ? and undone_at is not null";
  return sqlite.prepare(undone).pluck().get(importId) as number;
}

/**
 * A pull rests on every import up to its own, since it does not store again what a file already gave.
 * Once any of them is undone, `since` is null and everything is read again.
 */
export function readLastPull(store: Store, place: PullPlace): LastPull | null {
  const last = readSettings(store).nerisPulls.find((each) => isSamePullPlace(each, place));
  if (!last) return null;
  return { since: undoneThrough(store, last.lastImport) === last.undone ? last.since : null, names: last.names };
}

export function writeLastPull(store: Store, place: PullPlace, pull: LastPull): void {
  const lastImport = store.sqlite.prepare("select coalesce(max(id), 0) from imports").pluck().get() as number;
  const others = readSettings(store).nerisPulls.filter((each) => !isSamePullPlace(each, place));
  const own = { ...place, ...pull, lastImport, undone: undoneThrough(store, lastImport) };
  writeSettings(store, { nerisPulls: [...others, own] });
}

/** Makes the next pull that succeeds read everything. */
export function forgetLastPull(store: Store, department: string, url?: string): void {
  const place = pullPlace(department, url);
  inTransaction(store, () => {
    const last = readLastPull(store, place);
    if (last) writeLastPull(store, place, { ...last, since: null });
  });
}
