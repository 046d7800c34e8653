// Sums any days, by any dimensions, from the months' packs.
import { sumPacks } from "@/db/packs";
import type { Store } from "@/db/store";
import type { Sum } from "@/db/sum";
import type { DaySpan } from "@/lib/text/calendar";
import { dimensionOf, type DimensionName } from "../dimensions";
import { keyConditions, type Filter } from "../filter";

/** A call counts under each action taken. */
function underEachAction(sums: Sum[], at: number): Sum[] {
  return sums.flatMap((sum) =>
    (JSON.parse(String(sum.keys[at])) as string[]).map((action) => ({ ...sum, keys: sum.keys.with(at, action) })),
  );
}

/** The sums of each month in turn, so the same keys come again. The filter must have no drill filter. */
export function* sumsFromPacks(store: Store, filter: Filter, by: DimensionName[], spans: DaySpan[]): Generator<Sum[]> {
  const query = { spans, where: keyConditions(filter), by: by.map((name) => dimensionOf(name).column) };
  for (const sums of sumPacks(store.sqlite, query))
    yield by.includes("action") ? underEachAction(sums, by.indexOf("action")) : sums;
}
