// Groups records by several columns at once. A group keeps its number from month to month.
import type { Key } from "../sum";
import { Dictionary, type Column } from "./column";

/** Up to so many possible pairs of a group and a key, a table stands before the Map, which takes ten times as long. */
const MOST_TABLED = 2 ** 20;
/** More than any column has keys. */
const CODES = 2 ** 24;

/** One column's part: it splits the groups so far by its keys. */
class Level {
  private readonly dictionary = new Dictionary<Key>();
  private readonly pairs = new Dictionary<number>();

  get groupCount(): number {
    return this.pairs.keys.length;
  }

  /** Renumbers `groups` in place. */
  split(groups: Uint32Array, groupCount: number, { keys, codes }: Column, rows: Uint32Array): void {
    const { pairs } = this;
    const [width, lasting] = [keys.length, keys.map((key) => this.dictionary.codeOf(key))];
    /** Has each new group's number, plus one. */
    const table = new Int32Array(Math.min(MOST_TABLED, groupCount * width));
    for (let at = 0; at < rows.length; at++) {
      const group = groups[at] ?? 0;
      const code = codes[rows[at] ?? 0] ?? 0;
      const slot = group * width + code;
      let next = slot < table.length ? (table[slot] ?? 0) : 0;
      if (next === 0) {
        next = pairs.codeOf(group * CODES + (lasting[code] ?? 0)) + 1;
        if (slot < table.length) table[slot] = next;
      }
      groups[at] = next - 1;
    }
  }

  partsOf(group: number): [earlier: number, key: Key] {
    const pair = this.pairs.keys[group] ?? 0;
    return [Math.floor(pair / CODES), this.dictionary.keys[pair % CODES] ?? ""];
  }
}

export class Grouper {
  private readonly levels: Level[];

  constructor(private readonly names: string[]) {
    this.levels = names.map(() => new Level());
  }

  get groupCount(): number {
    return this.levels.at(-1)?.groupCount ?? 1;
  }

  /** The group of each of `rows`, in their order. */
  groupsOf(pack: { column(name: string): Column }, rows: Uint32Array): Uint32Array {
    const groups = new Uint32Array(rows.length);
    this.levels.forEach((level, at) =>
      level.split(groups, this.levels[at - 1]?.groupCount ?? 1, pack.column(this.names[at] ?? ""), rows),
    );
    return groups;
  }

  keysOf(group: number): Key[] {
    const keys = Array<Key>(this.levels.length);
    for (let at = keys.length - 1; at >= 0; at--) [group, keys[at]] = (this.levels[at] as Level).partsOf(group);
    return keys;
  }
}
