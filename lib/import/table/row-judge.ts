// Tells a table's calls from its other rows, and rejects those whose cells may have slipped.
import type { Incident } from "@/db/fields/record";
import type { Columns } from "../record/inputs";
import type { RecordReader } from "../record/reader";
import type { Remarks } from "../result/remarks";
import { SKIPPED, type Entry } from "../source";
import { cellText, remembering } from "../values/cell";
import { readStamp } from "../values/stamp";
import { isHeaderAgain, isPageMark, isTotalLabel } from "./printed-rows";
import { filledWidth, type SampledTable } from "./sample";
import { filledCells, isEmptyRow, type Row } from "./table";

const PASSED_OVER = "Totals, footers, group headings and repeated headers were passed over";
const isTotalWording = remembering(isTotalLabel);

/** The number of cells that a sound row has: the header's, unless the rows agree on leaving out or adding empty ones at the end. */
function soundWidth({ header, columns }: SampledTable, sample: Row[]): number {
  const widths = sample.map(({ cells }) => cells.length).sort((left, right) => left - right);
  const usual = widths[Math.floor(widths.length / 2)] ?? 0;
  return header ? Math.max(columns.length, Math.min(usual, header.cells.length)) : usual;
}

/** A row that does not say what its call was may be no call at all. */
function mayBeNoCall({ series, nerisType, dispatchType }: Incident): boolean {
  return series === null && nerisType === null && (dispatchType === null || isTotalWording(dispatchType));
}

/** Turns a row into an entry, or into null where it is no row of the table: a blank, a totals line, the header again. */
export function rowJudge(
  sampled: SampledTable,
  sample: Row[],
  columns: Columns,
  reader: RecordReader,
  remarks: Remarks,
): (row: Row) => Entry | null {
  const width = soundWidth(sampled, sample);
  const isHeader = isHeaderAgain(sampled.header);
  const isRagged = sample.filter(({ cells }) => cells.length < width).length > Math.max(2, sample.length / 10);
  const dateIndex = columns.date ?? columns["alarm-date"];
  /** The date of the group that a heading row opened. Its rows may leave theirs blank. */
  let groupDate: string | undefined;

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

  /** For a row that has a date, and so would count as a call. */
  function isDatedFurniture(row: Row, { numberKey, alarmTime, dispatchType }: Incident): boolean {
    const filled = filledCells(row);
    if (filled.some(isTotalLabel))
      return (
        numberKey === "" ||
        alarmTime === null ||
        dispatchType !== null ||
        /total/i.test(cellText(row.cells[columns.number ?? -1]))
      );
    if (filled.some(isPageMark)) return numberKey === "" || isPageMark(cellText(row.cells[columns.number ?? -1]));
    const isHeading =
      filled.length === 1 && alarmTime === null && (columns.number ?? columns.alarm) !== undefined && width >= 4;
    if (isHeading) groupDate = filled[0];
    return isHeading;
  }

  function isUndatedFurniture(row: Row): boolean {
    const filled = filledCells(row);
    const [first = ""] = filled;
    if (isHeader(row) || /^(grand )?totals?\b/i.test(first)) return true;
    if (filled.length === 1 && readStamp(first)?.day != null && first.length > 6 && dateIndex !== undefined) {
      groupDate = first;
      return true;
    }
    const isLabel = (cell: string): boolean => isTotalLabel(cell) || isPageMark(cell);
    return filled.length <= Math.max(2, width / 2) && (!/[\p{L}\d]/u.test(first) || filled.slice(0, 2).some(isLabel));
  }

  function read({ cells, line }: Row): Entry {
    const isInGroup = groupDate !== undefined && dateIndex !== undefined && cellText(cells[dateIndex]) === "";
    const hasOwnTime = cellText(cells[columns.alarm ?? columns.number ?? -1]) !== "";
    return reader.read(isInGroup && hasOwnTime ? cells.with(dateIndex, groupDate ?? "") : cells, line);
  }

  return (row) => {
    const { line, cells } = row;
    if (cells.length === width && !reader.isWanted(cells)) return isEmptyRow(row) ? null : SKIPPED;
    const fault = shapeFault(row);
    const isTotal = columns.type !== undefined && isTotalWording(cellText(cells[columns.type]));
    const entry = fault || isTotal ? null : read(row);
    const isRead = entry !== null && entry.kind !== "rejected";
    if (isRead && !("record" in entry && mayBeNoCall(entry.record) && isDatedFurniture(row, entry.record)))
      return entry;
    if (isEmptyRow(row)) return null;
    if (isRead || isTotal || isUndatedFurniture(row)) {
      remarks.count(PASSED_OVER, line);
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
