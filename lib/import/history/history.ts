import { and, asc, desc, eq, inArray, isNull, ne } from "drizzle-orm";
import { entryColumn, KEPT_VALUES } from "@/db/entries";
import { listKeptColumns } from "@/db/kept-columns";
import { formerDates, importOverlaps, imports, rejectedRows, sources } from "@/db/schema/imports";
import type { Store } from "@/db/store";
import type { CsvCell } from "@/lib/text/csv";
import { keptHeader } from "@/lib/text/kept-header";
import { Refusal } from "@/lib/text/refusal";
import { FIELD_NAMES, FIELDS } from "../record/inputs";
import type { ColumnChoices } from "../source";

export type PastImport = typeof imports.$inferSelect & { files: { name: string; format: string }[] };

export interface Rejection {
  file: string;
  line: number;
  reason: string;
}

/** Newest first. */
export function listImports({ db }: Store): PastImport[] {
  const files = db.select().from(sources).orderBy(asc(sources.id)).all();
  return db
    .select()
    .from(imports)
    .orderBy(desc(imports.id))
    .all()
    .map((row) => ({
      ...row,
      files: files.filter(({ importId }) => importId === row.id).map(({ name, format }) => ({ name, format })),
    }));
}

export function findImport(store: Store, id: number): PastImport {
  const found = listImports(store).find((row) => row.id === id);
  if (!found) throw new Refusal(`There is no import ${id}.`);
  return found;
}

/** By header, the columns last chosen for it by an import that still stands. */
export function recalledColumns({ db }: Store): Map<string, ColumnChoices | null> {
  const rows = db
    .select({ key: sources.headerKey, columns: sources.chosenColumns })
    .from(sources)
    .innerJoin(imports, eq(imports.id, sources.importId))
    .where(isNull(imports.undoneAt))
    .orderBy(asc(sources.id))
    .all();
  return new Map(rows.flatMap(({ key, columns }) => (key === null ? [] : [[key, columns]])));
}

function rejectedOf({ db }: Store, importId: number, limit: number): (Rejection & { cells: Record<string, string> })[] {
  return db
    .select({ file: sources.name, line: rejectedRows.line, reason: rejectedRows.reason, cells: rejectedRows.cells })
    .from(rejectedRows)
    .innerJoin(sources, eq(sources.id, rejectedRows.sourceId))
    .where(eq(sources.importId, importId))
    .orderBy(asc(rejectedRows.sourceId), asc(rejectedRows.line))
    .limit(limit)
    .all();
}

export function listRejections(store: Store, importId: number, limit: number): Rejection[] {
  return rejectedOf(store, importId, limit).map(({ file, line, reason }) => ({ file, line, reason }));
}

/** The rejected rows under Runsheet's own headers, so that the fixed file imports with no columns to choose. */
export function rejectedTable(store: Store, importId: number): CsvCell[][] {
  const rows = rejectedOf(store, findImport(store, importId).id, Number.MAX_SAFE_INTEGER);
  const columns = [
    ...FIELD_NAMES.map((field) => ({ key: field, header: FIELDS[field].label })),
    ...listKeptColumns(store).map((kept) => ({ key: entryColumn(KEPT_VALUES, kept.name), header: keptHeader(kept) })),
  ].filter(({ key }) => rows.some(({ cells }) => key in cells));
  return [
    ["Rejected from", "Rejected line", "Rejected because", ...columns.map(({ header }) => header)],
    ...rows.map(({ file, line, reason, cells }) => [file, line, reason, ...columns.map(({ key }) => cells[key])]),
  ];
}

/** Notes that the import met these sources' records, whose imports then cannot be undone before it. */
export function recordOverlaps({ db }: Store, importId: number, metSources: Set<number>): void {
  const met = db
    .selectDistinct({ earlierId: sources.importId })
    .from(sources)
    .where(and(inArray(sources.id, [...metSources]), ne(sources.importId, importId)))
    .all();
  for (const { earlierId } of met) db.insert(importOverlaps).values({ earlierId, laterId: importId }).run();
}

/** Takes the newest import, which changed no record, out of the history. The next one gets its number. */
export function forgetImport({ db, sqlite }: Store, importId: number): void {
  const own = db.select({ id: sources.id }).from(sources).where(eq(sources.importId, importId));
  db.delete(rejectedRows).where(inArray(rejectedRows.sourceId, own)).run();
  db.delete(sources).where(eq(sources.importId, importId)).run();
  db.delete(formerDates).where(eq(formerDates.importId, importId)).run();
  db.delete(imports).where(eq(imports.id, importId)).run();
  sqlite.prepare("update sqlite_sequence set seq = ? where name = 'imports'").run(importId - 1);
}
