// Monthly calls as a level, a trend, a season, a drift and noise: a Gaussian process, averaged over their likely sizes.
import { daysIn, shiftMonth, spanOfMonths } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { choleskyOf, dot, whiten } from "./cholesky";

export interface MonthCalls {
  month: string;
  calls: number;
}

/** In calls. The variance is that of what will happen, noise included. */
export interface Estimate {
  mean: number;
  variance: number;
}

export interface Prediction {
  months: (Estimate & { month: string })[];
  total: Estimate;
}

/** Standard deviations, as shares of the average month. */
interface Sizes {
  /** Of a month, beyond the noise of independent calls. */
  swing: number;
  season: number;
  /** Of the level's random walk, over a year. */
  drift: number;
}

const SIZES: Sizes[] = [0.015, 0.04, 0.08, 0.16, 0.35, 0.8].flatMap((swing) =>
  [0.04, 0.15, 0.6].flatMap((season) => [0.01, 0.03, 0.08, 0.25].map((drift) => ({ swing, season, drift }))),
);
/** The standard deviation of steady yearly growth, before any records are seen. */
const GROWTH = 0.04;
/** Drift above this is taken to be less likely, in proportion. */
const USUAL_DRIFT = 0.03;
export const MOST_MONTHS = 60;
const DAYS_PER_MONTH = 365.25 / 12;
/** How alike the season makes two months that are 0 to 11 apart in the calendar. */
const SEASON_LIKENESS = Array.from({ length: 12 }, (_, apart) =>
  apart === 0 ? 1 : 0.85 * Math.exp(-4 * Math.sin((Math.PI * apart) / 12) ** 2),
);

/** Of two months' underlying rates, counted from the history's last month, which is 0. */
function covarianceOf(one: number, other: number, { season, drift }: Sizes): number {
  const commonDrift = one * other > 0 ? Math.min(Math.abs(one), Math.abs(other)) : 0;
  const likeness = SEASON_LIKENESS[Math.abs(one - other) % 12] ?? 0;
  return 1 + (GROWTH ** 2 * one * other) / 144 + (drift ** 2 * commonDrift) / 12 + season ** 2 * likeness;
}

interface Fit {
  logWeight: number;
  /** The twelve months, then their total. */
  estimates: Estimate[];
}

/** `rates` are the months' calls over `level`, less 1; `lengths` those of the months ahead, in average months. */
function fitOf(rates: number[], level: number, lengths: number[], sizes: Sizes): Fit {
  const past = rates.map((_, index) => index + 1 - rates.length);
  const noiseAt = (rate: number): number => rate / level + (sizes.swing * rate) ** 2;
  const factor = choleskyOf(
    past.map((one) => past.map((other) => covarianceOf(one, other, sizes) + (one === other ? noiseAt(1) : 0))),
  );
  const seen = whiten(factor, rates);
  const ahead = lengths.map((length, index) => {
    const links = whiten(
      factor,
      past.map((month) => covarianceOf(month, index + 1, sizes)),
    );
    return { month: index + 1, scale: level * length, links, rate: Math.max(0, 1 + dot(links, seen)) };
  });
  const estimateOf = (months: typeof ahead): Estimate => {
    const estimate = { mean: 0, variance: 0 };
    for (const one of months) {
      estimate.mean += one.scale * one.rate;
      estimate.variance += one.scale ** 2 * noiseAt(one.rate);
      for (const other of months) {
        const doubt = covarianceOf(one.month, other.month, sizes) - dot(one.links, other.links);
        estimate.variance += one.scale * other.scale * doubt;
      }
    }
    return estimate;
  };
  const logLikelihood = -dot(seen, seen) / 2 - sum(factor.map((row) => Math.log(row.at(-1) ?? 1)));
  return {
    logWeight: logLikelihood + Math.log(Math.min(1, USUAL_DRIFT / sizes.drift)),
    estimates: [...ahead.map((month) => estimateOf([month])), estimateOf(ahead)],
  };
}

function lengthOf(month: string): number {
  return daysIn([spanOfMonths(month)]) / DAYS_PER_MONTH;
}

/** The twelve months after `history`, which is one or more consecutive whole months. Its last five years are used. */
export function predictYear(history: MonthCalls[]): Prediction {
  const recent = history.slice(-MOST_MONTHS);
  const months = Array.from({ length: 12 }, (_, index) => shiftMonth(recent.at(-1)?.month ?? "", index + 1));
  const evened = recent.map(({ month, calls }) => calls / lengthOf(month));
  const level = Math.max(0.5, sum(evened)) / evened.length;
  const [rates, lengths] = [evened.map((calls) => calls / level - 1), months.map(lengthOf)];
  const fits = SIZES.map((sizes) => fitOf(rates, level, lengths, sizes));
  const best = Math.max(...fits.map(({ logWeight }) => logWeight));
  const weights = fits.map(({ logWeight }) => Math.exp(logWeight - best));
  const averaged = (index: number): Estimate => {
    const own = fits.map(({ estimates }) => estimates[index] ?? { mean: 0, variance: 0 });
    const meanOf = (valueOf: (estimate: Estimate) => number): number => dot(weights, own.map(valueOf)) / sum(weights);
    const mean = meanOf((each) => each.mean);
    return { mean, variance: meanOf((each) => each.variance + (each.mean - mean) ** 2) };
  };
  return { months: months.map((month, index) => ({ month, ...averaged(index) })), total: averaged(12) };
}
