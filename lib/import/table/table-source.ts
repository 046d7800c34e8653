import { counted } from "@/lib/text/numbers";
import { examplesOf } from "../record/examples";
import { RecordReader } from "../record/reader";
import { Remarks } from "../result/remarks";
import { SKIPPED, type ColumnChoices, type Entry, type ReadingContext, type Source } from "../source";
import { cellText } from "../values/cell";
import { assignColumns, problemWith } from "./columns";
import { conventionsOf } from "./conventions";
import { headerKey } from "./header";
import { filledWidth, type SampledTable } from "./sample";
import { isEmptyRow, type Row } from "./table";

const FURNITURE =
  /^[^\p{L}\d]*$|^(grand |sub-?|report |overall )?totals?\b|^(count|sum|average|page \d|printed|generated|exported|run (date|on)|report|end of|records?\b|\(?[\d,]+ (rows?|records?|incidents?|calls?)\b)/iu;

/** The number of cells that a sound row has: the header's, unless the rows agree on leaving out or adding empty ones at the end. */
function soundWidth({ header, sample, columns }: SampledTable): number {
  const widths = sample.map(({ cells }) => cells.length).sort((left, right) => left - right);
  const usual = widths[Math.floor(widths.length / 2)] ?? 0;
  return header ? Math.max(columns.length, Math.min(usual, header.cells.length)) : usual;
}

async function* rowsBelowHeader({ table, header }: SampledTable): AsyncGenerator<Row[]> {
  const headerLine = header?.line ?? 0;
  for await (const rows of table.rows())
    yield (rows[0]?.line ?? 0) > headerLine ? rows : rows.filter(({ line }) => line > headerLine);
}

/** Turns a row into an entry, or into null where it is no row of the table: a blank, a totals line, the header again. */
function rowJudge(sampled: SampledTable, reader: RecordReader, remarks: Remarks): (row: Row) => Entry | null {
  const width = soundWidth(sampled);
  const headerText = sampled.header?.cells.map(headerKey).join("");
  const isRagged =
    sampled.sample.filter(({ cells }) => cells.length < width).length > Math.max(2, sampled.sample.length / 10);

  function shapeFault({ cells, fault }: Row): string | null {
    if (sampled.table.isSheet || cells.length === width) return null;
    if (fault === "quote") return "A quotation mark is never closed, so the cells cannot be told apart.";
    if (filledWidth(cells) > width)
      return `The row has ${cells.length} cells where the others have ${width}. A separator inside a value may have shifted them.`;
    if (cells.length > width || isRagged) return null;
    if (fault === "unended")
      return `The file ends in the middle of this row, after ${cells.length} of its ${width} cells.`;
    return `The row has only ${cells.length} of ${width} cells, so they may be in the wrong columns.`;
  }

  return (row) => {
    const { line, cells } = row;
    if (cells.length === width && !reader.isWanted(cells)) return isEmptyRow(row) ? null : SKIPPED;
    const fault = shapeFault(row);
    const entry = fault ? null : reader.read(cells, line);
    if (entry && entry.kind !== "rejected") return entry;
    if (isEmptyRow(row)) return null;
    const filled = cells.map(cellText).filter((cell) => cell !== "");
    if (
      (filled.length <= Math.max(2, width / 2) && FURNITURE.test(filled[0] ?? "")) ||
      /^(grand )?totals?\b/i.test(filled[0] ?? "") ||
      cells.map(headerKey).join("") === headerText
    ) {
      remarks.count("Totals, footers and repeated headers were passed over", line);
      return null;
    }
    // Cells that have slipped could hold anything, a name or a narrative too, so only those of a row cut short are kept.
    const isInPlace = row.fault === "unended" && cells.length < width;
    return (
      entry ?? {
        kind: "rejected",
        line,
        reason: fault ?? "",
        cells: isInPlace ? reader.cellsByField(cells.slice(0, -1)) : {},
      }
    );
  };
}

export async function tableSource(sampled: SampledTable, context: ReadingContext): Promise<Source> {
  const { table, header, sample } = sampled;
  const remarks = new Remarks();
  const chosenNow: ColumnChoices = { ...context.options.map, ...context.options.mapBySource?.[table.name] };
  const recalled = header ? context.recall(sampled.key) : null;
  const choices = { ...recalled, ...chosenNow };
  if (recalled) remarks.say("The columns that you chose for an earlier file with this header were used again.");
  if (!header) remarks.say("The file has no header row.");
  if (sampled.rowsAboveHeader > 0)
    remarks.say(
      `${counted(sampled.rowsAboveHeader, "line")} above the header on line ${header?.line} ${sampled.rowsAboveHeader === 1 ? "was" : "were"} passed over.`,
    );

  const columns = assignColumns(sampled.columns, choices, table.name, remarks);
  const problem =
    sample.length === 0
      ? `${table.name} has ${header ? "a header but " : ""}no rows.`
      : problemWith(columns, sampled.columns, table.name);
  const all = sampled.isWhollySampled || problem ? null : (): AsyncIterable<Row[]> => rowsBelowHeader(sampled);
  const conventions = await conventionsOf({ sample, all }, sampled.columns, columns, context, remarks);
  const reader = new RecordReader(columns, conventions, context, remarks);
  if ((columns.type ?? columns["type-title"] ?? columns["neris-type"]) === undefined && !problem) {
    remarks.say("No column holds incident type codes, so the calls are known only by what was dispatched.");
  }

  return {
    name: table.name,
    format: table.encoding ? `${table.format} (${table.encoding})` : table.format,
    problem,
    remarks,
    departmentNames: reader.departmentNames,
    choice: header && Object.keys(chosenNow).length > 0 ? { headerKey: sampled.key, columns: choices } : undefined,
    table: {
      hasHeader: header !== undefined,
      columns: sampled.columns.map(({ name, values }) => ({
        name,
        examples: [...new Set(values)].slice(0, 3).map((value) => value.slice(0, 60)),
      })),
      chosen: columns,
      unused: sampled.columns.filter(({ index }) => !Object.values(columns).includes(index)).map(({ name }) => name),
      examples: examplesOf(sampled.columns, columns, conventions, context.clock),
    },
    progress: () => table.progress(),
    async *entries() {
      const judge = rowJudge(sampled, reader, remarks);
      const withExposures = (row: Row): Entry[] => {
        const entry = judge(row);
        if (entry?.kind !== "row") return entry ? [entry] : [];
        return [entry, ...reader.exposuresOf(row.cells, entry.record, row.line)];
      };
      for await (const rows of rowsBelowHeader(sampled))
        yield columns["exposure-count"] === undefined
          ? rows.map(judge).filter((entry) => entry !== null)
          : rows.flatMap(withExposures);
      if (table.encoding === "Windows-1252")
        remarks.say("The file is not UTF-8, so it was read as Windows-1252. Check any names with accents.");
    },
  };
}
