// Rewrites the packs and the summaries. The view counted_rows says what each record counts for; this only adds up.
// Summing a month's pack takes a fraction of the time of the sorts that GROUP BY would need. db/check.ts verifies it against those.
import type { Database } from "better-sqlite3";
import { spanOfMonths } from "@/lib/text/calendar";
import { pointPlacer } from "./boundaries/place";
import { packWriter, type SumMonth } from "./packs";
import { SUMMARY_KEYS, SUMMARY_NAMES, SUMMED } from "./schema/summaries";
import { CALLS, EXPOSURES, LOSS, LOSS_REPORTED, type Sum } from "./sum";

const ROWS_A_STATEMENT = 16;

/** Only its connection is needed, which is all that a migration has. */
type Connected = { sqlite: Database };

function valuesOf({ keys, sums, lastCall }: Sum): unknown[] {
  const values: unknown[] = [...keys, ...sums, lastCall];
  values[keys.length + LOSS] = sums[LOSS_REPORTED] ? (sums[LOSS] ?? 0) / 100 : null;
  return values;
}

/** Replaces one month's rows of a summary, and sums a year's from its months. */
function writerOf(
  sqlite: Database,
  table: string,
  keys: string[],
): { month(month: string, rows: Sum[]): void; year(year: string): void } {
  const columns = [...keys, ...SUMMED, "last_call"];
  const into = `insert or rollback into ${table} (is_year, period, ${columns.join()})`;
  const [one, many] = [1, ROWS_A_STATEMENT].map((rows) =>
    sqlite.prepare(
      `${into} values ${Array<string>(rows)
        .fill(`(0, :month, ${columns.map(() => "?").join()})`)
        .join()}`,
    ),
  );
  const remove = sqlite.prepare(`delete from ${table} where is_year = ? and period = ?`);
  const sumYear = sqlite.prepare(
    `${into} select 1, :year, ${[...keys, ...SUMMED.map((measure) => `sum(${measure})`)].join()}, max(last_call) from ${table}
     where is_year = 0 and period between :year || '-01' and :year || '-12' group by ${keys.toReversed().join()}`,
  );
  return {
    month(month, rows) {
      remove.run(0, month);
      const whole = rows.length - (rows.length % ROWS_A_STATEMENT);
      for (let start = 0; start < whole; start += ROWS_A_STATEMENT)
        many?.run({ month }, ...([] as unknown[]).concat(...rows.slice(start, start + ROWS_A_STATEMENT).map(valuesOf)));
      for (const row of rows.slice(whole)) one?.run({ month }, ...valuesOf(row));
    },
    year(year) {
      remove.run(1, year);
      sumYear.run({ year });
    },
  };
}

function dayWriterOf(sqlite: Database): (month: string, sumMonth: SumMonth) => void {
  const inMonth = "where date between :from and :to";
  const removals = ["day_totals", "store_day_totals"].map((table) => sqlite.prepare(`delete from ${table} ${inMonth}`));
  const sumDepartments = sqlite.prepare(
    `insert into store_day_totals (date, records, nfirs_records, neris_records)
     select date, sum(records), sum(nfirs_records), sum(neris_records) from day_totals ${inMonth} group by date`,
  );
  const add = sqlite.prepare(
    `insert into day_totals (date, department_key, records, nfirs_records, neris_records) values (?, ?, ?, ?, ?)
     on conflict do update set records = records + excluded.records,
       nfirs_records = nfirs_records + excluded.nfirs_records, neris_records = neris_records + excluded.neris_records`,
  );
  return (month, sumMonth) => {
    for (const remove of removals) remove.run(spanOfMonths(month));
    for (const { keys, sums } of sumMonth(["date", "department_key", "vocabulary"])) {
      const [date, department, vocabulary] = keys;
      const records = (sums[CALLS] ?? 0) + (sums[EXPOSURES] ?? 0);
      add.run(date, department, records, vocabulary === "NFIRS" ? records : 0, vocabulary === "NERIS" ? records : 0);
    }
    sumDepartments.run(spanOfMonths(month));
  };
}

export interface Refresher {
  month(month: string): void;
  /** Sums the years of the months refreshed. The summaries are not right until this is called. */
  finish(): void;
}

/** Rewrites summaries from the records. Use it in the transaction that changed them. */
export function refresherOf({ sqlite }: Connected): Refresher {
  const writers = SUMMARY_NAMES.map((name) => writerOf(sqlite, `${name}_totals`, SUMMARY_KEYS[name]));
  const [placePoints, repack] = [pointPlacer(sqlite), packWriter(sqlite)];
  const writeDays = dayWriterOf(sqlite);
  const years = new Set<string>();
  return {
    month(month) {
      placePoints(month);
      const sumMonth = repack(month);
      SUMMARY_NAMES.forEach((name, index) => writers[index]?.month(month, sumMonth(SUMMARY_KEYS[name])));
      writeDays(month, sumMonth);
      years.add(month.slice(0, 4));
    },
    finish() {
      for (const year of years) for (const writer of writers) writer.year(year);
    },
  };
}

export function refreshSummaries(store: Connected, months: Iterable<string>): void {
  const refresher = refresherOf(store);
  for (const month of new Set(months)) refresher.month(month);
  refresher.finish();
}
