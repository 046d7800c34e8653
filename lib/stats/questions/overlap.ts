// The question "how often do calls run at once?", among the calls that pass the filter, department by department.
import type { Store } from "@/db/store";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, shareOf, sum } from "@/lib/text/numbers";
import { totalOf } from "../query/breakdown";
import { captionOf, type Filter } from "../query/filter";
import { passingRows } from "../query/passing";
import { runningAtOnce } from "../query/running-calls";
import type { Keyed } from "./stats";

export interface OverlapRow extends Keyed {
  /** The calls that made this many run at once as they began. `key` is the value of the filter `at-once`. */
  calls: number;
  share: number | null;
}

export interface Overlap {
  caption: string;
  calls: number;
  /** Calls with no cleared time, or open for a day or more. */
  leftOut: number;
  /** Calls that began while another was running. */
  overlapping: number;
  most: number;
  rows: OverlapRow[];
}

const MOST_ROWS = 12;

export function overlap(store: Store, filter: Filter): Overlap {
  const tally: number[] = [];
  for (const counts of runningAtOnce(passingRows(store, filter)))
    for (const count of counts) if (count > 0) tally[count - 1] = (tally[count - 1] ?? 0) + 1;
  const calls = sum(tally);
  const rows = tally.slice(0, MOST_ROWS).map((own, others) => {
    const isOpenEnded = others === MOST_ROWS - 1 && tally.length > MOST_ROWS;
    const count = isOpenEnded ? sum(tally.slice(others)) : own;
    const label = others === 0 ? "The only call running" : `${others + 1}${isOpenEnded ? " or more" : ""} at once`;
    return { key: `${others + 1}${isOpenEnded ? "-" : ""}`, label, calls: count, share: shareOf(count, calls) };
  });
  return {
    caption: captionOf(filter),
    calls,
    leftOut: totalOf(store, filter).calls - calls,
    overlapping: calls - (tally[0] ?? 0),
    most: tally.length,
    rows,
  };
}

export function overlapGrid({ rows }: Overlap, link?: (row: OverlapRow) => string): Grid {
  return gridOf<OverlapRow>(
    rows,
    [
      ["As the call began", "text", (row) => row.label],
      ["Calls", "count", (row) => row.calls],
      ["Share", "share", (row) => row.share],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}

export function overlapNotes({ leftOut }: Overlap): string[] {
  return leftOut > 0 ? [`Left out: ${counted(leftOut, "call")} with no cleared time, or open for a day or more.`] : [];
}
