import MiniSearch from "minisearch";
import { singular, wordsOf } from "./nfirs/words";

/** What is searched of one item. A word in its names counts for more than one in its text. */
export interface Searched {
  names: string;
  text: string;
}

/**
 * A search of a short list, best match first: the items that have every word or, if there are none, any word.
 * A blank text matches none. The index is built at the first search.
 */
export function wordSearch<Item>(items: readonly Item[], describe: (item: Item) => Searched): (text: string) => Item[] {
  let built: MiniSearch | undefined;
  return (text) => {
    const index = (built ??= searchIndexOf(items.map(describe)));
    const isUnknown = (term: string): boolean => index.search(term).length === 0;
    const search = (combineWith: "AND" | "OR"): Item[] =>
      index
        .search(text, {
          combineWith,
          boost: { names: 4 },
          prefix: (term) => term.length >= 3 && isUnknown(term),
          fuzzy: (term) => term.length >= 5 && isUnknown(term) && 1,
        })
        .flatMap(({ id }) => items[id as number] ?? []);
    const withEveryWord = search("AND");
    return withEveryWord.length > 0 ? withEveryWord : search("OR");
  };
}

function searchIndexOf(documents: Searched[]): MiniSearch {
  const index = new MiniSearch({ fields: ["names", "text"], tokenize: wordsOf, processTerm: singular });
  index.addAll(documents.map((document, id) => ({ id, ...document })));
  return index;
}
