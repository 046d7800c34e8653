// The department's objectives, its units and its people.
import { objectivesIn } from "@/db/objectives";
import { peopleGrid, peopleThroughWeek } from "@/lib/stats/figures/people-through-week";
import { objectives, type Attainment, type Objectives } from "@/lib/stats/questions/objectives/objectives";
import { objectiveNote, OBJECTIVES_METHOD, urgencyNote, verdictOf } from "@/lib/stats/questions/objectives/words";
import { peopleNotes, staffHoursNotes } from "@/lib/stats/questions/people";
import { reliability, reliabilityFinding, reliabilityGrid, reliabilityNotes } from "@/lib/stats/questions/reliability";
import { isRecorded } from "@/lib/stats/questions/stats";
import { units } from "@/lib/stats/questions/units/units";
import {
  hasFirstUnitsOnly,
  ownUnits,
  unitsFinding,
  unitsGrid,
  unitsNotes,
  utilizationNotes,
} from "@/lib/stats/questions/units/words";
import { gridOf, withHeaders, type Grid } from "@/lib/text/grid";
import { counted, formatRate } from "@/lib/text/numbers";
import { lowerFirst } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { sentences } from "../blocks";
import type { Block } from "../model";

const MOST_UNITS = 20;

/** `which` tells one objective's table from another's. */
function attainmentGrid(header: string, rows: (Attainment & { label: string })[], which = ""): Grid {
  return gridOf(rows, [
    [header, "text", (row) => row.label],
    [`Calls judged${which}`, "count", (row) => row.calls],
    ["90th percentile", "seconds", (row) => row.p90Seconds],
    ["Share met", "share", (row) => row.shareMet],
    ["Result", "text", (row) => verdictOf(row) ?? "Not measured"],
  ]);
}

export function objectivesTitle({ rows }: Objectives, word = "objective"): string {
  const judged = rows.filter(({ calls }) => calls > 0);
  const met = judged.filter(({ isMet }) => isMet).length;
  return rows.length === 1
    ? `The department ${met ? "met" : "did not meet"} its response ${word}`
    : `The department met ${met} of ${counted(judged.length, `response ${word}`)}${judged.length < rows.length ? " that could be measured" : ""}`;
}

/** Over the report's own period, which may be a fiscal year. */
export function objectivesSection({ store, filter, settings, times }: Basis): Content {
  if (objectivesIn(settings).length === 0) return "The department has set no response objective.";
  const answer = objectives(store, filter, isRecorded(times.rows) ? "station" : null);
  const judged = answer.rows.filter(({ calls }) => calls > 0);
  const [only] = judged;
  if (!only) return "No call has the times that the department’s objectives need.";
  const byStation = judged
    .filter(({ areas }) => areas.length > 1)
    .map((row, at): Block => ({
      kind: "table",
      name: `Objective ${at + 1} by station`,
      title: `By station: ${lowerFirst(row.label)}`,
      grid: attainmentGrid(
        "Station",
        row.areas,
        judged.length > 1 ? `, objective ${answer.rows.indexOf(row) + 1}` : "",
      ),
    }));
  return [
    {
      kind: "table",
      name: "Objectives",
      title: objectivesTitle(answer),
      note: sentences(
        "Times are in minutes and seconds.",
        urgencyNote(answer),
        ...answer.rows.map((row) => objectiveNote(row) && `${row.label}: ${objectiveNote(row)}`),
        OBJECTIVES_METHOD,
      ),
      grid: attainmentGrid("Objective", answer.rows),
    },
    ...byStation,
  ];
}

export function unitsSection({ store, filter }: Basis): Content {
  const all = units(store, filter);
  const own = ownUnits(all);
  if (own.length === 0) return "The records name no unit.";
  // The page has no room for the details from Settings.
  const rows = own.slice(0, MOST_UNITS).map((row) => ({ ...row, type: null, station: null, staffed: null }));
  const stations = reliability(store, filter);
  const table: Block = {
    kind: "table",
    name: "Units",
    title: unitsFinding(all),
    note: sentences(
      rows.length < own.length && `The top ${rows.length} of ${own.length} units.`,
      rows.some(({ utilization }) => utilization) &&
        "Utilization is the share of a unit’s staffed time that it spent on calls.",
      rows.some(({ turnout }) => turnout.count > 0) &&
        "Nine in ten turnouts and trips took no longer than shown, in minutes and seconds.",
      "Night is 10 pm to 6 am.",
      ...(hasFirstUnitsOnly(all)
        ? ["The records name only the first unit to arrive."]
        : [...unitsNotes(all), ...utilizationNotes(all)]),
    ),
    grid: unitsGrid({ ...all, rows }),
  };
  if (stations.rows.length === 0) return [table];
  const note = sentences("Aid given is left out.", ...reliabilityNotes(stations));
  return [
    table,
    {
      kind: "table",
      name: "Station reliability",
      title: reliabilityFinding(stations),
      note,
      grid: withHeaders(reliabilityGrid(stations), { Calls: "Calls with a known first unit" }),
    },
  ];
}

export function peopleSection({ store, filter }: Basis): Content {
  const answer = peopleThroughWeek(store, filter);
  const { total, rows, finding } = answer;
  if (total.calls === 0) return "The records do not say how many people came to each call.";
  const notes = sentences(
    total.staffHours !== null && `Calls took ${formatRate(total.staffHours)} staff-hours in all.`,
    ...staffHoursNotes(total),
    ...peopleNotes(total),
  );
  if (!rows.some(({ cells }) => cells.some(({ calls }) => calls > 0)))
    return [{ kind: "paragraph", text: sentences(`${finding}.`, notes) }];
  const note = sentences("Average responders per call, by the time of the alarm.", notes);
  return [{ kind: "table", name: "Responders", title: finding, note, grid: peopleGrid(answer, "respondersPerCall") }];
}
