// Holds a span against the same days a year before, and only over days that both years cover.
import type { Store } from "@/db/store";
import {
  daysIn,
  formatSpan,
  overlapOf,
  shiftDays,
  shiftMonth,
  shiftSpan,
  shiftYears,
  type DaySpan,
} from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { breakdown, totalOf } from "./breakdown";
import { isBeyondChance, type Pair } from "../inference/chance";
import { coveredBy, extentOf, type Coverage } from "./coverage";
import type { DimensionName } from "./dimensions";
import { ownFires, undated, type Filter } from "./filter";
import { sumOf, type Measures } from "./measures";
import { differencesIn } from "./neris-differences";
import { BREAK_NOTES, breakBetween, standingAcross, type Break } from "./neris-switch";

export interface LikeSpans {
  now: DaySpan[];
  before: DaySpan[];
  /** Whether `now` is all that the filter covers, so that a change can stand beside the filter's own total. */
  isWhole: boolean;
  /** What, other than the calls, changed between the two. */
  break: Break | null;
  caption: string;
}

export interface Change {
  now: Measures;
  before: Measures;
  /** In calls, as a fraction. Null where there were none before. */
  change: number | null;
  isBeyondChance: boolean;
  /** False where a change of reporting system could explain it. It is then called neither chance nor more. */
  isTested: boolean;
}

const FEWEST_DAYS = 28;

/** Null where the year before covers too little of the span. A span above a year is judged by its last twelve months. */
export function likeSpansOf(coverage: Coverage, filter: Filter): LikeSpans | null {
  const covered = coveredBy(coverage, filter);
  const end = covered.at(-1)?.to;
  if (!end) return null;
  const lastYear = overlapOf(covered, [{ from: shiftYears(shiftDays(end, 1), -1), to: end }]);
  const now = overlapOf(
    lastYear,
    coverage.spans.map((span) => shiftSpan(span, 1)),
  );
  const extent = extentOf(now);
  if (!extent || daysIn(now) < Math.min(FEWEST_DAYS, daysIn(lastYear))) return null;
  const missing = daysIn([extent]) - daysIn(now);
  const whose =
    daysIn(overlapOf(lastYear, [extent])) === daysIn([extent]) ? "the earlier year" : "one of the two years";
  const less = missing > 0 ? `, less ${counted(missing, "day")} for which ${whose} has no records` : "";
  const isWhole = daysIn(now) === daysIn(covered);
  const caption =
    isWhole && missing === 0
      ? "Change is against the same days a year before."
      : `Change compares ${formatSpan(extent)} with the same days a year before${less}.`;
  const before = now.map((span) => shiftSpan(span, -1));
  return { now, before, isWhole, break: breakBetween(coverage, now, before), caption };
}

const NO_COMPARISON = "No change is shown: the records do not cover the same days a year before.";

/** The filter, moved to these days. */
export function during(filter: Filter, spans: DaySpan[]): Filter {
  return { ...undated(filter), spans };
}

/** The filter, on the dates that are compared with a year earlier. */
export function onComparedDates(filter: Filter, spans: LikeSpans): Filter {
  return spans.isWhole ? filter : { ...undated(filter), ...extentOf(spans.now) };
}

function relativeChange(now: number | null, before: number | null): number | null {
  return now !== null && before ? now / before - 1 : null;
}

/** Why no change is shown, or the days on which it rests, and what a change of system does to the filter's calls. */
export function comparisonNote(spans: LikeSpans | null, filter: Filter = {}): string {
  if (!spans?.break) return spans?.caption ?? NO_COMPARISON;
  const differences = spans.break === "neris" ? differencesIn(filter) : [];
  return [spans.caption, BREAK_NOTES[spans.break], ...differences].join(" ");
}

/** Loss can be held against loss only where about as many of the fires report one. NERIS incidents carry none. */
export function isLossComparable(store: Store, filter: Filter, spans: Pick<LikeSpans, "now" | "before">): boolean {
  const [now = 0, before = 0] = [spans.now, spans.before]
    .map((days) => totalOf(store, during(ownFires(filter), days)))
    .map(({ lossReported, calls, exposures }) => lossReported / Math.max(1, calls + exposures));
  return Math.min(now, before) > 0.75 * Math.max(now, before);
}

/** The change in the filter's total. Undefined where it cannot be compared. */
export function changeIn(store: Store, filter: Filter, spans: LikeSpans | null): Change | undefined {
  return spans ? changesBy(store, filter, spans).get("") : undefined;
}

/** The change under each key of `by` that has a record in either span, and can be compared. With no dimension, the one key is "". */
export function changesBy(store: Store, filter: Filter, spans: LikeSpans, by?: DimensionName): Map<string, Change> {
  const dimensions: DimensionName[] = by ? ["month", by] : ["month"];
  const sides = new Map<string, { now: Measures[]; before: Measures[]; months: Map<string, Pair> }>();
  for (const side of ["now", "before"] as const) {
    for (const cell of breakdown(store, during(filter, spans[side]), dimensions)) {
      const [month = "", key = ""] = cell.keys;
      const entry = sides.get(key) ?? { now: [], before: [], months: new Map<string, Pair>() };
      const pairKey = side === "now" ? month : shiftMonth(month, 12);
      entry[side].push(cell);
      entry.months.set(pairKey, { now: 0, before: 0, ...entry.months.get(pairKey), [side]: cell.calls });
      sides.set(key, entry);
    }
  }
  return new Map(
    [...sides].flatMap(([key, entry]): [string, Change][] => {
      const standing = standingAcross(spans.break, by ? { ...filter, [by]: [key] } : filter);
      if (standing === "withheld") return [];
      const [now, before] = [sumOf(entry.now), sumOf(entry.before)];
      const isTested = standing === "tested";
      const change = relativeChange(now.calls, before.calls);
      return [
        [
          key,
          { now, before, change, isTested, isBeyondChance: isTested && isBeyondChance([...entry.months.values()]) },
        ],
      ];
    }),
  );
}
