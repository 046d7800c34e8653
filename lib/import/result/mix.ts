// What kinds of call an import's files hold, so that a misread shows before anything is stored.
import { IS_CALL } from "@/db/schema/views";
import type { Store } from "@/db/store";
import { codesAt } from "@/lib/codes/book";
import { FIRE_SERIES } from "@/lib/codes/placement";
import type { DaySpan } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";

export interface MixRow {
  /** Null for calls that have none. */
  series: string | null;
  label: string;
  calls: number;
}

const MOST_WORDINGS = 8;
/** A call keeps its stored date where a lesser source gives the day beside it. */
const AROUND_THE_DATES = "between date(:from, '-1 day') and date(:to, '+1 day')";

/**
 * By series, with fires listed even where there are none. Calls with no series follow, by their commonest dispatch wording.
 * `isInFiles` tells the records that the import added or met.
 */
export function importedMix({ sqlite }: Store, dates: DaySpan | null, isInFiles: (id: number) => boolean): MixRow[] {
  if (!dates) return [];
  const [bySeries, byWording] = [new Map<string, number>(), new Map<string, number>()];
  const calls = sqlite.prepare<[DaySpan], [id: number, series: string | null, wording: string]>(
    `select id, series, iif(series is null, coalesce(dispatch_type, ''), '') from incidents
     where alarm_date ${AROUND_THE_DATES} and ${IS_CALL}`,
  );
  for (const [id, series, wording] of calls.raw().iterate(dates)) {
    const [tally, key] = series === null ? [byWording, wording] : [bySeries, series];
    if (isInFiles(id)) tally.set(key, (tally.get(key) ?? 0) + 1);
  }
  const typed = codesAt("series")
    .filter(({ key }) => bySeries.has(key) || (key === FIRE_SERIES && bySeries.size > 0))
    .map(({ key, short }) => ({ series: key, label: short, calls: bySeries.get(key) ?? 0 }));
  const wordings = [...byWording]
    .filter(([wording]) => wording !== "")
    .sort((left, right) => right[1] - left[1] || left[0].localeCompare(right[0], "en"));
  const listed = typed.length > 0 ? 0 : MOST_WORDINGS;
  const untyped: [string, number][] = [
    ...wordings.slice(0, listed),
    [
      listed > 0 ? "All other dispatch types" : "Known only as dispatched",
      sum(wordings.slice(listed).map(([, count]) => count)),
    ],
    ["No type given, or none understood", byWording.get("") ?? 0],
  ];
  return [
    ...typed,
    ...untyped.filter(([, count]) => count > 0).map(([label, count]) => ({ series: null, label, calls: count })),
  ];
}

/** The loss of the same records, by the counting rules. Null where none gives one. */
export function lossOf({ sqlite }: Store, dates: DaySpan | null, isInFiles: (id: number) => boolean): number | null {
  if (!dates) return null;
  const losses = sqlite.prepare<[DaySpan], [id: number, loss: number]>(
    `select id, loss from counted_rows where date ${AROUND_THE_DATES} and loss is not null`,
  );
  let total: number | null = null;
  for (const [id, loss] of losses.raw().iterate(dates)) if (isInFiles(id)) total = (total ?? 0) + loss;
  return total;
}
