// The question "how fast do we arrive?". The view counted_rows decides which calls count.
import { responseGoalIn } from "@/db/objectives";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { counted, shareOf } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import { dimensionOf, isList, shortLabelOf, UNKNOWN, type DimensionName } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { INTERVAL_TERMS, LEFT_OUT, type Interval } from "../query/drill-filters/times";
import { rankSeconds, type RankedSeconds, type Seconds } from "../query/ranked-seconds";
import type { TimedCell } from "../query/group-times";
import { timedCells } from "../query/timed-cells";
import { inDimensionOrder, labeller, type FigureSource, type Keyed } from "./stats";
import { breakdown } from "../query/breakdown";

export const INTERVALS = Object.keys(INTERVAL_TERMS) as [Interval, ...Interval[]];

/** A figure from this many calls or fewer is flagged. */
export const FEW_CALLS = 10;
const LAST_MINUTE = 15;

export interface Times {
  count: number;
  medianSeconds: number | null;
  p90Seconds: number | null;
  /** The share at or under the department's goal. Null without a goal, and for any interval but the response. */
  withinGoal: number | null;
}

export type TimesRow = Keyed & Times;

export interface ResponseTimes {
  caption: string;
  interval: Interval;
  goalSeconds: number | null;
  total: Times;
  excluded: Record<keyof typeof LEFT_OUT, number>;
  /** For the other intervals: the calls that count, but have no such time above zero. */
  withoutUnitTimes: number;
  rows: TimesRow[];
  /** Calls in each whole minute. The last has no end. */
  distribution: { fromSeconds: number; toSeconds: number | null; calls: number }[];
}

function timesAmong({ count, percentiles, below }: RankedSeconds, goal: number | null): Times {
  return {
    count,
    medianSeconds: percentiles[0] ?? null,
    p90Seconds: percentiles[1] ?? null,
    withinGoal: goal === null ? null : shareOf(below[0] ?? 0, count),
  };
}

/** The seconds may be in any parts and order. */
export function timesOf(parts: Seconds[], goal: number | null = null): Times {
  return timesAmong(rankSeconds(parts, [50, 90], goal === null ? [] : [goal + 1]), goal);
}

function spreadOf(parts: Seconds[], goal: number | null): Pick<ResponseTimes, "total" | "distribution"> {
  const starts = Array.from({ length: LAST_MINUTE + 1 }, (_, minute) => 60 * minute);
  const ranked = rankSeconds(parts, [50, 90], [(goal ?? 0) + 1, ...starts]);
  const below = ranked.below.slice(1);
  const minutes = starts.map((fromSeconds, minute) => ({
    fromSeconds,
    toSeconds: minute === LAST_MINUTE ? null : fromSeconds + 59,
    calls: (below[minute + 1] ?? ranked.count) - (below[minute] ?? 0),
  }));
  return {
    total: timesAmong(ranked, goal),
    distribution: minutes.slice(0, minutes.findLastIndex(({ calls }) => calls > 0) + 1),
  };
}

function goalFor(store: Store, interval: Interval): number | null {
  return interval === "response" ? responseGoalIn(readSettings(store)) : null;
}

/** Response times from one reading of the records: in all, and by each of `names` in turn. */
export function timedCalls(
  store: Store,
  filter: Filter,
  names: DimensionName[],
): { total: Times; by(name: DimensionName): Map<string, Times> } {
  const [cells, goal] = [timedCells(store, filter, names, "response"), goalFor(store, "response")];
  const timesIn = (own: TimedCell[]): Times =>
    timesOf(
      own.flatMap(({ seconds }) => seconds),
      goal,
    );
  return {
    total: timesIn(cells),
    by(name) {
      const at = names.indexOf(name);
      const keys = new Set(cells.map((cell) => cell.keys[at] ?? UNKNOWN));
      return new Map([...keys].map((key) => [key, timesIn(cells.filter((cell) => cell.keys[at] === key))]));
    },
  };
}

export function timesSource(store: Store, interval: Interval = "response"): FigureSource<Times> {
  const goal = goalFor(store, interval);
  return {
    none: timesOf([], goal),
    sizeOf: ({ count }) => count,
    cells: (filter, by) =>
      timedCells(store, filter, by, interval)
        .filter(({ seconds }) => seconds.length > 0)
        .map((cell) => ({ keys: cell.keys, figures: timesOf(cell.seconds, goal) })),
  };
}

export function hasResponseTimes({ sqlite }: Store): boolean {
  return sqlite.prepare("select 1 from main.incidents where response_seconds > 0").get() !== undefined;
}

/** Without `by`, there are no rows. */
export function response(
  store: Store,
  filter: Filter,
  by: DimensionName | null,
  interval: Interval = "response",
): ResponseTimes {
  const goalSeconds = goalFor(store, interval);
  const cells = timedCells(store, filter, by ? [by] : [], interval);
  const label = by && labeller(store, by);
  const rows = cells.flatMap((cell) => {
    const [key = UNKNOWN] = cell.keys;
    return label && cell.seconds.length > 0 ? [{ key, label: label(key), ...timesOf(cell.seconds, goalSeconds) }] : [];
  });
  const ordered = by ? inDimensionOrder(rows, by, ({ count }) => count) : rows;
  // Those cells would count a call under each of its keys.
  if (by && isList(by)) return { ...response(store, filter, null, interval), rows: ordered };

  const { total, distribution } = spreadOf(
    cells.flatMap(({ seconds }) => seconds),
    goalSeconds,
  );
  const callsFor = (reason: string | null): number =>
    cells.reduce((calls, cell) => calls + (cell.reason === reason ? cell.calls : 0), 0);
  return {
    caption: captionOf(filter),
    interval,
    goalSeconds,
    total,
    excluded: Object.fromEntries(
      Object.keys(LEFT_OUT).map((reason) => [reason, callsFor(reason)]),
    ) as ResponseTimes["excluded"],
    withoutUnitTimes: callsFor(null) - total.count,
    rows: ordered,
    distribution,
  };
}

export const TIMES_COLUMNS: ColumnOf<Times>[] = [
  ["Calls timed", "count", (row) => row.count],
  ["Median", "seconds", (row) => row.medianSeconds],
  ["90th percentile", "seconds", (row) => row.p90Seconds],
];

export function leftOutOf({ excluded }: ResponseTimes): { reason: string; words: string; calls: number }[] {
  return (Object.keys(LEFT_OUT) as (keyof typeof LEFT_OUT)[])
    .map((reason) => ({ reason, words: LEFT_OUT[reason], calls: excluded[reason] }))
    .filter(({ calls }) => calls > 0);
}

export function leftOutNote(times: ResponseTimes): string {
  const parts = leftOutOf(times).map(({ words, calls }) => `${counted(calls, "call")} (${words})`);
  if (times.withoutUnitTimes > 0)
    parts.push(`${counted(times.withoutUnitTimes, "call")} (no ${INTERVAL_TERMS[times.interval].words} time)`);
  return parts.length > 0 ? `Left out: ${listOf(parts)}.` : "No call was left out.";
}

export function responseGrid(
  { rows, total, goalSeconds }: ResponseTimes,
  by: DimensionName,
  link?: (row: TimesRow) => string,
): Grid {
  const goal: ColumnOf<TimesRow>[] = goalSeconds === null ? [] : [["Within goal", "share", (row) => row.withinGoal]];
  const few: ColumnOf<TimesRow>[] = rows.some(({ count }) => count <= FEW_CALLS)
    ? [["Note", "text", ({ count }) => (count <= FEW_CALLS ? "Few calls" : null)]]
    : [];
  return gridOf<TimesRow>(
    rows,
    [
      [
        dimensionOf(by).title,
        "text",
        ({ key, label }) =>
          dimensionOf(by).level && key && key !== UNKNOWN ? `${key} ${shortLabelOf(by, key)}` : label,
        ["month", "week", "day", "weekday", "hour"].includes(by) ? { isInOrder: true } : {},
      ],
      ...TIMES_COLUMNS,
      ...goal,
      ...few,
    ],
    { total: { key: "", label: "All", ...total }, links: (row) => link && { 0: link(row) } },
  );
}

/** A response time is the call's, whichever unit it is listed under. */
export function unitTimesNote(...by: (DimensionName | null | undefined)[]): string[] {
  return by.includes("unit")
    ? [
        "Each time is that of the first unit to arrive on the calls that this unit went on, not this unit’s own. Its own turnout and travel times are under Units.",
      ]
    : [];
}

/** The calls have priorities, and nothing says which of them are emergencies. */
export function hasUnsortedPriorities(store: Store, filter: Filter): boolean {
  const cells = breakdown(store, filter, ["priority", "urgency"]);
  return cells.some(({ keys }) => keys[0] !== UNKNOWN) && cells.every(({ keys }) => keys[1] === UNKNOWN);
}
