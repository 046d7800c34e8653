// Reads XLSX as a stream. The libraries that read it hold a whole sheet in memory, at some 20 times the file's size.
import { SaxesParser } from "saxes";
import { formatBytes } from "@/lib/text/numbers";
import { isRefusal, Refusal } from "@/lib/text/refusal";
import type { Member } from "../bytes/archive";
import { decode } from "../bytes/decode";
import { hasMember } from "../bytes/file-head";
import { LIMITS, lineTooLong, tooManyColumns } from "../bytes/limits";
import type { Row, Table } from "../table/table";
import type { Format } from "./format";
import { isBuiltInDateFormat, isDateFormat, numberText, serialText } from "./workbook-cell";

interface XmlHandlers {
  open(tag: string, attributes: Record<string, string>): void;
  /** `text` is what stood between the tag's start, or its last child, and its end. */
  close?(tag: string, text: string): void;
}

/** Feeds a member to the handlers, with namespace prefixes dropped, and yields after each piece. */
async function* walkXml(member: Member, handlers: XmlHandlers): AsyncGenerator<void> {
  const parser = new SaxesParser<{ position: false; xmlns: false }>({ position: false, xmlns: false });
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  let sinceTag = 0;
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    sinceTag = 0;
    handlers.open(localName(name), attributes);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => handlers.close?.(localName(name), text));
  try {
    for await (const piece of decode(member)) {
      if ((sinceTag += piece.length) > 2 * LIMITS.lineCharacters) throw lineTooLong(member.name, 1);
      parser.write(piece);
      yield;
    }
    parser.close();
  } catch (error) {
    throw isRefusal(error)
      ? error
      : new Refusal(`${member.name} is damaged (${(error as Error).message}). Save the workbook again.`);
  }
}

async function readXml(member: Member | undefined, handlers: XmlHandlers): Promise<void> {
  if (!member) return;
  if (member.size > LIMITS.workbookTextBytes) {
    throw new Refusal(
      `${member.name} is larger than the limit of ${formatBytes(LIMITS.workbookTextBytes)}. Save the sheet as CSV.`,
    );
  }
  const walk = walkXml(member, handlers);
  while (!(await walk.next()).done);
}

function unescaped(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

async function readSharedTexts(member: Member | undefined): Promise<string[]> {
  const texts: string[] = [];
  let current = "";
  let isPhonetic = false;
  await readXml(member, {
    open(tag) {
      if (tag === "si") current = "";
      if (tag === "rPh") isPhonetic = true;
    },
    close(tag, text) {
      if (tag === "t" && !isPhonetic) current += text;
      if (tag === "rPh") isPhonetic = false;
      if (tag === "si") texts.push(unescaped(current));
    },
  });
  return texts;
}

interface CellStyle {
  isDate: boolean;
  format?: string;
}

async function readStyles(member: Member | undefined): Promise<CellStyle[]> {
  const formats = new Map<string, string>();
  const styles: CellStyle[] = [];
  let isInCellStyles = false;
  await readXml(member, {
    open(tag, { numFmtId = "0", formatCode = "" }) {
      if (tag === "numFmt") formats.set(numFmtId, formatCode);
      if (tag === "cellXfs") isInCellStyles = true;
      if (tag !== "xf" || !isInCellStyles) return;
      const format = formats.get(numFmtId);
      styles.push({
        format,
        isDate: format === undefined ? isBuiltInDateFormat(Number(numFmtId)) : isDateFormat(format),
      });
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false;
    },
  });
  return styles;
}

interface Workbook {
  texts: string[];
  styles: CellStyle[];
  countsFrom1904: boolean;
}

function xmlCellText(value: string, { t: kind = "n", s: style }: Record<string, string>, workbook: Workbook): string {
  if (kind === "s") return workbook.texts[Number(value)] ?? "";
  if (kind === "b") return value === "1" ? "true" : "false";
  // A workbook's dates have no zone, whatever letter its writer put after them.
  if (kind === "d") return value.replace(/Z$/, "");
  if (kind !== "n") return unescaped(value);
  const { isDate = false, format } = workbook.styles[Number(style ?? 0)] ?? {};
  return isDate ? serialText(Number(value), workbook.countsFrom1904) : numberText(Number(value), format);
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

async function* sheetRows(member: Member, name: string, workbook: Workbook): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let cell: Record<string, string> = {};
  let column = -1;
  let value = "";
  const walk = walkXml(member, {
    open(tag, attributes) {
      if (tag === "row") {
        row = { line: Number(attributes.r ?? row.line + 1), cells: [] };
        column = -1;
      } else if (tag === "c") {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        value = "";
      }
    },
    close(tag, text) {
      if (tag === "v" || tag === "t") value += text;
      else if (tag === "row") rows.push(row);
      else if (tag === "c" && value !== "") {
        if (column >= LIMITS.columns) throw tooManyColumns(name);
        while (row.cells.length < column) row.cells.push("");
        row.cells[column] = xmlCellText(value, cell, workbook);
      }
    },
  });
  try {
    while (!(await walk.next()).done) yield rows.splice(0);
  } finally {
    await walk.return(undefined);
  }
}

/** One table for each sheet, in the workbook's order. */
async function xlsxTables(fileName: string, members: Member[]): Promise<Table[]> {
  const memberAt = (path: string): Member | undefined =>
    members.find(({ inner }) => inner.toLowerCase() === path.toLowerCase());
  const targets = new Map<string, string>();
  await readXml(memberAt("xl/_rels/workbook.xml.rels"), {
    open(_, { Id = "", Target = "" }) {
      targets.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
    },
  });
  const workbook: Workbook = {
    texts: await readSharedTexts(memberAt("xl/sharedStrings.xml")),
    styles: await readStyles(memberAt("xl/styles.xml")),
    countsFrom1904: false,
  };
  const tables: Table[] = [];
  await readXml(memberAt("xl/workbook.xml"), {
    open(tag, attributes) {
      if (tag === "workbookPr") workbook.countsFrom1904 = /^(1|true)$/.test(attributes.date1904 ?? "");
      if (tag !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "";
      const member = memberAt(targets.get(id) ?? "");
      const name = `${fileName} › ${attributes.name}`;
      if (!member) throw new Refusal(`${name} is missing from its workbook, which is damaged. Save it again.`);
      const rows = (): AsyncIterable<Row[]> => sheetRows(member, name, workbook);
      tables.push({ name, format: "Excel workbook (XLSX)", isSheet: true, progress: () => member.progress(), rows });
    },
  });
  return tables;
}

export const XLSX: Format = {
  detect: (file) => hasMember(file, /^xl\/workbook\.xml$/i),
  open: async ({ input, members }) => ({ sheets: await xlsxTables(input.name, members ?? []) }),
};
