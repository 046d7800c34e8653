// The filter's conditions on everything but the dates, sorted by what can decide them.
import { sql, type SQL } from "drizzle-orm";
import { columnSql } from "@/db/entries";
import { formulaOf, PACKED_PLACES, type Formula, type PassingRows } from "@/db/packs";
import type { Store } from "@/db/store";
import { dimensionOf, isList, type DimensionName } from "./dimensions";
import { inCities } from "./drill-filters/places";
import { dimensionsIn, drillFiltersIn, type Filter } from "./filter";
import { wouldPacksTellOf } from "./hidden-places";
import type { Condition } from "./drill-filters/drill-filter";

export interface Conditions {
  packed: Formula[];
  /** Those that are put to each record, each with a name that stands for just that condition. */
  onRecords: (Pick<Condition, "where" | "test"> & { name: string })[];
  /** These are applied last, in order. */
  pickers: ((rest: PassingRows[]) => PassingRows[])[];
}

function keySql(name: DimensionName, keys: string[]): SQL {
  const { column } = dimensionOf(name);
  return isList(name)
    ? sql`exists (select 1 from json_each(${sql.raw(column)}) where value in ${keys})`
    : sql`${sql.raw(columnSql(column))} in ${keys}`;
}

export function conditionsOf(store: Store, filter: Filter): Conditions {
  const conditions: Conditions = { packed: [], onRecords: [], pickers: [] };
  const add = (name: unknown[], { where, isPacked, test, isPlace }: Condition): void => {
    const formula = isPacked && formulaOf(where);
    const isHidden = store.isRestricted && (isPlace || formula?.on.some((column) => PACKED_PLACES.includes(column)));
    if (formula && !isHidden) conditions.packed.push(formula);
    else conditions.onRecords.push({ name: JSON.stringify(name), where, test: isHidden ? undefined : test });
  };
  for (const name of dimensionsIn(filter)) {
    const keys = filter[name] ?? [];
    if (name === "city") add([name, keys], inCities(keys));
    else if (wouldPacksTellOf(store, name)) add([name, keys], { where: keySql(name, keys) });
    else conditions.packed.push({ on: [dimensionOf(name).column], sql: keySql(name, keys) });
  }
  if (filter.excludeAidGiven) conditions.packed.push({ on: ["aid_given"], sql: sql`aid_given = 0` });
  // The calls that run at once are counted among those that pass all else.
  for (const drill of drillFiltersIn(filter).sort(
    (left, right) => Number(left.name === "at-once") - Number(right.name === "at-once"),
  )) {
    if ("among" in drill) conditions.pickers.push(drill.among);
    else drill.all.forEach((condition, at) => add([drill.name, filter[drill.name], at], condition));
  }
  return conditions;
}

export function allOf(conditions: SQL[]): SQL {
  return sql.join([sql`1`, ...conditions.map((condition) => sql`(${condition})`)], sql` and `);
}
