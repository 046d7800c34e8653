// Training priorities for the council edition.
import { ENOUGH_PRACTICE, type TrainingRow } from "@/lib/stats/questions/training/row";
import { formatMonth } from "@/lib/text/calendar";
import { columnIf, gridOf } from "@/lib/text/grid";
import { formatRate } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { NO_TRAINING_NEED, TRAINING_TITLE, trainingNeeds, trainingNote } from "../sections/training";

const FEWEST_DAYS = 180;
const MOST_TOPICS = 5;

/** A rate that would round to 0.0 is given as less than 0.1. */
function perCrew({ callsPerCrew }: TrainingRow): number | string {
  return callsPerCrew < 0.05 ? formatRate(callsPerCrew) : callsPerCrew;
}

export function councilTraining(basis: Basis): Content {
  const needs = trainingNeeds(basis);
  const { rows: all, daysCovered, since, knowsCrews } = needs;
  if (daysCovered < FEWEST_DAYS) return "The records are too short to say which calls are rare.";
  // A hazard that the department has never met may not be in town at all.
  const rows = all.filter(({ isOutsideRecords, calls }) => !isOutsideRecords && calls > 0).slice(0, MOST_TOPICS);
  if (rows.length === 0) return NO_TRAINING_NEED;
  return [
    {
      kind: "table",
      name: "Training priorities",
      title: TRAINING_TITLE,
      note: trainingNote(
        basis,
        needs,
        knowsCrews &&
          rows.some(({ callsPerCrew, seldom }) => seldom && callsPerCrew >= ENOUGH_PRACTICE) &&
          "Some stations or shifts get fewer than the average.",
      ),
      grid: gridOf<TrainingRow>(rows, [
        ["Topic", "text", (row) => row.label],
        [`Calls ${since}`, "count", (row) => row.calls],
        ...columnIf<TrainingRow>(knowsCrews, ["Calls a year for each crew", "average", perCrew]),
        ...columnIf<TrainingRow>(
          rows.some(({ hazard }) => hazard.firefighterInjuries > 0),
          [`Firefighters hurt ${since}`, "count", (row) => row.hazard.firefighterInjuries],
        ),
        ["Last call", "text", ({ lastCall }) => (lastCall ? formatMonth(lastCall) : "None on record")],
        ...columnIf<TrainingRow>(
          rows.some(({ lastDrill }) => lastDrill),
          ["Last drill", "text", ({ lastDrill }) => (lastDrill ? formatMonth(lastDrill) : "None on record")],
        ),
      ]),
    },
  ];
}
