// A change in calls, in a chief's words: the fact first, and then whether it is unusual.
import type { Change, LikeSpans } from "@/lib/stats/query/comparison";
import { nerisSwitchDay, type Break } from "@/lib/stats/query/neris-switch";
import { formatDay, formatSpan, daysIn } from "@/lib/text/calendar";
import { extentOf, type Coverage } from "@/lib/stats/query/coverage";
import { FEWEST_FOR_PERCENT, formatChange, formatChangeSize } from "@/lib/text/grid";
import { counted, formatCount } from "@/lib/text/numbers";
import type { LegendItem } from "./legend";

/** For a column: "+3%", or "from 1" where a percentage would mislead. */
export function countChange(now: number, before: number): string {
  if (now === before) return "same";
  return before < FEWEST_FOR_PERCENT
    ? `${now > before ? "up" : "down"} from ${formatCount(before)}`
    : formatChange(now / before - 1);
}

export function arrowOf({ now, before }: Change): string {
  return now.calls > before.calls ? "▲" : "▼";
}

/** The same, with an arrow where the change is unusual. */
export function briefChange(change: Change): string {
  const words = countChange(change.now.calls, change.before.calls);
  return change.isBeyondChance ? `${arrowOf(change)} ${words}` : words;
}

export const ARROW_KEY: LegendItem = { label: "▲▼ Unusual rise or fall", mark: "none" };

export const UNUSUAL_METHOD =
  "A change is marked as unusual when calls coming at random would produce it less than one time in twenty.";

/** For small counts: "Up from 1 a year earlier". */
export function fromEarlier(now: number, before: number): string {
  return now === before
    ? "The same as a year earlier"
    : `${now > before ? "Up" : "Down"} from ${formatCount(before)} a year earlier`;
}

/** "210 more than a year earlier (up 4%)". */
export function changeLine({ now: { calls: now }, before: { calls: before } }: Change): string {
  if (now === before || before < FEWEST_FOR_PERCENT) return fromEarlier(now, before);
  const size = formatChangeSize(now / before - 1);
  return `${formatCount(Math.abs(now - before))} ${now > before ? "more" : "fewer"} than a year earlier (${now > before ? "up" : "down"}\u00a0${size})`;
}

/** The days that were compared, where those are not all of the filter's. */
export function comparedDays({ now }: LikeSpans): string {
  const extent = extentOf(now);
  const missing = extent ? daysIn([extent]) - daysIn(now) : 0;
  return `${extent ? formatSpan(extent) : ""}${missing > 0 ? `, leaving out ${counted(missing, "day")} with no records in one of the years` : ""}`;
}

/** A whole sentence that names its own dates, where they are not the filter's. */
export function changeSentence(change: Change, spans: LikeSpans): string {
  const line = changeLine(change);
  return spans.isWhole
    ? `${line}.`
    : `From ${comparedDays(spans)}, there ${change.now.calls === 1 ? "was" : "were"} ${counted(change.now.calls, "call")}: ${line.charAt(0).toLowerCase()}${line.slice(1)}.`;
}

export function switchSentence(switchDay: string): string {
  return `You switched to NERIS on ${formatDay(switchDay)}.`;
}

/** Why some changes are not shown. */
export function breakNote(cause: Break | null | undefined, coverage: Coverage): string | null {
  if (cause === "uncoded") return "One period has many calls with no incident type, so only totals are compared.";
  const switchDay = cause && nerisSwitchDay(coverage);
  if (!cause) return null;
  return switchDay
    ? `${switchSentence(switchDay)} Detailed codes can’t be compared across that date.`
    : "One period was reported in NFIRS and the other in NERIS, so detailed codes can’t be compared.";
}
