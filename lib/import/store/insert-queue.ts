// New records, written many to a statement. Most of an import's time in SQLite goes on binding values, so a value
// that all the rows of a statement share is bound once, and so is a column that repeats another.
import type { Database, Statement } from "better-sqlite3";
import { getTableColumns } from "drizzle-orm";
import { RECORD_KEYS, type RecordKey } from "@/db/fields/record";
import { incidents, type Incident } from "@/db/schema/incidents";
import { storedValuesOf, type Values } from "../record/values";

const ROWS_A_STATEMENT = 32;
const MOST_STATEMENTS = 200;
/** Each pattern of shared values needs a statement of its own, which a small import would not earn back. */
const FEW_STATEMENT_BATCHES = 400;
const NAMES = [...RECORD_KEYS, "sourceId" as const, "sourceLine" as const].map(
  (key) => getTableColumns(incidents)[key].name,
);
const ALL = NAMES.map((_, column) => column);

const columnOf = (key: RecordKey): number => RECORD_KEYS.indexOf(key);
/** Pairs of columns of which the first is mostly the same as the second. */
const TWINS = new Map([
  [columnOf("numberKey"), columnOf("number")],
  [columnOf("alarmDate"), columnOf("incidentDate")],
  [columnOf("type"), columnOf("typeWritten")],
  [columnOf("property"), columnOf("propertyWritten")],
]);

/** What a statement does for a column: binds one value for all rows, binds each row's, or takes its twin's. */
const [SHARED, EACH, TWIN] = ["s", "e", "t"];
const ALL_EACH = EACH.repeat(NAMES.length);

function varies(rows: Values[], column: number): boolean {
  const first = rows[0]?.[column];
  for (const row of rows) if (row[column] !== first) return true;
  return false;
}

export class InsertQueue {
  /** By the number of rows and what is done for each column. */
  private readonly statements = new Map<string, Statement>();
  private rows: Values[] = [];
  private batches = 0;
  /** A row's line always does. */
  private readonly everVaried = new Set(ALL.slice(-1));

  constructor(private readonly sqlite: Database) {}

  add(record: Incident, sourceId: number, line: number): void {
    if (this.rows.push(storedValuesOf(record, sourceId, line)) === ROWS_A_STATEMENT) this.flush();
  }

  /** Call it before the table is read. */
  flush(): void {
    const { rows } = this;
    const [first] = rows;
    if (!first) return;
    this.rows = [];
    if (rows.length < ROWS_A_STATEMENT) {
      for (const row of rows) this.statementFor(1, ALL_EACH).run(...row);
      return;
    }
    let plan = this.planFor(rows);
    if (this.statements.size >= MOST_STATEMENTS && !this.statements.has(rows.length + plan)) plan = ALL_EACH;
    const varying = ALL.filter((column) => plan[column] === EACH);
    const values: unknown[] = first.filter((_, column) => plan[column] === SHARED);
    for (const row of rows) for (const column of varying) values.push(row[column]);
    this.statementFor(rows.length, plan).run(...values);
  }

  /** A letter for each column. */
  private planFor(rows: Values[]): string {
    // A small import keeps to the columns that have ever varied, so that it needs only a few statements.
    const isSmall = ++this.batches < FEW_STATEMENT_BATCHES;
    let plan = "";
    for (const column of ALL) {
      const twin = TWINS.get(column);
      if (isSmall && varies(rows, column)) this.everVaried.add(column);
      if (isSmall ? !this.everVaried.has(column) : !varies(rows, column) && column < ALL.length - 1) plan += SHARED;
      else plan += !isSmall && twin !== undefined && rows.every((row) => row[column] === row[twin]) ? TWIN : EACH;
    }
    return plan;
  }

  private statementFor(rows: number, plan: string): Statement {
    let statement = this.statements.get(rows + plan);
    if (!statement) {
      const varying = ALL.filter((column) => plan[column] === EACH);
      // The shared values come first. None has a name, since the driver would then search the names for every "?".
      const columns = ALL.map((column) =>
        plan[column] === SHARED
          ? "?"
          : `column${varying.indexOf(plan[column] === TWIN ? (TWINS.get(column) ?? column) : column) + 1}`,
      );
      const row = `(${varying.map(() => "?").join()})`;
      // "or rollback" spares SQLite a journal for each statement. A failed import is rolled back whole in any case.
      statement = this.sqlite.prepare(
        `insert or rollback into incidents (${NAMES.join()}) select ${columns.join()} from (values ${Array<string>(rows).fill(row).join()})`,
      );
      this.statements.set(rows + plan, statement);
    }
    return statement;
  }
}
