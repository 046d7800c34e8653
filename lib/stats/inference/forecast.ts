// Next year's calls by month, by whichever of two methods did better on the last year.
import { sum } from "@/lib/text/numbers";
import { MOST_MONTHS, predictYear, type Estimate, type MonthCalls } from "./seasonal-model";

/** Whole calls, with an 80% band that includes both its ends and always holds `calls`. */
export interface Band {
  calls: number;
  low: number;
  high: number;
}

export interface Forecast {
  method: "seasonal" | "same as last year";
  /** The next twelve. Their calls sum to the total's; their bands do not. */
  months: (Band & { month: string })[];
  total: Band;
  /** Mean absolute error in calls a month on the history's last 12 months, each method fitted without them. */
  errors: { seasonal: number; sameAsLastYear: number };
}

const FEWEST_MONTHS = 24;
/** The last year, and those from which it is predicted as a test. */
export const MONTHS_USED = MOST_MONTHS + 12;
/** Standard deviations each side that hold 80% of a normal distribution. */
const BAND_DEVIATIONS = 1.2816;

/** A figure that is off the model's own has that much more error to allow for. */
function bandAround(calls: number, { mean, variance }: Estimate): Band {
  const reach = BAND_DEVIATIONS * Math.sqrt(variance + (calls - mean) ** 2);
  return { calls, low: Math.min(calls, Math.max(0, Math.round(calls - reach))), high: Math.floor(calls + reach) };
}

/** Rounds so that the running total stays right: twelve months of 0.4 make 5 calls, and not none. */
function wholeCalls(months: Estimate[]): number[] {
  const upTo = (count: number): number => Math.round(sum(months.slice(0, count).map(({ mean }) => mean)));
  return months.map((_, index) => upTo(index + 1) - upTo(index));
}

/** `history` is consecutive whole months, oldest first. Null under 24 months. A tie goes to "same as last year". */
export function forecastMonths(history: MonthCalls[]): Forecast | null {
  if (history.length < FEWEST_MONTHS) return null;
  const lastYear = history.slice(-12).map(({ calls }) => calls);
  const errorOf = (guesses: number[]): number =>
    sum(lastYear.map((calls, index) => Math.abs(calls - (guesses[index] ?? 0)))) / 12;
  const errors = {
    seasonal: errorOf(wholeCalls(predictYear(history.slice(0, -12)).months)),
    sameAsLastYear: errorOf(history.slice(-24, -12).map(({ calls }) => calls)),
  };
  const method = errors.seasonal < errors.sameAsLastYear ? "seasonal" : "same as last year";
  const prediction = predictYear(history);
  const calls = method === "seasonal" ? wholeCalls(prediction.months) : lastYear;
  return {
    method,
    months: prediction.months.map((each, index) => ({ month: each.month, ...bandAround(calls[index] ?? 0, each) })),
    total: bandAround(sum(calls), prediction.total),
    errors,
  };
}
