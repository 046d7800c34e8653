// The question "what should we drill?": the severe calls that a crew runs too seldom to stay sharp, the likelier first.
import type { Store } from "@/db/store";
import { listDrills, readTopicChoices, type Drill } from "@/db/training-log";
import { CONSEQUENCE_NAMES, HIGH_CONSEQUENCE } from "@/lib/codes/topics";
import { daysBetween, daysIn, overlapOf, shiftDays, today, type DaySpan } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted } from "@/lib/text/numbers";
import { coveredBy, yearsIn, type Coverage } from "../../query/coverage";
import { labelOf, UNKNOWN } from "../../query/dimensions";
import { captionOf, type Filter } from "../../query/filter";
import { crewsOf, type Crews } from "./crews";
import { historiesOf, type TopicHistory } from "./hazards";
import { byUrgency, groupOf } from "./rank";
import { reasonFor, whoPractices } from "./reason";
import { ENOUGH_PRACTICE, type CrewPractice, type Practice, type TrainingRow } from "./row";
import { callsIn, cellsOfTopic, lastCallIn, topicCells, type TopicCell } from "./topic-cells";

/** A drill counts as fresh practice for this long. */
const FRESH_DRILL_DAYS = 183;
/** Fewer calls than this in all the records may be miscoded ones. */
const SEVERAL_CALLS = 3;
const TOP_CONSEQUENCE = Object.keys(CONSEQUENCE_NAMES).length;
const CREW_DIMENSIONS = ["shift", "station"] as const;

export interface Training {
  caption: string;
  /** Calls that count under a topic by their dispatch wording, for want of a report. */
  asDispatched: number;
  daysCovered: number;
  shifts: string[];
  /** How many crews the filter's calls are shared among. */
  crewCount: number;
  /** What to know where the records do not name the crews. Otherwise empty. */
  crewNote: string;
  rows: TrainingRow[];
  switchedOff: TrainingRow[];
}

function drillStanding(
  drills: Drill[],
  shifts: string[],
  asOf: string,
): Pick<TrainingRow, "lastDrill" | "shiftsToDrill" | "isDrilled"> {
  const fresh = drills.filter(({ date }) => daysBetween(date, asOf) <= FRESH_DRILL_DAYS);
  const waiting = shifts.filter((shift) => !fresh.some((drill) => drill.shift === null || drill.shift === shift));
  return {
    lastDrill: drills[0]?.date ?? null,
    shiftsToDrill: fresh.length > 0 ? waiting : [],
    isDrilled: fresh.length > 0 && waiting.length === 0,
  };
}

function practiceOf(cells: TopicCell[], covered: DaySpan[]): Practice {
  const [calls, lastCall] = [callsIn(cells), lastCallIn(cells)];
  const end = covered.at(-1)?.to ?? today();
  return {
    calls,
    callsPerYear: daysIn(covered) === 0 ? 0 : calls / yearsIn(covered),
    lastCall,
    daysSinceLastCall:
      lastCall === null ? null : daysIn(overlapOf(covered, [{ from: shiftDays(lastCall, 1), to: end }])),
  };
}

function seldomAmong(practices: CrewPractice[], crewCount: number): TrainingRow["seldom"] {
  const sides = CREW_DIMENSIONS.map((by) => {
    const peers = practices.filter((crew) => crew.by === by);
    const enough = ENOUGH_PRACTICE * Math.max(1, crewCount / peers.length);
    const labels = peers.filter(({ callsPerYear }) => callsPerYear < enough).map(({ label }) => label);
    return { by, labels, of: peers.length };
  });
  return (
    sides
      .filter(({ labels }) => labels.length > 0)
      .sort((left, right) => right.labels.length / right.of - left.labels.length / left.of)[0] ?? null
  );
}

function crewNoteOf({ isKnown, shift, station, count }: Crews): string {
  if (isKnown) return "";
  const [missing, unit] =
    station.length > 0
      ? ["shifts", "each station with a regular share of calls"]
      : shift.length > 0
        ? ["stations", "each shift"]
        : ["stations or shifts", count > 1 ? "each department" : "the department"];
  return `These records don't name ${missing}, so ${unit} counts as one crew. With more crews, each gets less practice.`;
}

/**
 * The filter chooses whose practice is counted. Which hazards exist comes from `histories`: all the department's records.
 * With `asOf`, the drill log is read as it stood on that day.
 */
export function training(
  store: Store,
  coverage: Coverage,
  filter: Filter,
  histories: TopicHistory[] = historiesOf(store, coverage, { department: filter.department }),
  asOf?: string,
): Training {
  const covered = coveredBy(coverage, filter);
  const hasAllDates = histories.every(({ hazard, months }) => daysIn(overlapOf(covered, months)) >= hazard.daysCovered);
  const cells = topicCells(store, filter, [...CREW_DIMENSIONS]);
  const crews = crewsOf(store, filter);
  const subject = whoPractices(filter, crews, hasAllDates, cellsOfTopic(cells, "confined-fire").practice.length > 0);
  const namesNoCrew = !crews.isKnown && crews.shift.length + crews.station.length === 0;
  const choices = readTopicChoices(store);
  const drills = listDrills(store)
    .filter(({ date }) => asOf === undefined || date <= asOf)
    .filter(({ shift }) => shift === null || (filter.shift?.includes(shift) ?? true));

  function rowOf({ topic, hazard, months }: TopicHistory): TrainingRow {
    const { key, label, types, skills } = topic;
    const days = overlapOf(covered, months);
    const { practice, signs } = cellsOfTopic(cells, key);
    const own = practiceOf(practice, days);
    const practices = CREW_DIMENSIONS.flatMap((by, position) => {
      const cellsByCrew = new Map(crews[by].map((crew) => [crew, [] as TopicCell[]]));
      for (const cell of practice) cellsByCrew.get(cell.keys[position] ?? "")?.push(cell);
      return [...cellsByCrew].map(([crew, its]) => ({
        by,
        key: crew,
        label: labelOf(by, crew),
        ...practiceOf(its, days),
      }));
    });
    const consequence = choices.get(key)?.consequence ?? topic.consequence;
    const callsPerCrew = own.callsPerYear / crews.count;
    const seldom = seldomAmong(practices, crews.count);
    const isHigh = consequence >= HIGH_CONSEQUENCE;
    const isUneven = isHigh && seldom !== null && seldom.labels.length >= seldom.of / 2;
    // A department's total cannot show that any one crew is sharp at the worst calls.
    const isUnproven = consequence === TOP_CONSEQUENCE && namesNoCrew;
    const isPracticed = callsPerCrew >= ENOUGH_PRACTICE && own.calls >= ENOUGH_PRACTICE && !isUneven && !isUnproven;
    const row = {
      key,
      label,
      types,
      consequence,
      skills,
      ...own,
      callsPerCrew,
      daysCovered: daysIn(days),
      signs: topic.signs ? { label: topic.signs.label, types: topic.signs.types ?? [], calls: callsIn(signs) } : null,
      hazard,
      lacksPractice: isHigh && !isPracticed,
      isUnmet:
        Boolean(filter.shift ?? filter.station) && hasAllDates && own.calls === 0 && hazard.calls >= SEVERAL_CALLS,
      crews: practices,
      seldom,
      ...drillStanding(
        drills.filter((drill) => drill.topic === key),
        crews.shift,
        asOf ?? today(),
      ),
      isOutsideRecords: hazard.unknownBecause !== null,
    };
    const group = groupOf(row, isPracticed);
    return { ...row, group, reason: reasonFor({ ...row, group }, subject) };
  }

  const rows = histories.map(rowOf).sort(byUrgency);
  const asDispatched = callsIn(cells.filter(({ role, vocabulary }) => role && vocabulary === UNKNOWN));
  const isOff = ({ key }: TrainingRow): boolean => choices.get(key)?.isOff ?? false;
  return {
    caption:
      asDispatched > 0
        ? `${captionOf(filter)} · ${counted(asDispatched, "call")} counted as dispatched, not as found`
        : captionOf(filter),
    asDispatched,
    daysCovered: daysIn(covered),
    shifts: crews.shift,
    crewCount: crews.count,
    crewNote: crewNoteOf(crews),
    rows: rows.filter((row) => !isOff(row)),
    switchedOff: rows.filter(isOff),
  };
}

export function trainingGrid(rows: TrainingRow[], link?: (row: TrainingRow) => string): Grid {
  return gridOf<TrainingRow>(
    rows,
    [
      ["Topic", "text", (row) => row.label],
      ["Group", "text", (row) => row.group],
      ["Consequence", "count", (row) => row.consequence],
      ["Calls", "count", (row) => (row.isOutsideRecords ? null : row.calls)],
      ["Calls a year", "rate", (row) => (row.isOutsideRecords ? null : row.callsPerYear)],
      ["Last call", "day", (row) => row.lastCall],
      ["Last drill", "day", (row) => row.lastDrill],
      ["A year for each crew", "rate", (row) => (row.isOutsideRecords ? null : row.callsPerCrew)],
      ["Scares and the like", "count", (row) => row.signs?.calls || null],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}

export function trainingNotes({ rows, crewNote }: Training): string[] {
  const reasons = rows.filter(({ group }) => group === "drill first").map(({ label, reason }) => `${label}: ${reason}`);
  return [...reasons, crewNote].filter(Boolean);
}
