// Judges whether columns hold NERIS values. A dispatcher's "Fall" or "Structure Fire" must never pass for a report's.
import { nerisValues, type NerisList } from "@/lib/codes/neris/bridge";
import { readWholeNerisValue } from "@/lib/codes/neris/spelling";
import { LEVEL_JOINT } from "@/lib/codes/neris/value";
import { isSurelyNeris, readsAsNeris, UNDETERMINED_TYPE } from "../values/neris-cell";
import { shareThat } from "./share";

/** The public "Incident Basics" CSV, or the incidents of a dashboard download. */
export function isNerisPublicTable(sampled: { key: string }[]): boolean {
  const has = (...keys: string[]): boolean => sampled.some(({ key }) => keys.includes(key));
  return has("callcreate") && has("nerisidincident", "nerisiddept", "type1primary");
}

function isNerisOrUndetermined(list: NerisList, value: string): boolean {
  return readsAsNeris(list, value) || UNDETERMINED_TYPE.test(value);
}

/** For a column that its header says is NERIS's. */
export function mayBeNeris(list: NerisList, values: string[]): boolean {
  return shareThat(values, (value) => isNerisOrUndetermined(list, value)) >= 0.5;
}

/** For a column under any header: nearly all of it reads as NERIS, and some of it can be nothing else. */
export function isNerisColumn(list: NerisList, values: string[]): boolean {
  const distinct = [...new Set(values)];
  const fewest = shareThat(values, (value) => value.includes(LEVEL_JOINT)) >= 0.5 ? 0.5 : 0.8;
  const isRead = (value: string): boolean => isNerisOrUndetermined(list, value);
  return (
    distinct.some((value) => isSurelyNeris(list, value)) &&
    shareThat(distinct, isRead) >= fewest &&
    shareThat(values, isRead) >= fewest
  );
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
export function splitTypeColumns<Column extends { values: string[] }>(columns: Column[]): Column[] {
  const holding = (depth: 0 | 1 | 2, taken: (Column | undefined)[]): Column | undefined =>
    columns.find(
      (column) =>
        !taken.includes(column) &&
        shareThat([...new Set(column.values)], (value) => isTypeLevel(depth, value)) >= (depth === 2 ? 0.6 : 0.8),
    );
  const top = holding(0, []);
  const middle = top && holding(1, [top]);
  if (!top || !middle) return [];
  const leaf = holding(2, [top, middle]);
  if (leaf) return [top, middle, leaf];
  return [...top.values, ...middle.values].some((value) => isSurelyNeris("type", value)) ? [top, middle] : [];
}
