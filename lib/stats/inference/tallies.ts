// The counts that the search for shifts is given, and the smallest groups of calls that they describe.
import type { Pair } from "./chance";

export const TALLY_FIELDS = ["series", "category", "type", "property", "station"] as const;
export type TallyField = (typeof TALLY_FIELDS)[number];
export type ShiftKeys = Partial<Record<TallyField, string>>;

export interface Tally {
  keys: ShiftKeys;
  /** YYYY-MM, of the later span for both sides. */
  month: string;
  now: number;
  before: number;
}

/** Calls in the two spans. Every `months` of one search lists the same months in the same order. */
export interface Counts extends Pair {
  months: Pair[];
}

/** The calls that agree in every key. A blank key is left out. */
export interface Leaf extends Counts {
  keys: ShiftKeys;
}

/** The same calls, divided in two ways. */
export interface Tables {
  byKind: Leaf[];
  byStation: Leaf[];
}

/** "UUU" is "undetermined", which says no more about a call than a blank does. */
const BLANKS = ["unknown", "UUU"];

export function pick(keys: ShiftKeys, fields: readonly TallyField[]): ShiftKeys {
  const picked: ShiftKeys = {};
  for (const field of fields) if (keys[field] !== undefined) picked[field] = keys[field];
  return picked;
}

export function idOf(keys: ShiftKeys, fields: readonly TallyField[] = TALLY_FIELDS): string {
  return fields.map((field) => keys[field] ?? "").join("\n");
}

/** Whether `keys` has every key of `scope`. */
export function isInScope(keys: ShiftKeys, scope: ShiftKeys): boolean {
  return TALLY_FIELDS.every((field) => scope[field] === undefined || scope[field] === keys[field]);
}

export function groupsOf<Item extends { keys: ShiftKeys }>(items: Item[], fields: readonly TallyField[]): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const id = idOf(item.keys, fields);
    const group = groups.get(id);
    if (group) group.push(item);
    else groups.set(id, [item]);
  }
  return [...groups.values()];
}

function add(total: Counts, index: number, { now, before }: Pair): void {
  const month = (total.months[index] ??= { now: 0, before: 0 });
  month.now += now;
  month.before += before;
  total.now += now;
  total.before += before;
}

export function countsOf(parts: Counts[]): Counts {
  const total: Counts = { now: 0, before: 0, months: [] };
  for (const { months } of parts) months.forEach((month, index) => add(total, index, month));
  return total;
}

export function tablesOf({ byKind, byStation }: { byKind: Tally[]; byStation: Tally[] }): Tables {
  const months = [...new Set([...byKind, ...byStation].map(({ month }) => month))].sort();
  const leavesOf = (tallies: Tally[]): Leaf[] =>
    groupsOf(tallies, TALLY_FIELDS)
      .map((group) => {
        const given = group[0]?.keys ?? {};
        const filled = TALLY_FIELDS.filter((field) => !BLANKS.includes(given[field] ?? ""));
        const leaf = {
          keys: pick(given, filled),
          now: 0,
          before: 0,
          months: months.map(() => ({ now: 0, before: 0 })),
        };
        for (const tally of group) add(leaf, months.indexOf(tally.month), tally);
        return leaf;
      })
      .filter(({ now, before }) => now + before > 0);
  return { byKind: leavesOf(byKind), byStation: leavesOf(byStation) };
}
