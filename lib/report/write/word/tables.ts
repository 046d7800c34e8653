import {
  AlignmentType,
  BorderStyle,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  VerticalAlignTable,
  WidthType,
} from "docx";
import { formatCell, type Grid } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { estimateWidth, oneLine } from "../../draw/lettering";
import { INKS } from "../../draw/shapes";
import type { KeyFigure } from "../../model";
import { TEXT_WIDTH, tileRows } from "../house-style";
import { planTable } from "../table-plan";
import { paragraphOf } from "./paragraph";
import { border, hex, TABLE_SIZE, twips } from "./styles";

/** How much wider Arial is than the estimate. */
const ARIAL = { regular: 1.08, bold: 1.15 };
const TILE_PAD = 10;
const TILE_SIZE = 21;
/** Word would cut off a row that is taller than a page and may not split. */
const LONGEST_UNSPLIT = 900;

function tableOf(rows: TableRow[], widths: number[]): Table {
  const columnWidths = widths.map(twips);
  return new Table({
    rows,
    columnWidths,
    width: { size: sum(columnWidths), type: WidthType.DXA },
    layout: TableLayoutType.FIXED,
    borders: TableBorders.NONE,
    margins: { left: 0, right: 0 },
  });
}

export function gridTable(grid: Grid, staysWithNext: boolean): Table {
  const { size, columns, rows } = planTable(
    grid,
    TABLE_SIZE,
    (text, points, isBold) => estimateWidth(text, points) * (isBold ? ARIAL.bold : ARIAL.regular),
  );
  const tableRows = rows.map(({ kind, cells, keepsWithNext }, rowIndex) => {
    const isRuledOff = kind === "header" || rows[rowIndex + 1]?.kind !== "body";
    const children = columns.map(({ isFigure, width, padLeft, padRight }, index) => {
      const options = {
        alignment: isFigure ? AlignmentType.RIGHT : undefined,
        keepNext: keepsWithNext || (staysWithNext && rowIndex === rows.length - 1),
      };
      return new TableCell({
        children: [
          paragraphOf(
            cells[index] ?? "",
            kind === "body" ? "TableText" : "TableHeading",
            options,
            size === TABLE_SIZE ? {} : { size: size * 2 },
          ),
        ],
        width: { size: twips(width), type: WidthType.DXA },
        margins: { left: twips(padLeft), right: twips(padRight) },
        verticalAlign: kind === "header" ? VerticalAlignTable.BOTTOM : VerticalAlignTable.TOP,
        borders: { bottom: isRuledOff ? border(INKS.soft, 0.75) : border(INKS.rule, 0.5) },
      });
    });
    return new TableRow({
      children,
      tableHeader: kind === "header" || undefined,
      cantSplit: cells.every((cell) => cell.length <= LONGEST_UNSPLIT),
    });
  });
  return tableOf(
    tableRows,
    columns.map(({ width }) => width),
  );
}

/** Key figures as shaded cells, all on one page. */
export function tilesTable(figures: KeyFigure[], staysWithNext: boolean): Table {
  const { across, rows } = tileRows(figures);
  const width = TEXT_WIDTH / across;
  const room = width - 2 * TILE_PAD;
  const widest = Math.max(
    room,
    ...figures.map(({ value, format }) => estimateWidth(formatCell(value, format), TILE_SIZE)),
  );
  const valueRun = widest > room ? { size: Math.floor((2 * TILE_SIZE * room) / widest) } : {};
  const [gutter, none] = [border(INKS.paper, 6), { style: BorderStyle.NONE }];

  const tableRows = rows.map((row, rowIndex) => {
    const keepNext = staysWithNext || rowIndex < rows.length - 1;
    const children = Array.from({ length: across }, (_, index) => {
      const figure = row[index];
      return new TableCell({
        children: figure
          ? [
              paragraphOf(oneLine(figure.label), "FigureLabel"),
              paragraphOf(formatCell(figure.value, figure.format), "FigureValue", {}, valueRun),
              paragraphOf(figure.note, "FigureNote", { keepNext }),
            ]
          : [new Paragraph({ keepNext })],
        width: { size: twips(width), type: WidthType.DXA },
        margins: { left: twips(TILE_PAD), right: twips(TILE_PAD) },
        shading: figure && { fill: hex(INKS.wash) },
        borders: {
          top: rowIndex > 0 ? gutter : none,
          left: index > 0 ? gutter : none,
          right: index < across - 1 ? gutter : none,
          bottom: rowIndex < rows.length - 1 ? gutter : none,
        },
      });
    });
    return new TableRow({ children, cantSplit: true });
  });
  return tableOf(tableRows, Array<number>(across).fill(width));
}
