// Reads XLSX as a stream. The libraries that read it hold a whole sheet in memory, at some 20 times the file's size.
import { Refusal } from "@/lib/text/refusal";
import type { Member } from "../bytes/archive";
import { decode } from "../bytes/decode";
import { hasMember } from "../bytes/file-head";
import { LIMITS, tooManyColumns } from "../bytes/limits";
import type { Row } from "../table/table";
import type { Format } from "./format";
import { checkMergedRanges, mergedCellFiller, type MergedRange } from "./merged-cells";
import { sheetOf, type Sheet, type SheetTally } from "./sheet";
import { isBuiltInDateFormat, isDateFormat, numberText, serialText } from "./workbook-cell";
import { readXml, walkXml } from "./xlsx-xml";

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
  /** Programs that cannot calculate ask Excel to, and some store 0 as every formula's result meanwhile. */
  asksToCalculate: boolean;
}

function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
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

const MERGED_RANGE = /<(?:\w+:)?mergeCell\s+ref=["']\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)["']/g;
/** The end of a formula, and a stored result that is not 0. */
const REAL_RESULT = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f\b[^>]*\/>)\s*<(?:\w+:)?v[^>]*>(?!0?<)/;

interface Survey {
  merged: MergedRange[];
  /** Whether any formula has a result other than 0. */
  hasResults: boolean;
}

/** Merged cells are listed after the rows, so they are looked for first. A search is several times quicker than parsing. */
async function surveyOf(member: Member, name: string): Promise<Survey> {
  const survey: Survey = { merged: [], hasResults: false };
  let held = "";
  for await (const piece of decode(member)) {
    const text = held + piece;
    const end = text.lastIndexOf(">") + 1;
    survey.hasResults ||=
      (text.includes("f>") || text.includes("<f ")) && REAL_RESULT.test(text.slice(0, text.lastIndexOf("<") + 1));
    const seen = held.lastIndexOf(">") + 1;
    held = text.slice(-200);
    if (!text.includes("mergeCell")) continue;
    for (const [, left = "", top, right, bottom] of text.slice(seen, end).matchAll(MERGED_RANGE)) {
      if (top !== bottom)
        survey.merged.push({
          firstLine: Number(top),
          lastLine: Number(bottom),
          column: columnOf(left),
          isWide: left !== right,
        });
    }
    checkMergedRanges(name, survey.merged.length);
  }
  return survey;
}

async function* sheetRows(
  member: Member,
  name: string,
  workbook: Workbook,
  survey: Survey,
  tally: SheetTally,
): AsyncGenerator<Row[]> {
  const fillMerged = mergedCellFiller(survey.merged);
  const isZeroNoResult = workbook.asksToCalculate && !survey.hasResults;
  let [isHidden, hasFormula, hasResult] = [false, false, false];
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
        isHidden = isTrue(attributes.hidden);
      } else if (tag === "c") {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        value = "";
        hasFormula = hasResult = false;
      } else if (tag === "f") hasFormula = true;
    },
    close(tag, text) {
      if (tag === "v" || tag === "t") {
        value += text;
        // Only a formula that gives text can give nothing.
        hasResult = (text !== "" || cell.t === "str") && !(isZeroNoResult && text === "0");
      } else if (tag === "row") {
        if (isHidden && row.cells.length > 0) tally.hiddenRows++;
        fillMerged(row);
        rows.push(row);
      } else if (tag === "c" && hasFormula && !hasResult) tally.addUncalculated(row.line);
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
async function xlsxTables(fileName: string, members: Member[]): Promise<Sheet[]> {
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
    asksToCalculate: false,
  };
  const tables: Sheet[] = [];
  await readXml(memberAt("xl/workbook.xml"), {
    open(tag, attributes) {
      // Excel adds a second workbookPr, of a newer namespace, which says nothing of dates.
      if (tag === "workbookPr") workbook.countsFrom1904 ||= isTrue(attributes.date1904);
      if (tag === "calcPr") workbook.asksToCalculate = isTrue(attributes.fullCalcOnLoad);
      if (tag !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "";
      const member = memberAt(targets.get(id) ?? "");
      const name = `${fileName} › ${attributes.name}`;
      if (!member) throw new Refusal(`${name} is missing from its workbook, which is damaged. Save it again.`);
      const isHidden = /hidden/i.test(attributes.state ?? "");
      let survey: Promise<Survey> | undefined;
      tables.push(
        sheetOf(
          { name, format: "Excel workbook (XLSX)", isHidden, progress: () => member.progress() },
          async function* (tally) {
            yield* sheetRows(member, name, workbook, await (survey ??= surveyOf(member, name)), tally);
          },
        ),
      );
    },
  });
  return tables;
}

export const XLSX: Format = {
  detect: (file) => hasMember(file, /^xl\/workbook\.xml$/i),
  open: async ({ input, members }) => ({ sheets: await xlsxTables(input.name, members ?? []) }),
};
