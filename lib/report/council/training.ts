// Training priorities for the council edition. Every figure is named for its span, so that none is taken for the period's own.
import { ENOUGH_PRACTICE, type TrainingRow } from "@/lib/stats/questions/training/row";
import { formatMonth, overlapOf } from "@/lib/text/calendar";
import { columnIf, gridOf } from "@/lib/text/grid";
import { counted, formatRate } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { sentences } from "../blocks";
import { NO_TRAINING_NEED, TRAINING_TITLE, trainingNeeds, trainingSpan } from "../sections/readiness";

const FEWEST_DAYS = 180;
const MOST_TOPICS = 5;

/** A rate that would round to 0.0 is given as less than 0.1. */
function perCrew({ callsPerCrew }: TrainingRow): number | string {
  return callsPerCrew < 0.05 ? formatRate(callsPerCrew) : callsPerCrew;
}

export function councilTraining(basis: Basis): Content {
  const { rows: all, daysCovered, asDispatched, crewNote, crewCount } = trainingNeeds(basis);
  const [first] = overlapOf(basis.coverage.spans, [trainingSpan(basis.period)]);
  if (!first || daysCovered < FEWEST_DAYS) return "The records are too short to say which calls are rare.";
  const rows = all.filter(({ isOutsideRecords }) => !isOutsideRecords).slice(0, MOST_TOPICS);
  if (rows.length === 0) return NO_TRAINING_NEED;
  const [since, knowsCrews] = [`since ${formatMonth(first.from)}`, crewNote === ""];
  return [
    {
      kind: "table",
      name: "Training priorities",
      title: TRAINING_TITLE,
      note: sentences(
        `A crew needs about ${ENOUGH_PRACTICE} calls of a kind each year to stay sharp, so the rest must come from drills.`,
        knowsCrews
          ? `The calls are shared among ${counted(crewCount, "crew")}.`
          : "The records don’t say how many crews share these calls, so even a common one may be rare for each crew.",
        knowsCrews &&
          rows.some(({ callsPerCrew, seldom }) => seldom && callsPerCrew >= ENOUGH_PRACTICE) &&
          "Some stations or shifts get fewer than the average.",
        basis.aidGiven > 0 && "Calls in other departments’ areas count as practice.",
        asDispatched > 0 && "Calls with no report count as dispatched, not as found.",
        "An AI model drafted the topics, as a planning aid.",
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
