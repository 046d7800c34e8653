// How often the search finds what is not there, and how often it finds what is.
import { cyclic, Random } from "@/lib/demo/made-up/random";
import { findShifts, type ShiftKeys } from "@/lib/stats/inference/shifts";
import { groupsOf, isInScope, pick, type TallyField } from "@/lib/stats/inference/tallies";
import { isWeatherDriven } from "@/lib/stats/inference/bunching";
import { sum } from "@/lib/text/numbers";
import { newDepartment, sourcesOf, simulatedTallies } from "./department";

export const SIZES = [40, 150, 500, 1500, 5000, 15_000, 50_000, 500_000];
/** The sizes at which one kind of call may have 40 a year and be a small part of the whole. */
const PLANTED_SIZES = SIZES.filter((size) => size >= 500);

export interface Trials {
  seed: number;
  departments: number;
  months?: number;
  bunching?: number;
}

export interface Outcome {
  size: number;
  hasFinding: boolean;
}

/** Departments in which no rate changes, spread evenly over the sizes. */
export function quietTrials({ seed, departments, ...span }: Trials): Outcome[] {
  return Array.from({ length: departments }, (_, index) => {
    const [random, size] = [new Random(seed, `quiet ${index}`), cyclic(SIZES, index)];
    return {
      size,
      hasFinding: findShifts(simulatedTallies(random, newDepartment(random, size), span)).shifts.length > 0,
    };
  });
}

export interface Planting {
  /** The level at which the change is made. */
  fields: TallyField[];
  from: number;
  to: number;
}

/**
 * Departments in which one group of calls changes its yearly rate. It is drawn from the five whose rates are nearest
 * to `from`, and both years' counts are left to chance. It is found where a finding in its direction names it, a part
 * of it, or a group of which it makes at least half the change.
 */
export function plantedTrials(
  { seed, departments, ...span }: Trials,
  { fields, from, to }: Planting,
): (Outcome & { isWeather: boolean })[] {
  return Array.from({ length: departments }, (_, index) => {
    const [random, size] = [new Random(seed, `planted ${index}`), cyclic(PLANTED_SIZES, index)];
    const department = newDepartment(random, size);
    const nearest = groupsOf(sourcesOf(department), fields)
      .map((sources) => ({ sources, rate: sum(sources.map(({ perYear }) => perYear)) }))
      .sort((left, right) => Math.abs(Math.log(left.rate / from)) - Math.abs(Math.log(right.rate / from)));
    const { sources, rate } = cyclic(nearest, random.below(5));
    for (const source of sources) Object.assign(source, { perYear: (source.perYear * from) / rate, change: to / from });
    const planted = pick(cyclic(sources, 0).keys, fields);
    const tallies = simulatedTallies(random, department, span);
    const changeIn = (scope: ShiftKeys): number =>
      sum(
        tallies.byKind.map(({ keys, now, before }) =>
          isInScope(keys, scope) && isInScope(keys, planted) ? now - before : 0,
        ),
      );
    const hasFinding = findShifts(tallies).shifts.some(
      ({ keys, now, before }) => (now - before) * (to - from) > 0 && changeIn(keys) / (now - before) >= 0.5,
    );
    return { size, hasFinding, isWeather: sources.every(({ keys }) => isWeatherDriven(keys)) };
  });
}
