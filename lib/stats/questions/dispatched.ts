// The questions on dispatch: which class each dispatch type has, and what crews found against what was dispatched.
import { readDispatchClasses } from "@/db/dispatch-classes";
import type { Store } from "@/db/store";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { likelyClasses } from "@/lib/codes/dispatch/classify";
import { severityOfFinding } from "@/lib/codes/dispatch/severity";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatShare, shareOf, sum } from "@/lib/text/numbers";
import { breakdown, totalOf } from "../query/breakdown";
import { shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, within, type Filter } from "../query/filter";
import { ranked, stats, type Keyed } from "./stats";

export const AS_DISPATCHED = "These calls are listed as dispatched, not by what crews found.";

/** Adds how many calls stand in a residential class only because nothing says that their property is a high-risk one. */
export function asDispatchedNote(store: Store, filter: Filter): string {
  const undecided = [...readDispatchClasses(store).values()]
    .filter(({ otherwise, highRisk }) => otherwise !== null && otherwise !== highRisk)
    .map(({ dispatchType }) => dispatchType);
  const calls =
    undecided.length &&
    totalOf(store, within(within(filter, "dispatch-type", undecided), "property-group", [UNKNOWN])).calls;
  return calls > 0
    ? `${AS_DISPATCHED} ${counted(calls, "call has", "calls have")} no property use, and so ${calls === 1 ? "counts" : "count"} as residential.`
    : AS_DISPATCHED;
}

export interface DispatchWording {
  dispatchType: string;
  calls: number;
  /** "policy" is one of the policy's own phrases. */
  standing: "policy" | "confirmed" | "unclassified";
  /** Two where the property use decides. */
  classes: string[];
  suggestion: readonly string[];
}

/** Every dispatch type in the store, most frequent first. */
export function dispatchWordings(store: Store): DispatchWording[] {
  const choices = readDispatchClasses(store);
  return stats(store, {}, "dispatch-type")
    .rows.filter(({ key }) => key !== UNKNOWN)
    .map(({ key, calls }) => {
      const choice = choices.get(key);
      return {
        dispatchType: key,
        calls,
        standing: choice ? (choice.isConfirmed ? "confirmed" : "policy") : "unclassified",
        classes: [...new Set([choice?.residential, choice?.highRisk].flatMap((name) => name ?? []))],
        suggestion: choice ? [] : likelyClasses(key),
      };
    });
}

export interface Found {
  series: string;
  category: string;
  type: string;
  label: string;
  calls: number;
  isWorse: boolean;
}

export interface DispatchedRow extends Keyed {
  /** Those with both a dispatch class and a report. */
  calls: number;
  worse: number;
  /** Most frequent first. */
  found: Found[];
}

export interface DispatchedAndFound {
  caption: string;
  calls: number;
  worse: number;
  rows: DispatchedRow[];
}

export function dispatched(store: Store, filter: Filter): DispatchedAndFound {
  const cells = ranked(
    breakdown(store, filter, ["dispatch-class", "series", "category", "type"]),
    ({ calls }) => calls,
  ).filter(({ keys }) => keys[1] !== UNKNOWN);
  const rows = [...new Set(cells.map(({ keys }) => keys[0] ?? UNKNOWN))].flatMap((key) => {
    const dispatched = findDispatchClass(key);
    if (!dispatched) return [];
    const found = cells
      .filter(({ keys }) => keys[0] === key)
      .map(({ keys: [, series = "", category = "", type = ""], calls }) => ({
        series,
        category,
        type,
        calls,
        label:
          type !== UNKNOWN
            ? shortLabelOf("type", type)
            : category !== UNKNOWN
              ? `${shortLabelOf("category", category)} (no exact NFIRS code)`
              : `${shortLabelOf("series", series)} (no exact NFIRS code)`,
        isWorse: (severityOfFinding({ series, category, type }) ?? -Infinity) > dispatched.severity,
      }));
    return [
      {
        key,
        label: key,
        calls: sum(found.map(({ calls }) => calls)),
        worse: sum(found.map(({ calls, isWorse }) => (isWorse ? calls : 0))),
        found,
      },
    ];
  });
  return {
    caption: captionOf(filter),
    calls: sum(rows.map(({ calls }) => calls)),
    worse: sum(rows.map(({ worse }) => worse)),
    rows: ranked(rows, ({ calls }) => calls),
  };
}

export function dispatchedGrid({ rows }: DispatchedAndFound, link?: (row: DispatchedRow) => string): Grid {
  return gridOf<DispatchedRow>(
    rows,
    [
      ["Dispatched as", "text", (row) => row.label],
      ["Calls", "count", (row) => row.calls],
      ["Found worse", "count", (row) => row.worse],
      ["Share worse", "share", (row) => shareOf(row.worse, row.calls)],
      [
        "Most often found",
        "text",
        ({ found, calls }) =>
          found
            .slice(0, 3)
            .map((each) => `${each.label} ${formatShare(each.calls / calls)}`)
            .join("; "),
      ],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}
