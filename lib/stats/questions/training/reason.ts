// Says in plain words why a training topic stands where it does.
import { formatDay, formatDays, monthName } from "@/lib/text/calendar";
import { counted, formatCount, formatRate } from "@/lib/text/numbers";
import { listOf, upperFirst } from "@/lib/text/words";
import { labelOf } from "../../query/dimensions";
import { hasTypeFor } from "../../query/drill-filters/topic";
import { dimensionsIn, drillFiltersIn, keysCaption, type Filter } from "../../query/filter";
import type { Crews } from "./crews";
import { ENOUGH_PRACTICE, type TrainingRow } from "./row";

type Unexplained = Omit<TrainingRow, "reason">;

/** Whose calls a reason speaks of. */
export interface Subject {
  /** It can open a sentence. */
  name: string;
  /** The filter takes in only some of the department's calls, or only some of its dates. */
  isPart: boolean;
  crews: Crews;
  /** Elsewhere, these count as structure fires. */
  hasConfinedFires: boolean;
}

export function whoPractices(filter: Filter, crews: Crews, hasAllDates: boolean, hasConfinedFires: boolean): Subject {
  const { shift, station } = filter;
  const isNarrowed =
    drillFiltersIn(filter).length > 0 ||
    dimensionsIn(filter).some((name) => !["department", "year", "month", "shift", "station"].includes(name));
  const named = (by: "shift" | "station", keys: string[]): string => listOf(keys.map((key) => keysCaption(by, [key])));
  const who = [shift && named("shift", shift), station && named("station", station)].filter(Boolean).join(" at ");
  return {
    name: isNarrowed ? `Under this filter, ${who || "the department"}` : upperFirst(who || "the department"),
    isPart: isNarrowed || who !== "" || !hasAllDates || Boolean(filter.excludeAidGiven),
    crews,
    hasConfinedFires,
  };
}

function monthAndYear(dayOrMonth: string): string {
  return `${monthName(dayOrMonth)} ${dayOrMonth.slice(0, 4)}`;
}

function unknownSentence({ key, hazard }: Unexplained): string {
  if (hazard.unknownBecause === "dispatch log")
    return "These calls are listed as dispatched. No wording is sorted under this topic, so its count is not known.";
  if (hazard.unknownBecause === "partial records")
    return "These records hold only some kinds of call, so they don't say how often this happens.";
  return `${hasTypeFor("NERIS", key) ? "NFIRS has no" : "Neither NFIRS nor NERIS has an"} incident type for this, so these records don't say how often it happens.`;
}

function shareClause(each: number, { count, isKnown, shift, station }: Crews): string {
  if (count === 1) return "";
  const noun = isKnown ? "crews" : station.length > 0 ? "stations" : shift.length > 0 ? "shifts" : "departments";
  const rounded = each < ENOUGH_PRACTICE ? Math.min(Math.round(each), ENOUGH_PRACTICE - 1) : Math.round(each);
  return `, ${each < 1 ? "fewer than 1" : `about ${formatCount(rounded)}`} for each of ${formatCount(count)} ${noun}`;
}

function callsSentence(row: Unexplained, { name, crews }: Subject): string {
  const { calls, callsPerYear, daysCovered, lastCall, signs, hazard } = row;
  const span = `${formatDays(daysCovered)} of ${row.types.length === 0 && hasTypeFor("NERIS", row.key) ? "NERIS " : ""}records`;
  if (daysCovered === 0) return "The records of these dates don't say how often this happens.";
  if (calls === 0 || !lastCall) {
    const none = `${name} had no ${signs?.calls ? "call that used these skills" : "such call"} in ${span}.`;
    if (!hazard.lastCall) return none;
    return `${none} In all its records the department has ${formatCount(hazard.calls)}, ${hazard.calls > 1 ? "the last " : ""}in ${monthAndYear(hazard.lastCall)}.`;
  }
  if (callsPerYear < ENOUGH_PRACTICE || calls === 1)
    return `${name} ran ${counted(calls, "call")} in ${span}, ${calls > 1 ? "the last " : ""}in ${monthAndYear(lastCall)}.`;
  return daysCovered < 365
    ? `${name} ran ${counted(calls, "call")} in ${span}${shareClause(calls / crews.count, crews)}.`
    : `${name} ran ${formatRate(callsPerYear)} calls a year${shareClause(row.callsPerCrew, crews)}.`;
}

/** Explains a lack of practice that the average does not show. */
export function unevenSentence({ lacksPractice, callsPerCrew, seldom, calls }: Unexplained): string {
  if (!lacksPractice || callsPerCrew < ENOUGH_PRACTICE || calls < ENOUGH_PRACTICE) return "";
  if (!seldom) return "The records don't say how many crews share them.";
  const { by, labels, of } = seldom;
  const where = labels.length <= 2 ? listOf(labels) : `${labels.length} of ${of} ${by}s`;
  return `${by === "shift" ? "On" : "At"} ${where}, a crew gets fewer than ${formatRate(ENOUGH_PRACTICE)} a year.`;
}

function signsSentence({ signs, hazard, daysCovered }: Unexplained): string {
  if (!signs || hazard.signs === 0) return "";
  return signs.calls > 0
    ? `Related calls, not counted as practice: ${signs.label} (${formatCount(signs.calls)} in ${formatDays(daysCovered)}).`
    : hazard.calls > 0
      ? ""
      : `The department's other records show the hazard: ${signs.label} (${counted(hazard.signs, "call")}).`;
}

function warningSentences({ hazard }: Unexplained, { isPart }: Subject): string[] {
  const { rise, firefighterInjuries, firefighterDeaths } = hazard;
  const casualties = [
    firefighterDeaths > 0 ? counted(firefighterDeaths, "firefighter death") : "",
    firefighterInjuries > 0 ? counted(firefighterInjuries, "firefighter injury", "firefighter injuries") : "",
  ].filter(Boolean);
  return [
    rise
      ? `${isPart ? "The whole department's calls" : "Calls"} rose from ${formatCount(rise.before)} to ${formatCount(rise.now)} in the 12 months through ${monthAndYear(rise.lastMonth)}${rise.isAcrossSwitch ? ", across the switch to NERIS" : ""}.`
      : "",
    casualties.length > 0
      ? `${isPart ? "The whole department's records" : "The records"} show ${listOf(casualties)} on such calls${isPart ? ", over all dates" : ""}.`
      : "",
  ];
}

export function drillSentence({ lastDrill, isDrilled, shiftsToDrill }: Unexplained): string {
  if (!lastDrill) return "";
  if (isDrilled) return `Drilled recently, last on ${formatDay(lastDrill)}.`;
  const waiting = shiftsToDrill.map((shift) => labelOf("shift", shift));
  return waiting.length > 0
    ? `Drilled on ${formatDay(lastDrill)}, but not in the last six months by ${listOf(waiting, "or")}.`
    : `The last drill, on ${formatDay(lastDrill)}, is over six months old.`;
}

function scopeSentence({ key }: Unexplained, { hasConfinedFires }: Subject): string {
  return key === "structure-fire" && hasConfinedFires ? "That leaves out confined fires." : "";
}

export function reasonFor(row: Unexplained, subject: Subject): string {
  const facts = row.isOutsideRecords
    ? [unknownSentence(row)]
    : [
        callsSentence(row, subject),
        scopeSentence(row, subject),
        unevenSentence(row),
        ...warningSentences(row, subject),
        signsSentence(row),
      ];
  return [...facts, drillSentence(row)].filter(Boolean).join(" ");
}
