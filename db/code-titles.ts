import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { codesAt } from "@/lib/codes/book";
import { CODE_LEVELS } from "@/lib/codes/code";
import { RISK_OF_PROPERTY } from "@/lib/codes/dispatch/risk";
import { codeTitles } from "./schema/code-titles";

/** Brings the store's copy of the titles into line with the code book. Writes only where they differ. */
export function copyCodeTitles(db: BetterSQLite3Database): void {
  const wanted = CODE_LEVELS.flatMap((level) =>
    codesAt(level).map(({ key, label }) => ({
      level,
      code: key,
      title: label,
      risk: (level === "property" && RISK_OF_PROPERTY.get(key)) || null,
    })),
  );
  const lineOf = (row: typeof codeTitles.$inferSelect): string => `${row.level} ${row.code} ${row.title} ${row.risk}`;
  const held = new Set(db.select().from(codeTitles).all().map(lineOf));
  if (held.size === wanted.length && wanted.every((row) => held.has(lineOf(row)))) return;
  db.transaction(
    (transaction) => {
      transaction.delete(codeTitles).run();
      transaction.insert(codeTitles).values(wanted).run();
    },
    { behavior: "immediate" },
  );
}
