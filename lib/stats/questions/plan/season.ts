// When a topic's season starts.
import { daysIn, MONTH_NAMES, monthsIn, overlapOf, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { deviationsApart } from "../../inference/chance";
import type { TopicHistory } from "../training/hazards";
import { callsByKey } from "../training/topic-cells";

const FEWEST_CALLS = 24;
/** Strict, since the busiest of twelve runs of months is picked. */
const FEWEST_DEVIATIONS = 3;

export interface Season {
  /** From 1 to 12. */
  start: number;
  words: string;
}

export function monthNumberOf(month: string): number {
  return Number(month.slice(5, 7));
}

/** The first of the three months in a row that are clearly the busiest. Null without a full year, or without a clear peak. */
function peakStart({ practice, months }: TopicHistory, covered: DaySpan[]): number | null {
  const spans = overlapOf(covered, months);
  const callsByMonth = callsByKey(practice, 0);
  const all = [...new Set(spans.flatMap(monthsIn))];
  const year = MONTH_NAMES.map((_, index) => {
    const own = all.filter((month) => monthNumberOf(month) === index + 1);
    const days = daysIn(
      overlapOf(
        spans,
        own.map((month) => spanOfMonths(month)),
      ),
    );
    return { days, calls: sum(own.map((month) => callsByMonth.get(month) ?? 0)) };
  });
  const totalOf = (part: typeof year, name: "days" | "calls"): number => sum(part.map((month) => month[name]));
  if (totalOf(year, "calls") < FEWEST_CALLS || year.some(({ days }) => days < 28)) return null;
  const excesses = year.map((_, first) => {
    const turned = [...year.slice(first), ...year.slice(0, first)];
    const [run, rest] = [turned.slice(0, 3), turned.slice(3)];
    return deviationsApart(
      totalOf(run, "calls"),
      totalOf(rest, "calls"),
      1,
      totalOf(rest, "days") / totalOf(run, "days"),
    );
  });
  const most = Math.max(...excesses);
  return most >= FEWEST_DEVIATIONS ? excesses.indexOf(most) + 1 : null;
}

export function seasonOf(history: TopicHistory, covered: DaySpan[]): Season | null {
  const { usualSeasonStart } = history.topic;
  if (usualSeasonStart === undefined) return null;
  const peak = peakStart(history, covered);
  return peak === null
    ? { start: usualSeasonStart, words: `Season assumed to start in ${MONTH_NAMES[usualSeasonStart - 1]}.` }
    : { start: peak, words: `Your calls peak from ${MONTH_NAMES[peak - 1]} to ${MONTH_NAMES[(peak + 1) % 12]}.` };
}
