// Reads a title in place of a code, for files that hold titles and no codes.
import { codesAt } from "./book";
import type { CodeLevel } from "./code";
import { ALIASES } from "./nfirs/aliases";
import { wordsOf } from "./nfirs/words";
import { TitleIndex } from "./title-index";

export type TitledLevel = "type" | "property" | "action" | "aid";

/** The levels above each, top first, and how many digits a heading of that level has. */
const HEADINGS: Record<TitledLevel, [level: CodeLevel, digits: number][]> = {
  type: [
    ["series", 1],
    ["category", 2],
  ],
  property: [["property-group", 1]],
  action: [],
  aid: [],
};

/** Record systems cut titles at 40 characters or more, so a text of this length may be cut anywhere. */
const USUAL_CUT = 40;
/** A shorter text must show that it was cut. Below this length, dispatch wording looks the same. */
const SHORTEST_CUT = 20;
const SHORTEST_BEFORE_ELLIPSIS = 10;
/** Dispatch wording does not follow a title for this many words. */
const TELLING_WORDS = 5;
const LONGEST_TITLE = 200;

const ELLIPSIS = /(?:…|[^.]\.{2,3})$/;
/** No title ends on a comma, a joining word or an open bracket. */
const LOOSE_END = /(?:[,/&:–-]|\([^)]*|\s(?:a|an|and|as|at|by|due|for|from|in|no|of|on|or|the|to|w|with))$/i;
/** The guide goes on after a title, and some systems print that too. */
const EXPLANATION = /[.,] (?:Includes|Included are|Excludes) .*/s;
/** A program's name for a value, such as FIRE_OTHER, belongs to its vendor's own list. */
const CONSTANT = /^[^\s_]+_\S+$/;

const indexes = new Map<CodeLevel, TitleIndex>();

function indexAt(level: CodeLevel): TitleIndex {
  let index = indexes.get(level);
  if (!index) {
    indexes.set(level, (index = new TitleIndex()));
    for (const { key, label } of codesAt(level))
      for (const title of [label, ...(ALIASES[level]?.[key] ?? [])]) index.add(key, title);
  }
  return index;
}

/**
 * The key of the code that a text is the title of. It overlooks case, punctuation, plurals and common abbreviations.
 * A heading's title gives its one or two digits ("Structure fire" is 11), unless a code has the same title.
 * A title that was cut off gives its code, or the heading over all the codes that it fits.
 * It never guesses: a misspelling or dispatch wording gives undefined.
 */
export function matchTitle(level: TitledLevel, written: string): string | undefined {
  const text = written.replace(EXPLANATION, "").trim();
  if (text.length > LONGEST_TITLE || CONSTANT.test(text)) return undefined;
  const words = wordsOf(text);
  if (words.length === 0) return undefined;

  // Padding and punctuation must not make a short text pass for a long one.
  const length = words.join(" ").length;
  const hasLooseEnd = LOOSE_END.test(text);
  const mayBeCut =
    (text.length >= USUAL_CUT && length >= USUAL_CUT * 0.75) ||
    (length >= SHORTEST_BEFORE_ELLIPSIS && ELLIPSIS.test(text));
  const index = indexAt(level);

  const titled = index.keysTitled(words);
  if (titled.length > 0) {
    const longer = mayBeCut || hasLooseEnd ? index.completionsOf(words).map(({ key }) => key) : [];
    return sharedKey(level, [...titled, ...longer]);
  }
  for (const [above, digits] of HEADINGS[level]) {
    const [heading] = indexAt(above).keysTitled(words);
    if (heading) return heading.slice(0, digits);
  }

  if (!mayBeCut && text.length < SHORTEST_CUT) return undefined;
  for (const [at, digits] of [[level, Infinity] as const, ...HEADINGS[level]]) {
    const fits = indexAt(at).completionsOf(words);
    if (fits.length === 0) continue;
    const isCut = mayBeCut || hasLooseEnd || words.length >= TELLING_WORDS || fits.every((fit) => fit.isMidWord);
    const keys = fits.map(({ key }) => key.slice(0, digits));
    return isCut ? sharedKey(level, keys) : undefined;
  }
  return undefined;
}

/** The one key, or else the lowest heading over them all. */
function sharedKey(level: TitledLevel, keys: string[]): string | undefined {
  const [first = ""] = keys;
  const headings = HEADINGS[level].map(([, digits]) => first.slice(0, digits)).reverse();
  return [first, ...headings].find((start) => keys.every((key) => key.startsWith(start)));
}
