// FEMA's public data release: basicincident.txt, with addresses, aid, causes and department names in files of their own.
import { sum } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import { FIELD_NAMES, type Columns, type Field } from "../record/inputs";
import { departmentKey } from "../record/department";
import { FIXED_CONVENTIONS, RecordReader } from "../record/reader";
import { Remarks } from "../result/remarks";
import { SKIPPED, type Entry, type ReadingContext, type Source } from "../source";
import { SideTable } from "../store/side-table";
import { isEmptyRow, type Row } from "../table/table";
import type { SampledTable } from "../table/sample";
import { cellText, detached } from "../values/cell";
import { numberKeyOf } from "../values/incident-number";

type Layout = Partial<Record<Field, string>>;

const KEY: Layout = { state: "state", fdid: "fdid", date: "incdate", number: "incno", exposure: "expno" };
const BASIC: Layout = {
  ...KEY,
  station: "deptsta",
  type: "inctype",
  aid: "aid",
  alarm: "alarm",
  arrival: "arrival",
  cleared: "luclear",
  shift: "shift",
  district: "district",
  action: "acttak1",
  "action-2": "acttak2",
  "action-3": "acttak3",
  "suppression-apparatus": "supapp",
  "ems-apparatus": "emsapp",
  "other-apparatus": "othapp",
  "suppression-personnel": "supper",
  "ems-personnel": "emsper",
  "other-personnel": "othper",
  property: "propuse",
  "property-loss": "proploss",
  "contents-loss": "contloss",
  "property-value": "propval",
  "contents-value": "contval",
  "firefighter-deaths": "ffdeath",
  "civilian-deaths": "othdeath",
  "firefighter-injuries": "ffinj",
  "civilian-injuries": "othinj",
};
const ADDRESS: Layout = {
  "street-number": "nummile",
  "street-prefix": "streetpre",
  street: "streetname",
  "street-type": "streettype",
  "street-suffix": "streetsuf",
  city: "city",
  zip: "zip5",
  "cross-street": "xstreet",
};
const FIRE: Layout = {
  origin: "areaorig",
  "heat-source": "heatsourc",
  "first-item": "firstign",
  cause: "causeign",
  spread: "firesprd",
  detector: "detector",
  "detector-operation": "detoperat",
  "detector-failure": "detfail",
  sprinkler: "aespres",
  "sprinkler-operation": "aesoper",
  acres: "acresburn",
};

/** The files that add to a report, each with the columns that mark it. */
const JOINED = {
  addresses: { marks: ["streetname", "loctype"], layout: ADDRESS },
  aid: { marks: ["fdidrecaid"], layout: { "aid-partner": "fdidrecaid", "aid-partner-state": "fdidstrec" } },
  causes: { marks: ["areaorig", "causeign"], layout: FIRE },
} satisfies Record<string, { marks: string[]; layout: Layout }>;
type Joined = keyof typeof JOINED;
const JOINED_NAMES = Object.keys(JOINED) as Joined[];

function joinedFields(part: Joined): Field[] {
  return Object.keys(JOINED[part].layout) as Field[];
}

function has({ columns }: SampledTable, ...keys: string[]): boolean {
  return keys.every((key) => columns.some((column) => column.key === key));
}

/** Which of the release's files a table is, or null where it is none of them. */
export function releasePartOf(sampled: SampledTable): "basic" | Joined | "names" | "other" | null {
  const { separator, format } = sampled.table;
  // Releases up to 2011 are dBase files.
  if ((separator !== "^" && format !== "dBase") || !has(sampled, "state", "fdid")) return null;
  if (has(sampled, "fdname")) return "names";
  if (!has(sampled, "incdate", "incno", "expno")) return null;
  if (has(sampled, "inctype")) return "basic";
  return JOINED_NAMES.find((part) => has(sampled, ...JOINED[part].marks)) ?? "other";
}

function releaseColumns({ columns }: SampledTable, layout: Layout): Columns {
  return Object.fromEntries(
    FIELD_NAMES.flatMap((field) =>
      columns.filter(({ key }) => key === layout[field]).map(({ index }) => [field, index]),
    ),
  );
}

function reportKey(cells: string[], columns: Columns): string {
  const text = (field: Field): string => cellText(cells[columns[field] ?? -1]);
  return [
    departmentKey(text("state"), text("fdid")),
    Number(text("date")),
    numberKeyOf(text("number")),
    Number(text("exposure")),
  ].join();
}

async function* dataRows({ table, header }: SampledTable): AsyncGenerator<Row[]> {
  for await (const rows of table.rows()) yield rows.filter((row) => row.line > (header?.line ?? 0) && !isEmptyRow(row));
}

/** One source for each basic file among the tables. */
export function releaseSources(tables: SampledTable[], context: ReadingContext): Source[] {
  const tablesOf = (part: string): SampledTable[] => tables.filter((sampled) => releasePartOf(sampled) === part);
  const [basics, names] = [tablesOf("basic"), tablesOf("names")];
  const parts = JOINED_NAMES.filter((part) => tablesOf(part).length > 0);
  const sides = parts.flatMap(tablesOf);
  const sideTable = basics.length > 0 && sides.length > 0 ? new SideTable(context.scratch) : null;
  const unread = [...sides];

  /** Yields as it goes, with no entries, so that progress shows. */
  async function* readJoined(): AsyncGenerator<Entry[]> {
    for (const sampled of unread.splice(0)) {
      const part = releasePartOf(sampled) as Joined;
      const [columns, fields] = [releaseColumns(sampled, { ...KEY, ...JOINED[part].layout }), joinedFields(part)];
      const reader = new RecordReader(columns, FIXED_CONVENTIONS, context, new Remarks());
      for await (const rows of dataRows(sampled)) {
        for (const { cells } of rows.filter((row) => reader.isWanted(row.cells))) {
          sideTable?.set(
            part + reportKey(cells, columns),
            fields.map((field) => cells[columns[field] ?? -1] ?? ""),
          );
        }
        yield [];
      }
    }
  }

  async function readNames(departmentNames: Map<string, string>): Promise<void> {
    for (const sampled of names) {
      const { state = -1, fdid = -1, department = -1 } = releaseColumns(sampled, { ...KEY, department: "fdname" });
      for await (const rows of dataRows(sampled)) {
        for (const { cells } of rows) {
          const name = cellText(cells[department]);
          if (name)
            departmentNames.set(detached(departmentKey(cellText(cells[state]), cellText(cells[fdid]))), detached(name));
        }
      }
    }
  }

  return basics.map((basic) => {
    const remarks = new Remarks();
    const width = basic.columns.length;
    const columns = releaseColumns(basic, BASIC);
    parts.flatMap(joinedFields).forEach((field, index) => (columns[field] = width + index));
    const reader = new RecordReader(columns, FIXED_CONVENTIONS, context, remarks);

    function entryOf({ cells, line }: Row): Entry {
      if (!reader.isWanted(cells)) return SKIPPED;
      if (cells.length < width || cells.slice(width).some((cell) => cell !== "")) {
        return {
          kind: "rejected",
          line,
          reason: `The row has ${cells.length} cells where the header has ${width}.`,
          cells: {},
        };
      }
      const key = sideTable ? reportKey(cells, columns) : "";
      const joined = parts.flatMap((part) => sideTable?.get(part + key) ?? joinedFields(part).map(() => ""));
      const entry = reader.read([...cells.slice(0, width), ...joined], line);
      return entry.kind === "row" ? { ...entry, kind: "report" } : entry;
    }

    let isAtIncidents = false;
    const joinedShare = sideTable ? 0.3 : 0;
    return {
      name: basic.table.name,
      format: `NFIRS public data release${sideTable ? `, with ${listOf(parts)}` : ""}`,
      unused: basic.columns.filter(({ index }) => !Object.values(columns).includes(index)).map(({ name }) => name),
      remarks,
      departmentNames: reader.departmentNames,
      progress: () =>
        isAtIncidents
          ? joinedShare + (1 - joinedShare) * basic.table.progress()
          : (joinedShare * sum(sides.map(({ table }) => table.progress()))) / Math.max(1, sides.length),
      async *entries() {
        await readNames(reader.departmentNames);
        yield* readJoined();
        isAtIncidents = true;
        for await (const rows of dataRows(basic)) yield rows.map(entryOf);
        for (const { table } of [basic, ...sides]) for (const note of table.notes ?? []) remarks.say(note);
      },
    };
  });
}
