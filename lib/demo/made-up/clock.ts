/** Wall-clock time with no zone. A day counts days, and a time counts seconds, since 1970-01-01 00:00. */

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
export const DAYS_PER_YEAR = 365.25;

export type Shift = "A" | "B" | "C";

export interface CalendarDay {
  day: number;
  /** YYYY-MM-DD. */
  text: string;
  year: number;
  /** 0 is January. */
  month: number;
  /** 0 is Monday. */
  weekday: number;
  /** By the US rule: the second Sunday of March and the first of November. */
  clockChange: "forward" | "back" | null;
}

export function calendarDay(day: number): CalendarDay {
  const date = new Date(day * DAY * 1000);
  const month = date.getUTCMonth();
  const weekday = (date.getUTCDay() + 6) % 7;
  const sunday = weekday === 6 ? Math.ceil(date.getUTCDate() / 7) : 0;
  const clockChange = month === 2 && sunday === 2 ? "forward" : month === 10 && sunday === 1 ? "back" : null;
  return { day, text: date.toISOString().slice(0, 10), year: date.getUTCFullYear(), month, weekday, clockChange };
}

/** Throws unless `text` is a date that exists, written YYYY-MM-DD. */
export function parseDay(text: string): number {
  const day = Date.parse(`${text}T00:00:00Z`) / (DAY * 1000);
  if (Number.isNaN(day) || calendarDay(day).text !== text) {
    throw new RangeError(`"${text}" is not a date of the form YYYY-MM-DD.`);
  }
  return day;
}

/** Whether an hour of this day is skipped, repeated or next to one that is. */
export function isNearClockChange(date: CalendarDay, hour: number): boolean {
  return date.clockChange !== null && (hour === 1 || hour === 2);
}

export function hourOf(time: number): number {
  return Math.floor((time - Math.floor(time / DAY) * DAY) / HOUR);
}

/** Three shifts work 24 hours each, changing at 07:00. */
export function shiftAt(time: number): Shift {
  const dayOfCycle = ((Math.floor((time - 7 * HOUR) / DAY) % 3) + 3) % 3;
  return dayOfCycle === 0 ? "A" : dayOfCycle === 1 ? "B" : "C";
}

const twoDigits = (value: number): string => String(value).padStart(2, "0");
const MINUTES = Array.from(
  { length: DAY / MINUTE },
  (_unused, minute) => ` ${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}:`,
);
const SECONDS = Array.from({ length: MINUTE }, (_unused, second) => twoDigits(second));

/**
 * Makes a function that writes a time as "YYYY-MM-DD HH:MM:SS", and null as "".
 * The hour that the spring change skips is written as 03:00:00, so times keep their order and all of them exist.
 */
export function timeWriter(): (time: number | null) => string {
  const recent: CalendarDay[] = [];
  return (time) => {
    if (time === null) return "";
    const day = Math.floor(time / DAY);
    let date = recent[day & 3];
    if (date?.day !== day) date = recent[day & 3] = calendarDay(day);
    const second = time - day * DAY;
    if (date.clockChange === "forward" && hourOf(time) === 2) return `${date.text} 03:00:00`;
    return date.text + ((MINUTES[Math.floor(second / MINUTE)] ?? "") + (SECONDS[second % MINUTE] ?? ""));
  };
}
