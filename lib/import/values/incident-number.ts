import { plainDigits } from "./amount";

/** 1.81147E+07: a spreadsheet kept six digits of a longer number, so that many calls now share it. */
export function isRoundedNumber(text: string): boolean {
  const [, decimals = "", exponent] = /^\d(?:\.(\d+))?e\+?(\d+)$/i.exec(text) ?? [];
  return exponent !== undefined && decimals.length <= 5 && decimals.length < Number(exponent);
}

/** The number as it identifies a record: leading zeros and case do not matter. "" where it cannot identify one. */
export function numberKeyOf(text: string): string {
  if (/^[1-9]\d*$/.test(text)) return text;
  const [, year, serial] = /^0*(\d+-)0*(\d+)$/.exec(text) ?? [];
  if (year) return year + serial;
  // "PENDING" or a spreadsheet's #DIV/0! would make one call of all the rows that hold it.
  if (isRoundedNumber(text) || !/\d/.test(text) || /^#.*[!?]$/.test(text)) return "";
  const digits = /^\d{1,3}\.\d{3}$/.test(text) ? text.replace(".", "") : plainDigits(text);
  const key = digits
    .toUpperCase()
    .replace(/^#\s*/, "")
    .replace(/[‐-―]/g, "-")
    .replace(/(^|-)0+(?=\d)/g, "$1");
  return key === "0" ? "" : key;
}

/** 25-0020-001 as the call's number and the exposure's, which is "" where there is none. */
export function splitExposure(text: string): [number: string, exposure: string] {
  const [, number = text, exposure = ""] = /^(.*\d{2})[-/ ](\d{1,3})$/.exec(text) ?? [];
  return [number, exposure];
}
