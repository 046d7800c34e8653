// Sums any days, by any dimensions, from the months' packs.
import { allRows, sumsBy, type Sum } from "@/db/packs/pack";
import { PackReader } from "@/db/packs/read";
import type { Store } from "@/db/store";
import { monthOf, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { DIMENSIONS, type DimensionName } from "../dimensions";
import { inSpans, keyConditions, type Filter } from "../filter";

/** A call counts under each action taken. */
function underEachAction(sums: Sum[], at: number): Sum[] {
  return sums.flatMap((sum) =>
    (JSON.parse(String(sum.keys[at])) as string[]).map((action) => ({ ...sum, keys: sum.keys.with(at, action) })),
  );
}

/** The sums of each month in turn, so the same keys come again. The filter must have no narrowing. */
export function* sumsFromPacks(store: Store, filter: Filter, by: DimensionName[], spans: DaySpan[]): Generator<Sum[]> {
  if (spans.length === 0) return;
  const reader = new PackReader(store.sqlite);
  const [conditions, columns] = [keyConditions(filter), by.map((name) => DIMENSIONS[name].column)];
  const inDays = { on: ["date"], sql: inSpans("date", spans) };
  for (const month of new Set(spans.flatMap(({ from, to }) => reader.months(monthOf(from), monthOf(to))))) {
    const [pack, whole] = [reader.pack(month), spanOfMonths(month)];
    const isWhole = spans.some(({ from, to }) => from <= whole.from && to >= whole.to);
    let rows = allRows(pack);
    for (const condition of isWhole ? conditions : [inDays, ...conditions])
      if (rows.length > 0) rows = reader.passing(pack, condition, rows);
    if (rows.length === 0) continue;
    const sums = sumsBy(pack, columns, rows);
    yield by.includes("action") ? underEachAction(sums, by.indexOf("action")) : sums;
  }
}
