// Runs SQL over a pack. SQLite is asked once for each distinct key, not for each record, so no rule is written twice.
import type { Database, Statement } from "better-sqlite3";
import { sql, type Query, type SQL } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { splitEntry, sqlText } from "../entries";
import { CHANGEABLE_COLUMNS, KIND_INPUTS } from "../schema/views";
import type { Key } from "../sum";
import { KIND_LINE } from "./build";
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

/** An entry's key is put back in an object, as the view has it. A formula can be on one entry of a column. */
function inputSql(name: string): string {
  const entry = splitEntry(name);
  return entry ? `json_object(${sqlText(entry.name)}, ?) as ${entry.column}` : `? as ${name}`;
}

/** Asks SQLite once for each combination of a formula's inputs. */
class Compiled {
  private readonly statement: Statement<unknown[], Key>;
  private readonly byKey = new Map<Key, Key>();
  private readonly byGroup: Key[] = [];
  private readonly grouper: Grouper;

  constructor(
    sqlite: Database,
    private readonly on: string[],
    private readonly query: Query,
  ) {
    this.grouper = new Grouper(on);
    this.statement = sqlite
      .prepare<unknown[], Key>(`select ${query.sql} from (select ${on.map(inputSql).join()}) as incidents`)
      .pluck();
  }

  private valueOf(inputs: Key[]): Key {
    return this.statement.get(this.query.params, inputs) ?? 0;
  }

  /** Each record's value. A value may stand in `keys` more than once. */
  valuesIn(pack: Pack): Column {
    const { on, grouper, byKey, byGroup } = this;
    if (on.length > 1 && on !== KIND_INPUTS) {
      const codes = grouper.groupsOf(pack, allRows(pack));
      while (byGroup.length < grouper.groupCount) byGroup.push(this.valueOf(grouper.keysOf(byGroup.length)));
      return { keys: byGroup, codes };
    }
    const { keys, codes } = pack.column(on.length > 1 ? KIND_LINE : (on[0] ?? ""));
    const values = keys.map((key) => {
      let value = byKey.get(key);
      if (value === undefined)
        byKey.set(key, (value = this.valueOf(on.length > 1 ? String(key).split(KEY_SEPARATOR) : [key])));
      return value;
    });
    return { keys: values, codes };
  }
}

/** Remembers each formula's values from month to month. Use it only while the store stays as it is. */
export class Evaluator {
  private readonly compiled = new Map<Formula, Compiled>();
  private scratch = new Uint32Array();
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
            ? mapKeys(this.compiledOf(formula).valuesIn(pack), (value) => value)
            : mapKeys(stored.measures(), (own) => (own[measure] ?? 0) / (name === "loss" ? 100 : 1)));
        computed.set(name, column);
        return column;
      },
    };
    return pack;
  }

  /** Those of `rows` for which the condition is true. */
  passing(pack: Pack, condition: Formula, rows: Uint32Array): Uint32Array {
    const { keys, codes } = this.compiledOf(condition).valuesIn(pack);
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
