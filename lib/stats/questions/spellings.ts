// The calls under a filter, gathered by how each writes its place.
import { sql } from "drizzle-orm";
import { textLines } from "@/db/packs";
import type { Store } from "@/db/store";
import { UNKNOWN } from "../query/dimensions";
import type { Filter } from "../query/filter";
import { filterSql, passingRows } from "../query/passing";
import { SPELLING_COLUMNS, SPELLING_GROUP, type Spelling } from "./places";

const PARTS = ["address", "city", "business", "property", "nerisUse"] as const;

/** The order of SPELLING_GROUP. */
export function compareSpellings(left: Spelling, right: Spelling): number {
  const part = PARTS.find((each) => left[each] !== right[each]);
  return part === undefined ? 0 : (left[part] ?? "") < (right[part] ?? "") ? -1 : 1;
}

function isSameBesideAddress(one: Spelling, other: Spelling): boolean {
  return (
    one.property === other.property &&
    one.business === other.business &&
    one.city === other.city &&
    one.nerisUse === other.nerisUse
  );
}

/** The same answer as `placeSpellings`, from the records alone. */
export function scanSpellings(store: Store, filter: Filter): Spelling[] {
  return store.db.all<Spelling>(
    sql`select ${sql.raw(SPELLING_COLUMNS)} from counted_rows where ${filterSql(store, filter)} and calls group by ${sql.raw(SPELLING_GROUP)}`,
  );
}

/** In no order. A viewer's packs have no places. */
export function placeSpellings(store: Store, filter: Filter): Spelling[] {
  if (store.isRestricted) return scanSpellings(store, filter);
  // Most addresses have one spelling, which is found without a key made of all its parts.
  const [firsts, others] = [new Map<string | null, Spelling>(), new Map<string, Spelling>()];
  const add = (call: Spelling): void => {
    let known = firsts.get(call.address);
    if (!known) return void firsts.set(call.address, call);
    if (!isSameBesideAddress(known, call)) {
      const key = PARTS.map((part) => call[part]).join("\x1f");
      known = others.get(key);
      if (!known) return void others.set(key, call);
    }
    known.calls++;
    known.lastCall = call.lastCall;
  };
  for (const { pack, rows } of passingRows(store, filter)) {
    const [addresses, businesses, calls] = [
      textLines(pack, "address"),
      textLines(pack, "business"),
      pack.column("calls"),
    ];
    const reader = (name: string): ((row: number) => string) => {
      const { keys, codes } = pack.column(name);
      return (row) => keys[codes[row] ?? 0] as string;
    };
    const [cityOf, propertyOf, useOf, dateOf] = [
      reader("city_key"),
      reader("property"),
      reader("neris_use"),
      reader("date"),
    ];
    for (const row of rows) {
      if (!calls.keys[calls.codes[row] ?? 0]) continue;
      add({
        address: addresses[row] || null,
        city: cityOf(row) === UNKNOWN ? null : cityOf(row),
        business: businesses[row] || null,
        property: propertyOf(row),
        nerisUse: useOf(row),
        calls: 1,
        firstCall: dateOf(row),
        lastCall: dateOf(row),
      });
    }
  }
  return [...firsts.values(), ...others.values()];
}
