// Response times by dispatch priority, where nothing says which priorities are emergencies.
import { ENOUGH_TIMED, isClearlySlower } from "@/lib/stats/figures/headings";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { hasUnsortedPriorities, response, type ResponseTimes } from "@/lib/stats/questions/response";
import { gridOf } from "@/lib/text/grid";
import { lowerFirst } from "@/lib/text/words";
import type { Basis } from "../basis";
import { minutesInWords, sentences } from "../blocks";
import type { Block } from "../model";

/** The fastest first. None unless they differ enough for one figure over all calls to mislead. */
function timesByPriority({ store, filter }: Basis): ResponseTimes["rows"] {
  if (!hasUnsortedPriorities(store, filter)) return [];
  const rows = response(store, filter, "priority")
    .rows.filter(({ key, count }) => key !== UNKNOWN && count >= ENOUGH_TIMED)
    .sort((left, right) => (left.p90Seconds ?? 0) - (right.p90Seconds ?? 0));
  return isClearlySlower(rows.at(-1)?.p90Seconds ?? 0, rows[0]?.p90Seconds ?? 0) ? rows : [];
}

export function priorityRange(basis: Basis): string | undefined {
  const rows = timesByPriority(basis);
  const [fastest, slowest] = [rows[0], rows.at(-1)];
  return (
    fastest &&
    slowest &&
    `The wait depends on the dispatcher’s priority: nine in ten calls of ${lowerFirst(fastest.label)} were reached within ${minutesInWords(fastest.p90Seconds)}, against ${minutesInWords(slowest.p90Seconds)} for ${lowerFirst(slowest.label)}.`
  );
}

export function priorityTable(basis: Basis): Block[] {
  const rows = timesByPriority(basis);
  if (rows.length === 0) return [];
  const left = rows.reduce((calls, { count }) => calls - count, basis.times.total.count);
  return [
    {
      kind: "table",
      name: "Response by priority",
      title: "The wait depended on the priority that dispatch gave the call",
      note: sentences(
        "Times are in minutes and seconds. The records do not say which priorities are emergencies.",
        left > 0 && "Calls with a rare priority, or none, are not listed.",
      ),
      grid: gridOf(rows, [
        ["Priority", "text", (row) => row.label],
        ["Calls timed", "count", (row) => row.count],
        ["Half reached within", "seconds", (row) => row.medianSeconds],
        ["9 in 10 reached within", "seconds", (row) => row.p90Seconds],
      ]),
    },
  ];
}
