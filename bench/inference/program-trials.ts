// Simulated towns in which a program begins, to measure how often it is said to have worked.
import { Random } from "@/lib/demo/made-up/random";
import { judgeEffect, type EffectVerdict, type Quarters } from "@/lib/stats/inference/program-effect";
import { sum } from "@/lib/text/numbers";

export interface ProgramTrial {
  /** How the target is picked among the areas. */
  pick: "at random" | "worst last year" | "steepest rise" | "worst over all years";
  /** What the program multiplies its target's fires by. */
  effect: number;
  /** Of records before the program. */
  years: 1 | 2;
  /** How much each area's own level swings from year to year. */
  swing: number;
}

const AREAS = 20;
/** An area's usual fires a year. */
const SIZES = [15, 40, 120];

function oneTown(random: Random, size: number, { pick, effect, years, swing }: ProgramTrial): EffectVerdict {
  // The whole town drifts, and has seasons.
  const trend = Array.from({ length: years + 1 }, () => random.logNormal(1, 0.12));
  const yearOfArea = (year: number, factor = 1): number[] => {
    const level = size * factor * (trend[year] ?? 1) * random.logNormal(1, swing);
    return [0.3, 0.22, 0.22, 0.26].map((share) => random.poisson(level * share));
  };
  const before = Array.from({ length: AREAS }, () => Array.from({ length: years }, (_, year) => yearOfArea(year)));
  const badness = before.map((own) => {
    const [first = 0, last = 0] = [own[0], own.at(-1)].map((quarters) => sum(quarters ?? []));
    return {
      "at random": random.fraction(),
      "worst last year": last,
      "steepest rise": last - first,
      "worst over all years": sum(own.flat()),
    }[pick];
  });
  const target = badness.indexOf(Math.max(...badness));
  const split = (areas: number[][]): Quarters => ({
    target: areas[target] ?? [],
    rest: [0, 1, 2, 3].map((quarter) => sum(areas.filter((_, at) => at !== target).map((own) => own[quarter] ?? 0))),
  });
  const yearBefore = (year: number): Quarters => split(before.map((own) => own[year] ?? []));
  const after = split(before.map((_, at) => yearOfArea(years, at === target ? effect : 1)));
  return judgeEffect(after, yearBefore(years - 1), years > 1 ? yearBefore(0) : null).verdict;
}

/** The share of the towns in which the program is said to have worked. */
export function shareSaidToWork(seed: number, towns: number, trial: ProgramTrial): number {
  const random = new Random(seed, JSON.stringify(trial));
  const verdicts = Array.from({ length: towns }, (_, town) => oneTown(random, SIZES[town % SIZES.length] ?? 1, trial));
  return verdicts.filter((verdict) => verdict === "worked").length / towns;
}
