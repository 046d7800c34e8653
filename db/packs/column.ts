// A column of a month's records. Stations 7, 2, 7, 7 are the keys [7, 2] and the codes [0, 1, 0, 0].
import type { Key } from "../sum";

export interface Column<Value = Key> {
  /** The distinct values. */
  keys: Value[];
  /** For each record, the place of its value in `keys`. */
  codes: Uint8Array | Uint16Array | Uint32Array;
}

/** The narrowest kind of array that can tell so many keys apart. */
export function codeArrayFor(
  keyCount: number,
): Uint8ArrayConstructor | Uint16ArrayConstructor | Uint32ArrayConstructor {
  return keyCount <= 2 ** 8 ? Uint8Array : keyCount <= 2 ** 16 ? Uint16Array : Uint32Array;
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
export function mapKeys<From, To>({ keys, codes }: Column<From>, keyOf: (key: From) => To): Column<To> {
  const dictionary = new Dictionary<To>();
  const newCodes = keys.map((key) => dictionary.codeOf(keyOf(key)));
  const result = new (codeArrayFor(dictionary.keys.length))(codes.length);
  // With one key every code is zero, as in a new array.
  if (dictionary.keys.length > 1)
    for (let row = 0; row < codes.length; row++) result[row] = newCodes[codes[row] ?? 0] ?? 0;
  return { keys: dictionary.keys, codes: result };
}

/** No stored text has a control character, so this can part several keys in one line. */
export const KEY_SEPARATOR = "\x1f";
