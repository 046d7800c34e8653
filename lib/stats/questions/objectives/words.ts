// The objectives' table, its heading and its notes.
import { columnIf, gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatShare } from "@/lib/text/numbers";
import { dimensionOf } from "../../query/dimensions";
import { FEW_CALLS } from "../response";
import type { Keyed } from "../stats";
import type { Attainment, ObjectiveRow, Objectives } from "./objectives";

export const OBJECTIVES_METHOD =
  "Only calls with a response time that counts are judged, so aid given and canceled calls are left out. A call that never had a full force on scene counts as missed. The 90th percentile is the time within which 9 calls in 10 fell.";

export function yearName({ key, isPart }: Objectives["years"][number]): string {
  return isPart ? `${key} (part)` : key;
}

export function verdictOf({ isMet, isJustUnder, calls }: Attainment): string | null {
  return isMet === null
    ? null
    : `${isMet ? "Met" : isJustUnder ? "Just short" : "Not met"}${calls <= FEW_CALLS ? " (few calls)" : ""}`;
}

/** Of the latest year. */
export function objectivesFinding({ rows, years }: Objectives): string {
  const year = years.at(-1);
  const judged = rows.flatMap((row) => row.years[year?.key ?? ""] ?? []);
  const [only] = judged;
  if (!year || !only) return "No call here can be held against an objective";
  const [met, when] = [
    judged.filter(({ isMet }) => isMet).length,
    `in ${year.key}${year.isPart ? " (part of the year)" : ""}`,
  ];
  if (rows.length === 1)
    return `The objective was ${met ? "met" : "not met"} ${when}: ${only.isJustUnder ? `just under ${rows[0]?.objective.percent}%` : formatShare(only.shareMet)} of calls were in time`;
  if (judged.length === 1) return `You ${met ? "met" : "did not meet"} the one objective that can be measured ${when}`;
  return `You met ${met} of ${counted(judged.length, "objective")}${judged.length < rows.length ? " that can be measured" : ""} ${when}`;
}

export interface ObjectiveLine extends Attainment {
  row: ObjectiveRow;
  year: Objectives["years"][number];
  /** Null for the whole department. */
  area: Keyed | null;
}

/** A line for each objective, year and area, with the latest year first. */
export function objectiveLines({ rows, years }: Objectives): ObjectiveLine[] {
  return rows.flatMap((row) =>
    years.toReversed().flatMap((year) =>
      [null, ...row.areas].flatMap((area) => {
        const own = (area ?? row).years[year.key];
        return own ? [{ row, year, area, ...own }] : [];
      }),
    ),
  );
}

export function objectivesGrid(answer: Objectives, missedLink?: (line: ObjectiveLine) => string): Grid {
  const [{ by }, lines] = [answer, objectiveLines(answer)];
  return gridOf<ObjectiveLine>(
    lines,
    [
      ["Objective", "text", ({ row }) => row.label],
      ["Year", "text", ({ year }) => yearName(year)],
      ...columnIf<ObjectiveLine>(by !== null, [
        by ? dimensionOf(by).title : "",
        "text",
        ({ area }) => area?.label ?? "All",
      ]),
      ["Calls", "count", (line) => line.calls],
      ["90th percentile", "seconds", (line) => line.p90Seconds],
      ["Share met", "share", (line) => line.shareMet],
      ["Calls missed", "count", (line) => line.missed],
      ...columnIf<ObjectiveLine>(
        lines.some(({ neverReached }) => neverReached > 0),
        ["Never had a full force", "count", ({ row, neverReached }) => (row.objective.people ? neverReached : null)],
      ),
      ["Result", "text", verdictOf],
    ],
    { links: (line) => (missedLink && line.missed > 0 ? { [by ? 6 : 5]: missedLink(line) } : undefined) },
  );
}

const NEEDS: Record<ObjectiveRow["objective"]["interval"], string> = {
  "call-processing": "time at which the call was received",
  total: "time at which the call was received",
  turnout: "en route time",
  travel: "en route time",
  response: "arrival time",
  force: "arrival and crew size for each unit",
};

/** What must be said beside one objective. */
export function objectiveNote({ objective, calls, unmeasured, neverReached }: ObjectiveRow): string | null {
  const need = NEEDS[objective.interval];
  if (calls === 0)
    return unmeasured > 0
      ? `These records have no ${need}.${objective.interval === "force" ? " A usual crew, in Settings under Units, can stand in for the crew size." : ""}`
      : "No such call has a response time that counts.";
  const notes = [
    neverReached > 0 &&
      `${formatCount(neverReached)} of ${counted(calls, "call")} never had that many, and count as missed.`,
    unmeasured > 0 && `Left out: ${counted(unmeasured, "call")} with no usable ${need}.`,
  ];
  return notes.filter(Boolean).join(" ") || null;
}

export function urgencyNote({ rows }: Objectives): string | null {
  const emergent = rows.filter(({ objective, calls }) => objective.isEmergentOnly && calls > 0);
  if (!emergent.some(({ ofUnknownUrgency }) => ofUnknownUrgency > 0)) return null;
  return emergent.every(({ ofUnknownUrgency, calls }) => ofUnknownUrgency === calls)
    ? "None of these calls is marked as an emergency or not, so all of them are counted."
    : "Calls that are not marked as an emergency or not are counted with the emergencies.";
}

export function objectivesNotes(answer: Objectives): string[] {
  if (answer.rows.length === 0) return ["No objective is set. Add one in Settings, under Response objectives."];
  const own = answer.rows.flatMap((row) => (objectiveNote(row) ? [`${row.label}: ${objectiveNote(row)}`] : []));
  return [...own, urgencyNote(answer) ?? []].flat();
}
