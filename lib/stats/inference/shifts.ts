// Searches a department's calls for the changes on the year before that chance does not explain.
import { isBeyondChance } from "./chance";
import { fillingRatioIn } from "./blanks";
import { bunchingIn } from "./bunching";
import { cellsOf, type Cell } from "./cells";
import { weigherFor, type Sample, type Weigh } from "./evidence";
import { fold, type Candidate } from "./fold";
import { countsOf, groupsOf, tablesOf, type Leaf, type ShiftKeys, type Tally } from "./tallies";

export type { ShiftKeys, Tally };

export interface Shift {
  /** {} is all calls. A type comes with its category and series where they are known. No key is ever "unknown". */
  keys: ShiftKeys;
  now: number;
  before: number;
}

/** The chance of any false finding, which all the comparisons of one search share (weighted Bonferroni). */
const ALLOWANCE = 0.1;
/** Rises get most of it, since they are what a department must act on. */
const RISE_SHARE = 0.9;
/** A smaller change is not worth a sentence, however sure. */
const SMALLEST_CHANGE = 0.05;
/** A cell is not compared where filling in a field would alone move it by more than this factor. */
const MOST_FILLING = 1.5;
/** From this many months up, a change must keep `WITHOUT_PEAK` standard deviations without its most extreme month. */
const FEWEST_MONTHS_TO_TRIM = 3;
const WITHOUT_PEAK = 1.5;

function withoutPeak(sample: Sample, direction: number): Sample {
  const gaps = sample.months.map(({ now, before }) => direction * (now - before));
  const peak = gaps.indexOf(Math.max(...gaps));
  return { ...sample, ...countsOf([{ ...sample, months: sample.months.toSpliced(peak, 1) }]) };
}

function candidateOf(cell: Cell & Sample, filling: number, weigh: Weigh): Candidate | null {
  const direction = Math.sign(cell.now - cell.before);
  const limit = ALLOWANCE * cell.weight * (direction > 0 ? RISE_SHARE : 1 - RISE_SHARE);
  // Filling may excuse a change, and never makes one.
  const excused = direction > 0 ? Math.max(1, filling) : Math.min(1, filling);
  const passesAgainst = (ratio: number): boolean => {
    const { chance, deviations } = weigh(cell, ratio * excused);
    return direction * deviations > 0 && chance <= limit;
  };
  // A finding must never stand beside a table that calls the same change chance.
  if (!passesAgainst(1) || !isBeyondChance(cell.months)) return null;
  const isOneBunch =
    cell.months.length >= FEWEST_MONTHS_TO_TRIM &&
    direction * weigh(withoutPeak(cell, direction), excused).deviations < WITHOUT_PEAK;
  return isOneBunch ? null : { ...cell, direction, strength: Math.abs(weigh(cell, excused).deviations), passesAgainst };
}

/**
 * The shifts, most telling first, and how many groups of calls were tested.
 * `byKind` (series, category, type, property) and `byStation` (station, series) partition the same calls, over 1 to 12
 * months. Any key may be "unknown" or left out, and `byStation` may be empty.
 */
export function findShifts(input: { byKind: Tally[]; byStation: Tally[] }): { shifts: Shift[]; comparisons: number } {
  const tables = tablesOf(input);
  const bunchingOf = bunchingIn(tables);
  const sampleOf = (leaves: Leaf[]): Sample => ({ ...countsOf(leaves), ...bunchingOf(leaves) });
  const weigh = weigherFor(groupsOf(tables.byKind, ["series", "category", "type"]).map(sampleOf));
  const fillingOf = fillingRatioIn(tables);
  const compared = cellsOf(tables)
    .map((cell) => ({ cell, filling: fillingOf(cell) }))
    .filter(({ filling }) => filling <= MOST_FILLING && filling >= 1 / MOST_FILLING);
  const candidates = compared.flatMap(
    ({ cell, filling }) => candidateOf({ ...cell, ...bunchingOf(cell.leaves) }, filling, weigh) ?? [],
  );
  const shifts = fold(candidates, tables, (leaves) => weigh(sampleOf(leaves)))
    .filter(({ now, before }) => Math.abs(now - before) >= SMALLEST_CHANGE * before)
    .map(({ keys, now, before }) => ({ keys, now, before }));
  return { shifts, comparisons: compared.length };
}
