import { lazy } from "./lazy";

const AND = lazy(() => new Intl.ListFormat("en-GB", { type: "conjunction" }));
const OR = lazy(() => new Intl.ListFormat("en-GB", { type: "disjunction" }));
const NATURAL = lazy(() => new Intl.Collator("en", { numeric: true }));

export function listOf(items: readonly string[], joiner: "and" | "or" = "and"): string {
  return (joiner === "and" ? AND : OR)().format(items);
}

/** The first few items, and how many more there are. */
export function someOf(items: readonly string[], most: number, total = items.length): string {
  const shown = items.slice(0, most);
  return listOf(total > shown.length ? [...shown, `${(total - shown.length).toLocaleString("en-US")} more`] : shown);
}

/** A user's text, cut short and quoted, for use inside a message. */
export function quoted(text: string): string {
  const plain = text.replace(/\p{Cc}+/gu, " ");
  return `“${plain.length > 60 ? `${plain.slice(0, 59)}…` : plain}”`;
}

/** A title for the middle of a sentence. An abbreviation such as EMS keeps its capitals. */
export function lowerFirst(text: string): string {
  return /^\p{Lu}\p{Ll}/u.test(text) && !/^HazMat/.test(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text;
}

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Orders "2" before "10". */
export function compareNaturally(left: string, right: string): number {
  return NATURAL().compare(left, right);
}
