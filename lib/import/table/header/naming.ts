// How strongly a header names a field, from 0 to 1. It is one piece of evidence, beside the column's values.
import { FIELD_NAMES, FIELDS, type Field } from "../../record/inputs";
import { remembering } from "../../values/cell";
import { FILLERS } from "./spellings";
import { headerKey, isKnownWord, wordsOfHeader } from "./words";

export const NAMED = {
  /** The header that Runsheet writes. */
  exactly: 1,
  /** One of the field's two best names. */
  plainly: 0.85,
  /** One of its names, and no other word. The values need only fit. */
  fully: 0.6,
  /** One of its names, with a word that Runsheet does not know. The values must bear it out. */
  partly: 0.35,
  /** Worth asking about. */
  faintly: 0.2,
};

const BEST_NAME = 0.95;
const STEP = { laterName: 0.06, harmlessWord: 0.004 };
/** What is left of the score for each word that the name does not account for. */
const LEFT_BY = { systemPrefix: 0.75, unknownWord: 0.55, otherMeaning: 0.3 };

interface Names {
  labelKey: string;
  /** Each name is a list of slots, and a slot the words that can fill it. */
  names: { slots: string[][]; score: number }[];
  harmless: Set<string>;
}

const NAMES = Object.fromEntries(
  FIELD_NAMES.map((field): [Field, Names] => {
    const { label, headers, also = "", isStrict } = FIELDS[field];
    const names = headers.flatMap((list, rank) =>
      list.split(", ").map((name) => ({
        slots: name.split(" ").map((slot) => slot.split("|")),
        score: BEST_NAME - rank * STEP.laterName,
      })),
    );
    return [
      field,
      { labelKey: headerKey(label), names, harmless: new Set([...also.split(" "), ...(isStrict ? [] : FILLERS)]) },
    ];
  }),
) as Record<Field, Names>;

function scoreOf({ names, harmless }: Names, words: string[]): number {
  const scores = names.map(({ slots, score }) => {
    if (!slots.every((slot) => slot.some((word) => words.includes(word)))) return 0;
    return words
      .filter((word) => !slots.some((slot) => slot.includes(word)))
      .reduce((left, word) => {
        // "Unit number" names a unit, and "Number of unit" counts them.
        if (word === "number" && word === words[0] && !harmless.has("count")) return left * LEFT_BY.otherMeaning;
        if (harmless.has(word)) return left - STEP.harmlessWord;
        if (isKnownWord(word)) return left * LEFT_BY.otherMeaning;
        return left * (word === words[0] && /^[a-z]{2,3}$/.test(word) ? LEFT_BY.systemPrefix : LEFT_BY.unknownWord);
      }, score);
  });
  return Math.max(0, ...scores);
}

export interface HeaderReading {
  words: string[];
  named: Record<Field, number>;
}

export const readHeader: (header: string) => HeaderReading = remembering((header) => {
  const [key, words] = [headerKey(header), wordsOfHeader(header)];
  const scores = FIELD_NAMES.map((field) => [
    field,
    key === NAMES[field].labelKey ? NAMED.exactly : scoreOf(NAMES[field], words),
  ]);
  return { words, named: Object.fromEntries(scores) as Record<Field, number> };
});

/** The field that the header names best, if it names any fully. */
export function fieldNamedBy(header: string): Field | undefined {
  const { named } = readHeader(header);
  return FIELD_NAMES.filter((field) => named[field] >= NAMED.fully).sort(
    (left, right) => named[right] - named[left],
  )[0];
}

/** Whether the header has no word that speaks of something else, so that the values alone may show the column to be this field. */
export function leavesOpen(field: Field, { words }: HeaderReading): boolean {
  const { names, harmless } = NAMES[field];
  const isOwn = (word: string): boolean => harmless.has(word) || names.some(({ slots }) => slots.flat().includes(word));
  return words.every((word) => !isKnownWord(word) || isOwn(word));
}
