// Rows that are in no list: an object of rows by their IDs, or of columns by their names, as pandas writes it.
import { shareOf } from "@/lib/text/numbers";
import { isContainer, isObject } from "../value-text";

type JsonObject = Record<string, unknown>;

/** The keys under which web services put their rows. */
export const ROWS_KEY = /^(data|results?|records|rows|incidents|calls|values?|features|items|hits|response|d)$/i;

function shareWithDigits(keys: string[]): number {
  return shareOf(keys.filter((key) => /\d/.test(key)).length, keys.length) ?? 0;
}

function ownKeyedRows(value: JsonObject): JsonObject[] | null {
  const entries = Object.entries(value) as [string, JsonObject][];
  const isPlainList = (inner: unknown): boolean => Array.isArray(inner) && !inner.some(isContainer);
  if (entries.length < 2 || !entries.every(([, inner]) => isObject(inner) || isPlainList(inner))) return null;
  const innerKeys = entries.map(([, inner]) => Object.keys(inner));
  const [first = []] = innerKeys;
  const known = new Set(first);
  const isLikeFirst = (keys: string[]): boolean => keys.filter((key) => known.has(key)).length > keys.length / 2;
  if (innerKeys.filter(isLikeFirst).length <= entries.length / 2) return null;
  // IDs and positions have digits, which the names of columns seldom do.
  if (shareWithDigits(first) <= shareWithDigits(Object.keys(value)))
    return entries.every(([, inner]) => isObject(inner)) ? entries.map(([key, row]) => ({ key, ...row })) : null;
  if (entries.some(([, column]) => Array.isArray(column) && column.length !== first.length)) return null;
  const ids = [...new Set(innerKeys.flat())];
  const isPosition = ids.every((id) => /^\d+$/.test(id) && Number(id) < 2 * ids.length);
  return ids.map((key) => ({
    ...(!isPosition && { key }),
    ...Object.fromEntries(entries.map(([name, column]) => [name, column[key]])),
  }));
}

/** Null where the value has another shape. A row's ID is in the column "key". */
export function keyedRows(value: unknown): JsonObject[] | null {
  if (!isObject(value)) return null;
  const inner = Object.entries(value).find(([key, each]) => ROWS_KEY.test(key) && isObject(each));
  return (inner && keyedRows(inner[1])) ?? ownKeyedRows(value);
}
