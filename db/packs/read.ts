// Reads stored packs. SQL still decides which keys pass a filter, and what follows from a setting: it is asked once for each key.
import type { Database } from "better-sqlite3";
import { sql, type SQL } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { CHANGEABLE_COLUMNS } from "../schema/views";
import { codesFor, crossed, rekeyed, type Column, type Key } from "./column";
import type { Pack } from "./pack";
import { MEASURES } from "./write";

/** SQL on the columns `on` of counted_records, and on no others. */
export interface Formula {
  on: string[];
  sql: SQL;
}

type Evaluate = (keys: Key[]) => Key;
type StoredColumn = [records: number, keys: string, codes: Buffer];

const dialect = new SQLiteSyncDialect();

function decoded<Value>([records, list, bytes]: StoredColumn): Column<Value> {
  const keys = JSON.parse(list) as Value[];
  if (keys.length === 1) return { keys, codes: new Uint8Array(records) };
  return { keys, codes: new (codesFor(keys.length))(bytes.buffer as ArrayBuffer, bytes.byteOffset, records) };
}

/** Serves one question. Use it within one snapshot of the store. */
export class PackReader {
  private readonly load;
  private readonly evaluators = new Map<Formula, Evaluate>();
  private readonly changeable = new Map(
    Object.entries(CHANGEABLE_COLUMNS).map(([name, { on, text }]) => [name, { on, sql: sql.raw(text) }]),
  );

  constructor(private readonly sqlite: Database) {
    this.load = sqlite
      .prepare<[string, string], StoredColumn>(
        "select records, keys, codes from packed_columns where month = ? and name = ?",
      )
      .raw();
  }

  /** Those that hold records, in order. */
  months(first: string, last: string): string[] {
    return this.sqlite
      .prepare<[string, string], string>(
        "select month from packed_columns where name = 'date' and month between ? and ? order by month",
      )
      .pluck()
      .all(first, last);
  }

  /** Each column is read when it is first asked for. */
  pack(month: string): Pack {
    const stored = <Value>(name: string): Column<Value> => {
      const row = this.load.get(month, name);
      if (!row) throw new Error(`the pack of ${month} has no column ${name}`);
      return decoded(row);
    };
    const dates = stored<Key>("date");
    const columns = new Map([["date", dates]]);
    const pack: Pack = {
      records: dates.codes.length,
      measures: () => stored(MEASURES),
      column: (name) => {
        const formula = this.changeable.get(name);
        const column =
          columns.get(name) ??
          (formula ? rekeyed(this.inputsOf(pack, formula), this.evaluatorOf(formula)) : stored<Key>(name));
        columns.set(name, column);
        return column;
      },
    };
    return pack;
  }

  /** Those of `rows` for which the condition holds. It writes over `rows`. */
  passing(pack: Pack, condition: Formula, rows: Uint32Array): Uint32Array {
    const { keys, codes } = this.inputsOf(pack, condition);
    const evaluate = this.evaluatorOf(condition);
    const holds = new Uint8Array(keys.map((each) => Number(evaluate(each))));
    if (!holds.includes(0)) return rows;
    let kept = 0;
    for (let index = 0; index < rows.length; index++) {
      const row = (rows[kept] = rows[index] ?? 0);
      kept += holds[codes[row] ?? 0] ?? 0;
    }
    return rows.subarray(0, kept);
  }

  private inputsOf(pack: Pack, { on }: Formula): Column<Key[]> {
    return crossed(
      on.map((name) => pack.column(name)),
      pack.records,
    );
  }

  private evaluatorOf(formula: Formula): Evaluate {
    let evaluate = this.evaluators.get(formula);
    if (evaluate) return evaluate;
    const query = dialect.sqlToQuery(formula.sql);
    const statement = this.sqlite
      .prepare<unknown[], Key>(
        `select ${query.sql} from (select ${formula.on.map((name) => `? as ${name}`).join()}) as incidents`,
      )
      .pluck();
    const known = new Map<string, Key>();
    evaluate = (keys) => {
      const id = keys.length === 1 ? String(keys[0]) : keys.join("\x1f");
      let value = known.get(id);
      if (value === undefined) known.set(id, (value = statement.get(query.params, keys) ?? 0));
      return value;
    };
    this.evaluators.set(formula, evaluate);
    return evaluate;
  }
}
