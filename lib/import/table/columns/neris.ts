// Judges whether columns hold NERIS values. A dispatcher's "Fall" or "Structure Fire" must never pass for a report's.
import { nerisValues, type NerisList } from "@/lib/codes/neris/bridge";
import { readWholeNerisValue } from "@/lib/codes/neris/spelling";
import { LEVEL_JOINT } from "@/lib/codes/neris/value";
import type { Field } from "../../record/inputs";
import { isSurelyNeris, readsAsNeris, UNDETERMINED_TYPE } from "../../values/neris-cell";
import type { ColumnProfile } from "./profile";

/** The public "Incident Basics" CSV, or the incidents of a dashboard download. */
export function isNerisPublicTable(columns: { key: string }[]): boolean {
  const has = (...keys: string[]): boolean => columns.some(({ key }) => keys.includes(key));
  return has("callcreate") && has("nerisidincident", "nerisiddept", "type1primary");
}

/** NERIS's own columns in its public data. They outrank any that an analyst has added beside them. */
export const NERIS_PUBLIC_COLUMNS: Partial<Record<Field, string>> = {
  number: "nerisidincident",
  fdid: "nerisiddept",
  alarm: "callcreate",
  "neris-type": "type1",
  "neris-type-2": "type2",
  "neris-type-3": "type3",
  "neris-use": "typelocationuse",
  "neris-actions": "actionandtactics",
  aid: "aiddirection",
};

function isNerisOrUndetermined(list: NerisList, value: string): boolean {
  return readsAsNeris(list, value) || UNDETERMINED_TYPE.test(value);
}

/** For a column that its header says is NERIS's. */
export function mayBeNeris(list: NerisList, column: ColumnProfile): boolean {
  return column.share((value) => isNerisOrUndetermined(list, value)) >= 0.5;
}

export function hasSureNeris(list: NerisList, column: ColumnProfile): boolean {
  return column.distinct.slice(0, 300).some((value) => /[a-z]{3}/i.test(value) && isSurelyNeris(list, value));
}

/** For a column under any header: nearly all of it reads as NERIS, and some of it can be nothing else. */
export function isNerisColumn(list: NerisList, column: ColumnProfile): boolean {
  const fewest = column.share((value) => value.includes(LEVEL_JOINT)) >= 0.5 ? 0.5 : 0.8;
  const { rows, distinct } = column.shares((value) => !/^\d/.test(value) && isNerisOrUndetermined(list, value));
  return Math.min(rows, distinct) >= fewest && hasSureNeris(list, column);
}

/** For each depth, the headings under which a level at that depth can stand. */
const HEADINGS_ABOVE = [0, 1, 2].map((depth) => [
  ...new Set(nerisValues("type").map(({ key }) => key.split(LEVEL_JOINT).slice(0, depth).join(LEVEL_JOINT))),
]);

/** Whether the value names one level of a type, counting from 0. */
export function isTypeLevel(depth: 0 | 1 | 2, value: string): boolean {
  return (HEADINGS_ABOVE[depth] ?? []).some((heading) => {
    const key = readWholeNerisValue("type", `${heading} ${value}`);
    return key !== null && key.split(LEVEL_JOINT).length === depth + 1 && key !== heading;
  });
}

/** The columns over which one type is split, top level first, whatever their headers. None where there are no such. */
export function splitTypeColumns(columns: ColumnProfile[]): ColumnProfile[] {
  const holding = (depth: 0 | 1 | 2, taken: ColumnProfile[]): ColumnProfile | undefined =>
    columns
      .filter((column) => !taken.includes(column))
      .map((column) => ({
        column,
        share: column.shares((value) => !/^\d/.test(value) && isTypeLevel(depth, value)).distinct,
      }))
      .filter(({ share }) => share >= (depth === 2 ? 0.6 : 0.8))
      .sort((left, right) => right.share - left.share || left.column.key.localeCompare(right.column.key, "en"))[0]
      ?.column;
  const top = holding(0, []);
  const middle = top && holding(1, [top]);
  if (!top || !middle) return [];
  const leaf = holding(2, [top, middle]);
  if (leaf) return [top, middle, leaf];
  return hasSureNeris("type", top) || hasSureNeris("type", middle) ? [top, middle] : [];
}
