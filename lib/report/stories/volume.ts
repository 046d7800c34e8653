// How many calls there were, against the years before.
import { changeIn } from "@/lib/stats/query/comparison";
import { daysIn } from "@/lib/text/calendar";
import { formatChangeSize } from "@/lib/text/grid";
import { counted, formatCount } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { hasFewSeries, hasOnlyFires, yearBeforeLabel, type Basis } from "../basis";
import { percentChange, sentences } from "../blocks";
import { testsSetApart } from "../test-calls";
import { lastFiveYears, trendStart } from "../years";
import type { Story } from "./story";

const ORDINALS = ["second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

export function callWord(basis: Basis): string {
  return hasOnlyFires(basis) ? "fire call" : "call";
}

/** How many years running calls have moved this way. A year that lacks days is too low, so it can only prove a fall from it or a rise to it. */
function runOf(basis: Basis, direction: number): number {
  const years = basis.years.toReversed();
  return years.findIndex((year, at) => {
    const before = years[at + 1];
    return (
      !before ||
      before.calls === null ||
      (direction > 0 ? before : year).missing > 0 ||
      Math.sign((year.calls ?? 0) - before.calls) !== direction
    );
  });
}

export function volumeSentence(basis: Basis): string {
  const { store, filter, total, period, isPart, covered, spans } = basis;
  const change = changeIn(store, filter, spans);
  const opening = `The ${basis.series.length === 0 ? "dispatch records hold" : hasFewSeries(basis) ? "records hold" : "department answered"} ${counted(total.calls, callWord(basis))} ${isPart ? `on the ${counted(daysIn(covered), "day")} of ${period.label} that ${basis.series.length === 0 || hasFewSeries(basis) ? "they" : "the records"} cover` : `in ${period.label}`}.`;
  if (!change || change.change === null || !spans) return opening;
  const difference = change.now.calls - change.before.calls;
  const then = `${isPart || !spans.isWhole ? "on the same days of" : "in"} ${yearBeforeLabel(basis)}`;
  const subject = spans.isWhole
    ? "That is"
    : `Only ${counted(daysIn(spans.now), "day")} can be compared with ${yearBeforeLabel(basis)}, and those had ${formatCount(change.now.calls)}. That is`;
  if (difference === 0) return `${opening} ${subject} as many as ${then}.`;
  const [more, up, rise] = difference > 0 ? ["more", "up", "rise"] : ["fewer", "down", "fall"];
  const percent = percentChange(change) === null ? "" : ` (${up} ${formatChangeSize(change.change)})`;
  const run = ORDINALS[runOf(basis, Math.sign(difference)) - 2];
  return `${opening} ${subject} ${formatCount(Math.abs(difference))} ${more} than ${then}${percent}${run ? `, and the ${run} ${period.kind === "year" ? "" : "yearly "}${rise} in a row` : ""}.`;
}

/** A leap day is told of where an average day's calls are at least this share of the change. */
const NOTABLE_LEAP_DAY = 1 / 3;

function leapDayNote(basis: Basis, difference: number): string | false {
  const { spans, total, period } = basis;
  if (!spans?.isWhole) return false;
  const extraDays = daysIn(spans.now) - daysIn(spans.before);
  return (
    extraDays * difference > 0 &&
    total.calls / daysIn(spans.now) >= NOTABLE_LEAP_DAY * Math.abs(difference) &&
    `${extraDays > 0 ? period.label : yearBeforeLabel(basis)} had an extra day, Feb 29.`
  );
}

export function volumeStory(basis: Basis): Story {
  const { store, filter, total, spans, period } = basis;
  const change = changeIn(store, filter, spans);
  const [difference, percent] = [change ? change.now.calls - change.before.calls : 0, percentChange(change)];
  const calls = upperFirst(`${callWord(basis)}s`);
  const tests = testsSetApart(basis, basis.local);
  const years = lastFiveYears(basis.years);
  const [first, last] = [trendStart(years), years.at(-1)];
  const growth =
    first?.calls && last?.calls && years.indexOf(first) < years.length - 2 ? last.calls / first.calls - 1 : 0;
  return {
    headline:
      difference === 0
        ? `${counted(total.calls, callWord(basis))} in ${basis.isPart ? `${counted(daysIn(basis.covered), "day")} of ` : ""}${period.label}`
        : `${calls} ${difference > 0 ? "rose" : "fell"} ${percent === null ? `by ${formatCount(Math.abs(difference))}` : formatChangeSize(percent)}${spans?.isWhole ? `, to ${formatCount(total.calls)}` : " on the days that can be compared"}`,
    text: sentences(
      volumeSentence(basis),
      leapDayNote(basis, difference),
      Math.abs(growth) >= 0.01 &&
        `${spans?.isWhole === false ? `On those days, ${callWord(basis)}s` : calls} are ${growth > 0 ? "up" : "down"} ${formatChangeSize(growth)} since ${first?.label}.`,
      tests > 0 &&
        `Without the ${counted(tests, "call that seems to be a test or a move", "calls that seem to be tests or moves")} to cover a station, there were ${formatCount(total.calls - tests)}.`,
      basis.series.length === 0 && "One event may have been logged as more than one call.",
    ),
  };
}
