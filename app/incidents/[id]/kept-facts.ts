import { readEntries } from "@/db/entries";
import type { Incident } from "@/db/fields/record";
import { listKeptColumns } from "@/db/kept-columns";
import type { Store } from "@/db/store";
import { dimensionOf } from "@/lib/stats/query/dimensions";
import type { Fact } from "./facts";

/** The record's values in the department's own columns. */
export function keptFacts(store: Store, { keptValues }: Incident): Fact[] {
  const values = readEntries(keptValues);
  return listKeptColumns(store).map(({ name }) => [dimensionOf(`column:${name}`).title, values.get(name)]);
}
