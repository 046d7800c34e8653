// New records, written many to a statement. Most of an import's time in SQLite goes on each statement and each value bound.
import type { Database, Statement } from "better-sqlite3";
import { getTableColumns } from "drizzle-orm";
import { incidents, type Incident } from "@/db/schema/incidents";
import { INCIDENT_KEYS, valuesOf } from "../record/blank";

const ROWS_A_STATEMENT = 32;
const COLUMNS = getTableColumns(incidents);

export class InsertQueue {
  /** The positions of the keys that some record has had a value for. The others are left to be null. */
  private filled: number[] = [];
  private empty = INCIDENT_KEYS.map((_, position) => position);
  private statements: { one: Statement; many: Statement } | undefined;
  private values: unknown[] = [];
  private rows = 0;

  constructor(private readonly sqlite: Database) {}

  add(record: Incident, sourceId: number, line: number): void {
    const own = valuesOf(record);
    for (const position of this.empty) if (own[position] !== null) this.widen(own);
    for (const position of this.filled) this.values.push(own[position]);
    this.values.push(sourceId, line);
    if (++this.rows === ROWS_A_STATEMENT) this.flush();
  }

  /** Call it before the table is read. */
  flush(): void {
    if (this.rows === 0) return;
    const width = this.filled.length + 2;
    if (this.rows === ROWS_A_STATEMENT) this.statements?.many.run(...this.values);
    else
      for (let row = 0; row < this.rows; row++)
        this.statements?.one.run(...this.values.slice(row * width, (row + 1) * width));
    this.values = [];
    this.rows = 0;
  }

  private widen(own: unknown[]): void {
    const fresh = this.empty.filter((position) => own[position] !== null);
    if (fresh.length === 0) return;
    this.flush();
    this.filled = [...this.filled, ...fresh];
    this.empty = this.empty.filter((position) => !fresh.includes(position));
    const names = [
      ...this.filled.flatMap((position) => INCIDENT_KEYS[position] ?? []),
      "sourceId" as const,
      "sourceLine" as const,
    ].map((key) => COLUMNS[key].name);
    // "or rollback" spares SQLite a journal for each statement. A failed import is rolled back whole in any case.
    const prepare = (rows: number): Statement =>
      this.sqlite.prepare(
        `insert or rollback into incidents (${names.join()}) values ${Array<string>(rows)
          .fill(`(${names.map(() => "?").join()})`)
          .join()}`,
      );
    this.statements = { one: prepare(1), many: prepare(ROWS_A_STATEMENT) };
  }
}
