// Reads a cell as one of a fire detail's keys. Safe to load in a browser.
import { fireDetail, type FireDetailName } from "./details";

/** FEMA's look-up table and some exports cut a title short. So many letters still tell titles apart. */
const TELLING_LETTERS = 24;
/** In so many titles that sharing one shows nothing. */
const COMMON_WORDS = ["area", "room", "fire", "from", "othe", "incl", "with"];

function lettersOf(text: string): string {
  return text.toUpperCase().replace(/[^A-Z\d]/g, "");
}

function stemsOf(text: string): string[] {
  return (text.toLowerCase().match(/[a-z]{4,}/g) ?? []).map((word) => word.slice(0, 4));
}

/** Another country's list has the same numbers under other titles, so a title beside a code must bear it out. */
function agrees(title: string, known: string[]): boolean {
  const [own, all] = [stemsOf(title), known.flatMap(stemsOf)];
  const telling = own.filter((stem) => !COMMON_WORDS.includes(stem));
  return own.length === 0 || (telling.length > 0 ? telling : own).some((stem) => all.includes(stem));
}

/** The function returned gives null for text that is none of the detail's codes, titles or NERIS values. */
export function fireDetailReader(name: FireDetailName): (text: string) => string | null {
  const { labels, spellings = {} } = fireDetail(name);
  const names = new Map(
    Object.entries(labels).map(([key, label]) => [key, [key, label, ...(spellings[key]?.split(", ") ?? [])]]),
  );
  // Where an NFIRS title is a NERIS value too, the NFIRS code stands, unless the cell is spelled as NERIS spells it.
  const keys = new Map([...names].toReversed().flatMap(([key, own]) => own.map((each) => [lettersOf(each), key])));
  const width = keys.has("00") ? 2 : 1;
  return (text) => {
    if (names.has(text)) return text;
    const [, code, title = ""] = /^(\d{1,2}|UU?|N|Y)(?:\.0)?(?![a-z\d])\W*(.*)$/i.exec(text) ?? [];
    if (code !== undefined) {
      const key = keys.get(code.toUpperCase().padStart(width, /\d/.test(code) ? "0" : "U"));
      return key !== undefined && agrees(title, names.get(key) ?? []) ? key : null;
    }
    const letters = lettersOf(text);
    if (keys.has(letters) || letters.length < TELLING_LETTERS) return keys.get(letters) ?? null;
    const begun = [...keys].filter(
      ([known]) => known.length >= TELLING_LETTERS && (known.startsWith(letters) || letters.startsWith(known)),
    );
    return begun.length === 1 ? (begun[0]?.[1] ?? null) : null;
  };
}
