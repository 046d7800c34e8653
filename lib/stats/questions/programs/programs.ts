// The question "did our prevention programs work?".
import { readSettings, type Program } from "@/db/settings";
import type { Store } from "@/db/store";
import {
  daysBetween,
  daysIn,
  earlierOf,
  overlapOf,
  shiftDays,
  shiftSpan,
  shiftYears,
  type DaySpan,
} from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { isRefusal } from "@/lib/text/refusal";
import { judgeEffect, type Effect, type EffectVerdict, type Quarters } from "../../inference/program-effect";
import { breakdown } from "../../query/breakdown";
import { coverageOf } from "../../query/coverage";
import { dimensionsIn, parametersOf, parseFilter, undated, type Filter } from "../../query/filter";
import { mayShowParameters } from "../../query/hidden-places";
import { breakBetween, standingAcross } from "../../query/neris-switch";
import { comparisonFor, targetWords } from "./target";
import { UNKNOWN, type DimensionName } from "../../query/dimensions";
import { isAreaDimension } from "../areas";
import { HIDDEN_KEY } from "@/db/fields/table";

export type ProgramVerdict = EffectVerdict | "too-early" | "too-few" | "no-before" | "not-comparable" | "no-target";

interface Counts {
  span: DaySpan;
  target: number;
  rest: number;
}

export interface JudgedProgram extends Program {
  targetWords: string;
  /** What the target is held against. */
  restWords: string;
  verdict: ProgramVerdict;
  /** Null until it can be judged. */
  comparison: ({ before: Counts; after: Counts; skipsLastYear: boolean } & Effect) | null;
  /** Its calls are defined a little differently on the two sides of the switch to NERIS. */
  crossesSwitch: boolean;
}

export const LEAST_DAYS = 180;
const FEWEST_CALLS = 20;
const LEAST_COVERED = 0.95;
const QUARTER_DAYS = 365 / 4;

/** Without the calls that have no value for one of `places`, since those may belong to the target. */
function quartersIn(store: Store, filter: Filter, span: DaySpan, places: DimensionName[] = []): number[] {
  const quarters = Array<number>(Math.max(1, Math.round(daysIn([span]) / QUARTER_DAYS))).fill(0);
  for (const { keys, calls } of breakdown(store, { ...filter, ...span }, ["day", ...places])) {
    if (keys.includes(UNKNOWN) || keys.includes(HIDDEN_KEY)) continue;
    const at = Math.floor((quarters.length * daysBetween(span.from, keys[0] ?? "")) / daysIn([span]));
    quarters[at] = (quarters[at] ?? 0) + calls;
  }
  return quarters;
}

function judgeProgram(store: Store, program: Program, lastDay: string | undefined): JudgedProgram {
  const target = parseFilter(program.target);
  const [{ whole, what, words }, coverage] = [comparisonFor(target), coverageOf(store, target)];
  const judged = {
    ...program,
    targetWords: targetWords(program.target),
    restWords: words,
    comparison: null,
    crossesSwitch: false,
  };
  const end = earlierOf(coverage.usual.spans.at(-1)?.to ?? "", lastDay ?? "9");
  if (end < shiftDays(program.start, LEAST_DAYS - 1)) return { ...judged, verdict: "too-early" };

  const isCovered = (span: DaySpan): boolean =>
    daysIn(overlapOf([span], coverage.spans)) >= LEAST_COVERED * daysIn([span]);
  // Up to two years, moved back by whole years so that the seasons match.
  const choices = [2, 1]
    .map((most) => {
      const after = { from: program.start, to: earlierOf(end, shiftDays(shiftYears(program.start, most), -1)) };
      const years = after.to < shiftYears(program.start, 1) ? 1 : 2;
      return { after, latest: shiftSpan(after, -years), earlier: shiftSpan(after, -years - 1) };
    })
    .filter(({ after, latest }) => isCovered(after) && isCovered(latest));
  const spans = choices.find(({ earlier }) => isCovered(earlier)) ?? choices[0];
  if (!spans) return { ...judged, verdict: "no-before" };

  const skipsLastYear = isCovered(spans.earlier);
  const before = skipsLastYear ? spans.earlier : spans.latest;
  const standing = standingAcross(breakBetween(coverage, [spans.after], [before]), what);
  if (standing === "withheld") return { ...judged, verdict: "not-comparable" };
  const places = dimensionsIn(target).filter((name) => isAreaDimension(name) && !target[name]?.includes(UNKNOWN));
  const [after, latest, earlier] = [spans.after, spans.latest, before].map((span): Quarters => {
    const own = quartersIn(store, target, span);
    return { target: own, rest: quartersIn(store, whole, span, places).map((calls, at) => calls - (own[at] ?? 0)) };
  }) as [Quarters, Quarters, Quarters];
  const countsOf = (span: DaySpan, quarters: Quarters): Counts => ({
    span,
    target: sum(quarters.target),
    rest: sum(quarters.rest),
  });
  const counts = { before: countsOf(before, earlier), after: countsOf(spans.after, after) };
  if (Math.min(counts.before.target + counts.after.target, counts.before.rest + counts.after.rest) < FEWEST_CALLS)
    return { ...judged, verdict: "too-few" };
  const { verdict, effect } = judgeEffect(after, latest, skipsLastYear ? earlier : null);
  return {
    ...judged,
    verdict,
    comparison: { ...counts, skipsLastYear, ...effect },
    crossesSwitch: standing === "shown",
  };
}

/** A program whose target names a place is for administrators alone. */
export function visiblePrograms(store: Store): Program[] {
  return readSettings(store).programs.filter(({ target }) => mayShowParameters(store, target));
}

const MOST_MARKED = 3;

/** The latest few whose targets lie within the filter, dates aside. A filter of all calls has them only `withAllCalls`. */
export function programsAimedAt(store: Store, filter: Filter, withAllCalls: boolean): Program[] {
  const asked = Object.entries(parametersOf({ ...undated(filter), excludeAidGiven: false }));
  if (asked.length === 0 && !withAllCalls) return [];
  return visiblePrograms(store)
    .filter(({ target }) => asked.every(([name, keys]) => target[name] === keys))
    .sort((left, right) => right.start.localeCompare(left.start))
    .slice(0, MOST_MARKED);
}

/** Calls after `lastDay` play no part. The latest program comes first. */
export function programs(store: Store, lastDay?: string): { rows: JudgedProgram[] } {
  const begun = visiblePrograms(store).filter(({ start }) => start <= (lastDay ?? start));
  const rows = begun.map((program): JudgedProgram => {
    try {
      return judgeProgram(store, program, lastDay);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const unjudged = {
        targetWords: targetWords(program.target),
        restWords: "",
        comparison: null,
        crossesSwitch: false,
      };
      return { ...program, ...unjudged, verdict: "no-target" };
    }
  });
  return { rows: rows.sort((left, right) => right.start.localeCompare(left.start)) };
}
