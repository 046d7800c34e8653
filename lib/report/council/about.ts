// The council edition's last word: where its figures come from.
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
  const lacking = empty
    .filter((key) => key !== "fires" || basis.mix.untyped > 0)
    .filter((key) => key !== "causes" || basis.fires.calls > 0)
    .flatMap((key) => EXPECTED[key] ?? []);
  const { coverage, filter, series, fires, aidGiven } = basis;
  const items = [
    sentences(
      `The figures come from the department’s ${series.length === 0 ? "dispatch records" : "own incident reports"}. A call counts once, however many units went${series.length === 0 ? ", but one event may have been logged as more than one call" : ""}.`,
      holeNote(coverage, filter),
      correctionsNote(basis),
    ),
    aidGiven > 0 && "Calls to help other departments count in total calls, but not in fires, loss or response times.",
    fires.loss !== null && "Fire loss is the crews’ estimate of damage to property and contents.",
    sentences(
      lacking.length > 0 && `The records say too little to show ${listOf(lacking, "or")}.`,
      "The department’s full report has every table and definition.",
    ),
  ];
  return [{ kind: "list", items: items.filter((item) => item !== false) }];
}
