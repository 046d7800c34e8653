// The fire details' part of the code book.
import { fireDetail, isNerisDetail, type FireDetailName } from "./details";

export interface FireCode {
  key: string;
  label: string;
  /** Which system it is from, and for a shared key, which codes count under it. */
  source: string;
}

function sourceOfKey(name: FireDetailName, key: string): string {
  const spellings = fireDetail(name).spellings?.[key]?.split(", ");
  if (!spellings) return isNerisDetail(key) ? "A NERIS value." : "An NFIRS code.";
  const neris = spellings.filter(isNerisDetail);
  return `NFIRS ${spellings.filter(({ length }) => length === 1).join(" or ")}${neris.length > 0 ? `; NERIS ${neris.join(", ")}` : ""}.`;
}

/** Those whose key or title has every word of the search. NFIRS codes come first, in order. */
export function fireCodes(name: FireDetailName, search = ""): FireCode[] {
  const words = search.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return Object.entries(fireDetail(name).labels)
    .sort(([left], [right]) =>
      left.length > 2 && right.length > 2 ? 0 : left.length - right.length || left.localeCompare(right),
    )
    .filter(([key, label]) => words.every((word) => `${key} ${label}`.toLowerCase().includes(word)))
    .map(([key, label]) => ({ key, label, source: sourceOfKey(name, key) }));
}
