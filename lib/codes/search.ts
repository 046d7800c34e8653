import MiniSearch, { type SearchOptions } from "minisearch";
import { codesAt, findCode, RULES } from "./book";
import { CODE_LEVELS, type Code, type CodeLevel } from "./code";
import { KEYWORDS } from "./nfirs/keywords";
import { singular, wordsOf } from "./nfirs/words";

/** The text of a code that is searched. Exclusions are left out: they describe other codes. */
const FIELD_WEIGHTS = { key: 6, names: 4, keywords: 4, includes: 2.5, hints: 1, summary: 1 };
type Document = Record<keyof typeof FIELD_WEIGHTS, string> & { id: number };

const STOP_WORDS = new Set("a an and at by for from in is of on or that the to was with".split(" "));

/** A national code followed by a state's own character: 4191, 735A, 735.1. */
const STATE_CODE = /^(\d{3})\.?[0-9A-Z]$/;

interface Catalog {
  codes: Code[];
  index: MiniSearch<Document>;
}

let catalog: Catalog | undefined;

/**
 * The codes at the given levels that match a text, best first. A blank text matches none.
 * A number finds the codes that begin with it. Otherwise a code whose title or keyword is the whole text leads,
 * followed by those that have every word or, if there are none, any word.
 */
export function searchCodes(text: string, levels: readonly CodeLevel[]): Code[] {
  const query = text.trim().toUpperCase();
  const byKey = searchKeys(query, levels);
  if (byKey.length > 0 || /^\d*$/.test(query)) return byKey;

  const phrase = searchPhraseOf(text);
  const named = levels
    .flatMap(codesAt)
    .filter((code) => phrasesOf(code).some((name) => searchPhraseOf(name) === phrase));
  const withEveryWord = searchWords(text, levels, "AND");
  const ranked = withEveryWord.length + named.length > 0 ? withEveryWord : searchWords(text, levels, "OR");
  return [...new Set([...ranked.filter((code) => named.includes(code)), ...named, ...ranked])];
}

function searchKeys(query: string, levels: readonly CodeLevel[]): Code[] {
  const key = STATE_CODE.exec(query)?.[1] ?? query;
  const exact = levels.flatMap((level) => findCode(level, key) ?? []);
  const longer = /^\d+$/.test(key) ? levels.flatMap(codesAt).filter((code) => code.key.startsWith(key)) : [];
  return [...new Set([...exact, ...longer])];
}

function searchWords(text: string, levels: readonly CodeLevel[], combineWith: SearchOptions["combineWith"]): Code[] {
  const { codes, index } = (catalog ??= buildCatalog());
  // Only a word that the book does not hold is taken for a typo or a fragment, so that "mine" never finds "line".
  const isUnknown = (term: string): boolean => index.search(term).length === 0;
  return index
    .search(text, {
      combineWith,
      boost: FIELD_WEIGHTS,
      prefix: (term, position, terms) => position === terms.length - 1 && term.length >= 3 && isUnknown(term),
      fuzzy: (term) => term.length >= 4 && isUnknown(term) && (term.length >= 7 ? 2 : 1),
    })
    .flatMap(({ id }) => codes[id as number] ?? [])
    .filter((code) => levels.includes(code.level));
}

function buildCatalog(): Catalog {
  const codes = CODE_LEVELS.flatMap(codesAt);
  const index = new MiniSearch<Document>({
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: wordsOf,
    processTerm: (word) => (STOP_WORDS.has(word) ? null : singular(word)),
  });
  index.addAll(
    codes.map((code, id) => ({
      id,
      key: code.key,
      names: `${code.label} ${code.short}`,
      keywords: keywordsOf(code).join(" "),
      includes: code.includes.join(" "),
      hints: hintsOf(code).join(" "),
      summary: code.summary,
    })),
  );
  return { codes, index };
}

function keywordsOf({ level, key }: Code): readonly string[] {
  return KEYWORDS[level]?.[key] ?? [];
}

function hintsOf(code: Code): string[] {
  return RULES.filter(
    ({ source, mentions }) =>
      source === "oregon" && mentions.some(({ level, key }) => level === code.level && key === code.key),
  ).map(({ text }) => text);
}

function phrasesOf(code: Code): string[] {
  return [code.label, code.short, ...keywordsOf(code)];
}

/** Words are joined with nothing between them, so that "lock-out", "lock out" and "lockout" agree. */
function searchPhraseOf(text: string): string {
  return wordsOf(text).map(singular).join("");
}
