// The council edition's last word: where its figures come from.
import { hasCasualties } from "@/lib/stats/query/casualties";
import { holeNote } from "@/lib/stats/query/coverage";
import { listOf } from "@/lib/text/words";
import type { Basis } from "../basis";
import { sentences } from "../blocks";
import type { Block } from "../model";
import { correctionsNote } from "../sections/appendix";

/** What each section that a council member would miss tells. */
const EXPECTED: Record<string, string> = {
  calls: "what kind each call was",
  response: "how soon crews arrived",
  fires: "which calls proved to be fires",
  causes: "what started the fires",
};

/** `empty` are the keys of the sections that the records can't fill. */
export function aboutTheFigures(basis: Basis, empty: string[]): Block[] {
  const { coverage, filter, series, fires, aidGiven, harm } = basis;
  const lacking = [
    ...empty
      .filter((key) => key !== "fires" || basis.mix.untyped > 0)
      .filter((key) => key !== "causes" || fires.calls > 0)
      .flatMap((key) => EXPECTED[key] ?? []),
    ...(fires.calls > 0 && fires.loss === null ? ["what the fires cost"] : []),
    ...(fires.calls > 0 && !hasCasualties(harm.casualties) ? ["whether anyone was hurt"] : []),
  ];
  const items = [
    sentences(
      `The figures come from the department’s ${series.length === 0 ? "dispatch records" : "own incident reports"}, and its full report has every table and definition.`,
      // A log may list one event once for each service that was sent.
      series.length > 0 && "A call counts once, however many units went.",
      holeNote(coverage, filter),
      correctionsNote(basis),
    ),
    aidGiven > 0 && "Calls to help other departments count in total calls, but not in fires, loss or response times.",
    fires.loss !== null &&
      sentences(
        "Fire loss is the crews’ estimate of damage to property and contents.",
        fires.exposures > 0 && "A fire that spread counts as one fire, with a report and a loss for each property.",
      ),
    lacking.length > 0 && `The records say too little to show ${listOf(lacking, "or")}.`,
  ];
  return [{ kind: "list", items: items.filter((item) => item !== false) }];
}
