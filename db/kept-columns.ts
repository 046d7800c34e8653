// Lists the department's own columns, and stops keeping one.
import { eq } from "drizzle-orm";
import { Refusal } from "@/lib/text/refusal";
import { compareNaturally, listOf, quoted } from "@/lib/text/words";
import { entryColumn, entryPath, KEPT_VALUES } from "./entries";
import { removePackedEntry } from "./packs";
import { keptColumns, type KeptColumn } from "./schema/kept-columns";
import { inTransaction, type Store } from "./store";

const RECORD_TABLES = ["incidents", "replaced_incidents"];
const HOLDS_VALUE = "json_extract(kept_values, :path) is not null";

/** Those that this connection may see. */
export function listKeptColumns({ db }: Store): KeptColumn[] {
  return db
    .select()
    .from(keptColumns)
    .all()
    .sort((left, right) => compareNaturally(left.name, right.name));
}

/** A hidden column is refused in the same words as one that was never kept. */
export function checkKept(store: Store, name: string): void {
  const names = listKeptColumns(store).map((column) => column.name);
  if (names.includes(name)) return;
  const advice =
    names.length > 0
      ? `Choose ${listOf(names.map(quoted), "or")}.`
      : store.isRestricted
        ? "An administrator can keep one when importing a file."
        : "To keep one, import the file again and choose it in the preview, or add --keep.";
  throw new Refusal(`There is no kept column named ${quoted(name)}. ${advice}`);
}

/** Erases its values, from rejected rows and the copies held for undo too. Returns how many records had one. */
export function stopKeeping(store: Store, name: string): number {
  return inTransaction(store, () => {
    checkKept(store, name);
    const [erased = 0] = RECORD_TABLES.map(
      (table) =>
        store.sqlite
          .prepare(
            `update ${table} set kept_values = nullif(json_remove(kept_values, :path), '{}') where ${HOLDS_VALUE}`,
          )
          .run({ path: entryPath(name) }).changes,
    );
    store.sqlite
      .prepare(
        "update rejected_rows set cells = json_remove(cells, :path) where json_extract(cells, :path) is not null",
      )
      .run({ path: entryPath(entryColumn(KEPT_VALUES, name)) });
    removePackedEntry(store.sqlite, entryColumn(KEPT_VALUES, name));
    store.db.delete(keptColumns).where(eq(keptColumns.name, name)).run();
    return erased;
  });
}

/** Call it once an import's records are undone. A column that it began goes too, unless another import has filled it since. */
export function releaseKeptColumns(store: Store, importId: number): void {
  const holders = RECORD_TABLES.map((table) => `select source_id from ${table} where ${HOLDS_VALUE}`).join(" union ");
  const heirOf = store.sqlite.prepare(`select min(import_id) from sources where id in (${holders})`).pluck();
  for (const { name } of listKeptColumns(store).filter((column) => column.importId === importId)) {
    const heir = heirOf.get({ path: entryPath(name) }) as number | null;
    const isOwn = eq(keptColumns.name, name);
    if (heir === null) store.db.delete(keptColumns).where(isOwn).run();
    else store.db.update(keptColumns).set({ importId: heir }).where(isOwn).run();
  }
}
