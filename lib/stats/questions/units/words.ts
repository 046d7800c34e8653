// The units' table, its heading and its notes.
import { columnIf, gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatRate, formatShare, sum } from "@/lib/text/numbers";
import { listOf, someOf } from "@/lib/text/words";
import { CLEAR_DEVIATIONS, deviationsApart } from "../../inference/chance";
import { formatHour, labelOf } from "../../query/dimensions";
import type { Filter } from "../../query/filter";
import { HOURS } from "../week";
import type { UnitRow, Units } from "./units";
import { NIGHT_HOURS } from "./tally";

export const UNITS_METHOD =
  "A response is a call that the unit was sent to, even if it was canceled. Hours committed run from its dispatch until it cleared, and count once where its calls overlap. Utilization is the share of its staffed hours that it spent so: all day, every day, unless Settings says otherwise. It leaves out training, reports and upkeep. Turnout runs from dispatch to en route, and travel from there to arrival. Night is 10 pm to 6 am.";

/** The records name no unit but the first to arrive, so they cannot say how many responses a unit had. */
export function hasFirstUnitsOnly({ calls, callsWithoutUnit, callsWithFirstOnly }: Units): boolean {
  return callsWithFirstOnly > 0 && callsWithFirstOnly === calls - callsWithoutUnit;
}

/** Where many calls list their units in no order, only the units that go alone would ever be first. */
export function hasFirstArrivals({ rows, calls, callsWithoutFirst }: Units): boolean {
  return callsWithoutFirst <= calls / 20 && rows.some(({ firstArrivals }) => firstArrivals > 0);
}

/** "62" alone could be a count. */
export function unitName({ label }: Pick<UnitRow, "label">): string {
  return /^\d+$/.test(label) ? `Unit ${label}` : label;
}

export function ownUnits({ rows }: Units): UnitRow[] {
  return rows.filter(({ isOtherAgency }) => !isOtherAgency);
}

export function unitsFinding(answer: Units): string {
  const [rows, isFirstOnly] = [ownUnits(answer), hasFirstUnitsOnly(answer)];
  const leads = (at: number): boolean =>
    rows.length > at + 1 &&
    deviationsApart(rows[at]?.responses ?? 0, rows[at + 1]?.responses ?? 0, 1) >= CLEAR_DEVIATIONS;
  const [first] = rows;
  const leaders = rows.slice(0, [0, 1, 2].findIndex(leads) + 1);
  const [names, counts] = [leaders.map(unitName), leaders.map(({ responses }) => formatCount(responses))];
  if (first && rows.length === 1)
    return `${unitName(first)} ${isFirstOnly ? "arrived first on" : "responded to"} ${counted(first.responses, "call")}`;
  if (leaders.length === 0) return isFirstOnly ? "First arrivals by unit" : "Responses by unit";
  return isFirstOnly
    ? `${listOf(names)} arrived first most often (${listOf(counts)} calls)`
    : `${listOf(names)} had the most responses (${listOf(counts)})`;
}

export function utilizationFinding(rows: UnitRow[]): string {
  const [most] = rows.toSorted((left, right) => (right.utilization ?? 0) - (left.utilization ?? 0));
  if (!most?.utilization) return "Utilization by hour of the day";
  return `${unitName(most)} was on calls for ${formatShare(most.utilization)} of ${most.staffed ? "its staffed hours" : "the time"}${rows.length > 1 ? ", the most of these units" : ""}`;
}

/** `link` gives the address of a unit's own page or, with a filter, of those of its calls. */
export function unitsGrid(answer: Units, link?: (row: UnitRow, calls?: Filter) => string): Grid {
  const { rows } = answer;
  const some = (has: (row: UnitRow) => unknown): boolean => rows.some(has);
  const [hasResponses, hasFirsts] = [!hasFirstUnitsOnly(answer), hasFirstArrivals(answer)];
  const counts = [
    ...(hasResponses ? [["Responses", "responses", () => ({})] as const] : []),
    ...(hasFirsts ? [["Arrived first", "firstArrivals", (key: string) => ({ "first-unit": [key] })] as const] : []),
    ...(some(({ atNight }) => atNight) ? [["At night", "atNight", () => ({ hour: NIGHT_HOURS })] as const] : []),
  ];
  return gridOf<UnitRow>(
    rows,
    [
      ["Unit", "text", (row) => unitName(row) + (row.isOtherAgency ? " (another agency’s)" : "")],
      ...counts.map(([header, key]): ColumnOf<UnitRow> => [header, "count", (row) => row[key]]),
      ...columnIf<UnitRow>(
        some((row) => row.committedSeconds),
        ["Hours committed", "rate", ({ committedSeconds: seconds }) => seconds && seconds / 3600],
      ),
      ...columnIf<UnitRow>(
        some((row) => row.utilization),
        ["Utilization", "share", (row) => row.utilization],
      ),
      ...columnIf<UnitRow>(
        some((row) => row.turnout.count),
        ["Turnout, 90%", "seconds", (row) => row.turnout.p90Seconds],
      ),
      ...columnIf<UnitRow>(
        some((row) => row.travel.count),
        ["Travel, 90%", "seconds", (row) => row.travel.p90Seconds],
      ),
      ...columnIf<UnitRow>(
        some((row) => row.type),
        ["Type", "text", (row) => row.type],
      ),
      ...columnIf<UnitRow>(
        some((row) => row.station),
        ["Station", "text", ({ station }) => station && labelOf("station", station)],
      ),
      ...columnIf<UnitRow>(
        some((row) => row.staffed),
        ["Staffed", "text", (row) => row.staffed],
      ),
    ],
    {
      links: (row) =>
        link &&
        Object.fromEntries([
          [0, link(row)],
          ...counts.flatMap(([, key, calls], at) => (row[key] > 0 ? [[at + 1, link(row, calls(row.key))]] : [])),
        ]),
    },
  );
}

export function utilizationGrid(rows: UnitRow[], link?: (row: UnitRow, hour?: number) => string): Grid {
  return gridOf<UnitRow>(
    rows,
    [
      ["Unit", "text", unitName],
      ...HOURS.map((hour): ColumnOf<UnitRow> => [
        formatHour(hour),
        "share",
        (row) => row.utilizationByHour[hour] ?? null,
      ]),
    ],
    {
      links: (row) =>
        link &&
        Object.fromEntries([
          [0, link(row)],
          ...HOURS.filter((hour) => row.utilizationByHour[hour]).map((hour) => [hour + 1, link(row, hour)]),
        ]),
    },
  );
}

export function unitsNotes(answer: Units): string[] {
  const { rows, callsWithoutUnit, callsWithFirstOnly, callsWithSharedTimes, hasSharedNames } = answer;
  if (rows.length === 0)
    return ["These records name no unit. Export the calls with a “Unit” column, and import them again."];
  const needs: [what: string, times: string[], isShown: boolean][] = [
    ["hours committed", ["dispatched", "cleared"], rows.some(({ committedSeconds }) => committedSeconds)],
    ["turnout", ["dispatched", "en route"], rows.some(({ turnout }) => turnout.count > 0)],
    ["first arrivals", ["arrived"], hasFirstArrivals(answer)],
  ];
  const lacking = needs.filter(([, , isShown]) => !isShown);
  return [
    hasFirstUnitsOnly(answer)
      ? "These records name only the first unit to arrive. For responses and hours, export a row for each unit, with its dispatched and cleared times."
      : callsWithFirstOnly > 0 &&
        `${counted(callsWithFirstOnly, "call names", "calls name")} only the first unit to arrive, so other units had more responses than shown.`,
    callsWithoutUnit > 0 && `${counted(callsWithoutUnit, "call names", "calls name")} no unit.`,
    callsWithSharedTimes > 0 &&
      rows.some(({ committedSeconds }) => committedSeconds) &&
      `${counted(callsWithSharedTimes, "call lists its", "calls list their")} units without their own times, so each counts as committed for the whole call.`,
    !hasFirstUnitsOnly(answer) &&
      lacking.length > 0 &&
      `For ${listOf(lacking.map(([what]) => what))}, export a row for each unit with its ${listOf([...new Set(lacking.flatMap(([, times]) => times))])} times.`,
    hasSharedNames && "Two departments have a unit of the same name. Choose one department to tell them apart.",
  ].filter((note) => note !== false);
}

/** What changes the reading of hours and utilization. */
export function utilizationNotes({ rows, staffedDays }: Units): string[] {
  if (!rows.some(({ committedSeconds }) => committedSeconds)) return [];
  const [untimed, responses] = [sum(rows.map((row) => row.untimed)), sum(rows.map((row) => row.responses))];
  const unstaffed = rows
    .filter(({ utilization, unstaffedSeconds }) => utilization !== null && unstaffedSeconds > 0)
    .map((row) => `${formatRate(row.unstaffedSeconds / 3600)} hours for ${unitName(row)}`);
  return [
    staffedDays === null &&
      "Utilization is left out under a filter on shift, weekday or hour, since the staffed time is then not known.",
    unstaffed.length > 0 &&
      `Utilization leaves out time on calls outside a unit’s staffed hours: ${someOf(unstaffed, 4)}.`,
    untimed > responses / 100 &&
      `${counted(untimed, "response has", "responses have")} no usable dispatch or cleared time, so the true hours are higher.`,
  ].filter((note) => note !== false);
}
