import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { codesAt } from "@/lib/codes/book";
import { subkindOfNeris, subkindOfNfirs, SUBKINDS, type Subkind } from "@/lib/codes/kinds";
import { ENTRIES } from "@/lib/codes/neris/entries";
import { readOverrides } from "./bridge";
import { keepCopy } from "./copies";
import { codeKinds } from "./schema/code-kinds";

type Row = typeof codeKinds.$inferSelect;

function kindRows(level: string, code: string, subkind: Subkind | null): Row[] {
  return subkind ? [{ level, code, kind: SUBKINDS[subkind].kind, subkind }] : [];
}

/** Brings the store's copy of the kinds into line with the code book and the department's overrides. Writes only where they differ. */
export function copyCodeKinds(db: BetterSQLite3Database): void {
  const overrides = readOverrides({ db }, "type");
  const wanted = [
    ...codesAt("series").flatMap(({ key }) => kindRows("series", key, subkindOfNfirs(key.charAt(0)))),
    ...[...codesAt("category"), ...codesAt("type")].flatMap(({ level, key }) =>
      kindRows(level, key, subkindOfNfirs(key)),
    ),
    ...ENTRIES.type.flatMap(({ key }) => kindRows("neris-type", key, subkindOfNeris(key, overrides.get(key)))),
  ];
  keepCopy(db, codeKinds, wanted);
}
