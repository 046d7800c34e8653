// The workbooks that cannot be streamed: XLS, XLSB, OpenDocument, and HTML or XML that passes for XLS.
import type { CellObject, WorkBook } from "@e965/xlsx";
import { formatBytes, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { decode } from "../bytes/decode";
import { hasMember } from "../bytes/file-head";
import { headOf, type Input } from "../bytes/input";
import { LIMITS, tooManyColumns } from "../bytes/limits";
import type { Row, Table } from "../table/table";
import type { Format } from "./format";
import { isDateFormat, numberText, serialText } from "./workbook-cell";

function workbookTooLarge(name: string): Refusal {
  const limit = formatBytes(LIMITS.wholeWorkbookBytes);
  return new Refusal(`${name} is larger than the limit of ${limit} for this kind of workbook. Save it as XLSX or CSV.`);
}

function sheetCellText(cell: CellObject | undefined, countsFrom1904: boolean): string {
  if (cell?.v === undefined) return "";
  if (cell.t === "e") return cell.w ?? "#VALUE!";
  if (typeof cell.v !== "number") return String(cell.v);
  const format = typeof cell.z === "string" ? cell.z : undefined;
  return format && isDateFormat(format) ? serialText(cell.v, countsFrom1904) : numberText(cell.v, format);
}

async function readWorkbook(input: Input): Promise<WorkBook> {
  const bytes = await headOf(input, LIMITS.wholeWorkbookBytes + 1);
  if (bytes.length > LIMITS.wholeWorkbookBytes) throw workbookTooLarge(input.name);
  const isMarkup = !/^(d0cf|504b)/.test(bytes.toString("hex", 0, 2));
  let markup = "";
  if (isMarkup) for await (const text of decode(input)) markup += text;
  const { read } = await import("@e965/xlsx");
  try {
    // `raw` keeps the library from guessing at dates in text, which it would do one cell at a time.
    const options = { dense: true, raw: true, cellNF: true, cellFormula: false, cellHTML: false };
    return isMarkup ? read(markup.trimStart(), { ...options, type: "string" }) : read(bytes, options);
  } catch (error) {
    const { message } = error as Error;
    if (/password|encrypt/i.test(message)) throw new Refusal(`${input.name} has a password. Save a copy without one.`);
    throw new Refusal(`${input.name} is damaged, or is an Office file but no workbook (${message}).`);
  }
}

async function wholeWorkbookTables(input: Input): Promise<Table[]> {
  const workbook = await readWorkbook(input);
  const countsFrom1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  return workbook.SheetNames.map((sheetName) => {
    const name = `${input.name} › ${sheetName}`;
    const grid = (workbook.Sheets[sheetName]?.["!data"] ?? []) as (CellObject[] | undefined)[];
    let rowsRead = 0;
    async function* rows(): AsyncGenerator<Row[]> {
      for (rowsRead = 0; rowsRead < grid.length; rowsRead += 1000) {
        yield Array.from(grid.slice(rowsRead, rowsRead + 1000), (cells = [], index) => {
          if (cells.length > LIMITS.columns) throw tooManyColumns(name);
          return {
            line: rowsRead + index + 1,
            cells: Array.from(cells, (cell) => sheetCellText(cell, countsFrom1904)),
          };
        });
      }
    }
    return { name, format: "Workbook", isSheet: true, progress: () => Math.min(1, rowsRead / grid.length), rows };
  });
}

export const WHOLE_WORKBOOK: Format = {
  detect: (file) =>
    file.signature.startsWith("d0cf11e0") ||
    hasMember(file, /^(xl\/workbook\.bin|content\.xml|Index\/Document\.iwa)$/) ||
    // Many record systems' "Excel" export is an HTML table or Excel's 2003 XML, named .xls.
    (/^\s*<[!?a-z]/i.test(file.text ?? "") && /<(table|workbook)\b/i.test(file.text ?? "")),
  async open({ input, members }) {
    if (sum((members ?? []).map(({ size }) => size)) > LIMITS.wholeWorkbookBytes) throw workbookTooLarge(input.name);
    return { sheets: await wholeWorkbookTables(input) };
  },
};
