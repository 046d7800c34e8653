// Packs in the table packed_columns: one row for each month and column.
import type { Database } from "better-sqlite3";
import { ENTRY_COLUMNS, NO_ENTRY, splitEntry, sqlText } from "../entries";
import type { Key } from "../sum";
import { PACKED_COLUMNS, PACKED_NUMBERS, PACKED_PLACES, PACKED_TEXTS } from "./build";
import { codeArrayFor, type Column } from "./column";
import type { Pack } from "./pack";
import { asColumn, numbersFrom } from "./numbers";
import { UNIT_LISTS } from "./responses";

/** The name of the row that has a pack's measures. */
const MEASURES = "measures";

/** As a range of the table's key: "/" follows "." */
const isEntryOf = (column: string): string => `name > '${column}.' and name < '${column}/'`;
const IS_ENTRY = `(${ENTRY_COLUMNS.map(isEntryOf).join(" or ")})`;
const INSERT = "insert or rollback into packed_columns (month, name, records, keys, codes) values (?, ?, ?, ?, ?)";

/** The packs without what would tell a viewer where a patient was. */
export const OPEN_PACKS = {
  table: "packed_columns",
  query: `select * from main.packed_columns where name not in (${PACKED_PLACES.map(sqlText).join()})`,
};

type StoredColumn = [records: number, keys: string, codes: Buffer];

function encode({ keys, codes }: Column<unknown>): StoredColumn {
  return [codes.length, JSON.stringify(keys), keys.length > 1 ? Buffer.from(codes.buffer) : Buffer.alloc(0)];
}

function decodeColumn<Value>([records, list, bytes]: StoredColumn): Column<Value> {
  const keys = JSON.parse(list) as Value[];
  if (keys.length <= 1) return { keys, codes: new Uint8Array(records) };
  return { keys, codes: new (codeArrayFor(keys.length))(bytes.buffer as ArrayBuffer, bytes.byteOffset, records) };
}

/** As its bytes, since parsing it as JSON would take most of a search's time. Its first filled line stands as its key, to show that it has one. */
function encodeText(text: string): StoredColumn {
  return [0, JSON.stringify(/\P{Cc}+/u.exec(text) ?? []), Buffer.from(text)];
}

function decodeText([, , bytes]: StoredColumn): Column {
  return { keys: [bytes.toString()], codes: new Uint8Array() };
}

/** The function returned replaces a month's pack, or with null removes it. */
export function packSaver(sqlite: Database): (month: string, pack: Pack | null) => void {
  const remove = sqlite.prepare("delete from packed_columns where name = ? and month = ?");
  const insert = sqlite.prepare(INSERT);
  const removeEntries = sqlite.prepare(`delete from packed_columns where ${IS_ENTRY} and month = ?`);
  return (month, pack) => {
    removeEntries.run(month);
    for (const name of [
      ...PACKED_COLUMNS,
      ...PACKED_TEXTS,
      ...Object.values(UNIT_LISTS).map(({ unit }) => unit),
      ...PACKED_NUMBERS,
      ...(pack?.entries() ?? []),
      MEASURES,
    ]) {
      remove.run(name, month);
      if (!pack) continue;
      if (PACKED_NUMBERS.includes(name)) insert.run(month, name, ...encode(asColumn(pack.numbers(name))));
      else if (PACKED_TEXTS.includes(name)) insert.run(month, name, ...encodeText(String(pack.column(name).keys[0])));
      else insert.run(month, name, ...encode(name === MEASURES ? pack.measures() : pack.column(name)));
    }
  };
}

/** The function returned replaces a month's entries of one column. */
export function entrySaver(sqlite: Database, column: string): (month: string, entries: [string, Column][]) => void {
  const [remove, insert] = [
    sqlite.prepare(`delete from packed_columns where ${isEntryOf(column)} and month = ?`),
    sqlite.prepare(INSERT),
  ];
  return (month, entries) => {
    remove.run(month);
    for (const [name, entry] of entries) insert.run(month, name, ...encode(entry));
  };
}

/** For an entry that no record has any longer. */
export function removePackedEntry(sqlite: Database, entry: string): void {
  sqlite.prepare("delete from packed_columns where name = ?").run(entry);
}

/** The function returned opens a month's pack. Each column is read when it is first asked for. */
export function packLoader(sqlite: Database): (month: string) => Pack {
  const select = sqlite
    .prepare<[string, string], StoredColumn>(
      "select records, keys, codes from packed_columns where month = ? and name = ?",
    )
    .raw();
  const count = sqlite
    .prepare<[string], number>("select records from packed_columns where month = ? and name = 'date'")
    .pluck();
  return (month) => {
    const [loaded, records] = [new Map<string, unknown>(), count.get(month) ?? 0];
    function load<Part>(name: string, decode: (row: StoredColumn) => Part): Part {
      if (!loaded.has(name)) {
        const row = select.get(month, name);
        if (!row && !splitEntry(name)) throw new Error(`the pack of ${month} has no column ${name}`);
        loaded.set(name, decode(row ?? [records, JSON.stringify([NO_ENTRY]), Buffer.alloc(0)]));
      }
      return loaded.get(name) as Part;
    }
    const column = (name: string): Column => load(name, PACKED_TEXTS.includes(name) ? decodeText : decodeColumn<Key>);
    const numbers = (name: string): Int32Array =>
      load(name, ([count, keys, bytes]) => numbersFrom(count, JSON.parse(keys) as number[], bytes));
    const entries = (): string[] =>
      sqlite
        .prepare<[string], string>(`select name from packed_columns where ${IS_ENTRY} and month = ?`)
        .pluck()
        .all(month);
    return {
      month,
      records,
      entries,
      column,
      numbers,
      measures: () => load(MEASURES, decodeColumn<number[]>),
    };
  };
}

/** The months from `first` to `last` that have records, in order. */
export function monthsBetween(sqlite: Database, first: string, last: string): string[] {
  return sqlite
    .prepare<[string, string], string>(
      "select month from packed_columns where name = 'date' and month between ? and ? order by month",
    )
    .pluck()
    .all(first, last);
}

/** Every month of which anything is stored, even a damaged part. */
export function packedMonths(sqlite: Database): string[] {
  return sqlite.prepare<[], string>("select distinct month from packed_columns").pluck().all();
}

/** The keys that any record has in a column of counted_rows. */
export function packedKeys(sqlite: Database, column: string): string[] {
  return sqlite
    .prepare<[string], string>("select distinct value from packed_columns, json_each(keys) where name = ?")
    .pluck()
    .all(column);
}

/** Whether any of those passes. It stops at the first, and begins with the newest month. */
export function hasPackedKey(sqlite: Database, column: string, passes: (key: string) => boolean): boolean {
  const lists = sqlite
    .prepare<[string], string>("select keys from packed_columns where name = ? order by month desc")
    .pluck();
  for (const list of lists.iterate(column)) if ((JSON.parse(list) as string[]).some(passes)) return true;
  return false;
}
