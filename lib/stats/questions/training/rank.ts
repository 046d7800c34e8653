// Which group a topic falls in, and its place there.
import { HIGH_CONSEQUENCE } from "@/lib/codes/topics";
import { TRAINING_GROUPS, type TrainingGroup, type TrainingRow } from "./row";

/** Each step up the consequence rating weighs as much as this many times the calls. */
const RATING_STEP = 5;
/** A scare says less than a call does about how likely the real thing is. */
const SIGN_WEIGHT = 0.1;
/** For a rise, and again for firefighters' casualties. */
const WARNING_WEIGHT = 1.5;

export function groupOf(row: Omit<TrainingRow, "group" | "reason">, isPracticed: boolean): TrainingGroup {
  const { hazard } = row;
  if (isPracticed) return "keep sharp";
  if (row.consequence < HIGH_CONSEQUENCE || row.isDrilled) return "the rest";
  if (hazard.calls + hazard.signs > 0) return "drill first";
  return hazard.unknownBecause === null || hazard.unknownBecause === "no code" ? "confirm the hazard" : "the rest";
}

function urgencyOf({ hazard, consequence }: TrainingRow): number {
  const signsPerYear = (hazard.signs * 365.25) / Math.max(1, hazard.daysCovered);
  const warnings = Number(hazard.rise !== null) + Number(hazard.firefighterInjuries + hazard.firefighterDeaths > 0);
  return (hazard.callsPerYear + signsPerYear * SIGN_WEIGHT) * RATING_STEP ** consequence * WARNING_WEIGHT ** warnings;
}

/** What the filter's crews have never met comes first; then the likelier, weighed by consequence. */
export function byRisk(left: TrainingRow, right: TrainingRow): number {
  const isGap = (row: TrainingRow): number => Number(row.isUnmet && row.lacksPractice);
  return isGap(right) - isGap(left) || urgencyOf(right) - urgencyOf(left) || right.consequence - left.consequence;
}

export function byUrgency(left: TrainingRow, right: TrainingRow): number {
  return (
    TRAINING_GROUPS.indexOf(left.group) - TRAINING_GROUPS.indexOf(right.group) ||
    Number(left.isOutsideRecords) - Number(right.isOutsideRecords) ||
    byRisk(left, right)
  );
}
