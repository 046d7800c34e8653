import type { Code, CodeLevel, CodeRef, Exclusion } from "../code";

/** A code as it is written in the data files. A bare key refers to a code at the entry's own level. */
export interface Entry {
  key: string;
  label: string;
  /** Left out where the label is short enough. */
  short?: string;
  summary: string;
  includes?: string[];
  excludes?: { what: string; use: (string | CodeRef)[] }[];
  /** Look-alikes beyond those in `excludes`. Write a pair once: the link back is added. */
  seeAlso?: string[];
}

export type PhrasesByCode = Partial<Record<CodeLevel, Record<string, readonly string[]>>>;

/** Property uses that are each a group of their own. */
const UNGROUPED_USES = new Set(["000", "NNN", "UUU"]);

/** Expands one level's entries into codes, in key order, with every `seeAlso` running both ways. */
export function buildCodes(level: CodeLevel, entries: readonly Entry[]): Code[] {
  const links = new Map(entries.map((entry) => [entry.key, new Set(lookAlikesOf(level, entry))]));
  for (const [from, targets] of links) for (const to of targets) links.get(to)?.add(from);

  return entries
    .map((entry) => ({
      level,
      key: entry.key,
      label: entry.label,
      short: entry.short ?? entry.label,
      summary: entry.summary,
      includes: entry.includes ?? [],
      excludes: exclusionsOf(level, entry),
      seeAlso: [...(links.get(entry.key) ?? [])].sort(),
      parent: parentOf(level, entry.key),
    }))
    .sort((first, second) => (first.key < second.key ? -1 : 1));
}

function exclusionsOf(level: CodeLevel, entry: Entry): Exclusion[] {
  return (entry.excludes ?? []).map(({ what, use }) => ({
    what,
    use: use.map((target) => (typeof target === "string" ? { level, key: target } : target)),
  }));
}

function lookAlikesOf(level: CodeLevel, entry: Entry): string[] {
  const alternatives = exclusionsOf(level, entry).flatMap(({ use }) => use.filter((ref) => ref.level === level));
  return [...alternatives.map(({ key }) => key), ...(entry.seeAlso ?? [])];
}

function parentOf(level: CodeLevel, key: string): CodeRef | null {
  const hundreds = `${key.charAt(0)}00`;
  switch (level) {
    case "type":
      return { level: "category", key: key.slice(0, 2) };
    case "category":
      return { level: "series", key: hundreds };
    case "property":
      return { level: "property-group", key: UNGROUPED_USES.has(key) ? key : hundreds };
    default:
      return null;
  }
}
