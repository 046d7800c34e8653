// Runs SQL over a pack. SQLite is asked once for each distinct key, not for each record, so no rule is written twice.
import type { Database } from "better-sqlite3";
import { sql, type SQL } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { splitEntry, sqlText } from "../entries";
import { CHANGEABLE_COLUMNS } from "../schema/views";
import type { Key } from "../sum";
import { mapKeys, type Column } from "./column";
import { combine } from "./combine";
import type { Pack } from "./pack";

/** SQL on the columns `on` of counted_records, and on no others. */
export interface Formula {
  on: string[];
  sql: SQL;
}

type Evaluate = (keys: Key[]) => Key;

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

function compile(sqlite: Database, formula: Formula): Evaluate {
  const query = dialect.sqlToQuery(formula.sql);
  const inputs = formula.on.map(inputSql).join();
  const statement = sqlite.prepare<unknown[], Key>(`select ${query.sql} from (select ${inputs}) as incidents`).pluck();
  const known = new Map<string, Key>();
  return (keys) => {
    const id = keys.length === 1 ? String(keys[0]) : keys.join("\x1f");
    let value = known.get(id);
    if (value === undefined) {
      value = statement.get(query.params, keys) ?? 0;
      known.set(id, value);
    }
    return value;
  };
}

function inputsOf(pack: Pack, { on }: Formula): Column<Key[]> {
  const columns = on.map((name) => pack.column(name));
  return combine(columns, pack.records);
}

/** Remembers each formula's values from month to month. Use it for one question, within one snapshot of the store. */
export class Evaluator {
  private readonly compiled = new Map<Formula, Evaluate>();

  constructor(private readonly sqlite: Database) {}

  /** The pack, with the columns that turn on a setting or on the code book and so are not stored. */
  withChangeableColumns(stored: Pack): Pack {
    const computed = new Map<string, Column>();
    const pack: Pack = {
      ...stored,
      column: (name) => {
        const formula = CHANGEABLE.get(name);
        if (!formula) return stored.column(name);
        const column = computed.get(name) ?? mapKeys(inputsOf(pack, formula), this.evaluatorOf(formula));
        computed.set(name, column);
        return column;
      },
    };
    return pack;
  }

  /** Those of `rows` for which the condition is true. It writes over `rows`. */
  passing(pack: Pack, condition: Formula, rows: Uint32Array): Uint32Array {
    const { keys, codes } = inputsOf(pack, condition);
    const evaluate = this.evaluatorOf(condition);
    const passes = new Uint8Array(keys.map((each) => Number(evaluate(each))));
    if (!passes.includes(0)) return rows;
    let kept = 0;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      // Every row is written, and the next writes over one that fails. That spares the loop a branch.
      rows[kept] = row;
      kept += passes[codes[row] ?? 0] ?? 0;
    }
    return rows.subarray(0, kept);
  }

  private evaluatorOf(formula: Formula): Evaluate {
    const evaluate = this.compiled.get(formula) ?? compile(this.sqlite, formula);
    this.compiled.set(formula, evaluate);
    return evaluate;
  }
}
