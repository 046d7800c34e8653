// Sums the measures by any dimensions, in the quickest way that can: sums/ has the three.
import { CALLS, CASUALTIES, EXPOSURES, LOSS, LOSS_REPORTED, type Sum } from "@/db/sum";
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
  const lossReported = sums[LOSS_REPORTED] ?? 0;
  return {
    keys: keys as string[],
    calls: sums[CALLS] ?? 0,
    exposures: sums[EXPOSURES] ?? 0,
    loss: lossReported > 0 ? (sums[LOSS] ?? 0) / 100 : null,
    lossReported,
    civilianDeaths: sums[CASUALTIES] ?? 0,
    civilianInjuries: sums[CASUALTIES + 1] ?? 0,
    firefighterDeaths: sums[CASUALTIES + 2] ?? 0,
    firefighterInjuries: sums[CASUALTIES + 3] ?? 0,
    lastCall,
  };
}

function compareKeys(left: Sum, right: Sum): number {
  for (let at = 0; at < left.keys.length; at++) {
    const one = left.keys[at] ?? "";
    const other = right.keys[at] ?? "";
    if (one !== other) return one < other ? -1 : 1;
  }
  return 0;
}

/** Adds up the sums that have the same keys, and puts them in order. */
function mergeSums(parts: Sum[]): Cell[] {
  const totals: Sum[] = [];
  for (const part of parts.toSorted(compareKeys)) {
    const total = totals.at(-1);
    if (!total || compareKeys(total, part) !== 0) totals.push(part);
    else {
      const { lastCall } = (total.lastCall ?? "") > (part.lastCall ?? "") ? total : part;
      const sums = part.sums.map((value, at) => value + (total.sums[at] ?? 0));
      totals[totals.length - 1] = { keys: part.keys, sums, lastCall };
    }
  }
  return totals.map(cellOf);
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
