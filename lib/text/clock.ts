import { tzOffset } from "@date-fns/tz";
import { DAY_SECONDS } from "./calendar";

/** A local time, as seconds since 1970-01-01 00:00 on the wall clock. */
export type WallTime = number;

const twoDigits = (value: number): string => String(value).padStart(2, "0");
const MINUTE_TEXTS = Array.from(
  { length: 1440 },
  (_, minute) => `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`,
);
const SECOND_TEXTS = Array.from({ length: 60 }, (_, second) => `:${twoDigits(second)}`);
const dayTexts = new Map<number, string>();

export function dayText(day: number): string {
  let text = dayTexts.get(day);
  if (text === undefined) dayTexts.set(day, (text = new Date(day * DAY_SECONDS * 1000).toISOString().slice(0, 10)));
  return text;
}

export function dayOfWall(wall: WallTime): number {
  return Math.floor(wall / DAY_SECONDS);
}

export function timeText(wall: WallTime): string {
  const second = wall - dayOfWall(wall) * DAY_SECONDS;
  return (MINUTE_TEXTS[Math.floor(second / 60)] ?? "") + (SECOND_TEXTS[Math.floor(second % 60)] ?? "");
}

const [ZERO, SPACE, DASH, COLON] = [48, 32, 45, 58];
let lastText = { day: NaN, date: "" };

/** Made in one piece. Texts that are added together are joined only when first read, which slows an import. */
export function wallText(wall: WallTime): string {
  const day = dayOfWall(wall);
  if (day !== lastText.day) lastText = { day, date: dayText(day) };
  const { date } = lastText;
  const second = (wall - day * DAY_SECONDS) | 0;
  // prettier-ignore
  return String.fromCharCode(
    date.charCodeAt(0), date.charCodeAt(1), date.charCodeAt(2), date.charCodeAt(3), DASH,
    date.charCodeAt(5), date.charCodeAt(6), DASH,
    date.charCodeAt(8), date.charCodeAt(9), SPACE,
    ZERO + ((second / 36000) | 0), ZERO + (((second / 3600) | 0) % 10), COLON,
    ZERO + (((second / 600) | 0) % 6), ZERO + (((second / 60) | 0) % 10), COLON,
    ZERO + (((second / 10) | 0) % 6), ZERO + (second % 10),
  );
}

const dayStarts = new Map<number, WallTime>();

function pairAt(text: string, at: number): number {
  return 10 * text.charCodeAt(at) + text.charCodeAt(at + 1) - 11 * ZERO;
}

let lastDay = { date: NaN, start: NaN };

/** Reads "2025-03-01 10:05:00" where it stands in a text. Date.parse takes ten times as long. */
export function wallOfDigits(text: string, at: number): WallTime {
  const date = 1e6 * pairAt(text, at) + 1e4 * pairAt(text, at + 2) + 100 * pairAt(text, at + 5) + pairAt(text, at + 8);
  if (date !== lastDay.date) {
    if (!dayStarts.has(date)) dayStarts.set(date, Date.parse(text.slice(at, at + 10)) / 1000);
    lastDay = { date, start: dayStarts.get(date) ?? NaN };
  }
  return lastDay.start + 3600 * pairAt(text, at + 11) + 60 * pairAt(text, at + 14) + pairAt(text, at + 17);
}

export function wallOfText(text: string): WallTime {
  return text.length === 19 && text[4] === "-"
    ? wallOfDigits(text, 0)
    : Date.parse(`${text.replace(" ", "T")}Z`) / 1000;
}

/** One time zone's wall clock. */
export class Clock {
  private readonly offsets = new Map<number, number>();
  private last: { day: number; offset: number | null } = { day: NaN, offset: null };

  constructor(readonly timeZone: string) {}

  private exactOffset(instant: number): number {
    return Math.round(tzOffset(this.timeZone, new Date(instant * 1000)) * 60);
  }

  /** The offset at the start of a UTC day. Asking the zone is slow, and the answer changes twice a year. */
  private offsetOnDay(day: number): number {
    let offset = this.offsets.get(day);
    if (offset === undefined) this.offsets.set(day, (offset = this.exactOffset(day * DAY_SECONDS)));
    return offset;
  }

  /** Null within days of a change of the clocks. Most questions are about the same day as the last. */
  private steadyOffset(day: number): number | null {
    if (day !== this.last.day) {
      const offset = this.offsetOnDay(day - 2);
      this.last = { day, offset: offset === this.offsetOnDay(day + 3) ? offset : null };
    }
    return this.last.offset;
  }

  /** The wall time at an instant, which is in seconds since the epoch. */
  wallAt(instant: number): WallTime {
    const day = Math.floor(instant / DAY_SECONDS);
    const offset = this.offsetOnDay(day);
    return instant + (offset === this.offsetOnDay(day + 1) ? offset : this.exactOffset(instant));
  }

  /** When the clock showed this time: twice in the hour that autumn repeats. A time that spring skips is read as if the clock had not moved. */
  instantsAt(wall: WallTime): number[] {
    const day = dayOfWall(wall);
    const before = wall - this.offsetOnDay(day - 1);
    const after = wall - this.offsetOnDay(day + 2);
    if (before === after) return [before];
    const instants = [before, after].filter((instant) => this.wallAt(instant) === wall);
    return instants.length > 0 ? instants : [before];
  }

  /** How far the clock was ahead at the first of `instantsAt`. */
  offsetAtWall(wall: WallTime): number {
    return this.steadyOffset(dayOfWall(wall)) ?? wall - (this.instantsAt(wall)[0] ?? wall);
  }

  /** Seconds that passed between two wall times. In the repeated hour, the shortest reading that runs forward. */
  elapsed(from: WallTime, to: WallTime): number {
    if (Math.abs(to - from) < DAY_SECONDS && this.steadyOffset(dayOfWall(from)) !== null) return to - from;
    const readings = this.instantsAt(from).flatMap((start) => this.instantsAt(to).map((end) => end - start));
    const forward = readings.filter((seconds) => seconds >= 0);
    return forward.length > 0 ? Math.min(...forward) : Math.max(...readings);
  }
}
