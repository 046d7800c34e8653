// Says in plain words why a training topic stands where it does.
import { CONSEQUENCE_NAMES, HIGH_CONSEQUENCE } from "@/lib/codes/topics";
import { formatDay, formatDays } from "@/lib/text/calendar";
import { counted, formatRate } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import { labelOf } from "../../query/dimensions";
import { FREQUENT, type TrainingRow } from "./row";

type Unexplained = Omit<TrainingRow, "reason">;

function callsSentence(row: Unexplained, daysCovered: number): string {
  const { calls, callsPerYear, seldom } = row;
  const rating = `${CONSEQUENCE_NAMES[row.consequence]} consequence`;
  const span = `${formatDays(daysCovered)} of records`;
  if (row.isOutsideRecords)
    return "These records hold no calls of this kind or its series, so they cannot say how often it happens.";
  if (calls === 0)
    return `${rating}, and none in ${span}.${row.group === "confirm the hazard" ? " If it can happen here, only drills keep the skill." : ""}`;
  if (callsPerYear < FREQUENT.department) return `${rating}, and rare here: ${counted(calls, "call")} in ${span}.`;

  const rate = daysCovered < 365 ? `${counted(calls, "call")} in ${span}` : `${formatRate(callsPerYear)} calls a year`;
  if (row.consequence < HIGH_CONSEQUENCE || !seldom)
    return `${rating}, and common: ${rate}, so crews get practice on the job.`;
  const { by, labels, of } = seldom;
  const who =
    labels.length === of
      ? `each ${by} sees`
      : labels.length <= 2
        ? `${listOf(labels)} ${labels.length === 1 ? "sees" : "see"}`
        : `${labels.length} of ${of} ${by}s see`;
  return `${rating}. The department ran ${rate}, but ${who} fewer than ${FREQUENT.crew} a year.`;
}

function drillSentence({ lastDrill, isDrilled, shiftsToDrill }: Unexplained): string {
  if (!lastDrill) return "";
  if (isDrilled) return ` Drilled recently, last on ${formatDay(lastDrill)}.`;
  if (shiftsToDrill.length > 0)
    return ` Drilled on ${formatDay(lastDrill)}, but not yet by ${listOf(
      shiftsToDrill.map((shift) => labelOf("shift", shift)),
      "or",
    )}.`;
  return ` The last drill, on ${formatDay(lastDrill)}, is over six months old.`;
}

export function reasonFor(row: Unexplained, daysCovered: number): string {
  return callsSentence(row, daysCovered) + drillSentence(row);
}
