// Entries as a few flat arrays, which cross between threads many times faster than objects do.
import { RECORD_KEYS } from "@/db/fields/record";
import { recordOf, valuesOf, type Values } from "../record/values";
import { SKIPPED, type Entry, type Scope } from "../source";

const KINDS = ["row", "report", "amendment", "unit"] as const;
const [SKIP, OTHER] = [-1, -2];
/** SAME is zero, so that it need not be written. A text's mark is TEXT plus its length. */
const [SAME, NULL, NUMBER, TEXT] = [0, 1, 2, 3];

export interface Packed {
  /** For each entry: its place in KINDS, its line and its place in `scopes`; or SKIP; or OTHER, for the next of `others`. */
  heads: Float64Array;
  /** For each value of each record: whether it is the same as the record before's, null, the next of `numbers`, or the next stretch of `text`. */
  marks: Int32Array;
  numbers: Float64Array;
  text: string;
  scopes: Scope[];
  others: Entry[];
}

export function packed(entries: Entry[]): Packed {
  const [heads, numbers, texts, scopes, others]: [number[], number[], string[], Scope[], Entry[]] = [
    [],
    [],
    [],
    [],
    [],
  ];
  const marks = new Int32Array(entries.filter((entry) => "scope" in entry).length * RECORD_KEYS.length);
  let previous: Values = RECORD_KEYS.map(() => null);
  let at = 0;
  for (const entry of entries) {
    if (!("scope" in entry)) {
      heads.push(entry.kind === "skipped" ? SKIP : OTHER);
      if (entry.kind !== "skipped") others.push(entry);
      continue;
    }
    if (scopes.at(-1) !== entry.scope) scopes.push(entry.scope);
    heads.push(KINDS.indexOf(entry.kind), entry.line, scopes.length - 1);
    const own = valuesOf(entry.record);
    for (let key = 0; key < own.length; key++, at++) {
      const value = own[key];
      if (value === previous[key]) continue;
      if (typeof value === "string") texts.push(value);
      else if (typeof value === "number") numbers.push(value);
      marks[at] = typeof value === "string" ? TEXT + value.length : typeof value === "number" ? NUMBER : NULL;
    }
    previous = own;
  }
  return {
    heads: new Float64Array(heads),
    marks,
    numbers: new Float64Array(numbers),
    text: texts.join(""),
    scopes,
    others,
  };
}

export function unpacked({ heads, marks, numbers, text, scopes, others }: Packed): Entry[] {
  const entries: Entry[] = [];
  const own: Values = RECORD_KEYS.map(() => null);
  for (let head = 0, at = 0, number = 0, offset = 0, other = 0; head < heads.length;) {
    const what = heads[head++] ?? SKIP;
    const kind = what < 0 ? undefined : KINDS[what];
    if (!kind) {
      entries.push((what === OTHER && others[other++]) || SKIPPED);
      continue;
    }
    for (let key = 0; key < own.length; key++) {
      const mark = marks[at++] ?? SAME;
      if (mark >= TEXT) own[key] = text.slice(offset, (offset += mark - TEXT));
      else if (mark !== SAME) own[key] = mark === NUMBER ? (numbers[number++] ?? null) : null;
    }
    entries.push({ kind, line: heads[head++] ?? 0, record: recordOf(own), scope: scopes[heads[head++] ?? 0] as Scope });
  }
  return entries;
}
