// Splits a header into words: "TIMEFIRSTUNITARRIVED", "FirstArrive" and "arv_time" all speak of an arrival.
import { FIELD_NAMES, FIELDS } from "../../record/inputs";
import { cellText } from "../../values/cell";
import { FILLERS, OTHER_MEANINGS, SMALL_WORDS, SPELLINGS } from "./spellings";

/** A header with only its letters and digits, in lower case, and without a vendor's "Basic" and "(FD1.21)". */
export function headerKey(header: string): string {
  return cellText(header)
    .toLowerCase()
    .replace(/\((fd|e)[\w. ]*\d\)|^basic[ _.-]+/g, "")
    .replace(/#/g, "number")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const FIELD_WORDS = FIELD_NAMES.flatMap(
  (field) => [...FIELDS[field].headers, FIELDS[field].also ?? ""].join(" ").match(/\w+/g) ?? [],
);

/** Each known spelling, with the words that it stands for. */
const LEXICON = new Map<string, string[]>([
  ...[...FIELD_WORDS, ...FILLERS, ...OTHER_MEANINGS].map((word): [string, string[]] => [word, [word]]),
  ...SMALL_WORDS.map((word): [string, string[]] => [word, []]),
  ...Object.entries(SPELLINGS).flatMap(([words, others]) =>
    [words.replace(" ", ""), ...(others.match(/\w+/g) ?? [])].map((spelling): [string, string[]] => [
      spelling,
      words.split(" "),
    ]),
  ),
]);

export function isKnownWord(word: string): boolean {
  return LEXICON.has(word);
}

/** For each place in the text, the fewest known spellings that make up the rest of it. A lone letter can only end it. */
function endingsOf(text: string): (string[] | undefined)[] {
  const endings: (string[] | undefined)[] = [];
  endings[text.length] = [];
  for (let start = text.length - 1; start >= 0; start--) {
    for (let end = text.length; end > start; end--) {
      const [piece, rest] = [text.slice(start, end), endings[end]];
      if (!rest || !LEXICON.has(piece) || (piece.length === 1 && end < text.length)) continue;
      if (rest.length + 1 < (endings[start]?.length ?? Infinity)) endings[start] = [piece, ...rest];
    }
  }
  return endings;
}

/** One letter dropped, added, changed or swapped inside a long word, as in "Propery". A letter added at the end makes a plural. */
function isSlipOf(word: string, text: string): boolean {
  if (word.length < 7 || Math.abs(word.length - text.length) > 1 || text.startsWith(word)) return false;
  let at = 0;
  while (at < word.length && word[at] === text[at]) at++;
  const [rest, own] = [word.slice(at), text.slice(at)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return (
    at > 0 && (rest.slice(1) === own || rest === own.slice(1) || rest.slice(1) === own.slice(1) || swapped === own)
  );
}

const LONGEST_RUN = 48;
/** Fewer known letters than this beside unknown ones are chance: "update" holds no date. */
const FEWEST_KNOWN_LETTERS = 5;

/** The spellings in a run of letters, which may have an unknown part at one end. */
function piecesOf(text: string): string[] {
  if (LEXICON.has(text) || text.length > LONGEST_RUN) return [text];
  const endings = endingsOf(text);
  const meant = endings[0] ?? [...LEXICON.keys()].filter((word) => isSlipOf(word, text)).slice(0, 1);
  if (meant.length > 0) return meant;
  for (let unknown = 1; unknown <= text.length - FEWEST_KNOWN_LETTERS; unknown++) {
    const [after, before] = [endings[unknown], endingsOf(text.slice(0, -unknown))[0]];
    if (after) return [text.slice(0, unknown), ...after];
    if (before) return [...before, text.slice(-unknown)];
  }
  return [text];
}

/** A shapefile cuts every name to ten characters, as in "IN_LossPro". */
const DBASE_NAME_LENGTH = 10;
const OFTEN_CUT = `date time number type description property contents loss value address station district arrival
  total other incident nature problem category code cleared latitude longitude exposure`.split(/\s+/);

/** Completes the last run where it ends in the start of a word: "Pro" after another run, or the "nu" of "incidentnu". */
function withLastUncut(runs: string[]): string[] {
  const last = runs.at(-1) ?? "";
  if (LEXICON.has(last)) return runs;
  for (let at = runs.length > 1 ? 0 : FEWEST_KNOWN_LETTERS; at <= last.length - 2; at++) {
    const [start, end] = [last.slice(0, at), last.slice(at)];
    const word = LEXICON.has(end) ? undefined : OFTEN_CUT.find((each) => each.startsWith(end));
    if (word && endingsOf(start)[0]) return runs.with(-1, start + word);
  }
  return runs;
}

/** The header's distinct words, each in its usual spelling. One that is not known stays as it is. */
export function wordsOfHeader(header: string): string[] {
  const written =
    cellText(header)
      .slice(0, 200)
      // A vendor's number for the element, also after a program has made "(FD1.21)" into "_fd1_21".
      .replace(/\((fd|e)[\w. ]*\d\)|[\W_]fd\d[\d\W_]*$/gi, "")
      // JSON may keep a call's own facts in an object whose name adds nothing.
      .replace(/^(description|details?|info|summary)\.(?=\w)/i, "")
      .replace(/#/g, " number ")
      .replace(/\$ ?(000|k)s?\b|\b000s\b/gi, " thousands ")
      .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4")
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? [];
  const runs = header.length === DBASE_NAME_LENGTH ? withLastUncut(written) : written;
  const pieces: string[] = [];
  while (runs.length > 0) {
    const joined = [3, 2].find((count) => count <= runs.length && LEXICON.has(runs.slice(0, count).join(""))) ?? 1;
    pieces.push(...piecesOf(runs.splice(0, joined).join("")));
  }
  const words = pieces.flatMap((piece) => LEXICON.get(piece) ?? [piece]);
  // A department's own casualties are its firefighters.
  const countsCasualties = words.includes("deaths") || words.includes("injuries");
  const isOwnCrew = countsCasualties && !words.some((word) => ["non", "civilian", "other"].includes(word));
  return [...new Set(words.map((word) => (isOwnCrew && word === "department" ? "firefighter" : word)))];
}
