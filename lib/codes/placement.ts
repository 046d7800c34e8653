// Where a code, as a file wrote it, counts among the national codes.
import { findCode } from "./book";

export interface TypePlace {
  series: string | null;
  category: string | null;
  type: string | null;
}

export interface PropertyPlace {
  propertyGroup: string | null;
  property: string | null;
}

/** A national code of one to three digits, with whatever a state added to it: 4191, 735A, 735.1. */
const WRITTEN = /^(\d{3})(?:[A-Z\d]{1,2}|\.\d{1,2})?$|^(\d\d?)$/;

function digitsOf(written: string | null): string {
  const match = WRITTEN.exec(written ?? "");
  return match?.[1] ?? match?.[2] ?? "";
}

/** A heading (1, 11) counts as far down as it goes. A three-digit code that does not exist keeps its own key. */
export function placeType(written: string | null): TypePlace {
  if (written === "UUU" || written === "NNN") return { series: null, category: null, type: written };
  const digits = digitsOf(written);
  return {
    series: findCode("series", `${digits.charAt(0)}00`)?.key ?? null,
    category: findCode("category", digits.slice(0, 2))?.key ?? null,
    type: digits.length === 3 ? digits : null,
  };
}

export function placeProperty(written: string | null): PropertyPlace {
  if (written === "000" || written === "UUU" || written === "NNN") return { propertyGroup: written, property: written };
  const digits = digitsOf(written);
  return {
    propertyGroup: /^[1-9]/.test(digits) ? `${digits.charAt(0)}00` : null,
    property: digits.length === 3 ? digits : null,
  };
}

/** The national action under which a written one counts: 90A under 90. Null for a heading or for words. */
export function placeAction(written: string): string | null {
  return /^(\d\d)(?:[A-Z\d]|\.\d)?$/.exec(written)?.[1] ?? null;
}

/** The national actions of a list joined by semicolons, as a JSON list. Null where it has none. */
export function placeActions(written: string): string | null {
  const actions = new Set(written.split(";").flatMap((action) => placeAction(action) ?? []));
  return actions.size > 0 ? JSON.stringify([...actions]) : null;
}

/** Another department owns the incident. Code 5, other aid given, is not this: no other department reports it. */
export function isAidGiven(record: { aid: string | null }): boolean {
  return record.aid === "3" || record.aid === "4";
}

export const FIRE_SERIES = "100";
export const MEDICAL_SERIES = "300";
export const FALSE_ALARM_SERIES = "700";
