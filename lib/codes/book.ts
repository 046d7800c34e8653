import { CODE_LEVELS, type Code, type CodeLevel, type CodeRef, type CodingRule, type Exclusion } from "./code";
import { ENTRIES } from "./nfirs/entries";
import { buildCodes } from "./nfirs/entry";
import { RULE_ENTRIES } from "./nfirs/rules";

/** The source of the codes and their titles. The definitions are this project's wording of it. */
export const AUTHORITY = "NFIRS 5.0 Complete Reference Guide";

const CODES = new Map(CODE_LEVELS.map((level) => [level, buildCodes(level, ENTRIES[level])]));
const ALL_CODES = [...CODES.values()].flat();
const CODES_BY_KEY = new Map(
  CODE_LEVELS.map((level) => [level, new Map(codesAt(level).map((code) => [code.key, code]))]),
);

const SCOPED_RULES = RULE_ENTRIES.map(({ concerns, everywhere, ...rule }) => ({
  rule,
  concerns: concerns ?? rule.mentions,
  everywhere: everywhere ?? [],
}));

/** Every rule: the guide's, then Oregon's hints. */
export const RULES: readonly CodingRule[] = SCOPED_RULES.map(({ rule }) => rule);

/** A level's codes in key order. The incident types include the conversion code 110. */
export function codesAt(level: CodeLevel): readonly Code[] {
  return CODES.get(level) ?? [];
}

/** The national code with exactly this key. A state's longer code, such as 4191, is not in the book. */
export function findCode(level: CodeLevel, key: string): Code | undefined {
  return CODES_BY_KEY.get(level)?.get(key);
}

/** The codes one level down, in key order. */
export function childrenOf(code: CodeRef): Code[] {
  return ALL_CODES.filter(({ parent }) => parent !== null && isSameCode(parent, code));
}

/** The codes above this one, top first: a type's series, then its category. */
export function ancestorsOf(code: Code): Code[] {
  const parent = code.parent && findCode(code.parent.level, code.parent.key);
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/**
 * The rules that bear on a code: its own, then those of each heading above it, then those for its whole vocabulary.
 * At each step the guide comes before Oregon. A code that is not in the book has none.
 */
export function rulesFor(code: CodeRef): CodingRule[] {
  const found = findCode(code.level, code.key);
  if (!found) return [];
  const lineage = [found, ...ancestorsOf(found).reverse()];
  const specific = lineage.flatMap((step) =>
    SCOPED_RULES.filter(({ concerns }) => concerns.some((ref) => isSameCode(ref, step))),
  );
  const general = SCOPED_RULES.filter(({ everywhere }) => everywhere.includes(code.level));
  return [...new Set([...specific, ...general])].map(({ rule }) => rule);
}

/** The summary, with what the code includes and excludes, as one plain paragraph. */
export function definitionText(code: Code): string {
  const sentences = [code.summary];
  if (code.includes.length > 0) sentences.push(`Includes ${code.includes.join("; ")}.`);
  if (code.excludes.length > 0) sentences.push(`Excludes ${code.excludes.map(exclusionText).join("; ")}.`);
  return sentences.join(" ");
}

function isSameCode(first: CodeRef, second: CodeRef): boolean {
  return first.level === second.level && first.key === second.key;
}

function exclusionText({ what, use }: Exclusion): string {
  if (use.length === 0) return what;
  return `${what} (use ${new Intl.ListFormat("en-US", { type: "disjunction" }).format(use.map(referenceText))})`;
}

function referenceText({ level, key }: CodeRef): string {
  if (level === "category") return `the ${key}0s`;
  return level === "series" || level === "property-group" ? `the ${key}s` : key;
}
