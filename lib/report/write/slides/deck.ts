// The report as a PowerPoint file: a title slide, then a slide for each chart, table, photograph and run of text.
import PptxGenJS from "pptxgenjs";
import { formatCell } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { oneLine } from "../../draw/lettering";
import { INKS } from "../../draw/shapes";
import { hasStyle, type Block, type KeyFigure, type Report, type Section } from "../../model";
import { scaledToFit, fullTitle, MADE_UP, tileRows } from "../house-style";
import { coverLogo } from "../picture";
import { addExhibit, placePicture } from "./exhibits";
import { addSlide, defineMaster, roomAbove, SANS, SERIF, SLIDE, slideColor, slidesOf, textHeight } from "./frame";

interface Line {
  text: string;
  size: number;
  options?: PptxGenJS.TextPropsOptions;
}

const SOFT = { color: slideColor(INKS.soft) };
const SPACE_POINTS = 10;
/** In characters. So few lines go in small print on the slide that follows them. Before a chart, more would be findings. */
const LONGEST_LEAD = { table: 450, chart: 160 };
const GUTTER = 0.15;
/** In characters. A longer paragraph is broken between words, so that each part fits a slide. */
const PASSAGE = /\S[^]{0,1000}(?=\s|$)|\S{1000}/g;

function textRuns(lines: Line[]): PptxGenJS.TextProps[] {
  return lines.map(({ text, size, options }) => ({
    text: oneLine(text),
    options: { fontSize: size, breakLine: true, ...options },
  }));
}

function linesOfProse(block: Block): Line[] {
  const spaced = { paraSpaceAfter: SPACE_POINTS };
  if (block.kind === "list")
    return block.items.map((text) => ({ text, size: 18, options: { ...spaced, bullet: true } }));
  if (block.kind !== "paragraph") return [];
  if (block.style === "headline")
    return [{ text: block.text, size: 20, options: { fontFace: SERIF, bold: true, color: slideColor(INKS.accent) } }];
  return (block.text.match(PASSAGE) ?? []).map((text) =>
    block.style === "note" ? { text, size: 13, options: { ...spaced, ...SOFT } } : { text, size: 18, options: spaced },
  );
}

function addProse(deck: PptxGenJS, title: string, blocks: Block[]): void {
  // A headline stays with its paragraph.
  const passages = blocks.flatMap((block, at) => {
    if (hasStyle(block, "headline") && at < blocks.length - 1) return [];
    const before = blocks[at - 1];
    return linesOfProse(block).map((line, place) =>
      place === 0 && before && hasStyle(before, "headline") ? [...linesOfProse(before), line] : [line],
    );
  });
  const room = { ...roomAbove(undefined), y: SLIDE.top - 0.4, h: SLIDE.bottom - SLIDE.top + 0.4 };
  const heightOf = (lines: Line[]): number =>
    sum(lines.map(({ text, size }) => textHeight(text, size))) + SPACE_POINTS / 72;
  for (const part of slidesOf(passages, heightOf, room.h))
    addSlide(deck, title, title).addText(textRuns(part.flat()), { ...room, valign: "top" });
}

function addTiles(deck: PptxGenJS, title: string, figures: KeyFigure[], note: string | undefined): void {
  const [slide, room, { across, rows }] = [addSlide(deck, title, title, note), roomAbove(note), tileRows(figures)];
  const [w, h] = [(room.w + GUTTER) / across, Math.min(2, (room.h + GUTTER) / rows.length)];
  rows.forEach((row, down) =>
    row.forEach(({ label, value, format, note: small }, at) =>
      slide.addText(
        textRuns([
          { text: label, size: 15, options: { bold: true } },
          { text: formatCell(value, format), size: 28, options: { fontFace: SERIF } },
          { text: small, size: 12, options: SOFT },
        ]),
        {
          x: room.x + at * w,
          y: room.y + down * h,
          w: w - GUTTER,
          h: h - GUTTER,
          fill: { color: slideColor(INKS.wash) },
          valign: "top",
        },
      ),
    ),
  );
}

async function addSection(deck: PptxGenJS, { title, blocks }: Section): Promise<void> {
  const prose: Block[] = [];
  for (const [at, block] of blocks.entries()) {
    const next = blocks[at + 1];
    if (hasStyle(block, "note") && blocks[at - 1]?.kind === "figures") continue;
    if (block.kind === "paragraph" || block.kind === "list") {
      prose.push(block);
      continue;
    }
    const lines = prose.flatMap(linesOfProse).map(({ text }) => text);
    const isLead =
      "grid" in block &&
      lines.join().length <= LONGEST_LEAD[block.kind] &&
      !prose.some((each) => hasStyle(each, "own"));
    if (!isLead) addProse(deck, title, prose);
    prose.length = 0;
    if (block.kind === "figures")
      addTiles(deck, title, block.figures, next?.kind === "paragraph" && next.style === "note" ? next.text : undefined);
    else if (block.kind === "photo")
      placePicture(
        addSlide(deck, title, title, block.caption),
        block.jpeg,
        block,
        roomAbove(block.caption),
        block.caption,
      );
    else await addExhibit(deck, title, block, isLead ? lines : []);
  }
  addProse(deck, title, prose);
}

async function addTitleSlide(deck: PptxGenJS, report: Report): Promise<void> {
  const slide = deck.addSlide();
  const logo = report.logo && (await coverLogo(report.logo));
  if (logo) {
    const { width: w, height: h } = scaledToFit(logo, { width: 3, height: 1.2 });
    placePicture(slide, logo.bytes, logo, { x: SLIDE.left + 0.1, y: 0.6, w, h }, `Logo of ${report.department}`);
  }
  const cautions = [...(report.isMadeUp ? [MADE_UP] : []), ...report.cautions];
  slide.addText(
    textRuns([
      { text: report.department, size: 26, options: { fontFace: SERIF, color: slideColor(INKS.accent) } },
      { text: `${report.title}, ${report.period}`, size: 48, options: { fontFace: SERIF, bold: true } },
      { text: report.dates, size: 18, options: { ...SOFT, paraSpaceAfter: 24 } },
      ...cautions.map((text) => ({ text, size: 15, options: { paraSpaceAfter: 6 } })),
    ]),
    { x: SLIDE.left, y: 2.1, w: SLIDE.width, h: 4.8, valign: "top" },
  );
}

export async function writeSlides(report: Report): Promise<Uint8Array> {
  const deck = new PptxGenJS();
  deck.layout = "LAYOUT_WIDE";
  deck.theme = { headFontFace: SERIF, bodyFontFace: SANS };
  // The library does not escape the company's name, so that stays empty.
  Object.assign(deck, {
    title: fullTitle(report),
    subject: report.title,
    author: oneLine(report.department),
    company: "",
  });
  defineMaster(deck, [fullTitle(report), report.isMadeUp && MADE_UP].filter(Boolean).join(" · "));
  await addTitleSlide(deck, report);
  for (const section of report.sections) await addSection(deck, section);
  return (await deck.write({ outputType: "uint8array", compression: true })) as Uint8Array;
}
