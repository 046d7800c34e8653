// Verifies a store: that its file is sound, and that its summaries are the sums of its records.
import type { Database } from "better-sqlite3";
import { spanOfMonths } from "@/lib/text/calendar";
import { inSnapshot, inTransaction, type Store } from "./store";
import { refreshSummaries, SUMMARIES } from "./summaries";

export interface Verdict {
  records: number;
  /** What SQLite finds wrong with the file. Only a backup mends these. */
  damage: string[];
  /** The months whose summaries differ from their records. `repairSummaries` mends these. */
  wrongMonths: string[];
}

export function damageIn(sqlite: Database): string[] {
  return (sqlite.prepare("pragma integrity_check(10)").pluck().all() as string[]).filter((line) => line !== "ok");
}

function wrongMonthsIn({ sqlite }: Store): string[] {
  const held = SUMMARIES.map(({ table, columns }) => `select substr(${columns.split(",")[0]}, 1, 7) from ${table}`);
  const months = sqlite
    .prepare(`select distinct substr(alarm_date, 1, 7) from incidents union ${held.join(" union ")}`)
    .pluck()
    .all() as string[];
  const statements = SUMMARIES.map(({ table, columns, ofMonth, query }) =>
    [`select ${columns} from ${table} where ${ofMonth}`, query].map((text) => sqlite.prepare(text).raw()),
  );
  // Sums of dollars can differ in their last bit with the order in which they were added.
  const textOf = (rows: unknown[]): string =>
    rows
      .map((row) => JSON.stringify(row, (_, value: unknown) => (typeof value === "number" ? value.toFixed(3) : value)))
      .sort()
      .join();
  return months.filter((month) =>
    statements.some(
      (pair) => new Set(pair.map((statement) => textOf(statement.all({ month, ...spanOfMonths(month) })))).size > 1,
    ),
  );
}

export function checkStore(store: Store): Verdict {
  return inSnapshot(store, () => {
    const damage = damageIn(store.sqlite);
    if (damage.length > 0) return { records: 0, damage, wrongMonths: [] };
    return {
      records: store.sqlite.prepare("select count(*) from incidents").pluck().get() as number,
      damage,
      wrongMonths: wrongMonthsIn(store),
    };
  });
}

export function repairSummaries(store: Store, months: string[]): void {
  inTransaction(store, () => refreshSummaries(store, months));
}
