// The question "what should we drill?". The danger is the call that is both severe and rare, so volume ranks last.
import type { Store } from "@/db/store";
import { listDrills, readTopicChoices, type Drill } from "@/db/training-log";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { HIGH_CONSEQUENCE, TOPICS } from "@/lib/codes/topics";
import { daysBetween, daysIn, laterOf, overlapOf, shiftDays, today } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, sum } from "@/lib/text/numbers";
import { compareNaturally } from "@/lib/text/words";
import { breakdown, type Cell } from "../../query/breakdown";
import { coveredBy, yearsIn, type Coverage } from "../../query/coverage";
import { labelOf, UNKNOWN } from "../../query/dimensions";
import { captionOf, within, type Filter } from "../../query/filter";
import { topicOfReport } from "../../query/drill-filters/topic";
import { reasonFor } from "./reason";
import {
  FREQUENT,
  TRAINING_GROUPS,
  type CrewPractice,
  type Practice,
  type TrainingGroup,
  type TrainingRow,
} from "./row";

/** A drill counts as fresh practice for this long. */
const FRESH_DRILL_DAYS = 183;
/** A shift or station with under this share of the usual one's calls is a stray value or an office, and no crew. */
const LEAST_CREW_SHARE = 0.2;

export interface Training {
  caption: string;
  /** Calls that count under a topic by their dispatch class, for want of a report. */
  asDispatched: number;
  daysCovered: number;
  shifts: string[];
  rows: TrainingRow[];
  switchedOff: TrainingRow[];
}

type Tally = Map<string, { calls: number; lastCall: string | null }>;

function crewsOf(cells: Cell[]): string[] {
  const calls = new Map<string, number>();
  for (const {
    keys: [crew = UNKNOWN],
    calls: count,
  } of cells)
    if (crew !== UNKNOWN) calls.set(crew, (calls.get(crew) ?? 0) + count);
  const sizes = [...calls.values()].sort((left, right) => left - right);
  const usual = sizes[Math.floor(sizes.length / 2)] ?? 0;
  return [...calls]
    .filter(([, count]) => count >= usual * LEAST_CREW_SHARE)
    .map(([crew]) => crew)
    .sort(compareNaturally);
}

/** Cells whose keys are a crew, a topic or "", and a series. A call with no report counts under its dispatch class's topic. */
function topicCells(store: Store, filter: Filter, by: CrewPractice["by"]): Cell[] {
  const cells = breakdown(store, filter, [by, "vocabulary", "series", "type", "neris-type"]);
  const reported = cells
    .filter(({ keys }) => keys[1] !== UNKNOWN)
    .map((cell) => {
      const [crew = UNKNOWN, vocabulary = "", series = UNKNOWN, type = "", nerisType = ""] = cell.keys;
      return { ...cell, keys: [crew, topicOfReport(vocabulary, type, nerisType) ?? "", series] };
    });
  const logged =
    reported.length < cells.length
      ? breakdown(store, within(filter, "vocabulary", [UNKNOWN]), [by, "dispatch-class"])
      : [];
  return [
    ...reported,
    ...logged.map((cell) => ({
      ...cell,
      keys: [cell.keys[0] ?? UNKNOWN, findDispatchClass(cell.keys[1] ?? "")?.topic ?? "", UNKNOWN],
    })),
  ];
}

/** Sums the cells under "topic" and "topic crew". */
function tallyOf(cells: Cell[]): Tally {
  const tally: Tally = new Map();
  for (const {
    keys: [crew, topic],
    calls,
    lastCall,
  } of cells) {
    for (const key of topic ? [topic, `${topic} ${crew}`] : []) {
      const soFar = tally.get(key);
      tally.set(key, {
        calls: calls + (soFar?.calls ?? 0),
        lastCall: laterOf(lastCall ?? "", soFar?.lastCall ?? "") || null,
      });
    }
  }
  return tally;
}

function drillStanding(
  drills: Drill[],
  shifts: string[],
): Pick<TrainingRow, "lastDrill" | "shiftsToDrill" | "isDrilled"> {
  const fresh = drills.filter(({ date }) => daysBetween(date, today()) <= FRESH_DRILL_DAYS);
  const waiting = shifts.filter((shift) => !fresh.some((drill) => drill.shift === null || drill.shift === shift));
  return {
    lastDrill: drills[0]?.date ?? null,
    shiftsToDrill: fresh.length > 0 ? waiting : [],
    isDrilled: fresh.length > 0 && waiting.length === 0,
  };
}

function seldomAmong(crews: CrewPractice[]): TrainingRow["seldom"] {
  const kinds = (["shift", "station"] as const).map((by) => {
    const peers = crews.filter((crew) => crew.by === by);
    return {
      by,
      labels: peers.filter(({ callsPerYear }) => callsPerYear < FREQUENT.crew).map(({ label }) => label),
      of: peers.length,
    };
  });
  return (
    kinds
      .filter(({ labels }) => labels.length > 0)
      .sort((left, right) => right.labels.length / right.of - left.labels.length / left.of)[0] ?? null
  );
}

/** Rare for the department, or for at least half of its shifts or stations. */
function isRare({ callsPerYear, seldom }: Pick<TrainingRow, "callsPerYear" | "seldom">): boolean {
  return callsPerYear < FREQUENT.department || (seldom !== null && seldom.labels.length >= seldom.of / 2);
}

function groupOf(row: Omit<TrainingRow, "group" | "reason">): TrainingGroup {
  if (row.consequence >= HIGH_CONSEQUENCE && isRare(row)) {
    if (row.isDrilled || row.isOutsideRecords) return "the rest";
    return row.calls === 0 ? "confirm the hazard" : "drill first";
  }
  return row.callsPerYear >= FREQUENT.department ? "keep sharp" : "the rest";
}

/** By group; then a topic that no shift has drilled; then the more severe; then the rarer. */
function byUrgency(left: TrainingRow, right: TrainingRow): number {
  return (
    TRAINING_GROUPS.indexOf(left.group) - TRAINING_GROUPS.indexOf(right.group) ||
    Number(left.isOutsideRecords) - Number(right.isOutsideRecords) ||
    Number(left.shiftsToDrill.length > 0) - Number(right.shiftsToDrill.length > 0) ||
    right.consequence - left.consequence ||
    left.calls - right.calls ||
    (right.daysSinceLastCall ?? 0) - (left.daysSinceLastCall ?? 0)
  );
}

export function training(store: Store, coverage: Coverage, filter: Filter): Training {
  const covered = coveredBy(coverage, filter);
  const end = covered.at(-1)?.to ?? today();
  const sides = (["shift", "station"] as const).map((by) => {
    const cells = topicCells(store, filter, by);
    return { by, cells, crews: crewsOf(cells), tally: tallyOf(cells) };
  });
  const [byShift] = sides;
  const shifts = byShift?.crews ?? [];
  const typed = byShift?.cells.filter(({ keys }) => keys[2] !== UNKNOWN) ?? [];
  const seriesPresent = new Set(typed.map(({ keys }) => keys[2]?.charAt(0)));
  const asDispatched = sum(byShift?.cells.map(({ keys, calls }) => (keys[1] && keys[2] === UNKNOWN ? calls : 0)) ?? []);
  // A file of fires alone, or a filter on one series, is no evidence that other calls never happen.
  const isPartial =
    seriesPresent.size === 0 ||
    (seriesPresent.size <= 2 && (sum(typed.map(({ calls }) => calls)) >= 100 || filter.series !== undefined));
  const choices = readTopicChoices(store);
  const drills = listDrills(store);

  function practiceOf(tally: Tally | undefined, key: string): Practice {
    const { calls = 0, lastCall = null } = tally?.get(key) ?? {};
    return {
      calls,
      callsPerYear: calls === 0 ? 0 : calls / yearsIn(covered),
      lastCall,
      daysSinceLastCall:
        lastCall === null ? null : daysIn(overlapOf(covered, [{ from: shiftDays(lastCall, 1), to: end }])),
    };
  }

  const rows = TOPICS.map((topic): TrainingRow => {
    const crews = sides.flatMap(({ by, crews: keys, tally }) =>
      keys.map((key) => ({ by, key, label: labelOf(by, key), ...practiceOf(tally, `${topic.key} ${key}`) })),
    );
    const row = {
      ...topic,
      consequence: choices.get(topic.key)?.consequence ?? topic.consequence,
      ...practiceOf(byShift?.tally, topic.key),
      crews,
      seldom: seldomAmong(crews),
      ...drillStanding(
        drills.filter((drill) => drill.topic === topic.key),
        shifts,
      ),
      isOutsideRecords:
        isPartial && !byShift?.tally.has(topic.key) && !topic.types.some((type) => seriesPresent.has(type.charAt(0))),
    };
    const group = groupOf(row);
    return { ...row, group, reason: reasonFor({ ...row, group }, daysIn(covered)) };
  }).sort(byUrgency);

  const isOff = ({ key }: TrainingRow): boolean => choices.get(key)?.isOff ?? false;
  return {
    caption:
      asDispatched > 0
        ? `${captionOf(filter)} · ${counted(asDispatched, "call")} counted as dispatched, not as found`
        : captionOf(filter),
    asDispatched,
    daysCovered: daysIn(covered),
    shifts,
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
      ["Calls", "count", (row) => row.calls],
      ["Calls a year", "rate", (row) => row.callsPerYear],
      ["Last call", "day", (row) => row.lastCall],
      ["Last drill", "day", (row) => row.lastDrill],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}

export function trainingNotes({ rows }: Training): string[] {
  return rows.filter(({ group }) => group === "drill first").map(({ label, reason }) => `${label}: ${reason}`);
}
