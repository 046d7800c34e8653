// Finds one department's rows in NERIS's national file from one column, so that the others need not be made.
import { departmentTest } from "../../record/department";
import type { ImportOptions } from "../../source";
import { isNerisPublicTable, NERIS_PUBLIC_COLUMNS } from "../../table/columns/neris";
import { headerKey } from "../../table/header/words";
import { cellText, remembering } from "../../values/cell";
import { readNerisDepartment } from "../../values/neris-id";

export interface RowFilter {
  /** The position of the column that `mayBeWanted` judges. */
  index: number;
  mayBeWanted: (cell: string) => boolean;
}

/** Null unless that column settles it. A row that names no department there is left for the reader to judge. */
export function departmentFilter(titles: string[], { only, map, mapBySource }: ImportOptions): RowFilter | null {
  const keys = titles.map(headerKey);
  const index = keys.indexOf(NERIS_PUBLIC_COLUMNS.fdid ?? "");
  const isChosen = [map, ...Object.values(mapBySource ?? {})].some((choices) => choices?.fdid !== undefined);
  if (!only || !readNerisDepartment(only.trim()) || index < 0 || isChosen) return null;
  if (!isNerisPublicTable(keys.map((key) => ({ key })))) return null;
  const isWanted = departmentTest(only);
  return {
    index,
    mayBeWanted: remembering((cell) => !readNerisDepartment(cellText(cell)) || isWanted("", cellText(cell))),
  };
}
