// Finds the NFIRS code in a cell, which may hold a code, a code with its title, or a title alone.
import { findCode } from "@/lib/codes/book";
import { placeAction, placeProperty, placeType } from "@/lib/codes/placement";
import { matchTitle } from "@/lib/codes/titles";
import { plainDigits } from "./amount";

const LEADING_CODE = /^[([]?(\d{3}(?:[A-Z]\d?|\d[A-Z\d]?|\.\d{1,2})?|UUU|NNN)(?=$|[\s\-–—:,)\]_/|]|\.(\s|$))/i;
const TRAILING_CODE = /(?:[([]|\s[-–—] )(\d{3}[A-Z\d]?)[)\]]?$/i;
const HEADING = /^(\d\d?)(?:\s*[-–—:]?$|\s+[-–—:]\s)/;

function threeDigitCode(level: "type" | "property", cell: string): string | null {
  const text = plainDigits(cell);
  const code =
    LEADING_CODE.exec(text)?.[1] ?? matchTitle(level, text) ?? TRAILING_CODE.exec(text)?.[1] ?? HEADING.exec(text)?.[1];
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

/** The actions in a cell that may list several. One that is not recognised comes back as null. */
export function readActionCodes(cell: string): (string | null)[] {
  const parts = cell.split(/\s*[;|]\s*|,\s*(?=\d\d)/).filter((part) => part !== "");
  return parts.map(readAction);
}

export function readAidCode(cell: string): string | null {
  const code = /^([1-5N])(?=$|[\s\-–—:.)])/i.exec(cell)?.[1]?.toUpperCase() ?? matchTitle("aid", cell);
  if (code) return code;
  if (/^(no|none|neither|no aid.*|no mutual aid)$/i.test(cell)) return "N";
  // NERIS's word for a call on which aid went both ways.
  if (/^(both|given\W+received|received\W+given)$/i.test(cell)) return "3";
  const isGiven = /\b(given|gave|provided)\b/i.test(cell);
  if (isGiven === /\b(received|recv|rcvd|recd)\b/i.test(cell)) return null;
  if (isGiven && /\bother\b/i.test(cell)) return "5";
  if (/\bauto/i.test(cell)) return isGiven ? "4" : "2";
  return isGiven ? "3" : "1";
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
