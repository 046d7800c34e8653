import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { codesAt } from "@/lib/codes/book";
import { subkindOfNeris, subkindOfNfirs, SUBKINDS, type Subkind } from "@/lib/codes/kinds";
import { ENTRIES } from "@/lib/codes/neris/entries";
import { readOverrides } from "./bridge";
import { codeKinds } from "./schema/code-kinds";

type Row = typeof codeKinds.$inferSelect;

function rowsOf(level: string, code: string, subkind: Subkind | null): Row[] {
  return subkind ? [{ level, code, kind: SUBKINDS[subkind].kind, subkind }] : [];
}

/** Brings the store's copy of the kinds into line with the code book and the department's overrides. Writes only where they differ. */
export function copyCodeKinds(db: BetterSQLite3Database): void {
  const overrides = readOverrides({ db }, "type");
  const wanted = [
    ...codesAt("series").flatMap(({ key }) => rowsOf("series", key, subkindOfNfirs(key.charAt(0)))),
    ...[...codesAt("category"), ...codesAt("type")].flatMap(({ level, key }) =>
      rowsOf(level, key, subkindOfNfirs(key)),
    ),
    ...ENTRIES.type.flatMap(({ key }) => rowsOf("neris-type", key, subkindOfNeris(key, overrides.get(key)))),
  ];
  const lineOf = (row: Row): string => `${row.level} ${row.code} ${row.kind} ${row.subkind}`;
  const stored = new Set(db.select().from(codeKinds).all().map(lineOf));
  if (stored.size === wanted.length && wanted.every((row) => stored.has(lineOf(row)))) return;
  db.transaction(
    (transaction) => {
      transaction.delete(codeKinds).run();
      transaction.insert(codeKinds).values(wanted).run();
    },
    { behavior: "immediate" },
  );
}
