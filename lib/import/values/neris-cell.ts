// Finds the NERIS values in a cell, or in the three columns that a type may take.
import { findNeris, readNerisValue, type NerisList } from "@/lib/codes/neris/bridge";
import { readWholeNerisValue } from "@/lib/codes/neris/spelling";
import { LEVEL_JOINT } from "@/lib/codes/neris/value";
import { remembering } from "./cell";

/** What a dispatch system sends to NERIS before any report gives the type. */
export const UNDETERMINED_TYPE = /^undetermined$/i;

/** A comma or a semicolon outside brackets, or the gap between two quoted items. */
const LIST_SEPARATOR = /[;,](?![^(]*\))|['"]\s+['"]/;

export function isInNerisBook(list: NerisList, key: string): boolean {
  return findNeris(list, key)?.key === key;
}

function readList(list: NerisList, cell: string): (string | null)[] {
  const whole = readWholeNerisValue(list, cell);
  if (whole) return [whole];
  const items = cell.split(LIST_SEPARATOR).filter((item) => /[\p{L}\d]/u.test(item));
  return items.map((item) => readNerisValue(list, item));
}

const LIST_READERS: Record<NerisList, (cell: string) => (string | null)[]> = {
  type: remembering((cell) => readList("type", cell)),
  use: remembering((cell) => readList("use", cell)),
  action: remembering((cell) => readList("action", cell)),
};

/** The values in a cell that may list several. One that is not recognized comes back as null. */
export function readNerisCell(list: NerisList, cell: string): readonly (string | null)[] {
  return LIST_READERS[list](cell);
}

export function readsAsNeris(list: NerisList, cell: string): boolean {
  return (readNerisCell(list, cell)[0] ?? null) !== null;
}

const NERIS_SPELLING = /\||>|[a-z]_[a-z]|\b(hazsit|pubserv|noemerg|lawenforce)\b/i;

/** Whether only NERIS would write the cell so. "Chimney fire" and "Medical" read as NERIS, but a dispatcher says them too. */
export function isSurelyNeris(list: NerisList, cell: string): boolean {
  if (/^\d/.test(cell)) return false;
  const [key] = readNerisCell(list, cell);
  if (!key) return false;
  const levels = readWholeNerisValue(list, cell)?.split(LEVEL_JOINT).length ?? 0;
  return NERIS_SPELLING.test(cell) || levels >= (list === "type" ? 3 : 2);
}

/** The types in a row's filled type cells, which are either the levels of one type or a type each. */
export function readNerisTypes(cells: string[]): readonly (string | null)[] {
  const [first = "", ...others] = cells;
  if (others.length === 0) return readNerisCell("type", first);
  const joined = cells.join(LEVEL_JOINT);
  const whole = readWholeNerisValue("type", joined);
  if (whole) return [whole];
  const each = cells.flatMap((cell) => readNerisCell("type", cell));
  // Some exports repeat the upper levels in each column.
  const deepest = each.at(-1);
  if (deepest && each.every((key) => key && (deepest + LEVEL_JOINT).startsWith(key + LEVEL_JOINT))) return [deepest];
  const areLevels = each.includes(null) && !cells.some((cell) => cell.includes("|"));
  const isOtherWhole = others.some((cell) => readWholeNerisValue("type", cell) !== null);
  return areLevels && !isOtherWhole ? [readNerisValue("type", joined)] : each;
}

/** Of an incident's types with none marked primary, the one that counts: the first of those in the lowest NFIRS series. */
export function lowestType(types: readonly string[]): string | undefined {
  const seriesOf = (type: string): number => Number(findNeris("type", type)?.nfirs?.charAt(0) ?? 10);
  return types.toSorted((left, right) => seriesOf(left) - seriesOf(right))[0];
}

export function isMarkedPrimary(cell: string): boolean {
  return /^(true|t|yes|y|1|1\.0|x|primary)$/i.test(cell);
}

/** NERIS does not tell mutual aid from automatic, so aid is 3, 1 or N. Any aid given makes the call aid given. */
export function aidOfDirections(directions: string[]): string {
  const text = directions.join();
  return /given/i.test(text) ? "3" : /received/i.test(text) ? "1" : "N";
}
