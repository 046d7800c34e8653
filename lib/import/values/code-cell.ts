// Finds the NFIRS code in a cell, which may hold a code, a code with its title, or a title alone.
import { findCode } from "@/lib/codes/book";
import { placeAction, placeProperty, placeType } from "@/lib/codes/placement";
import { matchTitle } from "@/lib/codes/titles";
import { plainDigits } from "./amount";

const LEADING_CODE = /^[([]?(\d{3}(?:[A-Z]\d?|\d[A-Z\d]?|\.\d{1,2})?|UUU|NNN)(?=$|[\s\-–—:,)\]_/|]|\.(\s|$))/i;
const TRAILING_CODE = /(?:[([]|\s[-–—] )(\d{3}[A-Z\d]?)[)\]]?$/i;
const HEADING = /^(\d\d?)(?:\s*[-–—:]?$|\s+[-–—:]\s)/;

/** 3xx, 11x, 300 Series, 300s, Series 300. */
const NAMED_RANGE = /^(?:series\s*([1-9]\d?)0+|([1-9]\d?)(?:x{1,2}|0{1,2}(?:[\s-]*series|['’]s)|00s))(?![a-z\d])/i;
/** 300-399, 100 to 173. */
const SPAN = /^([1-9]\d0)\s*(?:[-–—]|to)\s*(\d{3})(?![a-z\d])/i;
const NUMBER_AND_WORDS = /^[([]?(\d{1,3})[\s\-–—:.,)\]|]+(\p{L}.*)$/u;

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", "#39": "'", nbsp: " " };

/** A title that passed through a web page keeps its escapes, as in "Salvage &amp; overhaul". */
function withoutEscapes(cell: string): string {
  return cell.replace(/&(#?\w{2,4});/g, (escape, name: string) => ENTITIES[name.toLowerCase()] ?? escape);
}

type CodedLevel = "type" | "property";

/** The heading in a cell that gives a range of codes, or a heading's number with its title: "100 - Fire" is not type 100. */
function numberedHeading(level: CodedLevel, text: string): string | undefined {
  const range = NAMED_RANGE.exec(text);
  if (range) return (range[1] ?? range[2])?.replace(/0$/, "");
  const [, from, to] = SPAN.exec(text) ?? [];
  if (from && to && from < to && from[0] === to[0]) return from.slice(0, from[1] === to[1] ? 2 : 1);
  const [, number, words] = NUMBER_AND_WORDS.exec(text) ?? [];
  if (!number || !words || !/^\d(?:\d?|00)$/.test(number)) return undefined;
  const heading = number.replace(/00$/, "");
  return matchTitle(level, words) === heading ? heading : undefined;
}

function threeDigitCode(level: CodedLevel, cell: string): string | null {
  const text = plainDigits(withoutEscapes(cell));
  const code =
    numberedHeading(level, text) ??
    LEADING_CODE.exec(text)?.[1] ??
    matchTitle(level, text) ??
    TRAILING_CODE.exec(text)?.[1] ??
    HEADING.exec(text)?.[1];
  return code?.toUpperCase() ?? null;
}

/** The code as written, a state's extra character included. Null where the cell holds none. */
export function readTypeCode(cell: string): string | null {
  return threeDigitCode("type", cell);
}

export function readPropertyCode(cell: string): string | null {
  const code = threeDigitCode("property", cell);
  // A spreadsheet saves 000 as 0.
  return code === "0" || code === "00" ? "000" : code;
}

function readAction(text: string): string | null {
  const code = /^(\d\d?(?:[A-Z\d]|\.\d)?)(?=$|[\s\-–—:)])/i.exec(plainDigits(text))?.[1]?.toUpperCase();
  return code === "0" ? "00" : (code ?? matchTitle("action", text) ?? null);
}

/** The actions in a cell that may list several. One that is not recognized comes back as null. */
export function readActionCodes(cell: string): (string | null)[] {
  const parts = withoutEscapes(cell)
    .split(/\s*[;|]\s*|,\s*(?=\d\d)/)
    .filter((part) => part !== "");
  return parts.map(readAction);
}

const NO_AID = /^(?:no|none|neither)(?:\W+(?:mutual|auto|automatic|aid|given|received|or|nor|was))*\W*$|^no aid\b/i;
const AID_GIVEN = /\b(?:given|gave|give|provided|gvn)\b/i;
const AID_RECEIVED = /\b(?:rec(?:ei|ie)ved?|rec(?:v?['’]?d|v)?|rcv['’]?d?)\b/i;
const AUTOMATIC_AID = /\bauto|\bA[./]?A\b/i;
/** Without one of these, "given" and "received" may speak of something else: "First aid given", "Call received". */
const ABOUT_AID =
  /\b(?:mutual|mut|auto|automatic|[AM][./]?A)\b|^(?:other\W+)?(?:aid\b|\S+(?: aid| other)?$|(?:given|received) (?:to|from)\b)/i;

export function readAidCode(cell: string): string | null {
  const code = /^([1-5N])(?=$|[\s\-–—:.)])/i.exec(cell)?.[1]?.toUpperCase() ?? matchTitle("aid", cell);
  if (code) return code;
  if (NO_AID.test(cell)) return "N";
  // NERIS's word for a call on which aid went both ways.
  if (/^(both|given\W+received|received\W+given)$/i.test(cell)) return "3";
  const words = cell.replaceAll("_", " ");
  const isGiven = AID_GIVEN.test(words);
  if (isGiven === AID_RECEIVED.test(words) || /\b(?:no|not|never)\b(?!\.? ?\d)/i.test(words) || !ABOUT_AID.test(words))
    return null;
  if (AUTOMATIC_AID.test(words)) return isGiven ? "4" : "2";
  if (isGiven && /\bother\b/i.test(words) && !/\bmutual\b/i.test(words)) return "5";
  return isGiven ? "3" : "1";
}

function isHeading(level: CodedLevel, cell: string): boolean {
  return (numberedHeading(level, cell) ?? matchTitle(level, cell) ?? "none").length < 3;
}

/** Whether the cell names a series or a category: "Structure Fire", "100 - Fire", "3xx". A bare 1 or 11 could be anything. */
export function isTypeHeading(cell: string): boolean {
  return isHeading("type", cell);
}

/** Whether the cell names a group of property uses: "Residential", "400 Series". */
export function isPropertyHeading(cell: string): boolean {
  return isHeading("property", cell);
}

/** Whether `rest`, which a printed report put on the next row, goes on with the title that `start` began. */
export function continuesTitle(start: string, rest: string): boolean {
  const joined = `${NUMBER_AND_WORDS.exec(start.trim())?.[2] ?? start.trim()} ${rest}`;
  return (
    /\p{L}/u.test(start) &&
    /\p{L}/u.test(rest) &&
    (["type", "property", "action"] as const).some((level) => matchTitle(level, joined) !== undefined)
  );
}

export function isKnownType(cell: string): boolean {
  return findCode("type", placeType(readTypeCode(cell)).type ?? "") !== undefined;
}

export function isKnownProperty(cell: string): boolean {
  return findCode("property", placeProperty(readPropertyCode(cell)).property ?? "") !== undefined;
}

export function isKnownAction(cell: string): boolean {
  return findCode("action", placeAction(readActionCodes(cell)[0] ?? "") ?? "") !== undefined;
}
