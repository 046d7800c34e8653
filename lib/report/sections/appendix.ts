// The worksheet and the appendix: what someone needs who must defend a number.
import { AUTHORITY, findCode } from "@/lib/codes/book";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { KIND_KEYS, KINDS } from "@/lib/codes/kinds";
import { findNeris } from "@/lib/codes/neris/bridge";
import { correctedCount } from "@/lib/stats/query/corrected";
import { holeNote } from "@/lib/stats/query/coverage";
import { dimensionOf, type DimensionName } from "@/lib/stats/query/dimensions";
import { fieldRows } from "@/lib/stats/questions/quality";
import { PROGRAMS_METHOD } from "@/lib/stats/questions/programs/words";
import { stats } from "@/lib/stats/questions/stats";
import { worksheet, worksheetGrid, type WorksheetRow } from "@/lib/stats/questions/worksheet";
import { daysIn, formatSpan } from "@/lib/text/calendar";
import { gridOf } from "@/lib/text/grid";
import { counted, formatCount, formatShare } from "@/lib/text/numbers";
import { listOf, lowerFirst } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { sentences } from "../blocks";
import type { Block, Section } from "../model";

function nerisCalls({ store, filter }: Basis): number {
  return stats(store, filter, "vocabulary").rows.find(({ key }) => key === "NERIS")?.calls ?? 0;
}

/** Elsewhere in the report, "Other fire" is a wider kind, and EMS and false alarms take in aid given. */
function worksheetLabel({ label, codes }: WorksheetRow, { aidGiven }: Basis): string {
  if (codes === "Other 100s") return "All remaining fires";
  return aidGiven > 0 && /^(Other )?[37]\d0s$/.test(codes) ? `${label}, in our area` : label;
}

export function worksheetSection(basis: Basis): Content {
  if (basis.series.length === 0) return "The records have no incident type.";
  const answer = worksheet(basis.store, basis.filter);
  const rows = answer.rows.map((row) => ({ ...row, label: worksheetLabel(row, basis) }));
  const note = sentences(
    "Each call stands in one row, and a dash marks what the records cannot tell. This is a worksheet, and no survey’s own form: check each row’s codes against the form that you fill in.",
    nerisCalls(basis) > 0 && "A NERIS report stands in the row that has its meaning.",
    basis.mix.untyped > 0 && "Calls with no incident type are among “All other calls”.",
  );
  return [
    {
      kind: "table",
      name: "Worksheet",
      title: `The rows sum to all ${counted(basis.total.calls, "call")}`,
      note,
      grid: worksheetGrid({ ...answer, rows }, basis.harm.casualties),
    },
  ];
}

function rulesOf({ settings }: Basis, sections: Section[]): [term: string, rule: string][] {
  return [
    [
      "Call",
      "One report with no exposure number. Aid given is included, since it is workload. Several units on one call count once.",
    ],
    ["Exposure", "A fire that spread to another property. Its loss and casualties count, but it is never a call."],
    [
      "Aid given",
      "Mutual or automatic aid to another department, which owns that incident. Fires, loss and civilian casualties leave it out.",
    ],
    [
      "Structure fire",
      "NFIRS types 110 to 123, of which 113 to 118 are confined, and the NERIS types of the same meaning.",
    ],
    ["Loss", "Property and contents, as crews estimated them. A blank is unknown, not zero."],
    ["Casualties", "Civilian deaths and injuries count on fires only. Firefighters’ count on every call."],
    [
      "Response time",
      `From the alarm to the first arrival. It leaves out aid given, calls canceled en route, cover assignments, and times that are missing, not above zero, or over ${settings.responseLimitMinutes} minutes. Percentiles are nearest-rank.`,
    ],
    ["Comparison", "Only between the same days of two years, and only where the records cover both."],
    [
      "Unusual rise or fall",
      "More than chance: larger than the month-to-month scatter of such calls would give one time in twenty. The summary also allows for the number of comparisons made.",
    ],
    ...(sections.some(({ key }) => key === "programs")
      ? [["Prevention program", PROGRAMS_METHOD] satisfies [string, string]]
      : []),
  ];
}

export function correctionsNote({ store, filter }: Basis): string {
  const { records, noCalls } = correctedCount(store, filter);
  if (records === 0) return "";
  return sentences(
    `The department corrected ${counted(records, "record")} in Runsheet, and this report uses the corrected values.`,
    noCalls > 0 && `That includes ${formatCount(noCalls)} marked as not a call, which no figure counts.`,
  );
}

function coverageList(basis: Basis): string[] {
  const { store, filter, coverage, covered, period, total } = basis;
  const fields = fieldRows(store, filter).filter(({ records }) => records > 0);
  const [absent, thin] = [
    fields.filter(({ filled }) => filled === 0),
    fields.filter(({ filled, records }) => filled > 0 && filled < 0.95 * records),
  ];
  const neris = nerisCalls(basis);
  return [
    sentences(
      `The records cover ${formatCount(daysIn(covered))} of the period’s ${counted(daysIn([period]), "day")}, ${formatSpan({ from: covered[0]?.from ?? period.from, to: covered.at(-1)?.to ?? period.to })}, with ${counted(total.calls, "call")} and ${counted(total.exposures, "exposure")}.`,
      holeNote(coverage, filter),
    ),
    correctionsNote(basis),
    neris > 0
      ? `${counted(neris, "call was", "calls were")} reported in NERIS, and placed among the NFIRS codes by a table that an AI model drafted.`
      : "",
    absent.length > 0
      ? `The records have no ${listOf(
          absent.map(({ label }) => lowerFirst(label)),
          "or",
        )}.`
      : "",
    thin.length > 0
      ? `Partly filled: ${listOf(thin.map(({ label, filled, records, of }) => `${lowerFirst(label)} (${formatShare(filled / records)} of ${of.replace("your", "our")})`))}.`
      : "",
  ].filter(Boolean);
}

/** The definition of every code that heads a row of the report's charts and tables. */
function definitionsOf(basis: Basis, sections: Section[]): [code: string, definition: string][] {
  const named = sections.flatMap(({ blocks }) => blocks.flatMap((block) => ("grid" in block && block.keys) || []));
  const keysOf = (name: DimensionName): string[] => [
    ...new Set(named.filter(({ by }) => by === name).map(({ key }) => key)),
  ];
  const levels = ["series", "category", "type", "property"] as const;
  const nfirs = levels.flatMap((level) =>
    keysOf(level)
      .sort()
      .flatMap((key): [string, string][] => {
        const code = findCode(level, key);
        return code ? [[`${dimensionOf(level).title} ${key}: ${code.short}`, code.summary]] : [];
      }),
  );
  const neris = (["type", "use"] as const).flatMap((list) =>
    stats(basis.store, basis.filter, `neris-${list}`).rows.flatMap(({ key, label }): [string, string][] =>
      keysOf(`neris-${list}`).includes(key) ? [[`NERIS: ${label}`, findNeris(list, key)?.definition ?? ""]] : [],
    ),
  );
  const classes = keysOf("dispatch-class").flatMap((key) => findDispatchClass(key) ?? []);
  const kinds = KIND_KEYS.filter((key) => keysOf("kind").includes(key)).map((key) => KINDS[key]);
  return [
    ...kinds.map(({ label, definition }): [string, string] => [`Kind of call: ${label}`, definition]),
    ...nfirs,
    ...neris,
    ...classes.map(({ key, definition }): [string, string] => [`Dispatch class: ${key}`, definition]),
  ];
}

export function appendix(basis: Basis, sections: Section[], leftOut: [title: string, reason: string][]): Block[] {
  const pairs = (
    name: string,
    title: string,
    headers: [string, string],
    rows: [string, string][],
    note?: string,
  ): Block[] =>
    rows.length === 0
      ? []
      : [
          {
            kind: "table",
            name,
            title,
            note,
            grid: gridOf(rows, [
              [headers[0], "text", (row) => row[0]],
              [headers[1], "text", (row) => row[1]],
            ]),
          },
        ];
  return [
    { kind: "list", items: coverageList(basis) },
    ...pairs("Left out", "Sections left out", ["Section", "Why"], leftOut),
    ...pairs("Counting rules", "How things are counted", ["Term", "Rule"], rulesOf(basis, sections)),
    ...pairs(
      "Definitions",
      "The codes used",
      ["Code", "Definition"],
      definitionsOf(basis, sections),
      `The ${AUTHORITY} is the authority for NFIRS codes. The wording here is not the guide’s own.`,
    ),
  ];
}
