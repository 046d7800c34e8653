// The question "what call volume does FEMA's Assistance to Firefighters Grant ask for?".
import type { Store } from "@/db/store";
import { KINDS, type Kind } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { daysIn, spanOfYear } from "@/lib/text/calendar";
import { columnIf, gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import { breakdown, totalOf } from "../query/breakdown";
import { coverageOf, coveredBy } from "../query/coverage";
import { shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { acresBurned } from "./causes";
import { isRecorded, stats } from "./stats";

interface Line {
  key: string;
  label: string;
  codes: string;
  filter: Filter;
  /** The series that it is a part of. An aid row has none. */
  series?: string;
  /** What a year with NERIS reports does to it. With `isLacking`, NERIS never fills it. */
  neris?: { mark: string; isLacking?: boolean };
}

const OWN: Filter = { excludeAidGiven: true };
/** A kind known only from dispatch wording is not what crews found. */
const REPORTED: Filter = { vocabulary: ["NFIRS", "NERIS"] };
const ACRES = "acres";

function kindLine(kind: Kind, label: string, codes: string = KINDS[kind].codes): Line {
  return { key: kind, label, codes, series: KINDS[kind].series, filter: { ...OWN, ...REPORTED, kind: [kind] } };
}

function aidLine(code: string, label: string, isMutual: boolean): Line {
  const neris = isMutual
    ? { mark: "NERIS puts automatic aid here too" }
    : { mark: "NERIS can’t tell it from mutual aid", isLacking: true };
  return { key: `aid-${code}`, label, codes: `Aid ${code}`, filter: { aid: [code] }, neris };
}

const LINES: Line[] = [
  ...["100", "200", "300", "400", "500", "600", "700", "800", "900"].map((key): Line => ({
    key,
    label: shortLabelOf("series", key),
    codes: `${key}s`,
    series: key,
    filter: { ...OWN, series: [key] },
    neris: key === "900" ? { mark: "NERIS has no such type", isLacking: true } : undefined,
  })),
  kindLine("structure-fire", "Structure fires"),
  kindLine("vehicle-fire", "Vehicle fires"),
  kindLine("vegetation-fire", "Vegetation fires"),
  {
    key: ACRES,
    label: "Acres burned in vegetation fires",
    codes: "140-143",
    series: FIRE_SERIES,
    filter: { ...OWN, kind: ["vegetation-fire"], having: "acres" },
  },
  kindLine("crash", "Motor vehicle crashes"),
  {
    key: "extrication",
    label: "Extrications from vehicles",
    codes: "352",
    series: "300",
    filter: { ...OWN, subkind: ["vehicle-extrication"] },
  },
  {
    key: "rescue",
    label: "Rescues",
    codes: "300, 351, 353-381",
    series: "300",
    filter: { ...OWN, having: "grant-rescue" },
  },
  aidLine("1", "Mutual aid received", true),
  aidLine("2", "Automatic aid received", false),
  aidLine("3", "Mutual aid given", true),
  aidLine("4", "Automatic aid given", false),
  {
    key: "aid-structure-fire",
    label: "Structure fires among those four",
    codes: "Aid 1-4, with 111-123 and the old code 110",
    filter: { ...REPORTED, aid: ["1", "2", "3", "4"], kind: ["structure-fire"] },
  },
];

export interface GrantRow extends Pick<Line, "key" | "label" | "codes"> {
  /** By year. Null where the records can't say. */
  counts: Record<string, number | null>;
  /** By year, where NERIS can't give the row as the form means it. */
  marks: Record<string, string>;
}

export interface Grant {
  caption: string;
  /** The latest first, as on the form. */
  years: string[];
  rows: GrantRow[];
  notes: string[];
}

export const GRANT_METHOD =
  "Each call counts once. Exposures are left out, and so is aid given, except in the aid rows. A dash means that the records can’t say. The form’s rows for BLS, ALS, transports and community paramedicine are in neither NFIRS nor NERIS. These rows come second-hand from FEMA’s checklist for fiscal 2025, so check each row’s codes against the form that you fill in.";

/** The records behind one figure. */
export function grantFilter(key: string, year: string, department?: string[]): Filter {
  return { ...LINES.find((line) => line.key === key)?.filter, ...spanOfYear(Number(year)), department };
}

function grantYear(
  store: Store,
  year: string,
  department: string[] | undefined,
): { cellOf(line: Line): { count: number | null; mark?: string }; notes: (string | false)[] } {
  const filter = { ...spanOfYear(Number(year)), department };
  const cells = breakdown(store, { ...filter, ...OWN }, ["series", "vocabulary"]);
  const callsWhere = (holds: (keys: string[]) => boolean): number =>
    sum(cells.map(({ keys, calls }) => (holds(keys) ? calls : 0)));
  const [nfirs = 0, neris = 0] = ["NFIRS", "NERIS"].map((name) => callsWhere(([, vocabulary]) => vocabulary === name));
  const untyped = callsWhere(([key]) => key === UNKNOWN);
  const series = new Set(cells.flatMap(({ keys: [key = UNKNOWN] }) => (key === UNKNOWN ? [] : [key])));
  const aid = stats(store, filter, "aid");
  const [covered, days] = [daysIn(coveredBy(coverageOf(store, filter), filter)), daysIn([filter])];
  // A vendor may keep the NFIRS aid code on a NERIS report.
  const tellsAutomaticAid = totalOf(store, { ...filter, vocabulary: ["NERIS"], aid: ["2", "4"] }).calls > 0;
  // An export of one or two series says nothing of the others.
  const isFewSeries = series.size < 3;

  function cellOf(line: Line): { count: number | null; mark?: string } {
    const own = grantFilter(line.key, year, department);
    const mark = neris > 0 && !(line.filter.aid && tellsAutomaticAid) ? line.neris?.mark : undefined;
    if (line.key === ACRES) return { count: acresBurned(store, own)?.burned ?? null };
    const count = totalOf(store, own).calls;
    const canSay = line.series
      ? !isFewSeries || series.has(line.series)
      : isRecorded(aid.rows) && (!line.filter.kind || series.size > 0);
    return {
      count: count > 0 || (canSay && !(mark && line.neris?.isLacking && nfirs === 0)) ? count : null,
      mark,
    };
  }
  const notes = [
    covered < days && `${year} is a part year: the records cover ${formatCount(covered)} of its ${days} days.`,
    untyped > 0 &&
      `In ${year}, ${counted(untyped, "call has", "calls have")} no incident type, and ${untyped === 1 ? "is" : "are"} in none of the nine series.`,
    isFewSeries &&
      series.size > 0 &&
      `The records of ${year} have only ${listOf([...series].sort().map((key) => `the ${key}s`))}.`,
    !isRecorded(aid.rows) &&
      `The records of ${year} do not say which calls were aid, so any aid given is counted in the other rows.`,
    neris > 0 &&
      `In ${year}, ${counted(neris, "call was", "calls were")} reported in NERIS. The form has no NERIS version that Runsheet knows of, so each stands in the nearest row, by a table that an AI model drafted.`,
  ];
  return { cellOf, notes: aid.total.calls === 0 ? [`There are no records for ${year}.`] : notes };
}

/** For `lastYear` and the two calendar years before it. */
export function grant(store: Store, lastYear: number, department?: string[]): Grant {
  const years = [0, 1, 2].map((back) => String(lastYear - back));
  const answers = years.map((year) => ({ year, ...grantYear(store, year, department) }));
  const rows = LINES.map((line): GrantRow => {
    const cells = answers.map(({ year, cellOf }) => ({ year, ...cellOf(line) }));
    return {
      key: line.key,
      label: line.label,
      codes: line.codes,
      counts: Object.fromEntries(cells.map(({ year, count }) => [year, count])),
      marks: Object.fromEntries(cells.flatMap(({ year, mark }) => (mark ? [[year, mark]] : []))),
    };
  });
  return {
    caption: captionOf({ from: `${lastYear - 2}-01-01`, to: `${lastYear}-12-31`, department }),
    years,
    rows,
    notes: answers.flatMap(({ notes }) => notes.filter((note) => note !== false)),
  };
}

export function grantGrid({ years, rows }: Grant, link?: (row: GrantRow, year: string) => string): Grid {
  const marksOf = ({ marks }: GrantRow): string | null =>
    Object.keys(marks).length > 0 ? `${listOf(Object.keys(marks))}: ${Object.values(marks)[0]}` : null;
  return gridOf<GrantRow>(
    rows,
    [
      ["Row", "text", (row) => row.label],
      ...years.map((year): ColumnOf<GrantRow> => [year, "count", (row) => row.counts[year] ?? null]),
      ["NFIRS codes", "text", (row) => row.codes],
      ...columnIf<GrantRow>(rows.some(marksOf), ["Note", "text", marksOf]),
    ],
    {
      links: (row) =>
        link && Object.fromEntries(years.flatMap((year, at) => (row.counts[year] ? [[at + 1, link(row, year)]] : []))),
    },
  );
}
