// How often what happened falls inside the forecast's band.
import { cyclic, Random } from "@/lib/demo/made-up/random";
import { forecastMonths, type Band } from "@/lib/stats/inference/forecast";
import type { MonthCalls } from "@/lib/stats/inference/seasonal-model";
import { daysIn, shiftMonth, spanOfMonths } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { swing } from "./department";

/** One forecast against its twelve months. Errors are in calls a month. */
export interface Score {
  /** The share of its months inside their bands. */
  months: number;
  isTotalInside: boolean;
  isSeasonal: boolean;
  error: number;
  sameAsLastYearError: number;
}

export interface Course {
  callsPerYear: number;
  /** Steady, as a share a year. */
  growth: number;
  /** The standard deviation of the level's random walk over a year, as a share. */
  drift: number;
}

const MONTH_SWING = 0.04;
const STORM_MONTHS = 0.1;
const STORM_CALLS = 0.15;

/** Forecasts the last twelve of `months` from those before. Throws under 36 months. */
function forecastScore(months: MonthCalls[]): Score {
  const forecast = forecastMonths(months.slice(0, -12));
  if (!forecast) throw new RangeError("A forecast and its year need 36 months.");
  const actual = months.slice(-12).map(({ calls }) => calls);
  const holds = ({ low, high }: Band, calls: number): boolean => low <= calls && calls <= high;
  const errorOf = (guesses: { calls: number }[]): number =>
    sum(guesses.map(({ calls }, index) => Math.abs(calls - cyclic(actual, index)))) / 12;
  return {
    months: forecast.months.filter((band, index) => holds(band, cyclic(actual, index))).length / 12,
    isTotalInside: holds(forecast.total, sum(actual)),
    isSeasonal: forecast.method === "seasonal",
    error: errorOf(forecast.months),
    sameAsLastYearError: errorOf(months.slice(-24, -12)),
  };
}

function simulatedMonths(random: Random, { callsPerYear, growth, drift }: Course, length: number): MonthCalls[] {
  const [depth, peak] = [random.between(0.03, 0.25), random.between(0, 12)];
  const season = Array.from(
    { length: 12 },
    (_, month) => (1 + depth * Math.cos(((month - peak) * Math.PI) / 6)) * swing(random, depth / 3),
  );
  let perDay = callsPerYear / 365.25;
  return Array.from({ length }, (_, index) => {
    const month = shiftMonth("2018-01", index);
    perDay *= (1 + growth) ** (1 / 12) * swing(random, drift / Math.sqrt(12));
    const luck = swing(random, MONTH_SWING) * (random.chance(STORM_MONTHS) ? 1 + STORM_CALLS : 1);
    return { month, calls: random.poisson(perDay * daysIn([spanOfMonths(month)]) * cyclic(season, index) * luck) };
  });
}

/** Histories of 24, 36, 48 and 60 months in turn. */
export function forecastTrials(seed: number, departments: number, course: Course): Score[] {
  return Array.from({ length: departments }, (_, index) => {
    const random = new Random(seed, `forecast ${Object.values(course).join(" ")} ${index}`);
    return forecastScore(simulatedMonths(random, course, cyclic([24, 36, 48, 60], index) + 12));
  });
}

/** Rolling origin: a forecast from every month of a run that has 24 months up to it and 12 after. */
export function rollingScores(run: MonthCalls[]): Score[] {
  return run.flatMap((_, index) => (index + 1 >= 36 ? [forecastScore(run.slice(0, index + 1))] : []));
}
