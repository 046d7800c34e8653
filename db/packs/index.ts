// All that the rest of the program knows of packs: copies of counted_rows, a month each, that are quick to sum.
import type { Database } from "better-sqlite3";
import type { Sum } from "../sum";
import { NUMBERS_OF_RECORDS, packBuilder, PACKED_COLUMNS, PACKED_TEXTS, splitObjects } from "./build";
import { allRows, type Pack } from "./pack";
import { sumsBy } from "./sums";
import { UNIT_LISTS } from "./responses";
import { entrySaver, monthsBetween, packLoader, packSaver } from "./storage";
import { BOUNDARY_VALUES } from "../entries";
import { Dictionary } from "./column";
import { textLines } from "./texts";

export { PACKED_PLACES } from "./build";
export { linesMatching, textLines } from "./texts";
export { Grouper } from "./grouper";
export { formulaOf, type Formula, type FullPack } from "./formulas";
export { NO_NUMBER } from "./numbers";
export { keptRows } from "./pack";
export { PackReader, type PassingRows } from "./reader";
export { hasPackedKey, OPEN_PACKS, packedKeys, packedMonths, removePackedEntry } from "./storage";
export { monthStartOf } from "./responses";
export { sumsBy, UNIT_LISTS, type Pack };

/** Sums one month's records by columns of counted_rows. */
export type SumMonth = (by: string[]) => Sum[];

/** The function returned packs a month afresh. Use it in the transaction that changed the month's records. */
export function packWriter(sqlite: Database): (month: string) => SumMonth {
  const build = packBuilder(sqlite);
  const save = packSaver(sqlite);
  return (month) => {
    const pack = build(month);
    save(month, pack);
    return (by) => sumsBy(pack ? [{ pack, rows: allRows(pack) }] : [], by);
  };
}

/** The function returned packs afresh only a month's areas. Use it where nothing else has changed. */
export function areaPackWriter(sqlite: Database): (month: string) => void {
  const [load, save] = [packLoader(sqlite), entrySaver(sqlite, BOUNDARY_VALUES)];
  const select = sqlite
    .prepare<[string], string>(
      `select coalesce(${BOUNDARY_VALUES}, '{}') from (select value as packed_id from json_each(?)) cross join counted_rows on id = packed_id`,
    )
    .pluck();
  return (month) => {
    const lines = new Dictionary<string>();
    const codes = Uint32Array.from(select.all(`[${load(month).numbers("id").join()}]`), (line) => lines.codeOf(line));
    save(month, splitObjects({ keys: lines.keys, codes }, BOUNDARY_VALUES));
  };
}

/** Each record's items, as text. */
function listLines(pack: Pack, { count, unit, numbers }: (typeof UNIT_LISTS)["responses"]): string[] {
  const [{ keys, codes }, values] = [pack.column(unit), numbers.map((name) => pack.numbers(name))];
  const items = Array.from(codes, (code, item) => [keys[code], values.map((each) => each[item])].join());
  let taken = 0;
  return Array.from(pack.numbers(count), (own) => items.slice(taken, (taken += own)).join());
}

/** All that it has of every record, as one text that does not depend on their order. */
function contentOf(pack: Pack | null): string {
  if (!pack) return "";
  const entries = pack.entries().sort();
  const columns = [...[...PACKED_COLUMNS, ...entries].map((name) => pack.column(name)), pack.measures()];
  const lists = [
    ...NUMBERS_OF_RECORDS.map((name) => pack.numbers(name)),
    ...PACKED_TEXTS.map((name) => textLines(pack, name)),
    ...Object.values(UNIT_LISTS).map((list) => listLines(pack, list)),
  ];
  const lines = Array.from({ length: pack.records }, (_, row) =>
    [lists.map((each) => each[row]), columns.map(({ keys, codes }) => keys[codes[row] ?? 0])].join(),
  );
  return [...entries, ...lines.sort()].join();
}

/** The function returned says whether a month's stored pack agrees with its records. */
export function packChecker(sqlite: Database): (month: string) => boolean {
  const build = packBuilder(sqlite);
  const load = packLoader(sqlite);
  return (month) => {
    const afresh = contentOf(build(month));
    try {
      return afresh === contentOf(monthsBetween(sqlite, month, month).length > 0 ? load(month) : null);
    } catch {
      // A pack that lacks a column, or cannot be decoded, is as wrong as one that differs.
      return false;
    }
  };
}
