import { spanOfMonths } from "@/lib/text/calendar";
import type { Store } from "./store";

const MEASURES = [
  "calls",
  "exposures",
  "loss",
  "loss_reported",
  "civilian_deaths",
  "civilian_injuries",
  "firefighter_deaths",
  "firefighter_injuries",
];
const COMMON_KEYS = ["department_key", "aid_given", "series"];
const TYPE_KEYS = [...COMMON_KEYS, "category", "type", "neris_type", "vocabulary"];
const RECORDS_OF_MONTH = "counted_records where date between :from and :to";

export interface Summary {
  table: string;
  columns: string;
  /** Picks one month's rows of the table. */
  ofMonth: string;
  /** Works out one month's rows afresh. */
  query: string;
}

function monthly(table: string, keys: string[], source: string): Summary {
  const sums = MEASURES.map((measure) => `sum(${measure})`);
  return {
    table,
    columns: ["month", ...keys, ...MEASURES, "last_call"].join(", "),
    ofMonth: "month = :month",
    query: `select ${[":month", ...keys, ...sums, "max(last_call)"].join(", ")} from ${source} group by ${keys.join(", ")}`,
  };
}

/** In the order in which they must be written: one may be summed from an earlier one. */
export const SUMMARIES: readonly Summary[] = [
  monthly("crew_totals", [...TYPE_KEYS, "station", "shift"], RECORDS_OF_MONTH),
  monthly("type_totals", TYPE_KEYS, "crew_totals where month = :month"),
  monthly("property_totals", [...COMMON_KEYS, "property_group", "property", "neris_use"], RECORDS_OF_MONTH),
  {
    table: "day_totals",
    columns: "date, department_key, records, nfirs_records, neris_records",
    ofMonth: "date between :from and :to",
    query: `select date, department_key, count(*), sum(vocabulary = 'NFIRS'), sum(vocabulary = 'NERIS') from ${RECORDS_OF_MONTH} group by date, department_key`,
  },
];

/** Rewrites the summaries of these months from the records. Call it in the transaction that changed them. */
export function refreshSummaries({ sqlite }: Store, months: Iterable<string>): void {
  const statements = SUMMARIES.flatMap(({ table, columns, ofMonth, query }) => [
    sqlite.prepare(`delete from ${table} where ${ofMonth}`),
    sqlite.prepare(`insert into ${table} (${columns}) ${query}`),
  ]);
  for (const month of [...months].sort()) {
    for (const statement of statements) statement.run({ month, ...spanOfMonths(month) });
  }
}
