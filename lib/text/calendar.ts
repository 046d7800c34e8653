// A day is "YYYY-MM-DD" and a month "YYYY-MM". Neither has a time zone, and both sort as text.
import { addDays } from "date-fns/addDays";
import { addMonths } from "date-fns/addMonths";
import { lightFormat } from "date-fns/lightFormat";

/** Both days are included. */
export interface DaySpan {
  from: string;
  to: string;
}

export const DAY_SECONDS = 86_400;

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** Noon, which no clock change skips or repeats. */
function noonOf(day: string): Date {
  return new Date(`${day}T12:00:00`);
}

/** No record is dated outside these. Years can be added to a day within them, or taken away, and it still sorts as text. */
export const POSSIBLE_DAYS: DaySpan = { from: "1900-01-01", to: "2999-12-31" };

/** Whether it is a day of the years 1000 to 2999. */
export function isDay(text: string): boolean {
  return /^[12]/.test(text) && isDayOfAnyYear(text);
}

export function isDayOfAnyYear(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export function today(): string {
  return lightFormat(new Date(), "yyyy-MM-dd");
}

export function shiftDays(day: string, days: number): string {
  return lightFormat(addDays(noonOf(day), days), "yyyy-MM-dd");
}

/** 29 February becomes the 28th in a common year. */
export function shiftYears(day: string, years: number): string {
  return lightFormat(addMonths(noonOf(day), years * 12), "yyyy-MM-dd");
}

/** By arithmetic, since a trend asks this of every month many times. */
export function shiftMonth(month: string, months: number): string {
  const count = 12 * Number(month.slice(0, 4)) + Number(month.slice(5, 7)) - 1 + months;
  return `${String(Math.floor(count / 12)).padStart(4, "0")}-${String((count % 12) + 1).padStart(2, "0")}`;
}

export function mondayOf(day: string): string {
  return shiftDays(day, -((new Date(day).getUTCDay() + 6) % 7));
}

export function monthOf(day: string): string {
  return day.slice(0, 7);
}

export function spanOfMonths(first: string, last = first): DaySpan {
  const days = new Date(Date.UTC(Number(last.slice(0, 4)), Number(last.slice(5, 7)), 0)).getUTCDate();
  return { from: `${first}-01`, to: `${last}-${days}` };
}

export function monthsIn(span: DaySpan): string[] {
  const months: string[] = [];
  for (let month = monthOf(span.from); month <= monthOf(span.to); month = shiftMonth(month, 1)) months.push(month);
  return months;
}

/** Days since January 1, 1970. */
export function dayNumberOf(day: string): number {
  return Date.parse(day) / (DAY_SECONDS * 1000);
}

export function daysBetween(from: string, to: string): number {
  return dayNumberOf(to) - dayNumberOf(from);
}

export function daysIn(spans: readonly DaySpan[]): number {
  return spans.reduce((days, span) => days + daysBetween(span.from, span.to) + 1, 0);
}

/** The weekdays that fall in these spans, as keys from 1 for Monday to 7. */
export function weekdaysIn(spans: readonly DaySpan[]): string[] {
  const days = spans.flatMap((span) =>
    Array.from({ length: Math.min(7, daysIn([span])) }, (_, step) => shiftDays(span.from, step)),
  );
  return [...new Set(days.map((day) => String(new Date(day).getUTCDay() || 7)))];
}

/** The days that lie in both lists. Each list is in order and does not overlap itself. */
export function overlapOf(left: readonly DaySpan[], right: readonly DaySpan[]): DaySpan[] {
  return left
    .flatMap((one) => right.map((other) => ({ from: laterOf(one.from, other.from), to: earlierOf(one.to, other.to) })))
    .filter((span) => span.from <= span.to);
}

/** The same days in another year. A span that ends with February ends with February there too. */
export function shiftSpan(span: DaySpan, years: number): DaySpan {
  const to = shiftYears(span.to, years);
  const endsMonth = shiftDays(span.to, 1).endsWith("-01");
  return { from: shiftYears(span.from, years), to: endsMonth ? spanOfMonths(monthOf(to)).to : to };
}

export function earlierOf(one: string, other: string): string {
  return one < other ? one : other;
}

export function laterOf(one: string, other: string): string {
  return one > other ? one : other;
}

export function monthName(month: string): string {
  return MONTH_NAMES[Number(month.slice(5, 7)) - 1] ?? month;
}

export function formatMonth(month: string): string {
  return `${monthName(month).slice(0, 3)} ${month.slice(0, 4)}`;
}

export function formatDay(day: string): string {
  return `${monthName(day).slice(0, 3)} ${Number(day.slice(8, 10))}, ${day.slice(0, 4)}`;
}

export function formatSpan({ from, to }: DaySpan): string {
  return from === to ? formatDay(from) : `${formatDay(from)} to ${formatDay(to)}`;
}

/** A length of time as a person would round it. */
export function formatDays(days: number): string {
  if (days < 60) return days === 1 ? "1 day" : `${days} days`;
  if (days < 730) return `${Math.round(days / 30.44)} months`;
  return `${Number((days / 365.25).toFixed(1))} years`;
}

/** The twelve months that end in `year`, where a year begins in month `firstMonth` (1 to 12). */
export function spanOfYear(year: number, firstMonth = 1): DaySpan {
  const first = `${firstMonth === 1 ? year : year - 1}-${String(firstMonth).padStart(2, "0")}`;
  return spanOfMonths(first, shiftMonth(first, 11));
}

/** The year that a month belongs to. A fiscal year is named for the calendar year in which it ends. */
export function yearOf(month: string, firstMonth = 1): number {
  return Number(month.slice(0, 4)) + (firstMonth > 1 && Number(month.slice(5, 7)) >= firstMonth ? 1 : 0);
}
