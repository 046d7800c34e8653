// Reads an address as a house, a block, a crossing or a street.
import { beforeUnit, BOUNDS, hasStrayNumber, readStreet, type Street } from "./address-street";
import { beforeState, isPartOfBuilding, isZip, mayBeTown } from "./address-town";
import { joinedKeys, startsWithDigit, STREET_WORDS, addressWords, type Word } from "./address-words";

export interface Address {
  /** "highway" is a mile marker, a ramp or a numbered spot on a freeway. "other" is a business, a town or a remark. */
  kind: "house" | "block" | "crossing" | "street" | "highway" | "other";
  /** The same for every spelling, whatever its apartment and town. */
  key: string;
  /** The words that the key rests on. */
  words: Word[];
  /** A house's number, or the lowest of a block. Of a range, its first. It may have a grid's letters: W156N8480. */
  number: string;
  streets: Street[];
  /** What follows, in parts. The town is among them. */
  after: Word[][];
}

/** 12, 12B; N1234, W156N8480 and 38W456 on the Midwest's grids. */
const HOUSE_NUMBER = /^(?:\d{1,6}[A-Z]?|(?:[NSEW]?\d{1,3})?[NSEW]\d{1,5}[A-Z]?)$/;
const MASKED_NUMBER = /^\d*XX+$/;
const HIGHWAY_WORDS = new Set([...BOUNDS, "MM", "MILE", "EXIT", "RAMP", "I"]);
/** An apartment with no word before it: 4B, A, Apt4. */
const BARE_UNIT = /^(?:[A-Z]|\d{1,4}[A-Z]|(?:[A-Z]|APT|STE|UNIT|LOT)\d{1,4}[A-Z]?)$/;
const POINT = /[\s,;]*(?:POINT\s*)?\(\s*-?\d{1,3}\.\d+[\s,]+-?\d{1,3}\.\d+\s*\)$/i;

/** The text without a closing "(lat, lon)". */
export function withoutPoint(text: string): string {
  return text.endsWith(")") ? text.replace(POINT, "") : text;
}

function isBreak(key: string): boolean {
  return key.length === 1 && ",;:()-".includes(key);
}

function isJoin(key: string): boolean {
  return key === "&" || key === "@" || key === "AND" || key === "AT";
}

function splitAt(words: Word[], isDivider: (key: string) => boolean): Word[][] {
  const parts: Word[][] = [];
  let from = 0;
  for (let at = 0; at <= words.length; at++) {
    if (at < words.length && !isDivider(words[at]?.key ?? "")) continue;
    if (at > from) parts.push(at - from === words.length ? words : words.slice(from, at));
    from = at + 1;
  }
  return parts;
}

interface Lead {
  kind: "house" | "block";
  number: string;
  key: string;
  /** How many words it takes up. */
  length: number;
}

/** The house number or block that the words start with. */
function readLead(words: Word[]): Lead | undefined {
  const keyAt = (at: number): string => words[at]?.key ?? "";
  let length = keyAt(0) === "#" || keyAt(0) === "BLOCK" ? 2 : 1;
  let number = keyAt(length - 1);
  let isBlock = keyAt(0) === "BLOCK";
  let more = "";
  const isJoined = words[length]?.start === words[length - 1]?.start;

  if (number.endsWith("XX") && MASKED_NUMBER.test(number)) [number, isBlock] = [number.replaceAll("X", "0"), true];
  // Higher numbers in words start the names of streets: Seven Hills Rd.
  else if (number === "ONE") number = "1";
  else if (!HOUSE_NUMBER.test(number)) return undefined;
  else if (!startsWithDigit(number) && /^[NSEW]\d+$/.test(keyAt(length))) number += keyAt(length++);
  else if (keyAt(length) === "-" || isJoined) {
    if (!isJoined) length++;
    const next = keyAt(length);
    if (/^\d+$/.test(next) && (isJoined || !STREET_WORDS.has(keyAt(length + 1)))) {
      isBlock ||= Number(number) % 100 <= 1 && Number(next) - Number(number) >= 97 && (Number(next) + 2) % 100 <= 2;
      more = `-${keyAt(length++)}`;
    } else if (isJoined && next.length === 1) more = keyAt(length++);
  }
  if (keyAt(length) === "HALF" && !STREET_WORDS.has(keyAt(length + 1))) more += keyAt(length++);
  // 12 Block Rd is a house.
  const isOwnName = length + 2 === words.length && STREET_WORDS.has(keyAt(length + 1));
  if (keyAt(length) === "BLOCK" && !isOwnName) [isBlock, length] = [true, length + 1];
  if (isBlock && keyAt(length) === "OF") length++;
  const key = isBlock ? `${number === "1" ? "0" : number} BLOCK` : number + more;
  return { kind: isBlock ? "block" : "house", number, key, length };
}

function isOnHighway(words: Word[]): boolean {
  return words.some(({ key }, at) => {
    if (!HIGHWAY_WORDS.has(key)) return false;
    const next = words[at + 1]?.key ?? "";
    if (key === "MM") return !STREET_WORDS.has(next);
    if (key === "EXIT" || key === "MILE") return startsWithDigit(next) || next === "MARKER" || next === "POST";
    // Buildings along a freeway are on its frontage road, or have a direction before it: 1200 N I-35.
    if (key === "I") return at < 2 && startsWithDigit(next) && !words.some((word) => word.key === "RD");
    return !STREET_WORDS.has(next);
  });
}

/** Whether what follows a street is its town or a part of the building, and so no part of its name. */
function isAside(rest: Word[], hasTown: boolean, hasNumber: boolean): boolean {
  if (rest.length === 0 || ((hasTown || hasNumber) && mayBeTown(rest))) return true;
  return hasNumber && (isPartOfBuilding(rest) || BARE_UNIT.test(joinedKeys(rest)));
}

/** One street, with or without a number. `hasTown` says that a state or ZIP code follows it directly. */
function readLine(line: Word[], hasTown: boolean): Address {
  const lead = readLead(line);
  let street = lead && readStreet(line.slice(lead.length));
  if (lead?.kind === "house" && street) {
    const isSpelledOut = line[0]?.key === "ONE";
    const [first, second] = street.words;
    const mayBeName = STREET_WORDS.has(first?.key ?? "") || (first?.key === "MILE" && second?.key === "RD");
    // In 48 St the number is the street's name.
    const whole = mayBeName ? readStreet(line) : undefined;
    const isName =
      whole?.certainty === "sure" &&
      (!hasStrayNumber(whole) || (whole.words.length === 2 && !startsWithDigit(lead.number))) &&
      (beforeState(whole.rest).length === 0 || (hasTown && mayBeTown(beforeState(whole.rest))));
    if (isName || (isSpelledOut && (street.certainty !== "sure" || first?.key === "MILE"))) street = undefined;
  }
  const isNumbered = lead !== undefined && street !== undefined && street.words.length > 0;
  if (!street || !isNumbered) street = readStreet(line);
  // A house number of 0 is how a form says that there is none.
  const number = isNumbered && lead.key !== "0" ? lead : undefined;

  const isRestDropped = street.rest.length === 0 || isAside(beforeState(street.rest), hasTown, number !== undefined);
  const restKey = isRestDropped ? "" : ` ${joinedKeys(street.rest)}`;
  const last = (isRestDropped ? street.words : street.rest).at(-1);
  const words = last === line.at(-1) ? line : line.filter(({ start }) => start <= (last?.start ?? -1));
  const kind = number?.kind ?? (street.certainty === "sure" && isRestDropped ? "street" : "other");
  return {
    kind: kind !== "block" && isOnHighway(words) ? "highway" : kind,
    key: (number ? `${number.key} ` : "") + street.key + restKey,
    words,
    number: number?.number ?? "",
    streets: [street],
    after: isRestDropped && street.rest.length > 0 ? [street.rest] : [],
  };
}

function readPart(part: Word[], hasTown: boolean): Address {
  const lines = splitAt(part, isJoin);
  const first = lines[0] ?? [];
  if (lines.length <= 1) return readLine(first, hasTown);
  const others = lines.slice(1);
  const one = readLine(first, false);
  if (one.kind === "house" && one.streets[0]?.certainty === "sure") return one;
  if (one.kind === "house" && others.length === 1 && part[first.length]?.key !== "@") {
    // 100 Town & Country Dr
    const whole = readLine(
      part.map((word) => (word.key === "&" ? { ...word, key: "AND" } : word)),
      hasTown,
    );
    if (whole.streets[0]?.certainty === "sure" && !hasStrayNumber(whole.streets[0])) return whole;
  }
  const sides = [one, ...others.map((side, at) => readLine(side, hasTown && at === others.length - 1))];
  const streets = ([] as Street[]).concat(...sides.map((side) => side.streets));
  const isCrossing = streets.some(({ certainty }) => certainty === "sure");
  const end = sides.at(-1)?.words.at(-1)?.end ?? 0;
  return {
    kind: isCrossing ? "crossing" : "other",
    key: sortedKeys(sides.map(({ key }) => key)),
    words: part.filter((word) => word.end <= end),
    number: sides.find(({ number }) => number !== "")?.number ?? "",
    streets,
    after: sides.at(-1)?.after ?? [],
  };
}

function sortedKeys(keys: string[]): string {
  const [one = "", other = ""] = keys;
  if (keys.length === 2 && one !== "" && other !== "") return one < other ? `${one} & ${other}` : `${other} & ${one}`;
  return keys.filter(Boolean).sort().join(" & ");
}

/** The parts between commas, brackets and dashes. A number stays with what follows it: "900 - Block Elm St". */
function splitIntoParts(words: Word[]): Word[][] {
  const parts = splitAt(words, isBreak);
  while (parts.length > 1 && parts[0]?.every(({ key }) => key === "-" || /^\d+$/.test(key))) {
    const [number = [], next = []] = parts;
    const dash = words.filter(({ key }, at) => key === "-" && words[at - 1] === number.at(-1));
    parts.splice(0, 2, [...number, ...dash, ...next]);
  }
  return parts;
}

export function parseAddress(text: string): Address {
  const words = addressWords(withoutPoint(text));
  const later = splitIntoParts(words);
  const first = later.shift() ?? [];
  let end = first.length;
  while (end > 2 && isZip(first[end - 1])) end--;
  const hasTown = later[0] ? beforeState(later[0]).length === 0 : beforeState(first).length < first.length;
  const address = readPart(end === first.length ? first : first.slice(0, end), hasTown);
  if (later.length === 0 && address.kind !== "other") return address;

  const isLocality = (part: Word[]): boolean => beforeState(part).length === 0 || mayBeTown(beforeState(part));
  const isExact = address.kind === "house" || address.kind === "block" || address.kind === "crossing";
  if (isExact || (address.kind !== "other" && later.every(isLocality))) {
    address.after.push(...later);
    return address;
  }
  // Acme Widgets, 12 Main St
  for (const [at, part] of later.entries()) {
    const house = readPart(part, false);
    if (house.kind === "house" && house.streets[0]?.certainty === "sure")
      return { ...house, after: [...house.after, ...later.slice(at + 1)] };
  }
  const named = beforeUnit(words);
  const key = sortedKeys(splitAt(named, isJoin).map(joinedKeys));
  return {
    kind: address.kind === "highway" ? "highway" : "other",
    key,
    words: named,
    number: "",
    streets: [],
    after: [],
  };
}
