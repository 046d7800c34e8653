// A column's values as dates and times, in the spelling that the column as a whole shows.
import { DAY_SECONDS } from "@/lib/text/calendar";
import {
  dateOrderOf,
  readStamp,
  US_CONVENTIONS,
  type Spelling,
  type Stamp,
  type StampConventions,
} from "../../values/stamp";

export interface TimeProfile {
  /** A "date" has no time of day, or always midnight. A "clock" has no day. */
  shape: "date" | "clock" | "moment";
  spelling: Spelling;
  /** Short runs of digits, which are times only if the header says so. */
  isBare: boolean;
  /** One for each row of the sample. */
  stamps: (Stamp | null)[];
}

/** What it needs of a column. */
interface Values {
  cells: string[];
  distinct: string[];
  share(holds: (value: string) => boolean): number;
  hasWord(...words: string[]): boolean;
}

const LEAST_READ = 0.3;

function stampOfCell(value: string, spelling: Spelling, isDayFirst = false): Stamp | null {
  const order = dateOrderOf(value);
  return readStamp(value, { ...spelling, isDayFirst: order === "either" ? isDayFirst : order === "day-first" });
}

/** How many digits a column's bare times have: 1805 or 180530. Small numbers alone are counts. */
function clockDigitsOf(column: Values): Spelling["clockDigits"] {
  const bare = column.distinct.filter((value) => /^\d{1,6}$/.test(value));
  const longest = Math.max(0, ...bare.map(({ length }) => length));
  if (longest < 3 || column.share((value) => /^\d{1,6}$/.test(value)) <= 0.5) return 0;
  // Five digits alone are a workbook's days.
  const digits = column.share((value) => /^\d{5,6}$/.test(value)) < 0.1 ? 4 : longest === 6 ? 6 : 0;
  const read = bare.filter((value) => readStamp(value, { ...US_CONVENTIONS, clockDigits: digits })?.day === null);
  return read.length >= bare.length * 0.85 ? digits : 0;
}

/** 31425 is March 14, 2025, or a workbook's day in 1986. The right reading keeps the dates closest together, or else latest. */
function shortDateOf(column: Values): Spelling["shortDate"] {
  const bare = column.distinct.filter((value) => /^\d{5,6}$/.test(value));
  if (bare.length <= column.distinct.length / 2) return undefined;
  const readings = ([undefined, "mmddyy", "yymmdd"] as const).flatMap((shortDate) => {
    const days = bare.flatMap((value) => readStamp(value, { ...US_CONVENTIONS, shortDate })?.day ?? []);
    const last = Math.max(...days);
    return days.length >= bare.length * 0.95 ? [{ shortDate, last, span: last - Math.min(...days) }] : [];
  });
  return readings.sort((left, right) => left.span - right.span || right.last - left.last)[0]?.shortDate;
}

/** Days from the first date to the last. Infinite where some do not read. */
function spanOf(values: string[], conventions: Partial<StampConventions>): number {
  const days = values.flatMap((value) => readStamp(value, { ...US_CONVENTIONS, ...conventions })?.day ?? []);
  return days.length >= values.length * 0.95 ? Math.max(...days) - Math.min(...days) : Infinity;
}

/** 25/01/02 is in 2025 where reading it any other way scatters the dates over decades. */
function isYearFirst({ distinct }: Values): boolean {
  const short = distinct.slice(0, 200).filter((value) => /^\d\d[-/.]\d\d?[-/.]\d\d(?!\d)/.test(value));
  if (short.length < Math.max(5, Math.min(200, distinct.length) * 0.95)) return false;
  return spanOf(short, { shortDate: "yymmdd" }) * 4 < Math.min(spanOf(short, {}), spanOf(short, { isDayFirst: true }));
}

function spellingOf(column: Values): Spelling {
  const saysDate = column.hasWord("date", "day") && !column.hasWord("time");
  const clockDigits = saysDate ? 0 : clockDigitsOf(column);
  return {
    clockDigits,
    shortDate: isYearFirst(column)
      ? "yymmdd"
      : clockDigits === 0 && column.hasWord("date", "day")
        ? shortDateOf(column)
        : undefined,
    clock: column.hasWord("utc") ? "utc" : undefined,
  };
}

function shapeOf(stamps: Stamp[]): TimeProfile["shape"] {
  if (stamps.filter(({ day }) => day === null).length > stamps.length / 2) return "clock";
  const times = new Set(stamps.map(({ second }) => second ?? 0));
  // Local midnight, once written as UTC, is one whole hour in summer and the next in winter.
  const isMidnightInUtc =
    stamps.length > 5 &&
    times.size <= 2 &&
    stamps.every(({ second, offset }) => offset === 0 && (second ?? 0) % 3600 === 0);
  return isMidnightInUtc || [...times].every((second) => second % DAY_SECONDS === 0) ? "date" : "moment";
}

export function timeProfileOf(column: Values): TimeProfile | null {
  if (column.share((value) => /\d/.test(value)) < LEAST_READ) return null;
  const spelling = spellingOf(column);
  if (column.share((value) => stampOfCell(value, spelling) !== null) < LEAST_READ) return null;
  const isDayFirst =
    column.share((value) => dateOrderOf(value) === "day-first") >
    column.share((value) => dateOrderOf(value) === "month-first");
  const stamps = column.cells.map((cell) => (cell === "" ? null : stampOfCell(cell, spelling, isDayFirst)));
  const shape = shapeOf(stamps.filter((stamp) => stamp !== null));
  // One real time in 1,440 is midnight.
  const midnights = stamps.filter((stamp) => stamp?.second === 0).length;
  const isZeroBlank = shape === "clock" && midnights >= Math.max(3, stamps.length * 0.02);
  return {
    shape,
    spelling: { ...spelling, isZeroBlank },
    isBare: column.share((value) => /^\d{1,10}(\.\d+)?$/.test(value)) > 0.5,
    stamps,
  };
}
