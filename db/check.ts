// Verifies a store: that its file is sound, and that its packs and summaries are the sums of its records.
import { spanOfMonths } from "@/lib/text/calendar";
import { damageIn } from "./damage";
import { packChecker, packedMonths } from "./packs";
import { SUMMARY_KEYS, SUMMARY_NAMES, SUMMED } from "./schema/summaries";
import { inSnapshot, inTransaction, type Store } from "./store";
import { refreshSummaries } from "./summaries";

export interface Verdict {
  records: number;
  /** What SQLite finds wrong with the file. Only a backup fixes these. */
  damage: string[];
  /** The months whose summaries differ from their records. `repairSummaries` fixes these. */
  wrongMonths: string[];
}

/** For a month or a year, pairs of queries that must agree: what is stored, and the same by a plain GROUP BY. */
function queryPairs(): [stored: string, afresh: string][] {
  const sums = [...SUMMED.map((measure) => `sum(${measure})`), "max(last_call)"].join();
  const records = "counted_rows where date between :from and :to";
  return [
    ...SUMMARY_NAMES.flatMap((name): [string, string][] => {
      const keys = SUMMARY_KEYS[name].join();
      const stored = `select ${keys}, ${SUMMED.join()}, last_call from ${name}_totals where`;
      return [
        [`${stored} is_year = 0 and period = :month`, `select ${keys}, ${sums} from ${records} group by ${keys}`],
        [
          `${stored} is_year = 1 and period = :year`,
          `select ${keys}, ${sums} from ${name}_totals where is_year = 0 and period between :year || '-01' and :year || '-12' group by ${keys}`,
        ],
      ];
    }),
    [
      "select * from day_totals where date between :from and :to",
      `select date, department_key, sum(calls + exposures), sum((calls + exposures) * (vocabulary = 'NFIRS')),
         sum((calls + exposures) * (vocabulary = 'NERIS')) from ${records} group by 1, 2`,
    ],
    [
      "select * from store_day_totals where date between :from and :to",
      "select date, sum(records), sum(nfirs_records), sum(neris_records) from day_totals where date between :from and :to group by 1",
    ],
  ];
}

/** Sums of dollars can differ in their last bits with the order in which they were added. */
function sortedText(rows: unknown[][]): string {
  return rows
    .map((row) => row.map((value) => (typeof value === "number" ? Math.round(100 * value) : value)).join("\x1f"))
    .sort()
    .join("\x1e");
}

function wrongMonthsIn({ sqlite }: Store): string[] {
  const summarized = SUMMARY_NAMES.map(
    (name) =>
      `select iif(is_year, period || '-01', period) from ${name}_totals union select substr(period, 1, 4) || '-01' from ${name}_totals`,
  );
  const known = sqlite
    .prepare(
      `select substr(alarm_date, 1, 7) from incidents union select substr(date, 1, 7) from day_totals union select substr(date, 1, 7) from store_day_totals union ${summarized.join(" union ")}`,
    )
    .pluck()
    .all() as string[];
  const months = [...new Set([...known, ...packedMonths(sqlite)])];
  const pairs = queryPairs().map((pair) => pair.map((query) => sqlite.prepare<object, unknown[]>(query).raw()));
  const isPackRight = packChecker(sqlite);
  const differs = (month: string, isYearly: boolean): boolean =>
    pairs
      .filter(([stored]) => stored?.source.includes(":year") === isYearly)
      .some(
        (pair) =>
          new Set(
            pair.map((statement) =>
              sortedText(statement.all({ month, year: month.slice(0, 4), ...spanOfMonths(month) })),
            ),
          ).size > 1,
      );
  const wrong = months.filter((month) => differs(month, false) || !isPackRight(month));
  // A year's own rows are wrong too wherever one of its months is. Otherwise January stands for the year.
  return [
    ...wrong,
    ...months.filter(
      (month) =>
        month.endsWith("-01") && !wrong.some((each) => each.startsWith(month.slice(0, 4))) && differs(month, true),
    ),
  ].sort();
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
