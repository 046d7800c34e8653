// Finds where a street's name ends, among words that may go on to an apartment, a town or a remark.
import { DIRECTIONS, joinedKeys, setOf, startsWithDigit, STREET_TYPES, STREET_WORDS, type Word } from "./address-words";

export interface Street {
  words: Word[];
  /** The same for every spelling. */
  key: string;
  /** What follows the name, up to any apartment. */
  rest: Word[];
  /** "sure" has a street word or a route's number. "likely" ends on a word such as Run or Manor, or is one word. */
  certainty: "sure" | "likely" | "unknown";
  /** The positions of the words that are the street's own number. */
  numbersAt: number[];
  /** Its last word is written as one with what follows: "St-Rear". */
  runsOn: boolean;
}

const UNIT_WORDS = setOf("APT APARTMENT UNIT STE SUITE RM ROOM FL FLR FLOOR LOT TRLR BLDG BUILDING SPC SPACE");
const ROUTE_WORDS = setOf("RTE HWY I IH US SR SH CR CTH FM LOOP");
/** Before one of these, Road is a route's word too. */
const ROUTE_OWNERS = setOf("CO STATE TWP FARM FRST RNCH PRIVATE PARISH US");
export const BOUNDS = setOf("NB SB EB WB");
const AFTER_NAME = new Set([...DIRECTIONS, ...BOUNDS, "EXT", "BUS", "ALT"]);
const AFTER_ROUTE = new Set([...AFTER_NAME, ...STREET_WORDS, "FRONTAGE", "SERVICE", "ACCESS"]);
/** These stand before the name: Avenue B, Camino Real. */
const LEADING_TYPES = setOf("AVE BLVD CALLE CAMINO AVENIDA PASEO VIA RUE");
/** A number after one of these is still the street's: Beach 48 St. */
const BEFORE_NUMBER = new Set([...DIRECTIONS, "BCH", "BAY", "OLD"]);
const NUMBERED_TYPES = setOf("ST AVE RD DR PL LN CT TER WAY BLVD CIR");
const ORDINAL = /^\d+(?:ST|ND|RD|TH)$/;
const NUMBER = /^\d+$/;

function keyAt(words: Word[], index: number): string {
  return (index >= 0 && index < words.length && words[index]?.key) || "";
}

/** Whether the word is Route, County Road or the like, with no name before it: Lincoln Highway is not. */
function isRouteHead(words: Word[], index: number): boolean {
  const key = keyAt(words, index);
  const isOwned = ROUTE_OWNERS.has(keyAt(words, index - 1));
  if (key === "RD") return index === 0 || isOwned;
  return ROUTE_WORDS.has(key) && (isOwned || words.slice(0, index).every((word) => BEFORE_NUMBER.has(word.key)));
}

/** The words before an apartment, suite or floor. "County Road #5" has none. */
export function beforeUnit(words: Word[]): Word[] {
  for (let at = 1; at < words.length; at++) {
    const key = keyAt(words, at);
    if (key === "#" && !isRouteHead(words, at - 1)) return words.slice(0, at);
    if (!UNIT_WORDS.has(key)) continue;
    if (/\d|^[A-Z#]$/.test(keyAt(words, at + 1))) return words.slice(0, at);
    if (at > 2 && at === words.length - 1 && ORDINAL.test(keyAt(words, at - 1))) return words.slice(0, at - 1);
  }
  return words;
}

/** The position of a route's number or letter, or -1. */
function routeIdAt(words: Word[]): number {
  for (let at = 0; at < words.length - 1; at++) {
    const key = keyAt(words, at);
    if (key !== "RD" && !ROUTE_WORDS.has(key)) continue;
    const isHead = isRouteHead(words, at);
    // "No." has the key of North.
    const id = ["#", "N"].includes(keyAt(words, at + 1)) && NUMBER.test(keyAt(words, at + 2)) ? at + 2 : at + 1;
    if (/^\d{1,4}[A-Z]?$/.test(keyAt(words, id)) && (isHead || key === "HWY" || key === "RTE" || key === "I"))
      return id;
    if (isHead && key !== "I" && /^([A-Z])\1?$/.test(keyAt(words, id))) return id;
  }
  return -1;
}

/** The position of the last street word that has a name before it, or -1. */
function streetWordAt(words: Word[]): number {
  let found = -1;
  for (let at = 0; at < words.length; at++) {
    const key = keyAt(words, at);
    if (key !== "BROADWAY" && (at === 0 || !STREET_WORDS.has(key))) continue;
    const isLast = at === words.length - 1;
    // St Charles starts a name, and Elm St St Paul or Elm St Hartford CT has ended one.
    const isSaint =
      key === "ST" &&
      !isLast &&
      !AFTER_NAME.has(keyAt(words, at + 1)) &&
      (found >= 0 || (at === 1 && DIRECTIONS.has(keyAt(words, 0))));
    const isState = key === "CT" && isLast && at > found + 1 && /^(?:ST|AVE|RD|DR|BLVD|LN)$/.test(keyAt(words, found));
    if (!isSaint && !isState) found = at;
  }
  return found;
}

/** The position of the number in a grid's street, such as "E 2100 S", or -1. */
function gridNumberAt(words: Word[]): number {
  return DIRECTIONS.has(keyAt(words, 2)) && DIRECTIONS.has(keyAt(words, 0)) && NUMBER.test(keyAt(words, 1)) ? 1 : -1;
}

/** The position of the 48 in "W 48 St" or the 8 in "8 Mile Rd", or -1. */
function nameNumberAt(words: Word[], streetWord: number): number {
  const at = streetWord - (keyAt(words, streetWord - 1) === "MILE" ? 2 : 1);
  if (!startsWithDigit(keyAt(words, at)) || !NUMBERED_TYPES.has(keyAt(words, streetWord))) return -1;
  if (!/^\d{1,3}$/.test(keyAt(words, at))) return -1;
  return words.slice(0, at).every(({ key }) => BEFORE_NUMBER.has(key)) ? at : -1;
}

function ordinalOf(number: string): string {
  return number + (/(?<!1)[123]$/.test(number) ? ["ST", "ND", "RD"][Number(number.at(-1)) - 1] : "TH");
}

function routeKey(key: string): string {
  return key
    .replace(/\b(RD|RTE|HWY) N (?=\d)/, "$1 ")
    .replace(/\bCO (?:RD|RTE|HWY)\b/, "CR")
    .replace(/\bSTATE (?:RD|RTE)\b/, "SR")
    .replace(/\bUS (?:RTE|HWY)\b/, "US");
}

function certaintyOf(words: Word[]): Street["certainty"] {
  const name = words.filter(({ key }) => !AFTER_NAME.has(key) && key !== "THE").map(({ key }) => key);
  const [first = ""] = name;
  if (name.length === 1 && ORDINAL.test(first)) return "sure";
  if (first === "ST" && name.length === 2) return "likely";
  if (LEADING_TYPES.has(first) && words.length > 1 && name.length <= 3)
    return (first === "AVE" || first === "BLVD") && (name[1] ?? "").length <= 2 ? "sure" : "likely";
  return name.length === 1 || STREET_TYPES.has(name.at(-1) ?? "") ? "likely" : "unknown";
}

export function readStreet(line: Word[]): Street {
  const all = beforeUnit(line);
  const routeId = routeIdAt(all);
  const streetWord = streetWordAt(all);
  const gridNumber = gridNumberAt(all);
  const last = Math.max(routeId, streetWord, gridNumber);
  let end = last < 0 ? all.length : last + 1;
  // West, spelled out and with more to come, starts a town: Elm St West Haven.
  const startsTown = (word: Word | undefined): boolean =>
    !!word && word.end - word.start > 3 && DIRECTIONS.has(word.key) && end < all.length - 1;
  while (AFTER_NAME.has(keyAt(all, end)) && !startsTown(all[end])) end++;

  const words = end === all.length ? all : all.slice(0, end);
  const nameNumber = routeId < 0 ? nameNumberAt(words, streetWord) : -1;
  const key = joinedKeys(
    nameNumber < 0
      ? words
      : words.map((word, at) => (at === nameNumber ? { ...word, key: ordinalOf(word.key) } : word)),
  );
  return {
    words,
    key: routeId < 0 ? key : routeKey(key),
    rest: all.slice(end),
    certainty: last < 0 ? certaintyOf(words) : "sure",
    numbersAt: [
      routeId >= 0 && words.slice(routeId + 1).every(({ key }) => AFTER_ROUTE.has(key)) ? routeId : -1,
      gridNumber,
      nameNumber,
    ],
    runsOn: end < line.length && line[end]?.start === line[end - 1]?.start,
  };
}

/** Whether it has a number that is not the street's own, and so may be a house's. */
export function hasStrayNumber({ words, numbersAt }: Street): boolean {
  return words.some(({ key }, at) => /\d/.test(key) && !ORDINAL.test(key) && !numbersAt.includes(at));
}
