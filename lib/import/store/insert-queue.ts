// New records, written many to a statement. Most of an import's time in SQLite goes on binding values, so a value
// that all the rows of a statement share is bound once.
import type { Database, Statement } from "better-sqlite3";
import { getTableColumns } from "drizzle-orm";
import { RECORD_KEYS } from "@/db/fields/record";
import { incidents, type Incident } from "@/db/schema/incidents";
import { valuesOf, type Values } from "../record/values";

const ROWS_A_STATEMENT = 32;
const MOST_STATEMENTS = 200;
/** Each pattern of shared values needs a statement of its own, which a small import would not earn back. */
const FEW_STATEMENT_BATCHES = 400;
const NAMES = [...RECORD_KEYS, "sourceId" as const, "sourceLine" as const].map(
  (key) => getTableColumns(incidents)[key].name,
);
const ALL = NAMES.map((_, column) => column);

function statementKey(rows: number, varying: number[]): string {
  return `${rows} ${varying === ALL ? "all" : varying.join()}`;
}

export class InsertQueue {
  /** By the number of rows and the columns that vary among them. */
  private readonly statements = new Map<string, Statement>();
  private rows: Values[] = [];
  private batches = 0;
  /** A row's line always does. */
  private everVaried = ALL.slice(-1);

  constructor(private readonly sqlite: Database) {}

  add(record: Incident, sourceId: number, line: number): void {
    const values = valuesOf(record);
    values.push(sourceId, line);
    if (this.rows.push(values) === ROWS_A_STATEMENT) this.flush();
  }

  /** Call it before the table is read. */
  flush(): void {
    const { rows } = this;
    const [first] = rows;
    if (!first) return;
    this.rows = [];
    if (rows.length < ROWS_A_STATEMENT) {
      for (const row of rows) this.statementFor(1, ALL).run(...row);
      return;
    }
    const varies = (column: number): boolean => rows.some((row) => row[column] !== first[column]);
    // A small import keeps to the columns that have ever varied, so that it needs only a few statements.
    if (++this.batches < FEW_STATEMENT_BATCHES)
      this.everVaried = ALL.filter((column) => this.everVaried.includes(column) || varies(column));
    let varying = this.batches < FEW_STATEMENT_BATCHES ? this.everVaried : ALL.filter(varies);
    if (this.statements.size >= MOST_STATEMENTS && !this.statements.has(statementKey(rows.length, varying)))
      varying = ALL;
    const values: unknown[] = first.filter((_, column) => !varying.includes(column));
    for (const row of rows) for (const column of varying) values.push(row[column]);
    this.statementFor(rows.length, varying).run(...values);
  }

  private statementFor(rows: number, varying: number[]): Statement {
    const key = statementKey(rows, varying);
    let statement = this.statements.get(key);
    if (!statement) {
      // The shared values come first. None has a name, since the driver would then search the names for every "?".
      const columns = ALL.map((column) => (varying.includes(column) ? `column${varying.indexOf(column) + 1}` : "?"));
      const row = `(${varying.map(() => "?").join()})`;
      // "or rollback" spares SQLite a journal for each statement. A failed import is rolled back whole in any case.
      statement = this.sqlite.prepare(
        `insert or rollback into incidents (${NAMES.join()}) select ${columns.join()} from (values ${Array<string>(rows).fill(row).join()})`,
      );
      this.statements.set(key, statement);
    }
    return statement;
  }
}
