// The records, summed under their training topics.
import type { Store } from "@/db/store";
import { KINDS_OF_SEVERAL_TOPICS } from "@/lib/codes/dispatch/topic";
import { laterOf } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { breakdown, type Cell } from "../../query/breakdown";
import { UNKNOWN, type DimensionName } from "../../query/dimensions";
import { roleAsDispatched, roleOfReport, type TopicRole } from "../../query/drill-filters/topic";
import { within, type Filter } from "../../query/filter";

/** Its keys are those of the dimensions asked for. */
export interface TopicCell extends Cell {
  role: TopicRole | undefined;
  /** Unknown for calls that have only their dispatch wording. */
  vocabulary: string;
  series: string;
}

export function topicCells(store: Store, filter: Filter, by: DimensionName[]): TopicCell[] {
  const cells = breakdown(store, filter, ["vocabulary", "series", "category", "type", "neris-type", ...by]);
  const reported = cells
    .filter(({ keys }) => keys[0] !== UNKNOWN)
    .map((cell): TopicCell => {
      const [vocabulary = "", series = UNKNOWN, category = "", type = "", nerisType = "", ...keys] = cell.keys;
      return Object.assign(cell, {
        keys,
        vocabulary,
        series,
        role: roleOfReport({ vocabulary, series, category, type, nerisType }),
      });
    });
  return reported.length === cells.length ? reported : [...reported, ...loggedCells(store, filter, by)];
}

/** Calls with no report. A log can have a wording for each call, so only the kinds that need it are summed by wording. */
function loggedCells(store: Store, filter: Filter, by: DimensionName[]): TopicCell[] {
  const logged = within(filter, "vocabulary", [UNKNOWN]);
  const asDispatched = (cell: Cell, [dispatchClass = "", kind = "", ...keys]: string[], wording = ""): TopicCell => ({
    ...cell,
    keys,
    vocabulary: UNKNOWN,
    series: UNKNOWN,
    role: roleAsDispatched(dispatchClass, kind, wording),
  });
  const byKind = breakdown(store, logged, ["dispatch-class", "kind", ...by]);
  const plain = byKind.filter(({ keys }) => !KINDS_OF_SEVERAL_TOPICS.includes(keys[1] ?? ""));
  const byWording =
    plain.length === byKind.length
      ? []
      : breakdown(store, within(logged, "kind", [...KINDS_OF_SEVERAL_TOPICS]), [
          "dispatch-type",
          "dispatch-class",
          "kind",
          ...by,
        ]);
  return [
    ...plain.map((cell) => asDispatched(cell, cell.keys)),
    ...byWording.map((cell) => asDispatched(cell, cell.keys.slice(1), cell.keys[0])),
  ];
}

export function cellsOfTopic(cells: TopicCell[], topic: string): { practice: TopicCell[]; signs: TopicCell[] } {
  const own = cells.filter(({ role }) => role?.topic === topic);
  return { practice: own.filter(({ role }) => !role?.isSign), signs: own.filter(({ role }) => role?.isSign) };
}

export function callsIn(cells: Cell[]): number {
  return sum(cells.map(({ calls }) => calls));
}

export function lastCallIn(cells: Cell[]): string | null {
  return cells.reduce((last, { lastCall }) => laterOf(last, lastCall ?? ""), "") || null;
}

/** The calls under each key of the dimension at that position. */
export function callsByKey(cells: Cell[], position: number): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { keys, calls } of cells) {
    const key = keys[position] ?? UNKNOWN;
    totals.set(key, (totals.get(key) ?? 0) + calls);
  }
  return totals;
}
