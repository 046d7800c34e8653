// The report's sections as Word's paragraphs and tables.
import { ImageRun, Paragraph, type FileChild } from "docx";
import { describeChart } from "../../draw/drawing";
import { oneLine } from "../../draw/lettering";
import { chartSvg } from "../../draw/svg";
import type { Block, Section } from "../../model";
import { CHART_WIDTH, scaledToFit, PHOTO_SIZE, POINTS_PER_PIXEL, staysWithNext, TALLEST_CHART } from "../house-style";
import { rasterise } from "../raster";
import { paragraphOf } from "./paragraph";
import { BULLETS, twips } from "./styles";
import { gridTable, tilesTable } from "./tables";

const ZOOM = 2;
const PARAGRAPH_STYLES = { body: "BodyText", own: "OwnWords", note: "SmallPrint", headline: "Heading2" };

async function picture({ chart, name, title }: Block & { kind: "chart" }, keepNext: boolean): Promise<Paragraph> {
  const { png, width, height } = await rasterise(chartSvg(chart, { width: CHART_WIDTH, title }), ZOOM);
  const scale = Math.min(1 / ZOOM, TALLEST_CHART / POINTS_PER_PIXEL / height);
  const image = new ImageRun({
    type: "png",
    data: png,
    transformation: { width: width * scale, height: height * scale },
    altText: { name: oneLine(name), title: oneLine(title), description: describeChart(chart) },
  });
  return new Paragraph({ style: "Chart", keepNext, children: [image] });
}

async function paragraphsOf(block: Block, before: Block | undefined, keepNext: boolean): Promise<FileChild[]> {
  switch (block.kind) {
    case "paragraph":
      return [paragraphOf(block.text, PARAGRAPH_STYLES[block.style ?? "body"], { keepNext, widowControl: true })];
    case "photo": {
      const { width, height } = scaledToFit(block, PHOTO_SIZE);
      const image = new ImageRun({
        type: "jpg",
        data: block.jpeg,
        transformation: { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL },
        altText: { name: "Photograph", title: "Photograph", description: oneLine(block.caption) },
      });
      return [
        new Paragraph({ style: "Chart", keepNext: true, children: [image] }),
        paragraphOf(block.caption, "SmallPrint"),
      ];
    }
    case "list":
      return block.items.map((item) =>
        paragraphOf(item, "ListBullet", { widowControl: true, numbering: { reference: BULLETS, level: 0 } }),
      );
    case "figures": {
      if (block.figures.length === 0) return [];
      // Word joins two tables that have no paragraph between them.
      const gap = before ? [new Paragraph({ style: "TableGap", keepNext: true })] : [];
      return [...gap, tilesTable(block.figures, keepNext)];
    }
    default:
      return [
        paragraphOf(block.title, "Heading2", before ? {} : { spacing: { before: twips(6) } }),
        ...(block.note ? [paragraphOf(block.note, "ExhibitNote")] : []),
        ...(block.kind === "chart" ? [await picture(block, keepNext || block.showsTable === true)] : []),
        ...(block.kind === "table" || block.showsTable ? [gridTable(block.grid, keepNext)] : []),
      ];
  }
}

export async function sectionChildren({ title, blocks, startsPage }: Section): Promise<FileChild[]> {
  const children: FileChild[] = [
    paragraphOf(oneLine(title), "Heading1", startsPage ? { pageBreakBefore: true, spacing: { before: 0 } } : {}),
  ];
  for (const [index, block] of blocks.entries())
    children.push(...(await paragraphsOf(block, blocks[index - 1], staysWithNext(blocks, index))));
  return children;
}
