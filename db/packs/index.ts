// All that the rest of the program knows of packs: copies of counted_rows, a month each, that are quick to sum.
import type { Database } from "better-sqlite3";
import type { Sum } from "../sum";
import { packBuilder, PACKED_COLUMNS, PACKED_NUMBERS, PACKED_TEXTS, splitObjects } from "./build";
import { allRows, type Pack } from "./pack";
import { sumsBy } from "./sums";
import { RESPONSE_NUMBERS, RESPONSE_UNIT } from "./responses";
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
export { RESPONSE_UNIT, sumsBy, type Pack };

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

/** All that it has of every record, as one text that does not depend on their order. */
function contentOf(pack: Pack | null): string {
  if (!pack) return "";
  const entries = pack.entries().sort();
  const columns = [...[...PACKED_COLUMNS, ...entries].map((name) => pack.column(name)), pack.measures()];
  const ofResponses: string[] = RESPONSE_NUMBERS.slice(1);
  const numbers = PACKED_NUMBERS.filter((name) => !ofResponses.includes(name)).map((name) => pack.numbers(name));
  const texts = PACKED_TEXTS.map((name) => textLines(pack, name));
  const [units, times] = [pack.column(RESPONSE_UNIT), ofResponses.map((name) => pack.numbers(name))];
  let response = 0;
  const lines = Array.from(pack.numbers("unit_count"), (count, row) => {
    const values: unknown[] = [
      [...numbers, ...texts].map((each) => each[row]),
      columns.map(({ keys, codes }) => keys[codes[row] ?? 0]),
    ];
    for (const end = response + count; response < end; response++)
      values.push(
        units.keys[units.codes[response] ?? 0],
        times.map((each) => each[response]),
      );
    return values.join();
  });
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
