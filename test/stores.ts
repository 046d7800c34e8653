import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { dispatchKinds } from "@/db/schema/choices";
import { incidents } from "@/db/schema/incidents";
import { openStore, type Store } from "@/db/store";
import { SUMMARY_NAMES } from "@/db/schema/summaries";
import type { Kind } from "@/lib/codes/kinds";
import type { MadeUpOptions } from "@/lib/demo/made-up/rows";
import { fileInput } from "@/lib/import/bytes/input";
import { runImport } from "@/lib/import/run";
import type { ImportOptions } from "@/lib/import/source";
import { madeUpFile } from "./made-up-file";

export function tempFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "runsheet-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function newStore(folder = tempFolder()) {
  const store = openStore(folder);
  store.sqlite.pragma("synchronous = off");
  onTestFinished(() => void store.sqlite.close());
  return store;
}

export type Content = string | Uint8Array;
let written = 0;

/** Imports files given by name and content, or one file's content, in Chicago's time zone. */
export async function importInto(store: Store, files: Content | Record<string, Content>, options: ImportOptions = {}) {
  const named = typeof files === "string" || files instanceof Uint8Array ? { "calls.csv": files } : files;
  const inputs = Object.entries(named).map(([name, content]) => {
    const file = path.join(store.folder, `input-${written++}`);
    writeFileSync(file, content);
    return fileInput(file, name);
  });
  return runImport(store, await Promise.all(inputs), { timeZone: "America/Chicago", ...options });
}

export async function storeWith(files: Content | Record<string, Content>, options?: ImportOptions) {
  const store = newStore();
  const result = await importInto(store, files, options);
  return { store, result, records: recordsOf(store) };
}

/** A dispatch log whose only sorted wordings are these. */
export async function logWith(content: string, kinds: Record<string, Kind>) {
  const { store } = await storeWith(content);
  store.db.delete(dispatchKinds).run();
  for (const [dispatchType, kind] of Object.entries(kinds))
    store.db.insert(dispatchKinds).values({ dispatchType, kind }).run();
  return store;
}

export function recordsOf(store: Store) {
  return store.db.select().from(incidents).orderBy(incidents.id).all();
}

export function csv(...lines: string[]) {
  return `${lines.join("\n")}\n`;
}

/** Everything that the figures rest on. */
export function contentsOf(store: Store) {
  const tables = [
    "incidents",
    "day_totals",
    "store_day_totals",
    "packed_columns",
    ...SUMMARY_NAMES.map((name) => `${name}_totals`),
  ];
  return tables.map((table) =>
    store.sqlite
      .prepare(`select * from ${table}`)
      .all()
      .map((row) => JSON.stringify(row))
      .sort(),
  );
}

/** A store of the demo generator's calls. */
export async function madeUpStore(options: Partial<MadeUpOptions> = {}, changeover?: string) {
  return (await storeWith(madeUpFile(options, changeover))).store;
}
