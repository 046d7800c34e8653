// Which dangerous calls crews run too seldom to stay sharp. Every figure is named for its span, so that none is taken for the period's own.
import { FIRE_EXTENTS } from "@/lib/codes/kinds";
import { totalOf } from "@/lib/stats/query/breakdown";
import { within } from "@/lib/stats/query/filter";
import { historiesOf } from "@/lib/stats/questions/training/hazards";
import { drillSentence, unevenSentence } from "@/lib/stats/questions/training/reason";
import { ENOUGH_PRACTICE, type TrainingRow } from "@/lib/stats/questions/training/row";
import { training, type Training } from "@/lib/stats/questions/training/training";
import { formatMonth, overlapOf, shiftDays, shiftYears, type DaySpan } from "@/lib/text/calendar";
import { gridOf } from "@/lib/text/grid";
import { counted, formatAverage, formatCount } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import { hasOnlyFires, type Basis, type Content } from "../basis";
import { sentences } from "../blocks";

export const NO_TRAINING_NEED = "The records show no dangerous call at which crews lack practice.";
export const TRAINING_TITLE = "The dangerous calls that crews most need to drill";
const MOST_TOPICS = 8;

export interface TrainingNeeds extends Training {
  /** "since Jan 2021". */
  since: string;
  knowsCrews: boolean;
}

/** One period says little about a rare call, so training rests on up to five years to its end. */
export function trainingSpan({ to }: DaySpan): DaySpan {
  return { from: shiftDays(shiftYears(to, -5), 1), to };
}

/** The topic leaves out confined fires, but takes in those whose extent is not known, which are not "unconfined" elsewhere. */
function structureFireLabel({ store, filter, period, series }: Basis, { asDispatched }: Training): string {
  if (series.length === 0) return "Calls dispatched as structure fires";
  const open = totalOf(store, within({ ...filter, ...trainingSpan(period) }, "subkind", FIRE_EXTENTS.unknown)).calls;
  return open + asDispatched > 0 ? "Structure fires, except confined ones" : "Unconfined structure fires";
}

/** The topics that lack practice, the most urgent first. */
export function trainingNeeds(basis: Basis): TrainingNeeds {
  const { store, coverage, filter, period } = basis;
  const span = trainingSpan(period);
  // A report tells of nothing after its period.
  const histories = historiesOf(store, coverage, { department: filter.department, ...span });
  const answer = training(store, coverage, { ...filter, ...span }, histories, span.to);
  const rows = answer.rows
    .filter(({ group }) => group === "drill first" || group === "confirm the hazard")
    .map((row) => (row.key === "structure-fire" ? { ...row, label: structureFireLabel(basis, answer) } : row));
  const [first = span] = overlapOf(coverage.spans, [span]);
  return { ...answer, rows, since: `since ${formatMonth(first.from)}`, knowsCrews: answer.crewNote === "" };
}

/** `more` stands after the sentence on crews. */
export function trainingNote(basis: Basis, needs: TrainingNeeds, more: string | false = false): string {
  return sentences(
    `A crew needs about ${ENOUGH_PRACTICE} calls of a kind each year to stay sharp, so the rest must come from drills.`,
    needs.knowsCrews
      ? `The calls are shared among ${counted(needs.crewCount, "crew")}.`
      : "The records don’t say how many crews share these calls, so even a common one may be rare for each crew.",
    more,
    hasOnlyFires(basis) && "The records hold only fires, so other dangerous calls are not counted.",
    basis.aidGiven > 0 && "Calls in other departments’ areas count as practice.",
    needs.asDispatched > 0 && "Calls with no report count as dispatched, not as found.",
    "An AI model drafted the topics, as a planning aid.",
  );
}

function whyToDrill(row: TrainingRow, { since, knowsCrews }: TrainingNeeds): string {
  if (row.isOutsideRecords) return row.reason;
  const { calls, callsPerCrew, daysCovered, signs, hazard } = row;
  const harms = [
    hazard.firefighterDeaths > 0 && `${counted(hazard.firefighterDeaths, "firefighter")} died`,
    hazard.firefighterInjuries > 0 &&
      `${counted(hazard.firefighterInjuries, "firefighter was", "firefighters were")} hurt`,
  ].filter((harm) => harm !== false);
  const each = callsPerCrew < 1 ? "fewer than 1" : formatAverage(callsPerCrew);
  return sentences(
    calls === 0
      ? `The records show no such call ${since}.`
      : `${counted(calls, "call")} ${since}${knowsCrews && daysCovered >= 365 ? `, or ${each} a year for each crew` : ""}.`,
    knowsCrews && unevenSentence(row),
    harms.length > 0 && `${listOf(harms)} on these calls.`,
    hazard.rise &&
      `Calls rose from ${formatCount(hazard.rise.before)} to ${formatCount(hazard.rise.now)} in the 12 months through ${formatMonth(hazard.rise.lastMonth)}${hazard.rise.isAcrossSwitch ? ", across the switch to NERIS" : ""}.`,
    signs && signs.calls > 0 && `${counted(signs.calls, "related call")} gave no practice: ${signs.label}.`,
    drillSentence(row),
  );
}

export function trainingSection(basis: Basis): Content {
  const needs = trainingNeeds(basis);
  if (needs.rows.length === 0) return NO_TRAINING_NEED;
  return [
    {
      kind: "table",
      name: "Training priorities",
      title: TRAINING_TITLE,
      note: trainingNote(
        basis,
        needs,
        needs.daysCovered < 365 && `Calls a year are scaled up from ${counted(needs.daysCovered, "day")} of records.`,
      ),
      grid: gridOf<TrainingRow>(needs.rows.slice(0, MOST_TOPICS), [
        ["Topic", "text", (row) => row.label],
        ["Calls a year", "rate", (row) => (row.isOutsideRecords ? null : row.callsPerYear)],
        ["Last call", "day", (row) => row.lastCall],
        ["Why", "text", (row) => whyToDrill(row, needs)],
      ]),
    },
  ];
}
