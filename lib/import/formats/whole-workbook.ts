// The workbooks that cannot be streamed: XLS, XLSB, OpenDocument, and HTML or XML that passes for XLS.
import type { CellObject, WorkBook } from "@e965/xlsx";
import { formatBytes, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import type { Member } from "../bytes/archive";
import { decode } from "../bytes/decode";
import { hasMember } from "../bytes/file-head";
import { headOf, type Input } from "../bytes/input";
import { LIMITS, tooManyColumns } from "../bytes/limits";
import type { Row } from "../table/table";
import type { Format } from "./format";
import { mergedCellFiller } from "./merged-cells";
import { sheetOf, type Sheet, type SheetTally } from "./sheet";
import { isDateFormat, numberText, serialText } from "./workbook-cell";
import { readXml } from "./xlsx-xml";

function workbookTooLarge(name: string): Refusal {
  const limit = formatBytes(LIMITS.wholeWorkbookBytes);
  return new Refusal(`${name} is larger than the limit of ${limit} for this kind of workbook. Save it as XLSX or CSV.`);
}

/** In Excel's 2003 XML, a formula's cell with no data or an empty number. The library would drop the one and make 0 of the other. */
const NO_RESULT =
  /<((?:ss:)?Cell)(\s[^<>]*Formula="[^"]*"[^<>]*?)(?:\/>|>\s*(?:<(?:ss:)?Data [^<>]*"Number"\s*(?:\/>|><\/(?:ss:)?Data>)\s*)?<\/\1>)/g;
/** Stands in such a cell. It is one of Unicode's characters for private use. */
const NO_RESULT_MARK = "\uE000";

function isUncalculated(cell: CellObject | undefined): boolean {
  return cell?.f !== undefined && (cell.v === undefined || cell.v === NO_RESULT_MARK);
}

function sheetCellText(cell: CellObject | undefined, countsFrom1904: boolean): string {
  if (cell?.v === undefined || isUncalculated(cell)) return "";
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
    // `cellStyles` makes it tell which rows are hidden.
    const options = { dense: true, raw: true, cellNF: true, cellStyles: true, cellHTML: false };
    if (!isMarkup) return read(bytes, options);
    const marked = markup.replace(NO_RESULT, `<$1$2><Data ss:Type="String">${NO_RESULT_MARK}</Data></$1>`);
    return read(marked.trimStart(), { ...options, type: "string" });
  } catch (error) {
    const { message } = error as Error;
    if (/password|encrypt/i.test(message)) throw new Refusal(`${input.name} has a password. Save a copy without one.`);
    throw new Refusal(`${input.name} is damaged, or is an Office file but no workbook (${message}).`);
  }
}

/** The positions of an OpenDocument workbook's hidden sheets, which the library does not tell. */
async function hiddenOpenSheets(members: Member[]): Promise<number[]> {
  const content = members.find(({ inner }) => inner === "content.xml");
  if (!content) return [];
  const hiddenStyles = new Set<string | undefined>();
  const sheetStyles: string[] = [];
  let style: string | undefined;
  await readXml(content, {
    open(tag, attributes) {
      if (tag === "style") style = attributes["style:name"];
      if (tag === "table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
      if (tag === "table") sheetStyles.push(attributes["table:style-name"] ?? "");
    },
  });
  return sheetStyles.flatMap((name, position) => (hiddenStyles.has(name) ? [position] : []));
}

async function wholeWorkbookTables(input: Input, members: Member[]): Promise<Sheet[]> {
  const workbook = await readWorkbook(input);
  const countsFrom1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const hidden = await hiddenOpenSheets(members);
  return workbook.SheetNames.map((sheetName, position) => {
    const name = `${input.name} › ${sheetName}`;
    const sheet = workbook.Sheets[sheetName];
    const grid = (sheet?.["!data"] ?? []) as (CellObject[] | undefined)[];
    const merged = (sheet?.["!merges"] ?? []).map(({ s: first, e: last }) => ({
      firstLine: first.r + 1,
      lastLine: last.r + 1,
      column: first.c,
      isWide: last.c > first.c,
    }));
    let rowsRead = 0;
    async function* rows(tally: SheetTally): AsyncGenerator<Row[]> {
      const fillMerged = mergedCellFiller(merged);
      for (rowsRead = 0; rowsRead < grid.length; rowsRead += 1000) {
        yield Array.from(grid.slice(rowsRead, rowsRead + 1000), (cells = [], index) => {
          const line = rowsRead + index + 1;
          const width = cells.findLastIndex((cell) => cell?.v !== undefined) + 1;
          if (width > LIMITS.columns) throw tooManyColumns(name);
          cells.filter(isUncalculated).forEach(() => tally.addUncalculated(line));
          if (width > 0 && sheet?.["!rows"]?.[line - 1]?.hidden) tally.hiddenRows++;
          const row = { line, cells: Array.from(cells.slice(0, width), (cell) => sheetCellText(cell, countsFrom1904)) };
          fillMerged(row);
          return row;
        });
      }
    }
    const isHidden = Boolean(workbook.Workbook?.Sheets?.[position]?.Hidden) || hidden.includes(position);
    return sheetOf({ name, format: "Workbook", isHidden, progress: () => Math.min(1, rowsRead / grid.length) }, rows);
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
    return { sheets: await wholeWorkbookTables(input, members ?? []) };
  },
};
