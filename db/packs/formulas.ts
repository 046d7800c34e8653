// Runs SQL over a pack. SQLite is asked once for each distinct key, not for each record, so no rule is written twice.
import type { Database, Statement } from "better-sqlite3";
import { sql, type Query, type SQL } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { splitEntry, sqlText } from "../entries";
import { CHANGEABLE_COLUMNS } from "../schema/views";
import type { Key } from "../sum";
import { mapKeys, type Column } from "./column";
import { Grouper } from "./grouper";
import { allRows, type Pack } from "./pack";
import { SUMMED } from "../schema/summaries";

/** SQL on the columns `on` of counted_rows, and on no others. */
export interface Formula {
  on: string[];
  sql: SQL;
}

const dialect = new SQLiteSyncDialect();

/** They read the real tables, as the view does, and not what stands in for those on a viewer's connection. */
const CHANGEABLE = new Map<string, Formula>(
  Object.entries(CHANGEABLE_COLUMNS).map(([name, { on, text }]) => [
    name,
    { on, sql: sql.raw(text.replace(/\bfrom (?=\w+ where)/g, "from main.")) },
  ]),
);

/** An entry's key is put back in an object, as the view has it. A formula can be on one entry of a column. */
function inputSql(name: string): string {
  const entry = splitEntry(name);
  return entry ? `json_object(${sqlText(entry.name)}, ?) as ${entry.column}` : `? as ${name}`;
}

/** A formula's value for each combination of its inputs that has been met. */
class Compiled {
  readonly values: Key[] = [];
  private readonly grouper: Grouper;
  private readonly statement: Statement<unknown[], Key>;

  constructor(
    sqlite: Database,
    on: string[],
    private readonly query: Query,
  ) {
    this.grouper = new Grouper(on);
    this.statement = sqlite
      .prepare<unknown[], Key>(`select ${query.sql} from (select ${on.map(inputSql).join()}) as incidents`)
      .pluck();
  }

  /** For each of `rows`, the place of its value in `values`. */
  placesOf(pack: Pack, rows: Uint32Array): Uint32Array {
    const groups = this.grouper.groupsOf(pack, rows);
    while (this.values.length < this.grouper.groupCount)
      this.values.push(this.statement.get(this.query.params, this.grouper.keysOf(this.values.length)) ?? 0);
    return groups;
  }
}

/** Remembers each formula's values from month to month. Use it only while the store stays as it is. */
export class Evaluator {
  private readonly compiled = new Map<Formula, Compiled>();
  private readonly bySql = new Map<string, Compiled>();

  constructor(private readonly sqlite: Database) {}

  /** The pack, with the columns that are not stored: those that turn on a setting or on the code book, and each measure, with zero for null. */
  withChangeableColumns(stored: Pack): Pack {
    const computed = new Map<string, Column>();
    const pack: Pack = {
      ...stored,
      column: (name) => {
        const [formula, measure] = [CHANGEABLE.get(name), SUMMED.indexOf(name)];
        if (!formula && measure < 0) return stored.column(name);
        const column =
          computed.get(name) ??
          (formula
            ? this.columnOf(pack, formula)
            : mapKeys(stored.measures(), (own) => (own[measure] ?? 0) / (name === "loss" ? 100 : 1)));
        computed.set(name, column);
        return column;
      },
    };
    return pack;
  }

  /** Those of `rows` for which the condition is true. */
  passing(pack: Pack, condition: Formula, rows: Uint32Array): Uint32Array {
    const compiled = this.compiledOf(condition);
    const places = compiled.placesOf(pack, rows);
    const passes = new Uint8Array(compiled.values as number[]);
    if (!passes.includes(0)) return rows;
    let kept = 0;
    for (let index = 0; index < rows.length; index++) {
      const step = passes[places[index] ?? 0] ?? 0;
      // Every row is written, and the next writes over one that fails. That spares the loop a branch.
      places[kept] = rows[index] ?? 0;
      kept += step;
    }
    return kept < rows.length / 2 ? places.slice(0, kept) : places.subarray(0, kept);
  }

  private columnOf(pack: Pack, formula: Formula): Column {
    const compiled = this.compiledOf(formula);
    return mapKeys({ codes: compiled.placesOf(pack, allRows(pack)), keys: compiled.values }, (value) => value);
  }

  private compiledOf(formula: Formula): Compiled {
    const known = this.compiled.get(formula);
    if (known) return known;
    const query = dialect.sqlToQuery(formula.sql);
    const text = JSON.stringify([formula.on, query.sql, query.params]);
    const compiled = this.bySql.get(text) ?? new Compiled(this.sqlite, formula.on, query);
    this.compiled.set(formula, compiled);
    this.bySql.set(text, compiled);
    return compiled;
  }
}
