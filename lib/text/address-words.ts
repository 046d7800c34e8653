// The words of an address, each with the one spelling by which it is compared.
import USPS_STREET_TYPES from "street-types";

export interface Word {
  /** In capitals, in its usual short form. */
  key: string;
  /** Where it stands in the text. The parts of "I-80" are two words that stand in one place. */
  start: number;
  end: number;
}

export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(" "));
}

/** Short forms that the Postal Service's list of street types lacks. */
const OTHER_FORMS = {
  N: "NORTH NO",
  S: "SOUTH SO",
  E: "EAST",
  W: "WEST",
  NE: "NORTHEAST",
  NW: "NORTHWEST",
  SE: "SOUTHEAST",
  SW: "SOUTHWEST",
  NB: "NORTHBOUND",
  SB: "SOUTHBOUND",
  EB: "EASTBOUND",
  WB: "WESTBOUND",
  ST: "SAINT",
  BLVD: "BL BLV",
  CT: "CRT",
  HWY: "HY",
  PL: "PLACE",
  PLZ: "PZ",
  RTE: "RT",
  I: "INTERSTATE",
  CO: "COUNTY CNTY CTY",
  TWP: "TOWNSHIP",
  BLOCK: "BLK BLCK",
  MM: "MP MILEMARKER MILEPOST",
  "1ST": "FIRST",
  "2ND": "SECOND",
  "3RD": "THIRD",
  "4TH": "FOURTH",
  "5TH": "FIFTH",
  "6TH": "SIXTH",
  "7TH": "SEVENTH",
  "8TH": "EIGHTH",
  "9TH": "NINTH",
  "10TH": "TENTH",
  "11TH": "ELEVENTH",
  "12TH": "TWELFTH",
};

const SHORT_FORMS = new Map([
  ...USPS_STREET_TYPES.flatMap(({ suffix, abbrs, standardAbbr }) =>
    [suffix, ...abbrs].map((long) => [long.trim(), standardAbbr.trim()] as const),
  ),
  ...Object.entries(OTHER_FORMS).flatMap(([short, longs]) => longs.split(" ").map((long) => [long, short] as const)),
]);

/** Every word that can end a street's name. Many, such as Manor and Station, end the names of businesses too. */
export const STREET_TYPES: ReadonlySet<string> = new Set(USPS_STREET_TYPES.map((type) => type.standardAbbr.trim()));
/** The words that by themselves show a name to be a street's. */
export const STREET_WORDS = setOf(
  "ST AVE RD DR BLVD LN CT PL TER TR CIR CR HWY PKWY TRL WAY SQ PLZ ALY EXPY TPKE FWY PIKE LOOP BYP CSWY TRCE BRG",
);
export const DIRECTIONS = setOf("N S E W NE NW SE SW");

const FILLERS = setOf("THE OF INC LLC CORP LTD");
const WORD = /\d+(?=1⁄2)|1[/⁄]2\b|[,;:()\n&/\\@#½]|[^\s,;:()&/\\@#½]+/g;
const MARKS: Record<string, string> = {
  "1/2": "HALF",
  "1⁄2": "HALF",
  "½": "HALF",
  "/": "@",
  "\\": "@",
  "–": "-",
  "—": "-",
  "\n": ",",
};
const JOINED_ROUTE = /^(I|IH|US|SR|SH|CR|FM|MM|MP|RT|RTE|HWY)(?=\d)/;

function wordKey(written: string): string {
  if (Object.hasOwn(MARKS, written)) return MARKS[written] ?? "";
  if (/^[,;:()&@#-]$/.test(written)) return written;
  const plain = written
    .normalize("NFD")
    .replace(/\p{M}|['’]|(?<=^\d+)\.0$|\.(?!\d)|(?<!\d)\./gu, "")
    .toUpperCase()
    .replace(/(?<=\d)[*_]{2}$/, "XX")
    .replace(JOINED_ROUTE, "$1 ")
    .replace(/(?<=\d)(?=(?:[NSEW]B|BLK|BLOCK)$)/, " ");
  return (plain.match(/[\p{L}\d.]+/gu) ?? [])
    .map((part) => SHORT_FORMS.get(part) ?? part.replace(/^0+(?=\d)(?!\d*[NSEW]\d)/, ""))
    .join(" ");
}

/** A town's addresses are made of a few thousand words. */
const keys = new Map<string, string>();
const MOST_KEYS = 50_000;

/** A mark that parts an address (a comma, a bracket, a lone dash, "&", "#") is a word of its own. A slash reads as "@". */
export function addressWords(text: string): Word[] {
  const words: Word[] = [];
  let end = 0;
  for (const written of text.match(WORD) ?? []) {
    let key = keys.get(written);
    if (key === undefined) {
      if (keys.size >= MOST_KEYS) keys.clear();
      keys.set(written, (key = wordKey(written)));
    }
    const start = text.indexOf(written, end);
    end = start + written.length;
    if (key.includes(" ")) for (const part of key.split(" ")) words.push({ key: part, start, end });
    else if (key !== "") words.push({ key, start, end });
  }
  return words;
}

function isMark(key: string): boolean {
  return key.length === 1 && ",;:()&@#-".includes(key);
}

export function startsWithDigit(key: string): boolean {
  const code = key.charCodeAt(0);
  return code >= 48 && code <= 57;
}

/** The words' keys, without marks and filler words. */
export function joinedKeys(words: Word[]): string {
  let joined = "";
  for (const { key } of words) if (!isMark(key) && !FILLERS.has(key)) joined += joined === "" ? key : ` ${key}`;
  return joined;
}

/** The stretch of the text that the words cover. */
export function writtenOf(text: string, words: Word[]): string {
  return text.slice(words[0]?.start ?? 0, words.at(-1)?.end ?? 0);
}
