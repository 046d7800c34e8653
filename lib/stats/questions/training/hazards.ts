// Which hazards a department has, from all its records.
import type { Store } from "@/db/store";
import { placeType } from "@/lib/codes/placement";
import { TOPICS, type Topic } from "@/lib/codes/topics";
import { daysIn, monthOf, monthsIn, overlapOf, shiftMonth, spanOfMonths, type DaySpan } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { isBeyondChance } from "../../inference/chance";
import { coveredBy, yearsIn, type Coverage } from "../../query/coverage";
import { UNKNOWN } from "../../query/dimensions";
import { followsKind, hasTypeFor } from "../../query/drill-filters/topic";
import type { Filter } from "../../query/filter";
import type { Hazard, Rise } from "./row";
import { callsByKey, callsIn, cellsOfTopic, lastCallIn, topicCells, type TopicCell } from "./topic-cells";

/** This many reports in two series or fewer are an extract, such as a file of fires. */
const FEWEST_IN_EXTRACT = 100;

export interface TopicHistory {
  topic: Topic;
  hazard: Hazard;
  /** The months whose records could have shown such a call. */
  months: DaySpan[];
  /** Their one key is the month. */
  practice: TopicCell[];
  signs: TopicCell[];
}

/** The calls in each vocabulary, by month. */
type Vocabularies = Map<string, Map<string, number>>;

/** The latest 24 whole months, or none where they have a hole. */
function latestMonths(covered: DaySpan[]): string[] {
  const isWhole = (month: string): boolean =>
    daysIn(overlapOf(covered, [spanOfMonths(month)])) === daysIn([spanOfMonths(month)]);
  const end = covered.at(-1)?.to;
  if (!end) return [];
  const last = isWhole(monthOf(end)) ? monthOf(end) : shiftMonth(monthOf(end), -1);
  const months = Array.from({ length: 24 }, (_, index) => shiftMonth(last, index - 23));
  return months.every(isWhole) ? months : [];
}

/** Whether nearly all the calls of those months are in these vocabularies. */
function isAllIn(names: string[], vocabularies: Vocabularies, months: string[]): boolean {
  const callsOf = (among: string[]): number =>
    sum(among.flatMap((name) => months.map((month) => vocabularies.get(name)?.get(month) ?? 0)));
  return callsOf(names) >= 0.95 * callsOf([...vocabularies.keys()]);
}

function riseIn(practice: TopicCell[], months: string[], isAcrossSwitch: boolean): Rise | null {
  const calls = callsByKey(practice, 0);
  const pairs = months
    .slice(12)
    .map((month, index) => ({ now: calls.get(month) ?? 0, before: calls.get(months[index] ?? "") ?? 0 }));
  const [now, before] = [sum(pairs.map((pair) => pair.now)), sum(pairs.map((pair) => pair.before))];
  return now > before && isBeyondChance(pairs) ? { before, now, lastMonth: months.at(-1) ?? "", isAcrossSwitch } : null;
}

export function historiesOf(store: Store, coverage: Coverage, scope: Filter): TopicHistory[] {
  const covered = coveredBy(coverage, scope);
  const cells = topicCells(store, scope, ["month"]);
  const vocabularies: Vocabularies = new Map(
    [...new Set(cells.map(({ vocabulary }) => vocabulary))].map((name) => [
      name,
      callsByKey(
        cells.filter(({ vocabulary }) => vocabulary === name),
        0,
      ),
    ]),
  );
  const reports = cells.filter(({ series }) => series !== UNKNOWN);
  const seriesPresent = new Set(reports.map(({ series }) => series));
  const isExtract = seriesPresent.size <= 2 && callsIn(reports) >= FEWEST_IN_EXTRACT;
  const isMostlyLog = callsIn(reports) * 2 < callsIn(cells);
  const trendMonths = latestMonths(covered);
  const isOneVocabulary = [...vocabularies.keys()].some((name) => isAllIn([name], vocabularies, trendMonths));
  const isAllReports = isAllIn(["NFIRS", "NERIS"], vocabularies, trendMonths);
  const allMonths = [...new Set(coverage.spans.flatMap(monthsIn))];

  return TOPICS.map((topic): TopicHistory => {
    const { practice, signs } = cellsOfTopic(cells, topic.key);
    const own = [...practice, ...signs];
    // A dispatch log is known to have wording for a topic only where it has such a call.
    const canShow = (name: string): boolean =>
      name === UNKNOWN ? own.some(({ vocabulary }) => vocabulary === UNKNOWN) : hasTypeFor(name, topic.key);
    const monthsOf = (isAble: boolean): Set<string> =>
      new Set([...vocabularies].flatMap(([name, calls]) => (canShow(name) === isAble ? [...calls.keys()] : [])));
    const [able, unable] = [monthsOf(true), monthsOf(false)];
    const months =
      unable.size === 0
        ? coverage.spans
        : allMonths.filter((month) => able.has(month) || !unable.has(month)).map((month) => spanOfMonths(month));
    const days = overlapOf(covered, months);
    const calls = callsIn(practice);

    function unknownBecause(): Hazard["unknownBecause"] {
      if (callsIn(own) > 0) return null;
      if (isMostlyLog) return "dispatch log";
      if (able.size === 0) return topic.types.length === 0 ? "no code" : "partial records";
      const lacksSeries = topic.types.some((type) => !seriesPresent.has(placeType(type).series ?? ""));
      return isExtract && lacksSeries ? "partial records" : null;
    }

    const hazard: Hazard = {
      calls,
      callsPerYear: daysIn(days) === 0 ? 0 : calls / yearsIn(days),
      lastCall: lastCallIn(practice),
      signs: callsIn(signs),
      firefighterInjuries: sum(practice.map((cell) => cell.firefighterInjuries)),
      firefighterDeaths: sum(practice.map((cell) => cell.firefighterDeaths)),
      rise:
        isOneVocabulary || (isAllReports && followsKind(topic.key))
          ? riseIn(practice, trendMonths, !isOneVocabulary)
          : null,
      daysCovered: daysIn(days),
      unknownBecause: unknownBecause(),
    };
    return { topic, hazard, months, practice, signs };
  });
}
