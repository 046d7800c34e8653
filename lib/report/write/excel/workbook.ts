// The report as a workbook: an overview, then a sheet for each table and chart.
import writeExcelFile, { type CellObject, type Row, type Sheet } from "write-excel-file/node";
import { formatCell, isFigure, type CellValue, type Grid } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { wrap } from "../../draw/lettering";
import { INKS } from "../../draw/shapes";
import type { Exhibit, Report } from "../../model";
import { MADE_UP } from "../house-style";
import { textCell, valueCell } from "./cells";
import { sheetNames } from "./sheet-names";

type Page = Sheet<Buffer>;

const HEADER: CellObject = {
  fontWeight: "bold",
  backgroundColor: INKS.wash,
  bottomBorderStyle: "thin",
  alignVertical: "bottom",
  wrap: true,
};
const TOTAL: CellObject = { fontWeight: "bold", topBorderStyle: "thin" };
/** In characters. */
const WIDTH = { least: 11, most: 60, caption: 80, overview: [31, 16, 51] };
const ROW_HEIGHT = { line: 15, most: 409 };

/** Text across several columns. Excel does not fit a row to merged cells, so this sets the height. */
function banner(text: string, widths: number[], style: CellObject & { fontSize?: number } = {}): Row {
  const scale = (style.fontSize ?? 11) / 11;
  const lines = wrap(text, sum(widths) / scale, (line) => line.length).length;
  const height = Math.min(ROW_HEIGHT.most, Math.ceil(lines * ROW_HEIGHT.line * scale) + 2);
  const span = widths.length > 1 ? { columnSpan: widths.length } : {};
  return [textCell(text, { wrap: true, height, ...span, ...style }), ...widths.slice(1).map(() => null)];
}

function widthsOf({ columns, rows, total }: Grid): number[] {
  const all = [...rows.map(({ cells }) => cells), total ?? []];
  return columns.map(({ header, format }, index) => {
    const longest = all.reduce(
      (most, cells) => Math.max(most, formatCell(cells[index] ?? null, format).length),
      Math.min(header.length, 20),
    );
    return Math.min(WIDTH.most, Math.max(WIDTH.least, longest + 3));
  });
}

/** Row 1 is the title, row 2 the note, row 3 empty and row 4 the header. */
function exhibitSheet({ title, note, grid }: Exhibit, sheet: string, isMadeUp: boolean): Page {
  const widths = widthsOf(grid);
  const spare = WIDTH.caption - sum(widths);
  const across = spare > 0 ? [...widths, spare] : widths;
  // Text would otherwise touch the figures to its left.
  const indents = grid.columns.map(({ format }, index) => (index > 0 && !isFigure(format) ? { indent: 1 } : {}));
  const rowOf = (cells: CellValue[], style?: CellObject): Row =>
    grid.columns.map(({ format }, index) => valueCell(cells[index] ?? null, format, { ...indents[index], ...style }));
  const small = [note, isMadeUp && MADE_UP].filter(Boolean).join(" ");
  const data = [
    banner(title, across, { fontWeight: "bold", fontSize: 13 }),
    small ? banner(small, across, { textColor: INKS.soft }) : [null],
    [null],
    grid.columns.map(({ header, format }, index) =>
      textCell(header, { ...HEADER, ...indents[index], align: isFigure(format) ? "right" : "left" }),
    ),
    ...grid.rows.map(({ cells }) => rowOf(cells)),
    ...(grid.total ? [rowOf(grid.total, TOTAL)] : []),
  ];
  return { sheet, data, columns: across.map((width) => ({ width })), stickyRowsCount: 4, orientation: "landscape" };
}

function overviewSheet(report: Report, sheet: string, listed: [name: string, title: string][]): Page {
  const widths = WIDTH.overview;
  const figures = report.sections.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.kind === "figures" ? block.figures : [])),
  );
  const distinct = figures.filter(
    (figure, index) =>
      index === figures.findIndex(({ label, value }) => label === figure.label && value === figure.value),
  );
  const figureRows: Row[] = [
    [null],
    [
      textCell("Key figure", HEADER),
      textCell("Value", { ...HEADER, align: "right" }),
      textCell("Note", { ...HEADER, align: "left", indent: 1 }),
    ],
    ...distinct.map(({ label, value, format, note }) => [
      valueCell(label, "text"),
      valueCell(value, format),
      valueCell(note, "text", { indent: 1 }),
    ]),
  ];
  const data = [
    banner(report.department, widths, { fontWeight: "bold", fontSize: 16, textColor: INKS.accent }),
    banner(`${report.title}, ${report.period}`, widths, { fontWeight: "bold", fontSize: 13 }),
    banner(report.dates, widths),
    ...(report.isMadeUp ? [banner(MADE_UP, widths, { fontWeight: "bold", textColor: INKS.accent })] : []),
    ...report.cautions.map((caution) => banner(caution, widths)),
    ...(distinct.length > 0 ? figureRows : []),
    [null],
    [textCell("Sheet", HEADER), ...banner("What it shows", widths.slice(1), HEADER)],
    ...listed.map(([name, title]) => [textCell(name), ...banner(title, widths.slice(1))]),
  ];
  return { sheet, data, columns: widths.map((width) => ({ width })), showGridLines: false, orientation: "landscape" };
}

export async function writeWorkbook(report: Report): Promise<Uint8Array> {
  const exhibits = report.sections.flatMap(({ blocks }) => blocks.filter((block) => "grid" in block));
  const [overview = "", ...names] = sheetNames(["Overview", ...exhibits.map(({ name }) => name)]);
  const sheets = [
    overviewSheet(
      report,
      overview,
      exhibits.map(({ title }, index) => [names[index] ?? "", title]),
    ),
    ...exhibits.map((exhibit, index) => exhibitSheet(exhibit, names[index] ?? "", report.isMadeUp)),
  ];
  return writeExcelFile(sheets, { fontFamily: "Calibri", fontSize: 11 }).toBuffer();
}
