import { plainDigits } from "./amount";
import { readStamp } from "./stamp";

/** Days since 1970-01-01, from a year, a month as a number or a name, and a day. Null where they make no date. */
export function dateOfParts(parts: string[]): number | null {
  const [year = "", month = "", day = ""] = parts.map(plainDigits);
  return /^\d{4}$/.test(year) && /^\d\d?$/.test(day) ? (readStamp(`${year}/${month}/${day}`)?.day ?? null) : null;
}
