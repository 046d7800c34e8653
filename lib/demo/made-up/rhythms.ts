import type { CalendarDay } from "./clock";
import { Choice, cyclic } from "./random";

/** When one kind of call happens. `months` and `weekdays` each average 1. */
export interface Rhythm {
  months: readonly number[];
  weekdays: readonly number[];
  hours: Choice<number>;
}

// January to December.
const ALL_YEAR = [104, 100, 98, 96, 99, 102, 106, 104, 99, 98, 97, 104];
const WINTER = [24, 20, 13, 7, 3, 2, 2, 2, 3, 8, 15, 22];
const SPRING = [2, 4, 20, 30, 15, 7, 9, 7, 6, 10, 7, 2];
const SUMMER = [5, 5, 8, 10, 13, 16, 19, 16, 12, 10, 7, 5];
const STORM_SEASON = [2, 2, 4, 8, 16, 24, 22, 17, 8, 4, 3, 2];
const ICY_ROADS = [13, 12, 9, 8, 9, 10, 10, 10, 10, 10, 11, 13];
const HOLIDAYS = [11, 10, 10, 10, 9, 9, 8, 9, 10, 10, 13, 12];
const FROZEN = [4, 4, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2];

// Monday to Sunday.
const ALL_WEEK = [104, 101, 100, 100, 104, 98, 93];
const WORKDAYS = [11, 11, 11, 11, 12, 8, 7];
const WEEKENDS = [9, 9, 9, 9, 10, 13, 13];

// Midnight to 23:00.
const WAKING = [27, 24, 21, 19, 19, 22, 29, 39, 49, 56, 59, 60, 59, 58, 57, 57, 58, 58, 56, 53, 48, 43, 37, 31];
const RUSH_HOURS = [3, 3, 3, 2, 2, 4, 8, 16, 14, 9, 9, 11, 13, 13, 15, 20, 22, 22, 14, 9, 7, 6, 5, 4];
const MEALTIMES = [4, 3, 2, 1, 1, 1, 3, 5, 6, 6, 7, 10, 13, 10, 8, 10, 16, 24, 25, 18, 12, 8, 6, 5];
const EVENINGS = [7, 5, 4, 4, 4, 5, 7, 8, 7, 7, 7, 7, 7, 8, 8, 9, 11, 14, 17, 18, 18, 16, 13, 9];
const AFTERNOONS = [2, 2, 1, 1, 1, 1, 1, 2, 3, 4, 7, 11, 15, 19, 22, 23, 22, 19, 15, 11, 8, 6, 4, 3];
const MORNINGS = [7, 7, 7, 7, 8, 10, 13, 15, 15, 13, 11, 10, 9, 9, 9, 9, 9, 10, 10, 11, 11, 11, 10, 8];

function averagingOne(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => (weight * weights.length) / total);
}

function rhythm(months: readonly number[], weekdays: readonly number[], hours: readonly number[]): Rhythm {
  return {
    months: averagingOne(months),
    weekdays: averagingOne(weekdays),
    hours: new Choice(hours.map((weight, hour) => [hour, weight])),
  };
}

export const RHYTHMS = {
  everyday: rhythm(ALL_YEAR, ALL_WEEK, WAKING),
  workplace: rhythm(ALL_YEAR, WORKDAYS, WAKING),
  traffic: rhythm(ICY_ROADS, WORKDAYS, RUSH_HOURS),
  cooking: rhythm(HOLIDAYS, WEEKENDS, MEALTIMES),
  home: rhythm(HOLIDAYS, ALL_WEEK, EVENINGS),
  heating: rhythm(WINTER, WEEKENDS, EVENINGS),
  brush: rhythm(SPRING, WEEKENDS, AFTERNOONS),
  outdoors: rhythm(SUMMER, WEEKENDS, EVENINGS),
  falls: rhythm(ALL_YEAR, ALL_WEEK, MORNINGS),
  storm: rhythm(STORM_SEASON, ALL_WEEK, EVENINGS),
  ice: rhythm(FROZEN, WEEKENDS, AFTERNOONS),
} as const;

export type RhythmName = keyof typeof RHYTHMS;

/** How busy this day is for a kind of call, where the average day is 1. */
export function busyness(kind: Rhythm, date: CalendarDay): number {
  return cyclic(kind.months, date.month) * cyclic(kind.weekdays, date.weekday);
}
