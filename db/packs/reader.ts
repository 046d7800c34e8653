// Finds the records of the packs that pass some conditions.
import type { Database } from "better-sqlite3";
import { sql } from "drizzle-orm";
import { monthOf, type DaySpan } from "@/lib/text/calendar";
import { Evaluator, type Formula, type FullPack } from "./formulas";
import { allRows, type Pack, type PackedRows } from "./pack";
import { monthsBetween, packLoader } from "./storage";

export interface PassingRows extends PackedRows {
  pack: FullPack;
}

function holdsWhole({ from, to }: DaySpan, pack: Pack): boolean {
  if (monthOf(from) < pack.month && monthOf(to) > pack.month) return true;
  const dates = pack.column("date").keys as string[];
  return from <= (dates[0] ?? "") && to >= (dates.at(-1) ?? "");
}

/** It keeps what it has read, so use it only while the store stays as it is. */
export class PackReader {
  private readonly packs = new Map<string, FullPack>();
  private readonly evaluator: Evaluator;
  private readonly load: (month: string) => Pack;

  constructor(private readonly sqlite: Database) {
    this.evaluator = new Evaluator(sqlite);
    this.load = packLoader(sqlite);
  }

  /** Each month that has any such record, in order. */
  *passing(spans: DaySpan[], where: Formula[]): Generator<PassingRows> {
    const ranges = spans.map(({ from, to }) => sql`date between ${from} and ${to}`);
    const inSpans = { on: ["date"], sql: sql.join(ranges, sql` or `) };
    for (const month of new Set(
      spans.flatMap(({ from, to }) => monthsBetween(this.sqlite, monthOf(from), monthOf(to))).sort(),
    )) {
      const pack = this.packs.get(month) ?? this.evaluator.fullPackOf(this.load(month));
      this.packs.set(month, pack);
      const isWhole = spans.some((span) => holdsWhole(span, pack));
      let rows = allRows(pack);
      for (const condition of isWhole ? where : [inSpans, ...where])
        if (rows.length > 0) rows = this.evaluator.passing(pack, condition, rows);
      if (rows.length > 0) yield { pack, rows };
    }
  }
}
