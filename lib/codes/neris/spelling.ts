// Reads a NERIS value however a file spells it.
import { ENTRIES } from "./entries";
import { LEVEL_NAMES } from "./level-names";
import { LEVEL_JOINT, type NerisList } from "./value";

interface Spellings {
  /** Values written from their top level down. */
  whole: Map<string, string>;
  /** Values written without their upper levels. Null where two values end alike. */
  endings: Map<string, string | null>;
}

/** Separators that prose does not use. */
const SURE_SEPARATOR = /\|+|>+|::/;
const ANY_SEPARATOR = /\|+|>+|:+|\s[-–—/]\s/;

const spellingsByList = new Map<NerisList, Spellings>();

function squash(text: string): string {
  return text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function spell(levels: string[]): string[] {
  return levels.reduce(
    (starts, level) =>
      starts.flatMap((start) => [level, ...(LEVEL_NAMES[level] ?? [])].map((name) => start + squash(name))),
    [""],
  );
}

function spellingsOf(list: NerisList): Spellings {
  const known = spellingsByList.get(list);
  if (known) return known;
  const spellings: Spellings = { whole: new Map(), endings: new Map() };
  for (const { key, isHeading } of ENTRIES[list]) {
    const levels = key.split(LEVEL_JOINT);
    for (const spelling of spell(levels)) spellings.whole.set(spelling, key);
    // A heading of one word, such as STRUCTURE under RESCUE, means nothing alone.
    if (isHeading && !levels.at(-1)?.includes("_")) continue;
    for (const ending of levels.slice(1).flatMap((_level, index) => spell(levels.slice(index + 1)))) {
      const isShared = spellings.endings.has(ending) && spellings.endings.get(ending) !== key;
      spellings.endings.set(ending, isShared ? null : key);
    }
  }
  spellingsByList.set(list, spellings);
  return spellings;
}

/** The key of a known value or heading that is written from its top level down. */
export function readWholeNerisValue(list: NerisList, text: string): string | null {
  return spellingsOf(list).whole.get(squash(text)) ?? null;
}

/**
 * The key that a text stands for, whatever its case, separators and spacing. Upper levels may be left out where the
 * rest is unique. An unknown leaf under a known heading is kept, in capitals. Null for anything else.
 */
export function readNerisValue(list: NerisList, text: string): string | null {
  const { whole, endings } = spellingsOf(list);
  const spelling = squash(text);
  const known = whole.get(spelling) ?? endings.get(spelling);
  // "Fire: building fire" is a dispatcher's wording, so a colon or a dash needs two known levels before it is believed.
  return known ?? readNewLeaf(list, text.split(SURE_SEPARATOR), 1) ?? readNewLeaf(list, text.split(ANY_SEPARATOR), 2);
}

function readNewLeaf(list: NerisList, written: string[], fewestKnown: number): string | null {
  const levels = written
    .map(
      (level) =>
        level
          .toUpperCase()
          .match(/[\p{L}\p{N}]+/gu)
          ?.join("_") ?? "",
    )
    .filter(Boolean);
  for (let known = levels.length - 1; known >= fewestKnown; known--) {
    const heading = readWholeNerisValue(list, levels.slice(0, known).join(""));
    if (heading) return [heading, ...levels.slice(known)].join(LEVEL_JOINT);
  }
  return null;
}
