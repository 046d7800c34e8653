// Whether a difference between two counts is more than chance.
import { sum } from "@/lib/text/numbers";

/** One month's calls, in the span asked about and in the span that it is held against. */
export interface Pair {
  now: number;
  before: number;
}

/** Months of evidence that the assumption of independent calls is worth, against the months observed. */
const PRIOR_MONTHS = 12;

/**
 * Pearson's chi-square for whether every month changed alike, with its degrees of freedom: independent calls make the
 * two about equal. Each month is held against the same month before, so seasons cancel.
 */
export function scatterOf(pairs: Pair[]): { scatter: number; freedom: number } {
  const months = pairs.filter(({ now, before }) => now + before > 0);
  const share = sum(months.map(({ now }) => now)) / sum(months.map(({ now, before }) => now + before));
  if (months.length < 2 || share === 0 || share === 1) return { scatter: 0, freedom: 0 };
  const scatter = sum(
    months.map(({ now, before }) => (now - (now + before) * share) ** 2 / ((now + before) * share * (1 - share))),
  );
  return { scatter, freedom: months.length - 1 };
}

/** How many times more the months scatter than independent calls would: storms bring calls in bunches. At least 1. */
export function dispersionOf(pairs: Pair[]): number {
  const { scatter, freedom } = scatterOf(pairs);
  const own = scatter / Math.max(1, freedom);
  // Scatter far beyond that of independent calls is believed as it stands.
  return Math.max(1, own > 2.5 ? own : (scatter + PRIOR_MONTHS) / (freedom + PRIOR_MONTHS));
}

/**
 * The difference in standard deviations, positive for a rise, where `before` sums `spansBefore` like spans.
 * It is the signed root of the likelihood ratio for two Poisson counts, which holds up at small counts.
 */
export function deviationsApart(now: number, before: number, dispersion: number, spansBefore = 1): number {
  const expected = (now + before) / (1 + spansBefore);
  const term = (count: number, mean: number): number => (count === 0 ? 0 : count * Math.log(count / mean));
  const deviance = 2 * (term(now, expected) + term(before, expected * spansBefore));
  return Math.sign(now - expected) * Math.sqrt(Math.max(0, deviance) / dispersion);
}

/** In standard deviations: the usual one in twenty, for a single comparison. */
export const CLEAR_DEVIATIONS = 1.96;

/** For a single comparison. Under six calls in all, no split is unusual enough. */
export function isBeyondChance(pairs: Pair[]): boolean {
  const now = sum(pairs.map((pair) => pair.now));
  const before = sum(pairs.map((pair) => pair.before));
  return now + before >= 6 && Math.abs(deviationsApart(now, before, dispersionOf(pairs))) >= CLEAR_DEVIATIONS;
}
