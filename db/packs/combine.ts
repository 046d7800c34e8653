// Groups a month's records by several columns at once.
import type { Key } from "../sum";
import type { Column } from "./column";

/** 2³² over the golden ratio. Multiplying by it spreads neighboring numbers across a table. */
const HASH_MULTIPLIER = 0x9e3779b1;
const EMPTY_SLOT = 0;

/**
 * `groups` has each record's group. This renumbers it in place, so that two records share a group only if they also
 * share their key in the column. Returns the first record of each new group.
 */
function splitGroups(groups: Uint32Array, groupCount: number, { keys, codes }: Column): number[] {
  // A hash table with linear probing, never more than half full: a Map takes ten times as long for each record.
  const mostGroups = Math.min(groups.length, groupCount * keys.length);
  const bits = Math.ceil(Math.log2(2 * mostGroups));
  /** A slot in use has the number of a new group, plus one. */
  const slots = new Uint32Array(2 ** bits);
  /** For each new group, its old group and its code, as one number. */
  const pairs: number[] = [];
  const firstRows: number[] = [];
  for (let row = 0; row < groups.length; row++) {
    const pair = (groups[row] ?? 0) * keys.length + (codes[row] ?? 0);
    let slot = Math.imul(pair, HASH_MULTIPLIER) >>> (32 - bits);
    while (slots[slot] !== EMPTY_SLOT && pairs[(slots[slot] ?? 0) - 1] !== pair) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === EMPTY_SLOT) {
      pairs.push(pair);
      firstRows.push(row);
      slots[slot] = pairs.length;
    }
    groups[row] = (slots[slot] ?? 0) - 1;
  }
  return firstRows;
}

/** One column whose keys are the combinations of these columns' keys that some record has. */
export function combine(columns: Column[], records: number): Column<Key[]> {
  const keysAt = (row: number): Key[] => columns.map(({ keys, codes }) => keys[codes[row] ?? 0] ?? "");
  // A column with one key tells no records apart.
  const [first, ...others] = columns.filter(({ keys }) => keys.length > 1);
  if (!first) return { keys: [keysAt(0)], codes: new Uint32Array(records) };
  if (others.length === 0) {
    const keys = first.keys.map((key) => columns.map((column) => (column === first ? key : (column.keys[0] ?? ""))));
    return { keys, codes: first.codes };
  }
  const groups = new Uint32Array(first.codes);
  let groupCount = first.keys.length;
  let firstRows: number[] = [];
  for (const column of others) {
    firstRows = splitGroups(groups, groupCount, column);
    groupCount = firstRows.length;
  }
  return { keys: firstRows.map(keysAt), codes: groups };
}
