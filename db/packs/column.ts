// A column of a month's records, held as its distinct keys and each record's place among them.
export type Key = string | number;
export type Codes = Uint8Array | Uint16Array | Uint32Array;

export interface Column<Value = Key> {
  keys: Value[];
  codes: Codes;
}

/** The narrowest kind of array that can tell so many keys apart. */
export function codesFor(keys: number): Uint8ArrayConstructor | Uint16ArrayConstructor | Uint32ArrayConstructor {
  return keys <= 2 ** 8 ? Uint8Array : keys <= 2 ** 16 ? Uint16Array : Uint32Array;
}

/** Numbers keys in the order in which they are first met. */
export class Dictionary<Value> {
  readonly keys: Value[] = [];
  private readonly codes = new Map<Value, number>();

  codeOf(key: Value): number {
    let code = this.codes.get(key);
    if (code === undefined) this.codes.set(key, (code = this.keys.push(key) - 1));
    return code;
  }
}

/** The column of `keyOf` each record's key. Keys that become the same are made one. */
export function rekeyed<From, To>({ keys, codes }: Column<From>, keyOf: (key: From) => To): Column<To> {
  const dictionary = new Dictionary<To>();
  const recoded = keys.map((key) => dictionary.codeOf(keyOf(key)));
  const result = new (codesFor(dictionary.keys.length))(codes.length);
  if (dictionary.keys.length > 1)
    for (let row = 0; row < codes.length; row++) result[row] = recoded[codes[row] ?? 0] ?? 0;
  return { keys: dictionary.keys, codes: result };
}

/** Splits each of so many groups by the column, in place. Returns the first record of each new group. */
function split(groups: Uint32Array, count: number, { keys, codes }: Column): number[] {
  // A hash table with linear probing, never more than half full: a Map takes ten times as long for each record.
  const bits = Math.ceil(Math.log2(2 * Math.min(groups.length, count * keys.length)));
  const slots = new Uint32Array(2 ** bits);
  const [pairs, firsts]: [number[], number[]] = [[], []];
  for (let row = 0; row < groups.length; row++) {
    const pair = (groups[row] ?? 0) * keys.length + (codes[row] ?? 0);
    let slot = Math.imul(pair, 0x9e3779b1) >>> (32 - bits);
    while (slots[slot] && pairs[(slots[slot] ?? 0) - 1] !== pair) slot = (slot + 1) & (slots.length - 1);
    if (!slots[slot]) {
      slots[slot] = pairs.push(pair);
      firsts.push(row);
    }
    groups[row] = (slots[slot] ?? 0) - 1;
  }
  return firsts;
}

/** One column whose keys are the combinations of these columns' keys that some record has. */
export function crossed(columns: Column[], records: number): Column<Key[]> {
  const varying = columns.filter(({ keys }) => keys.length > 1);
  const [first, ...others] = varying;
  if (first && others.length === 0) {
    const keys = first.keys.map((key) => columns.map((column) => (column === first ? key : (column.keys[0] ?? ""))));
    return { keys, codes: first.codes };
  }
  const groups = first ? new Uint32Array(first.codes) : new Uint32Array(records);
  let [count, firsts] = [first?.keys.length ?? 1, [0]];
  for (const column of others) count = (firsts = split(groups, count, column)).length;
  return { keys: firsts.map((row) => columns.map(({ keys, codes }) => keys[codes[row] ?? 0] ?? "")), codes: groups };
}
