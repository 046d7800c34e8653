// The groups of calls that are searched, and each one's share of the allowance for false findings.
import { sum } from "@/lib/text/numbers";
import { countsOf, TALLY_FIELDS, groupsOf, idOf, pick } from "./tallies";
import type { Counts, TallyField, Leaf, ShiftKeys, Tables } from "./tallies";

export interface Cell extends Counts {
  /** The keys that select its calls, and name it in a finding. */
  keys: ShiftKeys;
  /** Every key on which its calls agree. */
  shared: ShiftKeys;
  table: keyof Tables;
  leaves: Leaf[];
  /** Its share of the allowance. The shares of one search sum to 1. */
  weight: number;
}

interface Level {
  table: keyof Tables;
  fields: TallyField[];
  /** A cell's claim on the allowance, against an incident type of the same size. */
  priority: number;
}

const KIND: TallyField[] = ["series", "category", "type"];

/** Where two levels hold the very same calls, the earlier one names them. */
const LEVELS: Level[] = [
  { table: "byKind", fields: ["type"], priority: 1 },
  { table: "byKind", fields: ["category"], priority: 0.2 },
  { table: "byKind", fields: ["series"], priority: 1 },
  { table: "byKind", fields: ["property"], priority: 0.1 },
  { table: "byKind", fields: ["type", "property"], priority: 0.04 },
  { table: "byKind", fields: ["category", "property"], priority: 0.005 },
  { table: "byKind", fields: ["series", "property"], priority: 0.005 },
  { table: "byStation", fields: ["station"], priority: 0.5 },
  { table: "byStation", fields: ["station", "series"], priority: 0.005 },
];

const ALL_CALLS_SHARE = 0.05;
/** Under this many calls in the two spans together, hardly any split could pass. */
const FEWEST_CALLS = 10;
/** The calls, in the two spans together, at which a doubling is on the edge of being seen. */
const EDGE_CALLS = 115;

/**
 * A smaller cell could show only a vast change, and a larger one shows a doubling with little help.
 * The sum of the two spans says nothing of how they split, so weighting by it does not bias the test.
 */
function sizeWeight(calls: number): number {
  return calls < EDGE_CALLS ? (calls / EDGE_CALLS) ** 4 : Math.max(0.03, (EDGE_CALLS / calls) ** 2);
}

function sharedKeys(leaves: Leaf[]): ShiftKeys {
  const first = leaves[0]?.keys ?? {};
  const agreed = TALLY_FIELDS.filter((field) => leaves.every(({ keys }) => keys[field] === first[field]));
  return pick(first, agreed);
}

/** All calls come first. No two cells of one table hold the same calls, and none is named by a blank. */
export function cellsOf(tables: Tables): Cell[] {
  const total = countsOf(tables.byKind);
  if (total.now + total.before < FEWEST_CALLS) return [];
  const seen = new Set([`byKind${idOf(sharedKeys(tables.byKind))}`, `byStation${idOf(sharedKeys(tables.byStation))}`]);
  const cells: Cell[] = [];
  for (const { table, fields, priority } of LEVELS) {
    const filled = tables[table].filter(({ keys }) => fields.every((field) => keys[field] !== undefined));
    for (const leaves of groupsOf(filled, fields)) {
      const calls = sum(leaves.map(({ now, before }) => now + before));
      if (calls < FEWEST_CALLS) continue;
      const shared = sharedKeys(leaves);
      if (seen.has(table + idOf(shared))) continue;
      seen.add(table + idOf(shared));
      const broader = KIND.slice(0, KIND.findLastIndex((field) => fields.includes(field)) + 1);
      const keys = pick(shared, [...broader, ...fields]);
      cells.push({ ...countsOf(leaves), keys, shared, table, leaves, weight: priority * sizeWeight(calls) });
    }
  }
  const claims = sum(cells.map(({ weight }) => weight));
  const weight = cells.length > 0 ? ALL_CALLS_SHARE : 1;
  return [
    { ...total, keys: {}, shared: {}, table: "byKind", leaves: tables.byKind, weight },
    ...cells.map((cell) => ({ ...cell, weight: (cell.weight / claims) * (1 - ALL_CALLS_SHARE) })),
  ];
}
