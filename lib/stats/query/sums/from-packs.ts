// Sums any days, by any dimensions, from the months' packs.
import { sumsBy } from "@/db/packs";
import type { Store } from "@/db/store";
import type { Sum } from "@/db/sum";
import type { DaySpan } from "@/lib/text/calendar";
import { dimensionOf, isList, type DimensionName } from "../dimensions";
import type { Filter } from "../filter";
import { passingRows } from "../passing";

/** `at` is the place of a key that is a list. */
function underEachKey(sums: Sum[], at: number): Sum[] {
  return sums.flatMap((sum) =>
    (JSON.parse(String(sum.keys[at])) as string[]).map((key) => ({ ...sum, keys: sum.keys.with(at, key) })),
  );
}

/** Where one of `by` is a list, the same keys may come again. */
export function sumsFromPacks(store: Store, filter: Filter, by: DimensionName[], spans: DaySpan[]): Sum[] {
  if (spans.length === 0) return [];
  const sums = sumsBy(
    passingRows(store, filter, spans),
    by.map((name) => dimensionOf(name).column),
  );
  return by.reduce((parts, name, at) => (isList(name) ? underEachKey(parts, at) : parts), sums);
}
