// The year-end worksheet. Each record falls in exactly one row, so the rows sum to the total.
import type { Store } from "@/db/store";
import { isAidGiven, FALSE_ALARM_SERIES, FIRE_SERIES, MEDICAL_SERIES } from "@/lib/codes/placement";
import { gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { breakdown } from "../query/breakdown";
import type { Casualties } from "../query/casualties";
import { UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { sumOf, type Measures } from "../query/measures";

const KEYS = ["series", "category", "type", "property-group", "property", "aid"] as const;
type Keys = Record<(typeof KEYS)[number], string>;
type Test = (keys: Keys) => boolean;

interface Line {
  label: string;
  codes: string;
  holds: Test;
  /** Decides what the records must have before an empty line can be called zero. */
  kind: "structure-fire" | "other-fire" | "aid-given" | "other-call";
}

export const STRUCTURE_CATEGORIES = ["11", "12"];

function structure(label: string, uses: string, holds: Test): Line {
  return {
    label: `Structure fires: ${label}`,
    codes: `110-123, ${uses}`,
    holds: (keys) => STRUCTURE_CATEGORIES.includes(keys.category) && holds(keys),
    kind: "structure-fire",
  };
}

function fire(label: string, codes: string, holds: Test): Line {
  return { label, codes, holds, kind: "other-fire" };
}

function call(label: string, codes: string, holds: Test): Line {
  return { label, codes, holds, kind: "other-call" };
}

function among(name: keyof Keys, list: string): Test {
  return (keys) => list.split(" ").includes(keys[name]);
}

const AID_GIVEN: Line = { label: "Aid given", codes: "Aid 3 and 4, any type", holds: isAidGiven, kind: "aid-given" };

/** Aid given apart, a record falls in the first line that holds it. */
const LINES: Line[] = [
  structure("one- and two-family homes", "use 419", among("property", "419")),
  structure("apartments", "use 429", among("property", "429")),
  structure("hotels and motels", "use 449", among("property", "449")),
  structure("other residential", "other 400s", among("property-group", "400")),
  structure("assembly", "use 100s", among("property-group", "100")),
  structure("schools", "use 200s", among("property-group", "200")),
  structure("health care and detention", "use 300s", among("property-group", "300")),
  structure("stores and offices", "use 500s", among("property-group", "500")),
  structure("industry and utilities", "use 600s, 700s", among("property-group", "600 700")),
  structure("storage", "use 800s", among("property-group", "800")),
  structure("outside and special", "use 900s", among("property-group", "900")),
  structure("other or unknown use", "any other use", () => true),
  fire("Highway vehicle fires", "131, 132, 136, 137", among("type", "131 132 136 137")),
  fire("Other vehicle fires", "Other 130s", among("category", "13")),
  fire(
    "Outside fires with value",
    "140, 141, 161, 162, 164, 170s",
    (keys) => among("type", "140 141 161 162 164")(keys) || keys.category === "17",
  ),
  fire("Brush and grass fires", "142, 143", among("type", "142 143")),
  fire("Rubbish fires", "150s", among("category", "15")),
  fire("Other fires", "Other 100s", among("series", FIRE_SERIES)),
  call("Rescue and EMS", "300s", among("series", MEDICAL_SERIES)),
  call("False alarms: malicious", "710s", among("category", "71")),
  call("False alarms: malfunction", "730s", among("category", "73")),
  call("False alarms: unintentional", "740s", among("category", "74")),
  call("False alarms: other", "Other 700s", among("series", FALSE_ALARM_SERIES)),
  AID_GIVEN,
  call("Hazardous materials", "410-431", among("category", "41 42 43")),
  call("Other hazards", "Other 400s", among("series", "400")),
  call("All other calls", "Any other, or none", () => true),
];

export interface WorksheetRow extends Measures {
  label: string;
  codes: string;
  /** False where the records could not show such a call: they have no property use, no aid codes, or only a series or two. */
  isRecorded: boolean;
}

export interface Worksheet {
  caption: string;
  total: Measures;
  rows: WorksheetRow[];
}

export function worksheet(store: Store, filter: Filter): Worksheet {
  const cells = breakdown(store, filter, [...KEYS]).map((cell) => {
    const keys = Object.fromEntries(KEYS.map((name, index) => [name, cell.keys[index]])) as Keys;
    return { ...cell, line: [AID_GIVEN, ...LINES].find(({ holds }) => holds(keys)) };
  });
  const holdsAny = (name: keyof Keys): boolean => cells.some(({ keys }) => keys[KEYS.indexOf(name)] !== UNKNOWN);
  const series = new Set(cells.map(({ keys }) => keys[0]));
  const isRecorded = (line: Line): boolean => {
    if (cells.some((cell) => cell.line === line)) return true;
    if (line.kind === "aid-given") return holdsAny("aid");
    if (line.kind === "structure-fire") return series.has(FIRE_SERIES) && holdsAny("property-group");
    return series.size > 2 || (series.has(FIRE_SERIES) && line.kind === "other-fire");
  };
  return {
    caption: captionOf(filter),
    total: sumOf(cells),
    rows: LINES.map((line) => ({
      label: line.label,
      codes: line.codes,
      isRecorded: isRecorded(line),
      ...sumOf(cells.filter((cell) => cell.line === line)),
    })),
  };
}

/** Leaves out the column of a figure that `known` does not give. */
export function worksheetGrid({ rows, total }: Worksheet, known: Casualties = total): Grid {
  const casualty = (header: string, field: keyof Casualties): ColumnOf<WorksheetRow>[] =>
    known[field] === null ? [] : [[header, "count", (row) => (row.isRecorded ? row[field] : null)]];
  const loss: ColumnOf<WorksheetRow>[] = total.loss === null ? [] : [["Loss", "dollars", (row) => row.loss]];
  return gridOf<WorksheetRow>(
    rows,
    [
      ["Row", "text", (row) => row.label],
      ["NFIRS codes", "text", (row) => row.codes],
      ["Calls", "count", (row) => (row.isRecorded ? row.calls : null)],
      ...casualty("Civilian deaths", "civilianDeaths"),
      ...casualty("Civilian injuries", "civilianInjuries"),
      ...loss,
    ],
    { total: { label: "Total", codes: "", isRecorded: true, ...total } },
  );
}
