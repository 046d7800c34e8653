// The question "how many, by what?": `runsheet stats` and /api/v1/stats.
import { packedKeys } from "@/db/packs";
import { departmentNames } from "@/db/schema/imports";
import type { Store } from "@/db/store";
import { readUnitChoices } from "@/db/unit-choices";
import { gridOf, type Grid } from "@/lib/text/grid";
import { compareNaturally } from "@/lib/text/words";
import { breakdown, totalOf } from "../query/breakdown";
import { dimensionOf, isList, labelOf, UNKNOWN, type DimensionName } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { wouldPacksTell } from "../query/hidden-places";
import { MEASURE_COLUMNS, sumOf, type Measures } from "../query/measures";

/** How a question works out its figures, by any dimensions. */
export interface FigureSource<Figures> {
  /** Those of no records. */
  none: Figures;
  sizeOf(figures: Figures): number;
  /** Where the figures of a whole are the sum of its parts'. */
  sumOf?: (parts: Figures[]) => Figures;
  /** One for each combination of keys that has any. */
  cells(filter: Filter, by: DimensionName[]): { keys: string[]; figures: Figures }[];
}

export interface Keyed {
  key: string;
  label: string;
}

export type TotalsRow = Keyed & Measures;

export interface Totals {
  caption: string;
  total: Measures;
  rows: TotalsRow[];
}

function ownNames(store: Store, by: DimensionName): [key: string, name: string][] {
  if (by === "unit" || by === "first-unit")
    return [...readUnitChoices(store)].map(([unit, { name }]) => [unit, name ?? unit]);
  if (by !== "department" && by !== "aid-partner") return [];
  return store.db
    .select()
    .from(departmentNames)
    .all()
    .map(({ department, name }) => [department, name]);
}

/** Labels a dimension's keys. A department has the name that its files gave it, and a unit the one in Settings. */
export function labeller(store: Store, by: DimensionName): (key: string) => string {
  const names = new Map(ownNames(store, by));
  return (key) => names.get(key) ?? (names.set(key, labelOf(by, key)).get(key) as string);
}

/** In the dimension's own order, with the unknown last. */
export function inDimensionOrder<Row extends Keyed>(
  rows: Row[],
  by: DimensionName,
  sizeOf: (row: Row) => number,
): Row[] {
  const isBySize = dimensionOf(by).order === "calls";
  return rows.toSorted(
    (left, right) =>
      Number(left.key === UNKNOWN) - Number(right.key === UNKNOWN) ||
      (isBySize ? sizeOf(right) - sizeOf(left) : 0) ||
      compareNaturally(left.key, right.key),
  );
}

export function stats(store: Store, filter: Filter, by: DimensionName): Totals {
  const label = labeller(store, by);
  const rows = breakdown(store, filter, [by]).map((cell) => ({
    key: cell.keys[0] ?? UNKNOWN,
    label: label(cell.keys[0] ?? UNKNOWN),
    ...sumOf([cell]),
  }));
  const total = isList(by) ? totalOf(store, filter) : sumOf(rows);
  return { caption: captionOf(filter), total, rows: inDimensionOrder(rows, by, ({ calls }) => calls) };
}

export function measuresSource(store: Store): FigureSource<Measures> {
  return {
    none: sumOf([]),
    sumOf,
    sizeOf: ({ calls }) => calls,
    cells: (filter, by) => breakdown(store, filter, by).map((cell) => ({ keys: cell.keys, figures: sumOf([cell]) })),
  };
}

/** The keys that any stored record has, in the dimension's order. Where that is not by size, no record need be read. */
export function storedKeys(store: Store, by: DimensionName): Keyed[] {
  const { column, order } = dimensionOf(by);
  if (order === "calls" || isList(by) || by === "urgency" || wouldPacksTell(store, [by]))
    return stats(store, {}, by).rows;
  return inDimensionOrder(
    packedKeys(store.sqlite, column).map((key) => ({ key, label: labelOf(by, key) })),
    by,
    () => 0,
  );
}

/** Largest first. Rows without any of the measure are left out. */
export function ranked<Row>(rows: readonly Row[], sizeOf: (row: Row) => number | null): Row[] {
  return rows.filter((row) => (sizeOf(row) ?? 0) > 0).sort((left, right) => (sizeOf(right) ?? 0) - (sizeOf(left) ?? 0));
}

/** Whether any record has a value for the dimension. */
export function isRecorded(rows: readonly Keyed[]): boolean {
  return rows.some(({ key }) => key !== UNKNOWN);
}

export function statsGrid({ rows, total }: Totals, by: DimensionName): Grid {
  return gridOf<TotalsRow>(
    rows,
    [["Key", "text", (row) => row.key], [dimensionOf(by).title, "text", (row) => row.label], ...MEASURE_COLUMNS],
    {
      total: { key: "", label: "Total", ...total },
    },
  );
}
