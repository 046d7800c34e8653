// Chooses a year's drills for each shift, and gives each its month. Logged drills play no part, so logging one moves nothing.
import type { Store } from "@/db/store";
import { readTopicChoices } from "@/db/training-log";
import type { Schedule } from "@/db/training-plan";
import { findTopic, HIGH_CONSEQUENCE } from "@/lib/codes/topics";
import { shiftMonth } from "@/lib/text/calendar";
import { coveredBy, type Coverage } from "../../query/coverage";
import type { Filter } from "../../query/filter";
import type { TopicHistory } from "../training/hazards";
import { byRisk } from "../training/rank";
import type { Hazard, TrainingRow } from "../training/row";
import { training } from "../training/training";
import { monthNumberOf, seasonOf, type Season } from "./season";

export const PLAN_MONTHS = 12;
const MOST_REPEATS = 4;
/** Every fire department's core skill. It leads a plan however many such calls the records hold. */
const CORE_TOPIC = "structure-fire";

/** The topics of each month, in order. */
type Year = string[][];

/** A hazard that not every department has stays out of a plan until the records show it twice, or the chief rates it. */
export function isUnconfirmed(key: string, { calls, signs }: Hazard, isRated: boolean): boolean {
  return Boolean(findTopic(key)?.isLocal) && !isRated && calls + signs <= 1;
}

/** Topics that lack practice or have a season, then severe ones that have practice, then the others. */
function byNeed(left: TrainingRow, right: TrainingRow): number {
  const tierOf = ({ key, consequence, lacksPractice }: TrainingRow): number => {
    if (consequence >= HIGH_CONSEQUENCE) return key === CORE_TOPIC ? 0 : lacksPractice ? 1 : 2;
    return findTopic(key)?.usualSeasonStart && consequence === HIGH_CONSEQUENCE - 1 ? 1 : 3;
  };
  // Where the records are silent on both, a call that is common enough to have an NFIRS type comes first.
  const lacksType = ({ types, hazard }: TrainingRow): number =>
    Number(types.length === 0 && hazard.calls + hazard.signs === 0);
  return (
    tierOf(left) - tierOf(right) ||
    lacksType(left) - lacksType(right) ||
    byRisk(left, right) ||
    left.key.localeCompare(right.key)
  );
}

/** How many drills each topic gets, the most needed first. A high topic's second drill comes before a low topic's first. */
function shareOut(topics: TrainingRow[], seasons: Map<string, Season>, slots: number): Map<string, number> {
  const isOnce = (key: string, { callsPerYear }: Hazard): boolean =>
    seasons.has(key) || (Boolean(findTopic(key)?.isLocal) && callsPerYear < MOST_REPEATS);
  const claims = topics.flatMap(({ key: topic, hazard }, rank) =>
    Array.from({ length: isOnce(topic, hazard) ? 1 : MOST_REPEATS }, (_, earlier) => ({
      topic,
      wait: (rank + 2) * (earlier + 1) ** 2,
    })),
  );
  const counts = new Map(topics.map(({ key }) => [key, 0]));
  for (const { topic } of claims.sort((left, right) => left.wait - right.wait).slice(0, slots))
    counts.set(topic, (counts.get(topic) ?? 0) + 1);
  return counts;
}

/** `common` is the whole department's year, which a shift follows where it has the same drills. */
function placeDrills(
  counts: Map<string, number>,
  seasons: Map<string, Season>,
  { start, drillsAMonth }: Pick<Schedule, "start" | "drillsAMonth">,
  common: Year = [],
): Year {
  const year: Year = Array.from({ length: PLAN_MONTHS }, () => []);
  const placed = (topic: string): number[] => year.flatMap((topics, at) => (topics.includes(topic) ? [at] : []));
  function place(topic: string, choices: number[]): void {
    const at = choices.find((each) => (year[each]?.length ?? Infinity) < drillsAMonth && !year[each]?.includes(topic));
    if (at !== undefined) year[at]?.push(topic);
  }
  const months = [...year.keys()];

  for (const topic of counts.keys()) {
    const season = seasons.get(topic);
    if (!season || counts.get(topic) === 0) continue;
    const leadOf = (at: number): number => (season.start - monthNumberOf(start) - at + 23) % 12;
    place(
      topic,
      months.toSorted((left, right) => leadOf(left) - leadOf(right)),
    );
  }
  for (const [at, topics] of common.entries())
    for (const topic of topics) if (placed(topic).length < (counts.get(topic) ?? 0)) place(topic, [at]);
  for (const [topic, count] of counts) {
    for (let drill = placed(topic).length; drill < count; drill++) {
      const due = (placed(topic)[0] ?? 0) + (drill * PLAN_MONTHS) / count;
      place(
        topic,
        months.toSorted((left, right) => Math.abs(left - due) - Math.abs(right - due)),
      );
    }
  }
  // A month has room left where it already held the one topic still to be placed.
  const spare = [...counts.keys()].filter((topic) => !seasons.has(topic));
  for (const at of months)
    for (const topic of spare.toSorted((left, right) => placed(left).length - placed(right).length))
      if (placed(topic).length < MOST_REPEATS) place(topic, [at]);
  return year;
}

export function draftSchedule(
  store: Store,
  coverage: Coverage,
  department: Filter["department"],
  histories: TopicHistory[],
  terms: Pick<Schedule, "start" | "drillsAMonth">,
): Schedule {
  const choices = readTopicChoices(store);
  const covered = coveredBy(coverage, {});
  const seasons = new Map(
    histories.flatMap((history) => {
      const season = seasonOf(history, covered);
      return season ? [[history.topic.key, season] as const] : [];
    }),
  );
  function yearOf(rows: TrainingRow[], common?: Year): Year {
    const topics = rows.filter(({ key, hazard }) => !isUnconfirmed(key, hazard, choices.has(key))).sort(byNeed);
    return placeDrills(shareOut(topics, seasons, PLAN_MONTHS * terms.drillsAMonth), seasons, terms, common);
  }

  const { rows, shifts } = training(store, coverage, { department }, histories);
  const common = yearOf(rows);
  const drills = (shifts.length > 0 ? shifts : [null]).flatMap((shift) => {
    const year =
      shift === null
        ? common
        : yearOf(training(store, coverage, { department, shift: [shift] }, histories).rows, common);
    return year.flatMap((topics, at) =>
      topics.map((topic) => ({
        month: shiftMonth(terms.start, at),
        topic,
        shift,
        season: seasons.get(topic)?.words ?? null,
      })),
    );
  });
  return { ...terms, shifts, drills };
}
