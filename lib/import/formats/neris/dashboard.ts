// The NERIS dashboard's download: incidents.csv, with types, casualties and aid in tables of their own.
import { readNerisValue } from "@/lib/codes/neris/bridge";
import { Refusal } from "@/lib/text/refusal";
import { otherTypesAmong } from "../../record/codes";
import { FIELDS } from "../../record/inputs";
import { Remarks } from "../../result/remarks";
import type { ReadingContext } from "../../source";
import { SideTable } from "../../store/side-table";
import { isEmptyRow, type Row } from "../../table/table";
import { sampleTable, type SampledTable } from "../../table/sample";
import { cellText } from "../../values/cell";
import { aidOfDirections, isMarkedPrimary, lowestType } from "../../values/neris-cell";
import { CASUALTY_FIELDS, casualtyFieldOf, UNREAD_CASUALTY } from "./casualties";

const ID = /^nerisidincident$/;
/** For each table that is joined to the incidents, the headers of the columns that are read. The first marks the table. */
const SIDE_COLUMNS = {
  types: [/^(typeincident|incidenttype|type)$/, /primary/],
  casualties: [/^(typecasualty|casualtytype|casualty|injuryornoninjury)$/, /ffnonff$|^type$/],
  aids: [/^aid(concat|direction)$/],
} as const;
type Side = keyof typeof SIDE_COLUMNS;

function columnIndexOf({ columns }: SampledTable, header: RegExp): number {
  return columns.findIndex(({ key }) => header.test(key));
}

/** Which of the download's tables this is, or null where it is none of them. The public CSV is "incidents" too. */
function dashboardPartOf(sampled: SampledTable): Side | "incidents" | null {
  if (columnIndexOf(sampled, ID) < 0) return null;
  if (columnIndexOf(sampled, /^callcreate$/) >= 0) return "incidents";
  if (columnIndexOf(sampled, /date|time/) >= 0) return null;
  const sides: Side[] = ["casualties", "types", "aids"];
  return sides.find((side) => columnIndexOf(sampled, SIDE_COLUMNS[side][0]) >= 0) ?? null;
}

function primaryTypeOfRows(rows: string[][]): string | undefined {
  const typed = rows.filter(([type]) => type !== "");
  const primary = typed.filter(([, mark = ""]) => isMarkedPrimary(mark));
  return lowestType((primary.length > 0 ? primary : typed).map(([type = ""]) => readNerisValue("type", type) ?? type));
}

function casualtyCounts(rows: string[][]): string[] {
  const fields = rows.map(([outcome = "", person = ""]) => casualtyFieldOf(person, outcome));
  return CASUALTY_FIELDS.map((field) => String(fields.filter((each) => each === field).length));
}

/** The side tables' rows, on disk, by incident. */
class SideRows {
  private readonly table: SideTable;
  readonly sides = new Set<Side>();

  constructor(context: ReadingContext) {
    this.table = new SideTable(context.scratch);
  }

  /** `batch` tells the file apart, so that two downloads that overlap do not count a casualty twice. */
  async load(side: Side, sampled: SampledTable, batch: number, remarks: Remarks): Promise<void> {
    this.sides.add(side);
    const [idIndex = -1, ...indexes] = [ID, ...SIDE_COLUMNS[side]].map((header) => columnIndexOf(sampled, header));
    for await (const rows of sampled.table.rows()) {
      for (const row of rows.filter((each) => each.line > (sampled.header?.line ?? 0) && !isEmptyRow(each))) {
        const cells = indexes.map((index) => cellText(row.cells[index]));
        const [outcome = "", person = ""] = cells;
        if (side === "casualties" && casualtyFieldOf(person, outcome) === null)
          remarks.count(UNREAD_CASUALTY, row.line, `${person} ${outcome}`);
        const key = `${side} ${cellText(row.cells[idIndex])}`;
        const [earlierBatch, ...earlier] = this.table.get(key) ?? [];
        this.table.set(key, [String(batch), ...(earlierBatch === String(batch) ? earlier : []), JSON.stringify(cells)]);
      }
    }
  }

  of(side: Side, id: string): string[][] {
    return (this.table.get(`${side} ${id}`) ?? []).slice(1).map((cells) => JSON.parse(cells) as string[]);
  }
}

/** The incidents with what the side tables say in columns before their own, under headers that any table may have. */
function withSideRows(incidents: SampledTable, sideRows: SideRows): Promise<SampledTable> {
  const { table, header } = incidents;
  const idIndex = columnIndexOf(incidents, ID);
  const typeIndex = columnIndexOf(incidents, /^incidenttype$/);
  const hasTypes = sideRows.sides.has("types") && columnIndexOf(incidents, /^type1$/) < 0;
  const hasAid = sideRows.sides.has("aids") && columnIndexOf(incidents, /^aiddirection$/) < 0;
  const hasCasualties = sideRows.sides.has("casualties");
  const headers = [
    ...(hasTypes ? [FIELDS["neris-type"].label, FIELDS["neris-other-types"].label] : []),
    ...(hasAid ? [FIELDS.aid.label] : []),
    ...(hasCasualties ? CASUALTY_FIELDS.map((field) => FIELDS[field].label) : []),
  ];

  function widened(row: Row): Row {
    const { line, cells } = row;
    if (line < (header?.line ?? 0) || isEmptyRow(row)) return row;
    if (line === header?.line) {
      const own = cells.map((cell, index) => (hasTypes && index === typeIndex ? `${cell} (replaced)` : cell));
      return { ...row, cells: [...headers, ...own] };
    }
    const id = cellText(cells[idIndex]);
    const types = hasTypes ? sideRows.of("types", id) : [];
    const counted = primaryTypeOfRows(types) ?? cells[typeIndex] ?? "";
    const added = [
      ...(hasTypes
        ? [
            counted,
            otherTypesAmong(
              types.map(([type = ""]) => type),
              counted,
            ),
          ]
        : []),
      ...(hasAid ? [aidOfDirections(sideRows.of("aids", id).flat())] : []),
      ...(hasCasualties ? casualtyCounts(sideRows.of("casualties", id)) : []),
    ];
    return { ...row, cells: [...added, ...cells] };
  }

  return sampleTable({
    name: table.name,
    format: "NERIS dashboard download",
    isSheet: table.isSheet,
    notes: table.notes,
    progress: () => table.progress(),
    async *rows() {
      for await (const rows of table.rows()) yield rows.map(widened);
    },
  });
}

/**
 * What to read in place of each of the download's tables: the incidents with the others joined to them, and null for those
 * others. Empty where there is nothing to join.
 */
export async function joinDashboard(
  tables: SampledTable[],
  context: ReadingContext,
  notes: string[],
): Promise<Map<SampledTable, SampledTable | null>> {
  const replacements = new Map<SampledTable, SampledTable | null>();
  const dated = tables.filter((sampled) => dashboardPartOf(sampled) === "incidents");
  // A public CSV that is imported beside a download is no part of it.
  const downloaded = dated.filter((sampled) => columnIndexOf(sampled, /^type1$/) < 0);
  const incidents = downloaded.length > 0 ? downloaded : dated;
  let sideRows: SideRows | undefined;
  for (const [batch, sampled] of tables.entries()) {
    const part = dashboardPartOf(sampled);
    if (part === null || part === "incidents") continue;
    const { name } = sampled.table;
    if (incidents.length === 0)
      throw new Refusal(
        `${name} is a part of a NERIS dashboard download that has no dates. Import it together with incidents.csv, or import the whole ZIP.`,
      );
    const remarks = new Remarks();
    await (sideRows ??= new SideRows(context)).load(part, sampled, batch, remarks);
    notes.push(...remarks.list().map((remark) => `${name}: ${remark}`));
    replacements.set(sampled, null);
  }
  if (sideRows) for (const sampled of incidents) replacements.set(sampled, await withSideRows(sampled, sideRows));
  return replacements;
}
