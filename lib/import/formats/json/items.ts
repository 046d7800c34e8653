// Takes the rows out of JSON as it streams by, so that one is held at a time.
import type { ParsedElementInfo } from "@streamparser/json";
import { decode } from "../../bytes/decode";
import type { Input } from "../../bytes/input";
import { isObject } from "../value-text";
import { keyedRows } from "./keyed";
import { DEEPEST_LIST, type Layout } from "./layout";
import { JsonParser } from "./parser";

export type Item =
  /** `list` is the keys that lead to it within its envelope, as "result.records", or "" where there is none. */
  | { list: string; value: unknown }
  /** What is left of an envelope without its rows. */
  | { envelope: Record<string, unknown> };

/** Lists that describe the rows, and stay in their envelope. */
const DESCRIPTION = /^(meta|metadata|schema|columns|fields|headers?|_?links|bbox)$/i;

/** The name of the list of rows that an element is directly in, or null. */
function listPathOf({ parent, stack }: ParsedElementInfo, { depth }: Layout): string | null {
  const levels = stack.length - depth - 1;
  if (!Array.isArray(parent) || levels < 1 || levels > DEEPEST_LIST) return null;
  const keys = stack.slice(depth + 1).map(({ key }) => key);
  return keys.every((key) => typeof key === "string" && !DESCRIPTION.test(key)) ? keys.join(".") : null;
}

export async function* itemsOf(input: Input, layout: Layout): AsyncGenerator<Item[]> {
  const items: Item[] = [];
  const parser = new JsonParser(input.name, (element) => {
    const { value, parent, stack } = element;
    const isOutermost = stack.length <= layout.depth && (parent === undefined || Array.isArray(parent));
    if (isOutermost && stack.slice(1).every(({ key }) => typeof key === "number")) {
      if (stack.length < layout.depth && Array.isArray(value)) return false;
      if (layout.holds === "keyed") for (const row of keyedRows(value) ?? []) items.push({ list: "", value: row });
      else items.push(layout.holds === "envelopes" && isObject(value) ? { envelope: value } : { list: "", value });
    } else {
      const list = layout.holds === "envelopes" ? listPathOf(element, layout) : null;
      if (list === null) return false;
      items.push({ list, value });
    }
    if (Array.isArray(parent)) parent.pop();
    return true;
  });
  for await (const text of decode(input)) {
    parser.write(text);
    while (items.length > 0) yield items.splice(0, 1000);
  }
  parser.end();
  yield items;
}
