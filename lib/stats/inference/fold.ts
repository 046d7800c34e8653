// Folds the cells that changed into the few that tell the whole of it.
import { sum } from "@/lib/text/numbers";
import type { Pair } from "./chance";
import type { Cell } from "./cells";
import type { Evidence } from "./evidence";
import { countsOf, isInScope, type Leaf, type Tables } from "./tallies";

/** A cell whose change is more than chance. */
export interface Candidate extends Cell {
  /** 1 for a rise, -1 for a fall. */
  direction: number;
  /** Standard deviations, above 0. */
  strength: number;
  /** Whether it would still be one, were `ratio` times the span before expected of it. */
  passesAgainst(ratio: number): boolean;
}

type WeighLeaves = (leaves: Leaf[]) => Evidence;

/** A child stands out where it departs from the rest of its parent by this many standard deviations. */
const STANDS_OUT = 1.5;
/** So does a child that makes this share of its parent's change. */
const NEARLY_ALL = 0.9;
/** A parent is a finding of its own where its rest moves its way by this many standard deviations. */
const STILL_MOVES = 2.5;

/** Half a call on each side keeps it finite. */
function ratioOf({ now, before }: Pair): number {
  return (now + 0.5) / (before + 0.5);
}

function isChildOf(child: Cell, parent: Cell): boolean {
  return child !== parent && isInScope(child.shared, parent.keys);
}

/** Whether the child is nearly all of the parent's change, or clearly moves at least twice as fast as the rest. */
function standsOut(child: Candidate, parent: Candidate): boolean {
  if ((child.now - child.before) / (parent.now - parent.before) >= NEARLY_ALL) return true;
  const rest = { now: parent.now - child.now, before: parent.before - child.before };
  const [own, others] = [child, rest].map((pair) => child.direction * Math.log(ratioOf(pair))) as [number, number];
  const noise = Math.sqrt(sum([child.now, child.before, rest.now, rest.before].map((count) => 1 / (count + 0.5))));
  return others < own / 2 && own - others > STANDS_OUT * noise;
}

function isExplainedByChildren(parent: Candidate, all: Candidate[], tables: Tables, weigh: WeighLeaves): boolean {
  const children = all.filter(
    (child) => child.direction === parent.direction && isChildOf(child, parent) && standsOut(child, parent),
  );
  return (["byKind", "byStation"] as const).some((table) => {
    const taken = new Set(children.flatMap((child) => (child.table === table ? child.leaves : [])));
    if (taken.size === 0) return false;
    const rest = tables[table].filter((leaf) => !taken.has(leaf) && isInScope(leaf.keys, parent.keys));
    return parent.direction * weigh(rest).deviations < STILL_MOVES;
  });
}

/** The calls that a finding would add to the cell, were its change spread evenly over its own calls. */
function spillOf(finding: Candidate, cell: Candidate, tables: Tables): number {
  const growth = ratioOf(finding) - 1;
  const massOf = (leaves: Leaf[]): number => sum(leaves.map(({ before }) => before));
  if (isChildOf(cell, finding)) {
    const rest = { now: finding.now - cell.now, before: finding.before - cell.before };
    // The rest sets the pace only where it is large enough to be a steady guide.
    return (cell.before + 0.5) * (rest.before > cell.before ? ratioOf(rest) - 1 : growth);
  }
  if (finding.table === cell.table) {
    const common = countsOf(cell.leaves.filter(({ keys }) => isInScope(keys, finding.keys)));
    return ((finding.now - finding.before) * (common.now + common.before)) / (finding.now + finding.before);
  }
  // The tables meet only in the series. One kind of call may well lie all in one station's district.
  const isNarrow = finding.table === "byKind" && (finding.keys.category ?? finding.keys.type) !== undefined;
  return sum(
    [...new Set(cell.leaves.map(({ keys }) => keys.series))].map((series) => {
      const inSeries = (leaves: Leaf[]): Leaf[] => leaves.filter(({ keys }) => keys.series === series);
      const own = countsOf(inSeries(finding.leaves));
      const share = isNarrow ? 1 : massOf(inSeries(cell.leaves)) / Math.max(1, massOf(inSeries(tables[cell.table])));
      return (own.now - own.before) * share;
    }),
  );
}

/** Whether the cell's change is still more than chance once the findings that move its way have had their due. */
function addsTo(findings: Candidate[], cell: Candidate, tables: Tables): boolean {
  const alike = findings.filter((finding) => finding !== cell && finding.direction === cell.direction);
  const spills = alike.map((finding) => ({ finding, calls: cell.direction * spillOf(finding, cell, tables) }));
  // Nested parents describe the same calls, so only the largest of theirs counts.
  const fromParents = Math.max(0, ...spills.map(({ finding, calls }) => (isChildOf(cell, finding) ? calls : 0)));
  const fromOthers = sum(spills.map(({ finding, calls }) => (isChildOf(cell, finding) ? 0 : Math.max(0, calls))));
  const expected = Math.max(0, cell.before + cell.direction * (fromParents + fromOthers));
  return cell.passesAgainst(ratioOf({ now: expected, before: cell.before }));
}

/** Strongest first. A child stands for a parent that it explains; a parent for the children that only keep its pace. */
export function fold(candidates: Candidate[], tables: Tables, weigh: WeighLeaves): Candidate[] {
  const waiting = candidates
    .filter((candidate) => !isExplainedByChildren(candidate, candidates, tables, weigh))
    .sort((left, right) => right.strength - left.strength);
  const findings: Candidate[] = [];
  const visited = new Set<Candidate>();
  const visit = (cell: Candidate): void => {
    if (visited.has(cell)) return;
    visited.add(cell);
    for (const parent of waiting) if (isChildOf(cell, parent)) visit(parent);
    if (addsTo(findings, cell, tables)) findings.push(cell);
  };
  // A series at one station says less than a kind of call that tells of the same change, so it is heard last.
  waiting.filter(({ keys }) => keys.station === undefined || keys.series === undefined).forEach(visit);
  waiting.forEach(visit);
  return findings.sort((left, right) => right.strength - left.strength);
}
