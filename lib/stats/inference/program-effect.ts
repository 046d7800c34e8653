// Whether calls fell more in a program's target than in the rest of the town. docs/prevention.md has the method and its measurements.
import { sum } from "@/lib/text/numbers";
import { CLEAR_DEVIATIONS, dispersionOf } from "./chance";

/** The calls of one span, a quarter at a time. */
export interface Quarters {
  target: number[];
  rest: number[];
}

export interface Effect {
  /** The target's change over the rest's. Below 1 is a fall. */
  ratio: number;
  /** The 95% range. */
  low: number;
  high: number;
}

/** "unproven": it fell from the span just before, and there is no earlier one to show that this was no return from a bad year. */
export type EffectVerdict = "worked" | "unproven" | "rose" | "unclear";

function effectBetween(before: Quarters, after: Quarters, dispersion: number): Effect {
  const totals = [after.target, before.target, after.rest, before.rest].map(sum);
  const [a = 0, b = 0, c = 0, d = 0] = totals.includes(0) ? totals.map((calls) => calls + 0.5) : totals;
  const [ratio, error] = [a / b / (c / d), Math.sqrt(dispersion * (1 / a + 1 / b + 1 / c + 1 / d))];
  return { ratio, low: ratio * Math.exp(-CLEAR_DEVIATIONS * error), high: ratio * Math.exp(CLEAR_DEVIATIONS * error) };
}

/**
 * A target is often picked for a bad year, and then falls by itself. So `earlier`, a span that leaves out the last twelve
 * months before the program, is the one reported, and a program worked only if it fell from both that and `latest`.
 */
export function judgeEffect(
  after: Quarters,
  latest: Quarters,
  earlier: Quarters | null,
): { verdict: EffectVerdict; effect: Effect } {
  const spans = earlier ? [earlier, latest] : [latest];
  // How much the target's share of the calls swung before the program.
  const dispersion = dispersionOf(
    spans.flatMap(({ target, rest }) => target.map((now, at) => ({ now, before: rest[at] ?? 0 }))),
  );
  const effects = spans.map((before) => effectBetween(before, after, dispersion));
  const hasFallen = effects.every(({ high }) => high < 1);
  const verdict = hasFallen
    ? earlier
      ? "worked"
      : "unproven"
    : effects.every(({ low }) => low > 1)
      ? "rose"
      : "unclear";
  return { verdict, effect: effects[0] as Effect };
}
