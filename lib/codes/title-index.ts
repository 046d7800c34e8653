// Finds the codes whose title a text is, or is the start of.
import { singular, wordsOf } from "./nfirs/words";

const FILLER_WORDS = new Set(["a", "an", "and", "or", "the"]);

/** Abbreviations that have one meaning in a title, and spelling variants. */
const FULL_FORMS = new Map(
  Object.entries({
    bldg: "building",
    cancelled: "canceled",
    co: "carbon monoxide",
    elec: "electrical",
    elem: "elementary",
    elev: "elevator",
    equip: "equipment",
    exting: "extinguishing",
    fd: "fire department",
    hazmat: "hazardous material",
    inc: "including",
    prop: "property",
    struc: "structure",
    struct: "structure",
    sys: "system",
    veh: "vehicle",
    w: "with",
  }).map(([short, full]) => [short, full.split(" ").map(singular).join("")]),
);

/** A title that starts with a text. */
export interface Completion {
  key: string;
  /** Whether the text stops partway through one of the title's words. */
  isMidWord: boolean;
}

/** What is left of a title after its first words. */
interface Tail {
  key: string;
  nextWord: string;
  letters: string;
}

export class TitleIndex {
  private readonly keysByTitle = new Map<string, string[]>();
  private readonly tailsByStart = new Map<string, Tail[]>();

  add(key: string, title: string): void {
    const words = wordsOf(title);
    append(this.keysByTitle, normalize(words), key);
    words.forEach((nextWord, index) =>
      append(this.tailsByStart, normalize(words.slice(0, index)), {
        key,
        nextWord,
        letters: words.slice(index).join(""),
      }),
    );
  }

  /** Overlooks plurals, filler words and common abbreviations. */
  keysTitled(words: string[]): string[] {
    return this.keysByTitle.get(normalize(words)) ?? [];
  }

  /** The last word may be only the start of one, so it is also compared as it is spelled. */
  completionsOf(words: string[]): Completion[] {
    const last = words.at(-1) ?? "";
    const whole = normalize([last]);
    return (this.tailsByStart.get(normalize(words.slice(0, -1))) ?? []).flatMap(({ key, nextWord, letters }) => {
      const isWholeWord = nextWord === last || (whole !== "" && normalize([nextWord]) === whole);
      return isWholeWord || letters.startsWith(last) ? [{ key, isMidWord: !isWholeWord }] : [];
    });
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Words are joined with nothing between them, so that "en route" and "enroute" agree. */
function normalize(words: string[]): string {
  let joined = "";
  for (const word of words) if (!FILLER_WORDS.has(word)) joined += FULL_FORMS.get(word) ?? singular(word);
  return joined;
}
