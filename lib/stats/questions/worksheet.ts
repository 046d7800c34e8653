// The year-end worksheet. Each record falls in exactly one row, so the rows sum to the total.
import type { Store } from "@/db/store";
import { FIRE_KINDS, subkindsOf, SUBKINDS, type Subkind } from "@/lib/codes/kinds";
import { DIVIDED_USES } from "@/lib/codes/neris/uses";
import { isAidGiven, FIRE_SERIES, placeProperty } from "@/lib/codes/placement";
import { gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { breakdown } from "../query/breakdown";
import type { Casualties } from "../query/casualties";
import { UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { sumOf, type Measures } from "../query/measures";

const KEYS = ["series", "type", "subkind", "property-group", "property", "neris-use", "aid"] as const;
type Keys = Record<(typeof KEYS)[number], string>;

interface Line {
  label: string;
  codes: string;
  subkinds: Subkind[];
  /** For structure fires, the property uses or their groups. Without them, any use. */
  uses?: { by: "property" | "property-group"; keys: string[] };
}

function line(label: string, codes: string, ...subkinds: Subkind[]): Line {
  return { label, codes, subkinds };
}

function structure(label: string, codes: string, by?: "property" | "property-group", ...keys: string[]): Line {
  return {
    ...line(`Structure fires: ${label}`, `110-123, ${codes}`, ...subkindsOf("structure-fire")),
    uses: by && { by, keys },
  };
}

const AID_GIVEN = line("Aid given", "Aid 3 and 4, any type");
const ALL_OTHER = line("All other calls", "Any other, or none");

/** A record falls in the first line that holds it. */
const LINES: Line[] = [
  structure("one- and two-family homes", "use 419", "property", "419"),
  structure("apartments", "use 429", "property", "429"),
  structure("hotels and motels", "use 449", "property", "449"),
  structure("other residential", "other 400s", "property-group", "400"),
  structure("assembly", "use 100s", "property-group", "100"),
  structure("schools", "use 200s", "property-group", "200"),
  structure("health care and detention", "use 300s", "property-group", "300"),
  structure("stores and offices", "use 500s", "property-group", "500"),
  structure("industry and utilities", "use 600s, 700s", "property-group", "600", "700"),
  structure("storage", "use 800s", "property-group", "800"),
  structure("outside and special", "use 900s", "property-group", "900"),
  structure("other or unknown use", "any other use"),
  line("Highway vehicle fires", "131, 132, 136, 137", "highway-vehicle-fire"),
  line("Other vehicle fires", "Other 130s", "other-vehicle-fire", "vehicle-fire"),
  line(
    "Outside fires with value",
    "140, 141, 161, 162, 164, 170s",
    "wildland-fire",
    "outside-property-fire",
    "crop-fire",
  ),
  line("Brush and grass fires", "142, 143", "brush-fire"),
  line("Rubbish fires", "150s", "rubbish-fire"),
  line("Other fires", "Other 100s", "vegetation-fire", ...subkindsOf("other-fire")),
  line("Rescue and EMS", "300s", ...subkindsOf("crash", "rescue", "medical")),
  line("False alarms: malicious", "710s", "malicious-alarm"),
  line("False alarms: malfunction", "730s", "alarm-malfunction"),
  line("False alarms: unintentional", "740s", "unintentional-alarm"),
  line("False alarms: other", "Other 700s", "other-false-alarm", "alarm"),
  AID_GIVEN,
  line("Hazardous materials", "410-431", "hazardous-material"),
  line("Other hazards", "Other 400s", "other-hazard", "hazard"),
  ALL_OTHER,
];

/** A call with no incident type is among the others, however it was dispatched: the rows are of what crews found. */
function lineOf(keys: Keys): Line {
  if (isAidGiven(keys)) return AID_GIVEN;
  const holds = ({ subkinds, uses }: Line): boolean =>
    subkinds.some((subkind) => subkind === keys.subkind) && (uses?.keys.includes(keys[uses.by]) ?? true);
  return (keys.series !== UNKNOWN && LINES.find(holds)) || ALL_OTHER;
}

function isFireLine({ subkinds }: Line): boolean {
  return subkinds.some((subkind) => FIRE_KINDS.includes(SUBKINDS[subkind].kind));
}

/** Whether a record that stands elsewhere says too little to rule this line out. */
function mayBelongIn(line: Line, keys: Keys): boolean {
  const { subkinds, uses } = line;
  if (isAidGiven(keys)) return false;
  if (keys.subkind === "other-fire") return isFireLine(line);
  if (keys.subkind === "special-outside-fire")
    return keys.type === UNKNOWN && subkinds.includes("outside-property-fire");
  if (!uses) return subkinds.some((subkind) => SUBKINDS[subkind].kind === keys.subkind);
  if (!subkinds.some((subkind) => subkind === keys.subkind)) return false;
  if (keys.series === UNKNOWN) return true;
  // A NERIS use may take in several NFIRS uses, or several groups.
  const group = keys["property-group"];
  if (keys["neris-use"] === UNKNOWN || keys.property !== UNKNOWN) return false;
  if (group !== UNKNOWN) return uses.keys.some((key) => placeProperty(key).propertyGroup === group);
  return DIVIDED_USES[keys["neris-use"]]?.some((each) => uses.keys.includes(each)) ?? true;
}

export interface WorksheetRow extends Measures {
  label: string;
  codes: string;
  /** False for an empty row that the records could not fill: they lack its field or its series, or say too little of some calls. */
  isRecorded: boolean;
}

export interface Worksheet {
  caption: string;
  total: Measures;
  rows: WorksheetRow[];
}

export function worksheet(store: Store, filter: Filter): Worksheet {
  const cells = breakdown(store, filter, [...KEYS]).map((cell) => {
    const named = Object.fromEntries(KEYS.map((name, index) => [name, cell.keys[index]])) as Keys;
    return { ...cell, named, line: lineOf(named) };
  });
  const holdsAny = (name: keyof Keys): boolean => cells.some(({ named }) => named[name] !== UNKNOWN);
  const series = new Set(cells.map(({ named }) => named.series).filter((key) => key !== UNKNOWN));
  const isRecorded = (line: Line): boolean => {
    if (cells.some((cell) => cell.line === line)) return true;
    if (line === AID_GIVEN) return holdsAny("aid");
    if (cells.some(({ named }) => mayBelongIn(line, named))) return false;
    if (line.subkinds.includes("structure-fire")) return series.has(FIRE_SERIES) && holdsAny("property-group");
    return series.size > 2 || (series.has(FIRE_SERIES) && isFireLine(line));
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
