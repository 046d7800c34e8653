// Runs SQL over a pack. SQLite is asked once for each distinct key, not for each record, so no rule is written twice.
import type { Database, Statement } from "better-sqlite3";
import { sql, type Query, type SQL } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { splitEntry, sqlText } from "../entries";
import { CHANGEABLE_COLUMNS, KIND_INPUTS } from "../schema/views";
import type { Key } from "../sum";
import { KIND_LINE, PACKED_COLUMNS } from "./build";
import { KEY_SEPARATOR, mapKeys, type Column } from "./column";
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

const READABLE = new Set([...PACKED_COLUMNS, ...CHANGEABLE.keys(), ...SUMMED]);

/** For SQL that names only columns that the packs have. A measure is zero there for null. */
export function formulaOf(condition: SQL): Formula {
  const words =
    dialect
      .sqlToQuery(condition)
      .sql.replace(/'[^']*'/g, "")
      .match(/\w+/g) ?? [];
  return { on: [...new Set(words)].filter((word) => READABLE.has(word)), sql: condition };
}

/** An entry's key is put back in an object, as the view has it. A formula can be on one entry of a column. */
function inputSql(name: string, at: number): string {
  const [entry, value] = [splitEntry(name), `value ->> ${at}`];
  return entry ? `json_object(${sqlText(entry.name)}, ${value}) as ${entry.column}` : `${value} as ${name}`;
}

/** Asks SQLite once for each combination of a formula's inputs. */
class Compiled {
  private readonly statement: Statement<unknown[], Key | null>;
  private readonly byKey = new Map<Key, Key>();
  private readonly byGroup: Key[] = [];
  private readonly byMonth = new Map<string, Column>();
  private readonly grouper: Grouper;

  constructor(
    sqlite: Database,
    private readonly on: string[],
    private readonly query: Query,
  ) {
    this.grouper = new Grouper(on);
    // The limit keeps SQLite from reading an input afresh wherever the formula names it.
    const inputs = `select ${["1", ...on.map(inputSql)].join()} from json_each(?) limit -1 offset 0`;
    this.statement = sqlite.prepare<unknown[], Key | null>(`select ${query.sql} from (${inputs}) as incidents`).pluck();
  }

  private valuesOf(inputs: Key[][]): Key[] {
    return inputs.length > 0
      ? this.statement.all(this.query.params, JSON.stringify(inputs)).map((value) => value ?? 0)
      : [];
  }

  private fromOneColumn({ keys, codes }: Column, inputsOf: (key: Key) => Key[]): Column {
    const unmet = keys.filter((key) => !this.byKey.has(key));
    this.valuesOf(unmet.map(inputsOf)).forEach((value, at) => this.byKey.set(unmet[at] ?? "", value));
    return { keys: keys.map((key) => this.byKey.get(key) ?? 0), codes };
  }

  private fromGroups(pack: Pack, rows: Uint32Array): Column {
    const { grouper, byGroup } = this;
    const codes = grouper.groupsOf(pack, rows);
    const unmet = Array.from({ length: grouper.groupCount - byGroup.length }, (_, at) =>
      grouper.keysOf(byGroup.length + at),
    );
    for (const value of this.valuesOf(unmet)) byGroup.push(value);
    return mapKeys({ keys: byGroup, codes }, (value) => value);
  }

  /** Null where it is quicker to evaluate the whole month, and keep that. */
  fewPassing(pack: Pack, rows: Uint32Array): Uint32Array | null {
    if (this.on.length < 2 || this.byMonth.has(pack.month) || rows.length > pack.records / 4) return null;
    const { keys, codes } = this.fromGroups(pack, rows);
    return rows.filter((_, at) => keys[codes[at] ?? 0]);
  }

  /** Each record's value. A value may stand in `keys` more than once. */
  valuesIn(pack: Pack): Column {
    const { on } = this;
    const column =
      this.byMonth.get(pack.month) ??
      (on === KIND_INPUTS
        ? this.fromOneColumn(pack.column(KIND_LINE), (line) => String(line).split(KEY_SEPARATOR))
        : on.length === 1
          ? this.fromOneColumn(pack.column(on[0] ?? ""), (key) => [key])
          : this.fromGroups(pack, allRows(pack)));
    this.byMonth.set(pack.month, column);
    return column;
  }
}

/** A pack with the columns that are not stored: those that turn on a setting or on the code book, and each measure. A key of theirs may stand more than once. */
export interface FullPack extends Pack {
  /** Each record's value. A value may stand in `keys` more than once. */
  evaluate(formula: Formula): Column;
}

/** Remembers each formula's values. Use it only while the store stays as it is. */
export class Evaluator {
  private readonly compiled = new Map<Formula, Compiled>();
  private scratch = new Uint32Array();
  private readonly bySql = new Map<string, Compiled>();

  constructor(private readonly sqlite: Database) {}

  fullPackOf(stored: Pack): FullPack {
    const computed = new Map<string, Column>();
    const pack: FullPack = {
      ...stored,
      evaluate: (formula) => this.compiledOf(formula).valuesIn(pack),
      column(name) {
        const [formula, measure] = [CHANGEABLE.get(name), SUMMED.indexOf(name)];
        if (!formula && measure < 0) return stored.column(name);
        const column =
          computed.get(name) ??
          (formula
            ? pack.evaluate(formula)
            : mapKeys(stored.measures(), (own) => (own[measure] ?? 0) / (name === "loss" ? 100 : 1)));
        computed.set(name, column);
        return column;
      },
    };
    return pack;
  }

  /** Those of `rows` for which the condition is true. */
  passing(pack: FullPack, condition: Formula, rows: Uint32Array): Uint32Array {
    return this.compiledOf(condition).fewPassing(pack, rows) ?? this.rowsWhere(pack.evaluate(condition), rows);
  }

  private rowsWhere({ keys, codes }: Column, rows: Uint32Array): Uint32Array {
    const passes = new Uint8Array(keys as number[]);
    if (!passes.includes(0)) return rows;
    if (this.scratch.length < rows.length) this.scratch = new Uint32Array(2 * rows.length);
    const { scratch } = this;
    let kept = 0;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      // Every row is written, and the next writes over one that fails. That spares the loop a branch.
      scratch[kept] = row;
      kept += passes[codes[row] ?? 0] ?? 0;
    }
    return scratch.slice(0, kept);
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
