// Reads a date, a time or both from one cell. date-fns parses a spelling that is known beforehand; here it is not.
import { DAY_SECONDS, MONTH_NAMES } from "@/lib/text/calendar";
import { SERIAL_OF_1970 } from "../formats/workbook-cell";
import { plainDigits } from "./amount";
import { offsetOfZone } from "./zone";

export interface Stamp {
  /** Days since 1970-01-01. */
  day: number | null;
  /** Seconds since midnight. */
  second: number | null;
  /** Seconds east of UTC, where the cell names a zone or is an epoch. */
  offset: number | null;
}

/** What only a whole column, or its header, can tell of how to read a cell. */
export interface Spelling {
  /** A time of day, as 1805 or 180530, which may have lost its leading zeros. */
  clockDigits: 0 | 4 | 6;
  /** A date with a year of two digits. Without this, five digits are a workbook's day. */
  shortDate?: "mmddyy" | "yymmdd";
  /** 00:00 stands for a time that was never entered. */
  isZeroBlank?: boolean;
  /** "local": every time is as written, whatever its mark. "utc": one with no mark is UTC. */
  clock?: "local" | "utc";
}

export interface StampConventions extends Spelling {
  isDayFirst: boolean;
  /** Of several units' times in one cell, the last counts, and not the first. */
  takesLatest?: boolean;
  /** An epoch, or a time marked as UTC, is in truth local already. */
  isLocal?: boolean;
}

export const US_CONVENTIONS: StampConventions = { isDayFirst: false, clockDigits: 0 };

const THIS_YEAR = new Date().getFullYear();

/** The first day of each month from January 1971. */
const MONTH_STARTS = Array.from(
  { length: (THIS_YEAR - 1969) * 12 + 1 },
  (_, index) => Date.UTC(1971, index, 1) / 1000 / DAY_SECONDS,
);

/** Null for a day that does not exist, or a year that no report can have: 1900 and 1970 are databases' blanks. */
function dayOf(year: number, month: number, date: number): number | null {
  if (year <= 1970 || year > THIS_YEAR + 1 || month < 1 || month > 12 || date < 1) return null;
  const index = (year - 1971) * 12 + month - 1;
  const day = (MONTH_STARTS[index] ?? NaN) + date - 1;
  return day < (MONTH_STARTS[index + 1] ?? NaN) ? day : null;
}

function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  return Number(digits) + (Number(digits) <= (THIS_YEAR + 1) % 100 ? 2000 : 1900);
}

function secondOf(hour: number, minute: number, second: number): number | null {
  const total = hour * 3600 + minute * 60 + second;
  if (minute >= 60 || second >= 60 || hour > 24) return null;
  // Some systems count the hours from 1 to 24, so that 24:22 is just after the midnight that began the day.
  return total > DAY_SECONDS ? total - DAY_SECONDS : total;
}

const TIME =
  /^(\d{1,2})(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,:]\d+)?)?|(\d\d)(\d\d)?)? ?(?:([ap])(?:\.? ?m)?\.?(?![a-z])|h(?:ou)?rs?\.?)? ?(.*)$/i;

function withTime(day: number | null, text: string): Stamp | null {
  const match = TIME.exec(text);
  if (!match) return null;
  const [, hours, minutes = match[4], seconds = match[5], , , half, zone = ""] = match;
  if (minutes === undefined && !half) return null;
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const second = secondOf(hour, Number(minutes ?? 0), Number(seconds ?? 0));
  if (second === null) return null;
  const offset = zone === "" ? null : offsetOfZone(zone, day === null ? null : day * DAY_SECONDS + second);
  return offset === undefined ? null : { day, second, offset };
}

function stampOf(day: number | null, timeText: string): Stamp | null {
  if (day === null) return null;
  return timeText === "" || /^z$/i.test(timeText) ? { day, second: null, offset: null } : withTime(day, timeText);
}

function fromSeconds(seconds: number, offset: number | null): Stamp | null {
  const day = Math.floor(seconds / DAY_SECONDS);
  const year = new Date(seconds * 1000).getUTCFullYear();
  return year > 1970 && year <= THIS_YEAR + 1 ? { day, second: seconds - day * DAY_SECONDS, offset } : null;
}

/** YYYYMMDD or MMDDYYYY, with or without a time. No run of digits is a valid date both ways. */
function readPacked(digits: string): Stamp | null {
  const whole = digits.length % 2 === 1 ? `0${digits}` : digits;
  const part = (start: number, end: number): number => Number(whole.slice(start, end));
  const day = dayOf(part(0, 4), part(4, 6), part(6, 8)) ?? dayOf(part(4, 8), part(0, 2), part(2, 4));
  if (day === null) return null;
  if (whole.length === 8) return { day, second: null, offset: null };
  const second = secondOf(part(8, 10), part(10, 12), part(12, 14));
  return second === null ? null : { day, second, offset: null };
}

function readNumber(text: string, { clockDigits, shortDate }: StampConventions): Stamp | null {
  const value = Number(text);
  const isWhole = !text.includes(".");
  if (isWhole && text.length <= clockDigits)
    return withTime(null, text.padStart(clockDigits, "0").replace(/\B(?=(\d\d)+$)/g, ":"));
  if (shortDate && isWhole && text.length >= 5 && text.length <= 6) {
    const [first = "", second = "", third = ""] = text.padStart(6, "0").match(/../g) ?? [];
    const [year, month, date] = shortDate === "mmddyy" ? [third, first, second] : [first, second, third];
    return stampOf(dayOf(fullYear(year), Number(month), Number(date)), "");
  }
  if (!isWhole && value < 1) return { day: null, second: Math.round(value * DAY_SECONDS), offset: null };
  if (value < 100_000) {
    const stamp = fromSeconds(Math.round((value - SERIAL_OF_1970) * DAY_SECONDS), null);
    return stamp && isWhole ? { ...stamp, second: null } : stamp;
  }
  const packed = isWhole && [7, 8, 11, 12, 14].includes(text.length) ? readPacked(text) : null;
  if (packed || value < 6e8 || (value > 1e10 && value < 6e11)) return packed;
  return fromSeconds(Math.floor(value > 1e10 ? value / 1000 : value), 0);
}

function monthNumber(name: string): number {
  return MONTH_NAMES.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

const BEFORE_TIME = String.raw`(?:$|(?:T|:|,? (?:at |@ |- )?)(.*)$)`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})([-/.]?)(\d\d?)\2(\d\d?)${BEFORE_TIME}`);
const YEAR_LAST = new RegExp(String.raw`^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)${BEFORE_TIME}`);
const MONTH_NAME_FIRST = new RegExp(
  String.raw`^([a-z]{3,9})[.,]?[ /-](\d\d?)(?:st|nd|rd|th)?,?[ /-](\d{4}|\d\d)${BEFORE_TIME}`,
  "i",
);
const MONTH_NAME_SECOND = new RegExp(
  String.raw`^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?([a-z]{3,9})[.,]?[ /-]?(\d{4}|\d\d)${BEFORE_TIME}`,
  "i",
);
const YEAR_THEN_NAME = new RegExp(String.raw`^(\d{4})[ /-]([a-z]{3,9})[ /-](\d\d?)${BEFORE_TIME}`, "i");
/** "Mar 14 10:05:00 EDT 2025", after its weekday. */
const UNIX_DATE = /^([a-z]{3}) (\d\d?) (\d\d?:\S+(?: [a-z]+)?) (\d{4})$/i;
const TIME_FIRST = /^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (?:on )?(\d+[-/]\d+[-/]\d+|[a-z]{3,9}\.? \d\d?,? \d{4})$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** The day that a database or a spreadsheet puts before a time that has none. */
const NO_DAY =
  /^(1899-12-3[01]|1900-01-0[01]|1970-01-01|12\/3[01]\/1899|0?1\/0?[01]\/1900)[T ](?!00:00(:00)?\b|12:00(:00)? AM)/;

function readSpelledOut(text: string, conventions: StampConventions): Stamp | null {
  let match = YEAR_LAST.exec(text);
  if (match) {
    const [, first, second, year = "", time = ""] = match;
    if (conventions.shortDate === "yymmdd" && year.length === 2)
      return stampOf(dayOf(fullYear(first ?? ""), Number(second), Number(year)), time);
    const [month, date] = conventions.isDayFirst ? [second, first] : [first, second];
    return stampOf(dayOf(fullYear(year), Number(month), Number(date)), time);
  }
  if ((match = YEAR_FIRST.exec(text)))
    return stampOf(dayOf(Number(match[1]), Number(match[3]), Number(match[4])), match[5] ?? "");
  const named = (year = "", month = "", date = "", time = ""): Stamp | null =>
    stampOf(dayOf(fullYear(year), monthNumber(month), Number(date)), time);
  if ((match = UNIX_DATE.exec(text))) return named(match[4], match[1], match[2], match[3]);
  if ((match = MONTH_NAME_FIRST.exec(text))) return named(match[3], match[1], match[2], match[4]);
  if ((match = MONTH_NAME_SECOND.exec(text))) return named(match[3], match[2], match[1], match[4]);
  if ((match = YEAR_THEN_NAME.exec(text))) return named(match[1], match[2], match[3], match[4]);
  if ((match = TIME_FIRST.exec(text))) return readSpelledOut(`${match[2]} ${match[1]}`, conventions);
  if ((match = /^\/Date\((\d{12,13})(?:[+-]\d{4})?\)\/$/.exec(text))) return readNumber(match[1] ?? "", conventions);
  return /[:apmh]/i.test(text) ? withTime(null, text) : null;
}

/** "E1=23:58:10, M5=00:01:40": the earliest of these times or the latest, across midnight too. */
function readUnitTimes(text: string, { takesLatest }: StampConventions): Stamp | null {
  const seconds = text
    .split(/[,;]/)
    .flatMap((pair) => withTime(null, /^ ?[\w-]+ ?= ?(\d\d?:[\d:]+)$/.exec(pair)?.[1] ?? "")?.second ?? []);
  const [first] = seconds;
  if (first === undefined) return null;
  const fromFirst = (second: number): number => (second - first + 1.5 * DAY_SECONDS) % DAY_SECONDS;
  return {
    day: null,
    second: seconds.sort((left, right) => fromFirst(left) - fromFirst(right)).at(takesLatest ? -1 : 0) ?? first,
    offset: null,
  };
}

const PLAIN_ISO = /^20\d\d-\d\d-\d\d[T ]\d\d:\d\d:\d\d$/;

/** Null where the text is no date or time. */
export function readStamp(text: string, conventions: StampConventions = US_CONVENTIONS): Stamp | null {
  const stamp = readAsWritten(text, conventions);
  if (!stamp) return null;
  if (conventions.clock === "local" || (conventions.isLocal && stamp.offset === 0)) stamp.offset = null;
  else if (conventions.clock === "utc" && stamp.second !== null) stamp.offset ??= 0;
  return stamp;
}

function readAsWritten(text: string, conventions: StampConventions): Stamp | null {
  if (PLAIN_ISO.test(text)) {
    const pair = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
    const day = dayOf(2000 + pair(2), pair(5), pair(8));
    const second = secondOf(pair(11), pair(14), pair(17));
    return day === null || second === null ? null : { day, second, offset: null };
  }
  if (text.includes("=")) return readUnitTimes(text, conventions);
  if (text.length > 70) return null;
  const digits = /^\d[\d,]*\.0$|,\d{3}/.test(text) ? plainDigits(text) : text;
  if (/^\d+(\.\d+)?$/.test(digits)) return readNumber(digits, conventions);
  return readSpelledOut(text.replace(WEEKDAY, "").replace(NO_DAY, ""), conventions);
}

/** Which order a date such as 03/04/2025 must be in, "either" where both fit, and null for any other spelling. */
export function dateOrderOf(text: string): "day-first" | "month-first" | "either" | null {
  const [, first, second] = YEAR_LAST.exec(text.replace(WEEKDAY, "")) ?? [];
  if (first === undefined || Number(first) === Number(second)) return null;
  if (Number(first) > 12) return Number(second) > 12 ? null : "day-first";
  return Number(second) > 12 ? "month-first" : "either";
}
