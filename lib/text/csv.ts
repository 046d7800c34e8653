import Papa from "papaparse";

export type CsvCell = string | number | boolean | null | undefined;

/** Makes Excel read the file as UTF-8. */
export const BYTE_ORDER_MARK = "\uFEFF";

/** Text that a spreadsheet would run as a formula, and such text already behind apostrophes. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** Lines of CSV, each with its line end. Text that looks like a formula gets an apostrophe before it. */
export function csvLines(rows: CsvCell[][]): string {
  return rows.length === 0 ? "" : `${Papa.unparse(rows, { escapeFormulae: FORMULA, newline: "\r\n" })}\r\n`;
}

/** Takes off the apostrophe that `csvLines` puts before a formula. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
