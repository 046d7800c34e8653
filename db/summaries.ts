// Rewrites the summaries. The view counted_records says what each record counts for; this only adds up.
// One pass with a hash table here takes half the time of the sorts that GROUP BY would need. db/check.ts verifies it against those.
import type { Database } from "better-sqlite3";
import { spanOfMonths } from "@/lib/text/calendar";
import { SUMMARY_KEYS, SUMMARY_NAMES, SUMMED } from "./schema/summaries";
import type { Store } from "./store";

const KEYS = [...new Set(Object.values(SUMMARY_KEYS).flat())];
const LOSS = SUMMED.indexOf("loss");
const LOSS_REPORTED = SUMMED.indexOf("loss_reported");
const ROWS_A_STATEMENT = 16;
const MOST_KINDS = 200_000;

/** A line for each record: its keys and, unless it is one call with no harm, its measures, with loss in cents. No stored text has a control character. */
const LINES_BY_DAY = `select date, group_concat(
    concat_ws(char(31), ${KEYS.map((key) => (key === "department_key" ? "'=' || department_key" : key)).join(", ")},
      case when exposures or loss_reported or ${SUMMED.slice(LOSS_REPORTED + 1).join(" or ")}
      then json_array(${SUMMED.map((measure) => (measure === "loss" ? "round(100 * coalesce(loss, 0))" : measure)).join(", ")}) end),
    char(30))
  from counted_records where date between :from and :to group by date`;

interface Row {
  keys: string[];
  sums: number[];
  lastCall: string | null;
  /** The round of summing that `sums` is from. */
  round: number;
}

/** The records that have the same line. */
interface Kind {
  department: string;
  vocabulary: string;
  measures: number[];
  /** The row that it adds to, in each summary. */
  rows: Row[];
  records: number;
  lastDate: string;
}

class Summer {
  private rounds = 0;
  private kinds = new Map<string, Kind>();
  private rows = SUMMARY_NAMES.map(() => new Map<string, Row>());

  private kindOf(line: string): Kind {
    const known = this.kinds.get(line);
    if (known) return known;
    // A copy, so that the day's long text is not kept alive by its slices.
    const own = Buffer.from(line).toString();
    const cells = own.slice(1).split("\x1f");
    const cell = (key: string): string => cells[KEYS.indexOf(key)] ?? "";
    const rows = SUMMARY_NAMES.map((name, index) => {
      const keys = SUMMARY_KEYS[name].map(cell);
      const id = keys.join("\x1f");
      const row = this.rows[index]?.get(id) ?? { keys, sums: [], lastCall: null, round: 0 };
      this.rows[index]?.set(id, row);
      return row;
    });
    const kind = {
      department: cell("department_key"),
      vocabulary: cell("vocabulary"),
      measures: JSON.parse(cells[KEYS.length] ?? "[1]") as number[],
      rows,
      records: 0,
      lastDate: "",
    };
    this.kinds.set(own, kind);
    return kind;
  }

  /** The month's rows of each summary, and of day_totals. */
  sum(days: Iterable<[date: string, lines: string]>): { summaries: Row[][]; dayRows: unknown[][] } {
    if (this.kinds.size > MOST_KINDS) [this.kinds, this.rows] = [new Map(), SUMMARY_NAMES.map(() => new Map())];
    const round = ++this.rounds;
    const met: Kind[] = [];
    const dayRows = [];
    for (const [date, lines] of days) {
      const departments = new Map<string, { records: number; nfirs: number; neris: number }>();
      for (const line of lines.split("\x1e")) {
        const kind = this.kindOf(line);
        if (kind.records++ === 0) met.push(kind);
        kind.lastDate = date;
        let day = departments.get(kind.department);
        if (!day) departments.set(kind.department, (day = { records: 0, nfirs: 0, neris: 0 }));
        day.records++;
        if (kind.vocabulary === "NFIRS") day.nfirs++;
        else if (kind.vocabulary === "NERIS") day.neris++;
      }
      for (const [department, { records, nfirs, neris }] of departments)
        dayRows.push([date, department, records, nfirs, neris]);
    }

    const summaries = SUMMARY_NAMES.map((): Row[] => []);
    for (const kind of met) {
      kind.rows.forEach((row, summary) => {
        if (row.round !== round)
          summaries[summary]?.push(Object.assign(row, { round, sums: SUMMED.map(() => 0), lastCall: null }));
        kind.measures.forEach((measure, index) => (row.sums[index] = (row.sums[index] ?? 0) + measure * kind.records));
        if (kind.measures[0] && kind.lastDate > (row.lastCall ?? "")) row.lastCall = kind.lastDate;
      });
      kind.records = 0;
    }
    return { summaries, dayRows };
  }
}

function valuesOf({ keys, sums, lastCall }: Row): unknown[] {
  const values: unknown[] = [...keys, ...sums, lastCall];
  values[keys.length + LOSS] = sums[LOSS_REPORTED] ? (sums[LOSS] ?? 0) / 100 : null;
  return values;
}

/** Replaces one month's rows of a summary, and sums a year's from its months. */
function writerOf(
  sqlite: Database,
  table: string,
  keys: string[],
): { month(month: string, rows: Row[]): void; year(year: string): void } {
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

export interface Refresher {
  month(month: string): void;
  /** Sums the years of the months refreshed. The summaries are not right until this is called. */
  finish(): void;
}

/** Rewrites summaries from the records. Use it in the transaction that changed them. */
export function refresherOf({ sqlite }: Store): Refresher {
  const writers = SUMMARY_NAMES.map((name) => writerOf(sqlite, `${name}_totals`, SUMMARY_KEYS[name]));
  const linesByDay = sqlite.prepare<object, [string, string]>(LINES_BY_DAY).raw();
  const removeDays = sqlite.prepare("delete from day_totals where date between :from and :to");
  const insertDay = sqlite.prepare(
    "insert into day_totals (date, department_key, records, nfirs_records, neris_records) values (?, ?, ?, ?, ?)",
  );
  const summer = new Summer();
  const years = new Set<string>();
  return {
    month(month) {
      const { summaries, dayRows } = summer.sum(linesByDay.iterate(spanOfMonths(month)));
      writers.forEach((writer, index) => writer.month(month, summaries[index] ?? []));
      removeDays.run(spanOfMonths(month));
      for (const row of dayRows) insertDay.run(row);
      years.add(month.slice(0, 4));
    },
    finish() {
      for (const year of years) for (const writer of writers) writer.year(year);
    },
  };
}

export function refreshSummaries(store: Store, months: Iterable<string>): void {
  const refresher = refresherOf(store);
  for (const month of new Set(months)) refresher.month(month);
  refresher.finish();
}
