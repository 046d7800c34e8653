// The filter's conditions on everything but the dates, sorted by what can decide them.
import { sql, type SQL } from "drizzle-orm";
import { columnSql } from "@/db/entries";
import type { Formula, PackedRows } from "@/db/packs";
import type { Store } from "@/db/store";
import { dimensionOf, isList, type DimensionName } from "./dimensions";
import { inCities } from "./drill-filters/places";
import { dimensionsIn, drillFiltersIn, type Filter } from "./filter";
import { wouldPacksTellOf } from "./hidden-places";

export interface Conditions {
  packed: Formula[];
  /** Those that need the record itself, each with a name that stands for just that condition. */
  onRecords: { name: string; where: SQL }[];
  /** These are applied last, in order. */
  pickers: ((rest: PackedRows[]) => PackedRows[])[];
}

function keySql(name: DimensionName, keys: string[]): SQL {
  const { column } = dimensionOf(name);
  if (name === "city") return inCities(keys);
  return isList(name)
    ? sql`exists (select 1 from json_each(${sql.raw(column)}) where value in ${keys})`
    : sql`${sql.raw(columnSql(column))} in ${keys}`;
}

export function conditionsOf(store: Store, filter: Filter): Conditions {
  const conditions: Conditions = { packed: [], onRecords: [], pickers: [] };
  for (const name of dimensionsIn(filter)) {
    const where = keySql(name, filter[name] ?? []);
    // A city may be named in an address, which no pack has.
    if (name === "city" || wouldPacksTellOf(store, name))
      conditions.onRecords.push({ name: JSON.stringify([name, filter[name]]), where });
    else conditions.packed.push({ on: [dimensionOf(name).column], sql: where });
  }
  if (filter.excludeAidGiven) conditions.packed.push({ on: ["aid_given"], sql: sql`aid_given = 0` });
  // The calls that run at once are counted among those that pass all else.
  for (const drill of drillFiltersIn(filter).sort(
    (left, right) => Number(left.name === "at-once") - Number(right.name === "at-once"),
  )) {
    if ("among" in drill) conditions.pickers.push(drill.among);
    else if (drill.on) conditions.packed.push({ on: drill.on, sql: drill.where });
    else conditions.onRecords.push({ name: JSON.stringify([drill.name, filter[drill.name]]), where: drill.where });
  }
  return conditions;
}

export function allOf(conditions: SQL[]): SQL {
  return sql.join([sql`1`, ...conditions.map((condition) => sql`(${condition})`)], sql` and `);
}
