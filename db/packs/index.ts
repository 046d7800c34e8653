// All that the rest of the program knows of packs: copies of counted_records, a month each, that are quick to sum.
import type { Database } from "better-sqlite3";
import { sql } from "drizzle-orm";
import { monthOf, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import type { Sum } from "../sum";
import { packBuilder, PACKED_COLUMNS } from "./build";
import { Evaluator, type Formula } from "./formulas";
import { allRows, sumsBy, type Pack } from "./pack";
import { monthsBetween, packLoader, packSaver } from "./storage";

export type { Formula };
export { packedKeys, packedMonths, removePackedEntry } from "./storage";

interface PackQuery {
  spans: DaySpan[];
  where: Formula[];
  /** Columns of counted_records. */
  by: string[];
}

/** The sums of each month in turn, so the same keys come again. Read them within one snapshot of the store. */
export function* sumPacks(sqlite: Database, { spans, where, by }: PackQuery): Generator<Sum[]> {
  if (spans.length === 0) return;
  const load = packLoader(sqlite);
  const evaluator = new Evaluator(sqlite);
  const ranges = spans.map(({ from, to }) => sql`date between ${from} and ${to}`);
  const inSpans = { on: ["date"], sql: sql.join(ranges, sql` or `) };
  for (const month of new Set(spans.flatMap(({ from, to }) => monthsBetween(sqlite, monthOf(from), monthOf(to))))) {
    const pack = evaluator.withChangeableColumns(load(month));
    const days = spanOfMonths(month);
    const isWhole = spans.some(({ from, to }) => from <= days.from && to >= days.to);
    let rows = allRows(pack);
    for (const condition of isWhole ? where : [inSpans, ...where])
      if (rows.length > 0) rows = evaluator.passing(pack, condition, rows);
    if (rows.length > 0) yield sumsBy(pack, by, rows);
  }
}

/** Sums one month's records by columns of counted_records. */
export type SumMonth = (by: string[]) => Sum[];

/** The function returned packs a month afresh. Use it in the transaction that changed the month's records. */
export function packWriter(sqlite: Database): (month: string) => SumMonth {
  const build = packBuilder(sqlite);
  const save = packSaver(sqlite);
  return (month) => {
    const pack = build(month);
    save(month, pack);
    return (by) => (pack ? sumsBy(pack, by) : []);
  };
}

/** Every record's keys and measures, as one text that does not depend on their order. */
function contentOf(pack: Pack | null): string {
  const entries = pack?.entries().sort() ?? [];
  const lines = pack
    ? sumsBy(pack, [...PACKED_COLUMNS, ...entries]).map(({ keys, sums }) => JSON.stringify([keys, sums]))
    : [];
  return [...entries, ...lines.sort()].join();
}

/** The function returned says whether a month's stored pack agrees with its records. */
export function packChecker(sqlite: Database): (month: string) => boolean {
  const build = packBuilder(sqlite);
  const load = packLoader(sqlite);
  return (month) => {
    const afresh = contentOf(build(month));
    try {
      return afresh === contentOf(monthsBetween(sqlite, month, month).length > 0 ? load(month) : null);
    } catch {
      // A pack that lacks a column, or cannot be decoded, is as wrong as one that differs.
      return false;
    }
  };
}
