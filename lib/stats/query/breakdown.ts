// Sums the measures by any dimensions, in the quickest way that can: sums/ has the three.
import type { Sum } from "@/db/sum";
import { inSnapshot, type Store } from "@/db/store";
import type { DimensionName } from "./dimensions";
import { spansOf, type Filter } from "./filter";
import { withPublicKeys, wouldPacksTell } from "./hidden-places";
import { checkDimensions } from "./kept-columns";
import { sumOf, type Measures } from "./measures";
import { sumsFromPacks } from "./sums/from-packs";
import { sumsFromRecords } from "./sums/from-records";
import { sumsFromRollUps } from "./sums/from-roll-ups";
import { splitAtMonths } from "./sums/whole-periods";
import { scanningSql } from "./passing";

export interface Cell extends Measures {
  /** One for each dimension asked for, in order. */
  keys: string[];
  lastCall: string | null;
}

function cellOf({ keys, sums, lastCall }: Sum): Cell {
  const [calls = 0, exposures = 0, cents = 0, lossReported = 0, ...casualties] = sums;
  const [civilianDeaths = 0, civilianInjuries = 0, firefighterDeaths = 0, firefighterInjuries = 0] = casualties;
  return {
    keys: keys as string[],
    calls,
    exposures,
    loss: lossReported > 0 ? cents / 100 : null,
    lossReported,
    civilianDeaths,
    civilianInjuries,
    firefighterDeaths,
    firefighterInjuries,
    lastCall,
  };
}

/** Adds up the sums that have the same keys. */
function mergeSums(parts: Sum[]): Cell[] {
  const totals = new Map<string, Sum>();
  for (const { keys, sums, lastCall } of parts) {
    const id = keys.length === 1 ? String(keys[0]) : keys.join("\x1f");
    const total = totals.get(id);
    totals.set(id, {
      keys,
      sums: total ? sums.map((value, at) => value + (total.sums[at] ?? 0)) : sums,
      lastCall: (total?.lastCall ?? "") > (lastCall ?? "") ? (total?.lastCall ?? null) : lastCall,
    });
  }
  return [...totals].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, total]) => cellOf(total));
}

/** The same answer as `breakdown`, from the records alone. */
export function scanBreakdown(store: Store, filter: Filter, by: DimensionName[]): Cell[] {
  return mergeSums(withPublicKeys(store, by, sumsFromRecords(store, scanningSql(store, filter), by)));
}

/** One cell for each combination of keys that has a record, in the order of the keys as text. */
export function breakdown(store: Store, filter: Filter, by: DimensionName[]): Cell[] {
  checkDimensions(store, filter, by);
  if (wouldPacksTell(store, by)) return scanBreakdown(store, filter, by);
  const { months, days } = splitAtMonths(spansOf(filter));
  return inSnapshot(store, () => {
    const rolledUp = sumsFromRollUps(store, filter, by, months);
    const packed = sumsFromPacks(store, filter, by, rolledUp ? days : spansOf(filter));
    return mergeSums(withPublicKeys(store, by, rolledUp?.concat(packed) ?? packed));
  });
}

export function totalOf(store: Store, filter: Filter): Measures {
  return sumOf(breakdown(store, filter, []));
}
