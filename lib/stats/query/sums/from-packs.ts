// Sums any days, by any dimensions, from the months' packs.
import { sumPacks } from "@/db/packs";
import type { Store } from "@/db/store";
import type { Sum } from "@/db/sum";
import type { DaySpan } from "@/lib/text/calendar";
import { dimensionOf, isList, type DimensionName } from "../dimensions";
import { keyConditions, type Filter } from "../filter";

/** `at` is the place of a key that is a list. */
function underEachKey(sums: Sum[], at: number): Sum[] {
  return sums.flatMap((sum) =>
    (JSON.parse(String(sum.keys[at])) as string[]).map((key) => ({ ...sum, keys: sum.keys.with(at, key) })),
  );
}

/** The sums of each month in turn, so the same keys come again. The filter must have no drill filter. */
export function* sumsFromPacks(store: Store, filter: Filter, by: DimensionName[], spans: DaySpan[]): Generator<Sum[]> {
  const query = { spans, where: keyConditions(filter), by: by.map((name) => dimensionOf(name).column) };
  for (const sums of sumPacks(store.sqlite, query))
    yield by.reduce((parts, name, at) => (isList(name) ? underEachKey(parts, at) : parts), sums);
}
