// The question "is that a lot?": calls against the population, the national mix and other departments.
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { FALSE_ALARM_SERIES, FIRE_SERIES, MEDICAL_SERIES } from "@/lib/codes/placement";
import { daysIn } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { formatRate, formatShare, shareOf, sum } from "@/lib/text/numbers";
import { breakdown, totalOf } from "../query/breakdown";
import { coverageOf, coveredBy, yearsIn, type Coverage } from "../query/coverage";
import { shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { sumOf } from "../query/measures";
import { stats, type Keyed } from "./stats";

const NATIONAL_SOURCE =
  "U.S. Fire Administration, “Fire Department Overall Run Profile as Reported to the National Fire Incident Reporting System”: 28,534,400 runs in 2019";
const NATIONAL_SHARES: [series: string, share: number][] = [
  ["300", 0.65],
  ["600", 0.11],
  ["700", 0.08],
  ["500", 0.07],
  ["100", 0.04],
];

export interface MixRow extends Keyed {
  calls: number;
  /** Of the calls that have a series. */
  share: number | null;
  nationalShare: number;
}

export interface DepartmentRow extends Keyed {
  calls: number;
  daysCovered: number;
  /** Null where the records cover less than a month. */
  callsPerYear: number | null;
  fireShare: number | null;
  medicalShare: number | null;
  falseAlarmShare: number | null;
  loss: number | null;
}

export interface Context {
  caption: string;
  population: number | null;
  /** Calls a year for each 1,000 residents. Null without a population, or for a shift, or part of the area or of a month. */
  callsPerThousand: number | null;
  source: string;
  /** Empty where the records are of one or two series only, or mostly of none, so that their mix says nothing. */
  rows: MixRow[];
  /** The largest, where there are several. */
  departments: DepartmentRow[];
}

const MOST_DEPARTMENTS = 50;
const FEWEST_DAYS = 28;

function mixRows(store: Store, filter: Filter): MixRow[] {
  const { rows, total } = stats(store, filter, "series");
  const coded = rows.filter(({ key }) => key !== UNKNOWN);
  const all = sumOf(coded).calls;
  if (coded.length < 3 || all < total.calls / 2 || filter.series || filter.kind || filter.subkind) return [];
  const named = NATIONAL_SHARES.map(([key, nationalShare]) => ({
    key,
    label: shortLabelOf("series", key),
    calls: coded.find((row) => row.key === key)?.calls ?? 0,
    nationalShare,
  }));
  const rest = {
    key: "200,400,800,900",
    label: "All other",
    calls: all - sum(named.map(({ calls }) => calls)),
    nationalShare: Number((1 - sum(named.map((row) => row.nationalShare))).toFixed(2)),
  };
  return [...named, rest].map((row) => ({ ...row, share: shareOf(row.calls, all) }));
}

function departmentRows(store: Store, filter: Filter): DepartmentRow[] {
  const { rows } = stats(store, filter, "department");
  if (rows.length < 2) return [];
  const cells = breakdown(store, filter, ["department", "series"]);
  return rows.slice(0, MOST_DEPARTMENTS).map(({ key, label, calls, loss }) => {
    const covered = coveredBy(coverageOf(store, { department: [key] }), filter);
    const callsIn = (series: string): number =>
      cells.find(({ keys }) => keys[0] === key && keys[1] === series)?.calls ?? 0;
    const shareIn = (series: string): number | null =>
      callsIn(UNKNOWN) === calls ? null : shareOf(callsIn(series), calls);
    return {
      key,
      label,
      calls,
      daysCovered: daysIn(covered),
      callsPerYear: daysIn(covered) < FEWEST_DAYS ? null : calls / yearsIn(covered),
      fireShare: shareIn(FIRE_SERIES),
      medicalShare: shareIn(MEDICAL_SERIES),
      falseAlarmShare: shareIn(FALSE_ALARM_SERIES),
      loss,
    };
  });
}

/** The population is one department's, so there is no rate for a store of several, or for a part of the area or of the shifts. */
export function callsPerThousand(store: Store, coverage: Coverage, filter: Filter): number | null {
  const { population } = readSettings(store);
  const covered = coveredBy(coverage, filter);
  const isPart = filter.station || filter.district || filter.area || filter.shift || filter.zip;
  if (!population || isPart || daysIn(covered) < FEWEST_DAYS) return null;
  return stats(store, {}, "department").rows.length > 1
    ? null
    : (1000 * totalOf(store, filter).calls) / population / yearsIn(covered);
}

export function context(store: Store, coverage: Coverage, filter: Filter): Context {
  return {
    caption: captionOf(filter),
    population: readSettings(store).population,
    callsPerThousand: callsPerThousand(store, coverage, filter),
    source: NATIONAL_SOURCE,
    rows: mixRows(store, filter),
    departments: departmentRows(store, filter),
  };
}

/** Names the series that lies furthest from its national share. */
export function mixFinding(rows: MixRow[]): string {
  const apart = ({ share, nationalShare }: MixRow): number => Math.abs((share ?? 0) - nationalShare);
  const [furthest] = rows.toSorted((left, right) => apart(right) - apart(left));
  return !furthest || apart(furthest) < 0.03
    ? "The mix of calls is close to the national one"
    : `${furthest.label}: ${formatShare(furthest.share)} of calls here, against ${formatShare(furthest.nationalShare)} nationally`;
}

export function mixGrid(rows: MixRow[], link?: (row: MixRow) => string): Grid {
  return gridOf<MixRow>(
    rows,
    [
      ["Series", "text", (row) => row.label],
      ["Calls", "count", (row) => row.calls],
      ["Here", "share", (row) => row.share],
      ["Nationally, 2019", "share", (row) => row.nationalShare],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}

export function departmentsGrid(rows: DepartmentRow[], link?: (row: DepartmentRow) => string): Grid {
  return gridOf<DepartmentRow>(
    rows,
    [
      ["Department", "text", (row) => row.label],
      ["Calls", "count", (row) => row.calls],
      ["Days covered", "count", (row) => row.daysCovered],
      ["Calls a year", "rate", (row) => row.callsPerYear],
      ["Fires", "share", (row) => row.fireShare],
      ["Rescue and EMS", "share", (row) => row.medicalShare],
      ["False alarms", "share", (row) => row.falseAlarmShare],
      ["Loss", "dollars", (row) => row.loss],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}

export function contextNotes({ callsPerThousand: rate, source, departments }: Context): string[] {
  return [
    ...(rate === null ? [] : [`${formatRate(rate)} calls a year for each 1,000 residents.`]),
    ...(departments.length > 0 ? [] : [`National figures: ${source}.`]),
  ];
}
