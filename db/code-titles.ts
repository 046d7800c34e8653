import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { childrenOf, codesAt } from "@/lib/codes/book";
import { CODE_LEVELS, type Code } from "@/lib/codes/code";
import { RISK_OF_PROPERTY } from "@/lib/codes/dispatch/risk";
import { keepCopy } from "./copies";
import { codeTitles } from "./schema/code-titles";

/** Null where the code leaves it open. */
function riskOf(code: Code): string | null {
  if (code.level === "property")
    return ["UUU", "000"].includes(code.key) ? null : (RISK_OF_PROPERTY.get(code.key) ?? "other");
  const [risk = null, ...others] = code.level === "property-group" ? new Set(childrenOf(code).map(riskOf)) : [];
  return others.length === 0 ? risk : null;
}

/** Brings the store's copy of the titles into line with the code book. Writes only where they differ. */
export function copyCodeTitles(db: BetterSQLite3Database): void {
  const wanted = CODE_LEVELS.flatMap((level) =>
    codesAt(level).map((code) => ({ level, code: code.key, title: code.label, risk: riskOf(code) })),
  );
  keepCopy(db, codeTitles, wanted);
}
