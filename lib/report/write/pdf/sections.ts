// The report's sections as strips.
import { drawingOf } from "../../draw/drawing";
import { INKS, ruleAt } from "../../draw/shapes";
import { hasStyle, type Block, type Chart, type Section } from "../../model";
import {
  CHART_WIDTH,
  scaledToFit,
  PHOTO_SIZE,
  POINTS_PER_PIXEL,
  staysWithNext,
  TALLEST_CHART,
  TEXT_WIDTH,
} from "../house-style";
import { headed, keptTogether, type Strip } from "./flow";
import type { Pen } from "./pen";
import { listStrips, proseStrips, STYLES } from "./prose";
import { tableStrips } from "./table";
import { tileStrips } from "./tiles";

const SPACE = { section: 26, exhibit: 16, paragraph: 7 };

function chartStrip(chart: Chart): Strip {
  const { height, shapes } = drawingOf(chart, CHART_WIDTH);
  const scale = Math.min(POINTS_PER_PIXEL, TALLEST_CHART / height);
  return { height: height * scale, shapes, scale, spaceBefore: 6 };
}

function blockStrips(pen: Pen, block: Block, before: Block | undefined): Strip[] {
  const space = before && "grid" in before ? 11 : SPACE.paragraph;
  switch (block.kind) {
    case "paragraph":
      return proseStrips(
        pen,
        block.text,
        STYLES[block.style ?? "body"],
        block.style === "headline" ? 12 : hasStyle(before, "headline") ? 1 : space,
      );
    case "photo":
      return [
        {
          height: scaledToFit(block, PHOTO_SIZE).height,
          shapes: [],
          jpeg: block.jpeg,
          spaceBefore: SPACE.exhibit,
          keepsWithNext: true,
        },
        ...proseStrips(pen, block.caption, STYLES.note, 3),
      ];
    case "list":
      return listStrips(pen, block.items, space);
    case "figures":
      return tileStrips(pen, block.figures, space + 2);
    default: {
      const caption = keptTogether([
        ...proseStrips(pen, block.title, STYLES.title, before ? SPACE.exhibit : SPACE.paragraph),
        ...(block.note ? proseStrips(pen, block.note, STYLES.note, 1) : []),
      ]);
      if (block.kind === "table") return [...caption, ...tableStrips(pen, block.name, block.grid, 4)];
      const table = block.showsTable ? tableStrips(pen, block.name, block.grid, 8) : [];
      return [
        ...caption,
        { ...chartStrip(block.chart), keepsWithNext: block.showsTable && block.chart.kind !== "map" },
        ...table,
      ];
    }
  }
}

export function headingStrips(pen: Pen, title: string): Strip[] {
  const rule: Strip = { height: 4, shapes: [ruleAt(3, 0, TEXT_WIDTH, INKS.accent, 0.9)] };
  return keptTogether([...proseStrips(pen, title, STYLES.heading, SPACE.section), rule]);
}

export function sectionStrips(pen: Pen, { title, blocks, startsPage }: Section, position: number): Strip[] {
  const strips = headed(headingStrips(pen, title), { begins: position, startsPage });
  blocks.forEach((block, index) => {
    const [own, stays] = [blockStrips(pen, block, blocks[index - 1]), staysWithNext(blocks, index)];
    const kept = !stays ? 0 : block.kind === "paragraph" ? own.length : 1;
    strips.push(...own.slice(0, own.length - kept), ...keptTogether(own.slice(own.length - kept)));
  });
  return strips;
}
