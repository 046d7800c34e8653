// How unusual a change is, given that calls come in bunches and that the degree of bunching is itself uncertain.
import { errorFunction } from "simple-statistics";
import { sum } from "@/lib/text/numbers";
import { deviationsApart, scatterOf, type Pair } from "./chance";
import type { Bunching } from "./bunching";
import type { Counts } from "./tallies";

export type Sample = Counts & Bunching;

export interface Evidence {
  /** One-sided: how often chance alone moves the count this far in this direction. */
  chance: number;
  /** Standard deviations, positive for a rise. */
  deviations: number;
}

/** Holds a sample against `ratio` times the span before. */
export type Weigh = (sample: Sample, ratio?: number) => Evidence;

/**
 * Degrees of bunching. `swing` is the standard deviation of a month's underlying rate, as a share of it, and
 * `weatherSwing` the same for weather calls. `repeats` is the further calls that come with one alarm malfunction.
 * `belief` is how likely each degree is taken to be before any records are seen.
 */
const DEGREES = [
  { swing: 0.02, weatherSwing: 0.25, repeats: 0, belief: 0.3 },
  { swing: 0.05, weatherSwing: 0.35, repeats: 0.3, belief: 0.3 },
  { swing: 0.1, weatherSwing: 0.5, repeats: 1, belief: 0.27 },
  { swing: 0.2, weatherSwing: 0.8, repeats: 4, belief: 0.1 },
  { swing: 0.4, weatherSwing: 1.3, repeats: 8, belief: 0.025 },
  { swing: 0.8, weatherSwing: 2, repeats: 12, belief: 0.004 },
  { swing: 1.6, weatherSwing: 3, repeats: 16, belief: 0.001 },
];
/** How many groups of calls the prior beliefs are worth, against the department's own. */
const PRIOR_SAMPLES = 10;
const LEARNING_ROUNDS = 8;

interface Fit {
  dispersion: number;
  logLikelihood: number;
}

/** The calls in the month of the average call, which is above the average month's where calls are seasonal. */
function busyMonthOf(months: Pair[]): number {
  const calls = months.map(({ now, before }) => (now + before) / 2);
  return Math.max(0, sum(calls.map((count) => count ** 2)) / Math.max(0.5, sum(calls)) - 0.5);
}

/** For each degree: how many times the variance of independent calls, and how well that fits the months' scatter. */
function fitsOf({ months, weatherShare, malfunctionShare }: Sample): Fit[] {
  const { scatter, freedom } = scatterOf(months);
  const busyMonth = busyMonthOf(months);
  return DEGREES.map(({ swing, weatherSwing, repeats }) => {
    const dispersion = 1 + busyMonth * (swing ** 2 + (weatherShare * weatherSwing) ** 2) + malfunctionShare * repeats;
    return { dispersion, logLikelihood: -(freedom * Math.log(dispersion) + scatter / dispersion) / 2 };
  });
}

function updated(beliefs: number[], fits: Fit[]): number[] {
  const best = Math.max(...fits.map(({ logLikelihood }) => logLikelihood));
  const weights = fits.map(({ logLikelihood }, degree) => (beliefs[degree] ?? 0) * Math.exp(logLikelihood - best));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** Empirical Bayes, by expectation and maximisation: how common each degree is in this department. */
function learnedBeliefs(samples: Sample[]): number[] {
  const fits = samples.map(fitsOf);
  let beliefs = DEGREES.map(({ belief }) => belief);
  for (let round = 0; round < LEARNING_ROUNDS; round++) {
    const own = fits.map((each) => updated(beliefs, each));
    beliefs = DEGREES.map(
      ({ belief }, degree) =>
        (PRIOR_SAMPLES * belief + sum(own.map((each) => each[degree] ?? 0))) / (PRIOR_SAMPLES + own.length),
    );
  }
  return beliefs;
}

/** The test for one department, learned from `samples`, which should not overlap. */
export function weigherFor(samples: Sample[]): Weigh {
  const beliefs = learnedBeliefs(samples);
  return (sample, ratio = 1) => {
    const fits = fitsOf(sample);
    const independent = deviationsApart(sample.now, sample.before, 1, 1 / ratio);
    const evidence = { chance: 0, deviations: 0 };
    updated(beliefs, fits).forEach((belief, degree) => {
      const deviations = independent / Math.sqrt(fits[degree]?.dispersion ?? 1);
      evidence.chance += (belief * (1 - errorFunction(Math.abs(deviations) / Math.SQRT2))) / 2;
      evidence.deviations += belief * deviations;
    });
    return evidence;
  };
}
