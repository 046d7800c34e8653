// Charts and tables as PowerPoint's own, so that they can be edited there. A map is a picture.
import type PptxGenJS from "pptxgenjs";
import { isFigure, rowText, totalText } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { describeChart } from "../../draw/drawing";
import { estimateWidth, oneLine } from "../../draw/lettering";
import { INKS } from "../../draw/shapes";
import { chartSvg } from "../../draw/svg";
import type { BarChart, ColumnChart, Exhibit } from "../../model";
import { scaledToFit } from "../house-style";
import { dataAddress } from "../picture";
import { rasterise } from "../raster";
import { addSlide, roomAbove, SANS, SLIDE, slideColor, slidesOf, textHeight, type Room } from "./frame";
import { sentences } from "../../blocks";

/** In points. The larger is for a table that then still fits one slide. */
const TABLE_SIZE = { small: 14, large: 18 };
const CELL_PAD = 0.12;
/** In pixels. A map is drawn small and then enlarged, so that its labels can be read across a room. */
const MAP_WIDTH = 340;

export function placePicture(
  slide: PptxGenJS.Slide,
  bytes: Uint8Array,
  size: { width: number; height: number },
  room: Room,
  altText: string,
): void {
  const { width: w, height: h } = scaledToFit(size, { width: room.w, height: room.h });
  slide.addImage({
    data: dataAddress(bytes),
    x: room.x + (room.w - w) / 2,
    y: room.y,
    w,
    h,
    altText: oneLine(altText),
  });
}

function addNativeChart(slide: PptxGenJS.Slide, chart: BarChart | ColumnChart, { grid }: Exhibit, room: Room): void {
  const measure = grid.columns[1];
  const points = chart.kind === "bars" ? chart.bars : chart.columns;
  const labels = points.map((point) => oneLine(point.label) + ("isPart" in point && point.isPart ? " (part)" : ""));
  // A null leaves its cell empty, which PowerPoint draws as a gap.
  const series = (name: string, values: (number | null)[]): object => ({ name: oneLine(name), labels, values });
  const values = points.map(({ value }) => value);
  const legend = chart.kind === "columns" && chart.legend;
  const colors =
    chart.kind === "bars"
      ? chart.bars.map(({ color }) => color)
      : legend
        ? [INKS.lesser, chart.color]
        : chart.columns.map((_, at) => (at < (chart.marks?.[0]?.column ?? Infinity) ? chart.color : INKS.lesser));
  slide.addChart(
    "bar",
    legend
      ? [
          series(
            legend.before,
            chart.columns.map(({ before }) => before ?? null),
          ),
          series(legend.now, values),
        ]
      : [series(measure?.header ?? "", values)],
    {
      ...room,
      altText: describeChart(chart),
      barDir: chart.kind === "bars" ? "bar" : "col",
      barGapWidthPct: 40,
      ...(chart.kind === "bars" && {
        catAxisOrientation: "maxMin" as never,
        catAxisLabelFrequency: "1",
        layout: { x: 0.3, y: 0, w: 0.66, h: 1 },
      }),
      chartColors: colors.map(slideColor),
      catAxisLabelFontFace: SANS,
      catAxisLabelFontSize: points.length > 14 ? 11 : 14,
      dataLabelFontFace: SANS,
      dataLabelFontSize: points.length > 14 || legend ? 11 : 14,
      dataLabelFormatCode: measure?.format === "dollars" ? "$#,##0" : "#,##0",
      displayBlanksAs: "gap",
      showValue: true,
      showLegend: Boolean(legend),
      legendPos: "t",
      legendFontSize: 14,
      valAxisHidden: true,
      valAxisMinVal: 0,
      valGridLine: { style: "none" },
    },
  );
}

/** A long table runs on over further slides. */
function addTableSlides(deck: PptxGenJS, section: string, { title, grid }: Exhibit, note: string | undefined): void {
  const header = grid.columns.map((column) => oneLine(column.header));
  const total = totalText(grid)?.map(oneLine);
  const body = [...grid.rows.map(({ cells }) => rowText(grid, cells).map(oneLine)), ...(total ? [total] : [])];
  const wanted = header.map((name, at) =>
    Math.min(
      6,
      0.4 +
        Math.max(
          ...[...name.split(" "), ...body.map((row) => row[at] ?? "")].map((text) =>
            estimateWidth(text, TABLE_SIZE.small),
          ),
        ) /
          72,
    ),
  );
  const widths = wanted.map((width) => (width * SLIDE.width) / sum(wanted));
  const heightAt = (row: string[], points: number): number =>
    CELL_PAD + Math.max(...row.map((text, at) => textHeight(text, points, widths[at])));
  const { x, y, w, h } = roomAbove(note);
  const isRoomy =
    (sum(wanted) * TABLE_SIZE.large) / TABLE_SIZE.small <= w &&
    sum([header, ...body].map((row) => heightAt(row, TABLE_SIZE.large))) <= h;
  const fontSize = isRoomy ? TABLE_SIZE.large : TABLE_SIZE.small;
  const heightOf = (row: string[]): number => heightAt(row, fontSize);
  const none = { type: "none" } as const;
  slidesOf(body, heightOf, h - heightOf(header)).forEach((part, at) => {
    const rows = [header, ...part];
    addSlide(deck, section, at === 0 ? title : `${title}, continued`, note).addTable(
      rows.map((row) =>
        row.map((text, column): PptxGenJS.TableCell => ({
          text,
          options: {
            bold: row === header || row === total,
            align: isFigure(grid.columns[column]?.format ?? "text") ? "right" : "left",
            border: [none, none, { pt: 0.75, color: slideColor(row === header ? INKS.soft : INKS.rule) }, none],
          },
        })),
      ),
      { x, y, w, colW: widths, rowH: rows.map(heightOf), fontSize, valign: "middle" },
    );
  });
}

/** `lead` is the few lines that stand before it in the report. */
export async function addExhibit(deck: PptxGenJS, section: string, exhibit: Exhibit, lead: string[]): Promise<void> {
  const { title, note } = exhibit;
  if (exhibit.kind === "chart") {
    const { chart } = exhibit;
    // PowerPoint's charts have no upright lines, so the columns past the mark change color.
    const marks =
      chart.kind === "columns"
        ? (chart.marks ?? []).slice(0, 1).map(({ label }) => `${label}: where the columns turn gray.`)
        : [];
    const small = sentences(...lead, note, ...marks) || undefined;
    const [slide, room] = [addSlide(deck, section, title, small), roomAbove(small)];
    if (chart.kind === "map") {
      const raster = await rasterise(chartSvg(chart, { width: MAP_WIDTH, title }), 5);
      placePicture(slide, raster.png, raster, room, describeChart(chart));
    } else addNativeChart(slide, chart, exhibit, room);
  }
  if (exhibit.kind === "table" || exhibit.showsTable)
    addTableSlides(deck, section, exhibit, exhibit.kind === "table" ? sentences(...lead, note) || undefined : note);
}
