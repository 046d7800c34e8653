// Holds the filter's dates against any others, and says what keeps the two from being alike.
import {
  daysBetween,
  daysIn,
  formatSpan,
  isDay,
  mondayOf,
  monthOf,
  overlapOf,
  shiftDays,
  shiftMonth,
  shiftSpan,
  spanOfMonths,
  type DaySpan,
} from "@/lib/text/calendar";
import { counted, formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { coveredBy, extentOf, type Coverage } from "./coverage";
import type { DimensionName } from "./dimensions";
import type { Filter } from "./filter";
import { breakBetween, type Break } from "./neris-switch";

export const AGAINST_DESCRIPTION = "other dates to compare with: 2024-01-01..2024-03-31, year-before or previous";

export interface Against {
  /** The filter's own dates, and the other ones. */
  own: DaySpan;
  other: DaySpan;
  /** The days of each that the records cover. */
  now: DaySpan[];
  before: DaySpan[];
  break: Break | null;
}

/** As many days again, just before. Whole months are held against whole months. */
function previousTo(span: DaySpan): DaySpan {
  const [first, last] = [monthOf(span.from), monthOf(span.to)];
  const whole = spanOfMonths(first, last);
  return whole.from === span.from && whole.to === span.to
    ? spanOfMonths(shiftMonth(first, -monthsApart(first, last) - 1), shiftMonth(first, -1))
    : { from: shiftDays(span.from, -daysIn([span])), to: shiftDays(span.from, -1) };
}

function monthsApart(from: string, to: string): number {
  return (Number(to.slice(0, 4)) - Number(from.slice(0, 4))) * 12 + Number(to.slice(5, 7)) - Number(from.slice(5, 7));
}

function otherDates(text: string, own: DaySpan): DaySpan {
  if (text === "year-before") return shiftSpan(own, -1);
  if (text === "previous") return previousTo(own);
  const [from = "", to = "", ...more] = text.split("..");
  if (!isDay(from) || !isDay(to) || more.length > 0)
    throw new Refusal(`“against” cannot be ${quoted(text)}. It takes ${AGAINST_DESCRIPTION}.`);
  if (from > to) throw new Refusal(`The first day of ${quoted(text)} is after its last.`);
  return { from, to };
}

export function readAgainst(text: string, coverage: Coverage, filter: Filter): Against {
  const now = coveredBy(coverage, filter);
  const extent = extentOf(now) ?? { from: filter.from ?? "2000-01-01", to: filter.to ?? filter.from ?? "2000-01-01" };
  // The year so far is held against the same part of the year before.
  const own = text.includes("..") ? { from: filter.from ?? extent.from, to: filter.to ?? extent.to } : extent;
  const other = otherDates(text, own);
  const before = overlapOf(coverage.spans, [other]);
  const isBoth = now.length > 0 && before.length > 0;
  return { own, other, now, before, break: isBoth ? breakBetween(coverage, now, before) : null };
}

/** Whether totals can be compared as they stand: a summer has two days more than a winter. */
export function hasLikeLengths({ now, before }: Against): boolean {
  return Math.abs(daysIn(now) - daysIn(before)) <= Math.max(daysIn(now), daysIn(before)) * 0.04;
}

export function lengthNote(against: Against): string | null {
  const [now, before] = [daysIn(against.now), daysIn(against.before)];
  if (before === 0) return `There are no records for ${formatSpan(against.other)}, so nothing can be compared.`;
  return hasLikeLengths(against)
    ? null
    : `The records cover ${counted(now, "day")} of one period and ${formatCount(before)} of the other, so their totals are not alike.`;
}

/** Turns a day, week, month or year of `from` into the one at the same place in `to`. Any other key stays. */
export function keyMover(name: DimensionName, from: DaySpan, to: DaySpan): (key: string) => string {
  const months = monthsApart(from.from, to.from);
  const years = Number(to.from.slice(0, 4)) - Number(from.from.slice(0, 4));
  if (name === "day") return (key) => shiftDays(key, daysBetween(from.from, to.from));
  if (name === "week") return (key) => shiftDays(key, daysBetween(mondayOf(from.from), mondayOf(to.from)));
  if (name === "month") return (key) => shiftMonth(key, months);
  return name === "year" ? (key) => String(Number(key) + years) : (key) => key;
}
