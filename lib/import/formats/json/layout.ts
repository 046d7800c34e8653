// Tells from the start of a JSON file where its rows are.
import { decode } from "../../bytes/decode";
import type { Input } from "../../bytes/input";
import { isContainer, isObject } from "../value-text";
import { keyedRows, ROWS_KEY } from "./keyed";
import { JsonParser } from "./parser";

export interface Layout {
  /** How many arrays stand around each row or envelope. */
  depth: number;
  /** "envelopes" are objects that hold lists of rows. "keyed" is one object whose keys name the rows or the columns. */
  holds: "rows" | "envelopes" | "keyed";
}

/** How many keys may lead from an envelope to a list of rows. */
export const DEEPEST_LIST = 4;

const ENOUGH_CHARACTERS = 500_000;
const LONG_LIST = 50;

/** The file's first values, of which the last may be unfinished. */
async function firstValues(input: Input): Promise<unknown[]> {
  const values: unknown[] = [];
  let unfinished: unknown;
  let hasLongList = false;
  const parser = new JsonParser(input.name, ({ value, parent, stack }) => {
    if (stack.length === 0) values.push(value);
    unfinished = stack[1]?.value ?? parent;
    hasLongList ||= isContainer(value) && Array.isArray(parent) && parent.length >= LONG_LIST;
    return false;
  });
  let characters = 0;
  for await (const text of decode(input)) {
    parser.write(text);
    if ((characters += text.length) > ENOUGH_CHARACTERS && (hasLongList || values.length > 1))
      return unfinished === undefined ? values : [...values, unfinished];
  }
  // A file that is cut short is refused when it is read through.
  return unfinished === undefined ? values : [...values, unfinished];
}

function hasList(value: unknown, key: RegExp, depth = 0): boolean {
  if (Array.isArray(value)) return value.some(isContainer);
  if (!isObject(value) || depth === DEEPEST_LIST) return false;
  return Object.entries(value).some(([name, inner]) => key.test(name) && hasList(inner, key, depth + 1));
}

/** A call may hold lists of its own, such as its units, and is no envelope for that. */
function describesOneCall(value: Record<string, unknown>): boolean {
  if (value.type === "Feature" || (isObject(value.attributes) && "geometry" in value)) return true;
  if (Object.values(value).some((inner) => Array.isArray(inner) && inner.length >= LONG_LIST)) return false;
  const valuesIn = (object: Record<string, unknown>): [string, unknown][] =>
    Object.entries(object).filter(([, inner]) => !isContainer(inner));
  // Its own facts may stand in an object of their own, which its number marks.
  const described = Object.values(value)
    .filter(isObject)
    .filter((inner) => Object.keys(inner).some((key) => /^incident_?(number|id)$/i.test(key)));
  const own = [value, ...described].flatMap(valuesIn);
  return (
    own.some(
      ([key, inner]) =>
        /type|nature|problem/i.test(key) && !/Collection$|^esri|report|export/i.test(`${key} ${String(inner)}`),
    ) && own.some(([key]) => /date|time|alarm|opened|dispatched/i.test(key))
  );
}

export async function layoutOf(input: Input): Promise<Layout> {
  let values = await firstValues(input);
  let depth = 0;
  while (
    values.every((value) => Array.isArray(value)) &&
    values.flat().filter(isContainer).length > values.flat().length / 2
  ) {
    values = values.flat().filter(isContainer);
    depth++;
  }
  const isAlone = values.length === 1;
  const objects = values.filter(isObject);
  if (isAlone && depth === 0 && keyedRows(values[0])) return { depth, holds: "keyed" };
  const isEnvelope = (value: Record<string, unknown>): boolean =>
    isAlone && hasList(value, /^(features|incidents|calls|records|results|rows|data|value)$/i)
      ? true
      : !describesOneCall(value) && hasList(value, isAlone ? /^/ : ROWS_KEY);
  return { depth, holds: objects.filter(isEnvelope).length >= Math.max(1, objects.length / 2) ? "envelopes" : "rows" };
}
