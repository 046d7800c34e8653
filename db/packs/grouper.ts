// Groups records by several columns at once. A group keeps its number from month to month.
import type { Key } from "../sum";
import { Dictionary, type Column } from "./column";

/** So many possible pairs of a key and a group have a place in a table. The rest go in a Map, which takes ten times as long. */
const MOST_TABLED = 2 ** 20;

function powerOfTwoFrom(least: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, least)));
}

/** For each number from zero, its place when all are sorted. */
function ranksAmong(count: number, compare: (left: number, right: number) => number): Uint32Array {
  const ranks = new Uint32Array(count);
  [...ranks.keys()].sort(compare).forEach((each, rank) => (ranks[each] = rank));
  return ranks;
}

/** One column's part: it splits the groups so far by its keys. */
class Level {
  private readonly dictionary = new Dictionary<Key>();
  /** For each new group, the earlier one that it is part of. */
  readonly earlier: number[] = [];
  private readonly codes: number[] = [];
  /** Each key has `stride` slots, one for each earlier group. A slot has the new group's number, plus one. */
  private table = new Int32Array();
  private readonly beyondTable = new Map<number, number>();
  private stride = 0;

  get groupCount(): number {
    return this.codes.length;
  }

  /** Renumbers `groups` in place. */
  split(groups: Uint32Array, groupCount: number, { keys, codes }: Column, rows: Uint32Array): void {
    const lasting = keys.map((key) => this.dictionary.codeOf(key));
    this.makeRoom(groupCount);
    const { table, stride } = this;
    if (this.dictionary.keys.length * stride <= table.length)
      return this.splitByTable(groups, new Int32Array(lasting.map((code) => code * stride)), codes, rows);
    for (let at = 0; at < rows.length; at++) {
      const group = groups[at] ?? 0;
      const code = lasting[codes[rows[at] ?? 0] ?? 0] ?? 0;
      const slot = code * stride + group;
      groups[at] = ((slot < table.length ? table[slot] : this.beyondTable.get(slot)) || this.add(group, code)) - 1;
    }
  }

  /** The same where every pair has a slot. `starts` has each code's first. */
  private splitByTable(groups: Uint32Array, starts: Int32Array, codes: Column["codes"], rows: Uint32Array): void {
    const { table, stride } = this;
    for (let at = 0; at < rows.length; at++) {
      const group = groups[at] as number;
      const start = starts[codes[rows[at] as number] as number] as number;
      groups[at] = (table[start + group] || this.add(group, start / stride)) - 1;
    }
  }

  private add(group: number, code: number): number {
    this.earlier.push(group);
    this.enter(this.codes.push(code) - 1);
    return this.codes.length;
  }

  private enter(group: number): void {
    const slot = (this.codes[group] ?? 0) * this.stride + (this.earlier[group] ?? 0);
    if (slot < this.table.length) this.table[slot] = group + 1;
    else this.beyondTable.set(slot, group + 1);
  }

  private makeRoom(groupCount: number): void {
    const stride = Math.max(this.stride, powerOfTwoFrom(groupCount));
    const size = Math.min(MOST_TABLED, stride * powerOfTwoFrom(this.dictionary.keys.length));
    if (stride === this.stride && size === this.table.length) return;
    [this.stride, this.table] = [stride, new Int32Array(size)];
    this.beyondTable.clear();
    for (let group = 0; group < this.groupCount; group++) this.enter(group);
  }

  keyOf(group: number): Key {
    return this.dictionary.keys[this.codes[group] ?? 0] ?? "";
  }

  /** Its groups in order: by the earlier ones, which are given in theirs, and then by its keys. */
  inOrder(earlierOrder: number[]): number[] {
    const { keys } = this.dictionary;
    const keyRanks = ranksAmong(keys.length, (left, right) => ((keys[left] ?? "") < (keys[right] ?? "") ? -1 : 1));
    const [byKey, byEarlier] = [keys.map((): number[] => []), earlierOrder.map((): number[] => [])];
    this.codes.forEach((code, group) => byKey[keyRanks[code] ?? 0]?.push(group));
    for (const groups of byKey) for (const group of groups) byEarlier[this.earlier[group] ?? 0]?.push(group);
    const order: number[] = [];
    for (const earlier of earlierOrder) for (const group of byEarlier[earlier] ?? []) order.push(group);
    return order;
  }
}

export class Grouper {
  private readonly levels: Level[];
  private scratch = new Uint32Array();

  constructor(private readonly names: string[]) {
    this.levels = names.map(() => new Level());
  }

  get groupCount(): number {
    return this.levels.at(-1)?.groupCount ?? 1;
  }

  /** The group of each of `rows`, in their order. The next call writes over it, since fresh memory is slow. */
  groupsOf(pack: { column(name: string): Column }, rows: Uint32Array): Uint32Array {
    if (this.scratch.length < rows.length) this.scratch = new Uint32Array(2 * rows.length);
    const groups = this.scratch.subarray(0, rows.length).fill(0);
    this.levels.forEach((level, at) =>
      level.split(groups, this.levels[at - 1]?.groupCount ?? 1, pack.column(this.names[at] ?? ""), rows),
    );
    return groups;
  }

  keysOf(group: number): Key[] {
    const keys = Array<Key>(this.levels.length);
    for (let at = keys.length - 1; at >= 0; at--) {
      const level = this.levels[at] as Level;
      keys[at] = level.keyOf(group);
      group = level.earlier[group] ?? 0;
    }
    return keys;
  }

  /** All the groups, in the order of their keys. */
  inOrder(): number[] {
    return this.levels.reduce((order, level) => level.inOrder(order), [0]);
  }
}
