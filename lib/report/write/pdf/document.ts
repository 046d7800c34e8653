// The report as a PDF: the cover, the contents, then the sections. A page's number is its place in the file.
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { oneLine } from "../../draw/lettering";
import { INKS, ruleAt, textAt, type Shape } from "../../draw/shapes";
import type { Report } from "../../model";
import { fullTitle, MADE_UP, PAGE, TEXT_HEIGHT, TEXT_WIDTH } from "../house-style";
import { atCoverFoot, paintCover } from "./cover";
import { paginate, type Placed, type Strip } from "./flow";
import { penOf, type Pen } from "./pen";
import { baselineOf, STYLES, type Style } from "./prose";
import { headingStrips, sectionStrips } from "./sections";

const ENTRY: Style = { face: "serif", size: 11.5, leading: 15, color: INKS.ink };
const ENTRY_PAD = 4;
const FOOTER: Style = { ...STYLES.note, size: 8, leading: 10 };
const NUMBER_WIDTH = 30;

/** The council edition is short enough to need none. */
function contentsPages(pen: Pen, { edition, sections }: Report, pageOf: (position: number) => number): Placed[][] {
  if (edition === "council") return [];
  const entries = sections.map(({ title }, position): Strip => {
    const lines = pen.linesOf(title, ENTRY, TEXT_WIDTH - NUMBER_WIDTH);
    const height = lines.length * ENTRY.leading + 2 * ENTRY_PAD;
    const baseline = (line: number): number => ENTRY_PAD + line * ENTRY.leading + baselineOf(ENTRY);
    const shapes = [
      ...lines.map((line, index) => textAt(line, ENTRY, 0, baseline(index))),
      textAt(String(pageOf(position)), { ...ENTRY, face: "sans" }, TEXT_WIDTH, baseline(lines.length - 1), "end"),
      ruleAt(height, 0, TEXT_WIDTH, INKS.rule, 0.4),
    ];
    return { height, shapes, leadsTo: position };
  });
  return paginate([...headingStrips(pen, "Contents"), ...entries], TEXT_HEIGHT);
}

/** The council edition's closing notes go on the cover where they would otherwise take a page of their own. */
function laidOut(pen: Pen, report: Report): { body: Placed[][]; onCover: Placed[] } {
  const sections = report.sections.map((section, position) => sectionStrips(pen, section, position));
  const body = paginate(sections.flat(), TEXT_HEIGHT);
  if (report.edition !== "council" || report.sections.at(-1)?.key !== "appendix") return { body, onCover: [] };
  const shorter = paginate(sections.slice(0, -1).flat(), TEXT_HEIGHT);
  const onCover = shorter.length < body.length && atCoverFoot(pen, report, sections.at(-1) ?? []);
  return onCover ? { body: shorter, onCover } : { body, onCover: [] };
}

function footerShapes(pen: Pen, report: Report, pageNumber: number): Shape[] {
  const [name = "", ...more] = pen.linesOf(fullTitle(report), FOOTER, TEXT_WIDTH - NUMBER_WIDTH);
  return [
    textAt(more.length > 0 ? `${name}…` : name, FOOTER, 0, 0),
    textAt(String(pageNumber), { ...FOOTER, face: "bold", color: INKS.ink }, TEXT_WIDTH, 0, "end"),
    ...(report.isMadeUp ? [textAt(MADE_UP, { ...FOOTER, color: INKS.accent }, 0, FOOTER.leading)] : []),
  ];
}

function paintStrip(document: PDFKit.PDFDocument, pen: Pen, report: Report, { strip, top }: Placed): void {
  const down = PAGE.top + top;
  pen.paint(strip.shapes, PAGE.side, down, strip.scale);
  if (strip.jpeg) document.image(Buffer.from(strip.jpeg), PAGE.side, down, { height: strip.height });
  if (strip.leadsTo !== undefined) document.goTo(PAGE.side, down, TEXT_WIDTH, strip.height, `section-${strip.leadsTo}`);
  if (strip.begins === undefined) return;
  document.addNamedDestination(`section-${strip.begins}`, "XYZ", 0, down - 12, null as never);
  // pdfkit measures a bookmark's `left` from the right edge, and its types lack these options.
  const place = { expanded: false, fit: false, top: down - 12, left: PAGE.width };
  document.outline.addItem(oneLine(report.sections[strip.begins]?.title ?? ""), place);
}

export async function writePdf(report: Report): Promise<Uint8Array> {
  const document = new PDFDocument({
    size: [PAGE.width, PAGE.height],
    margin: 0,
    // No default font: the pen brings its own.
    font: "",
    pdfVersion: "1.7",
    lang: "en-US",
    displayTitle: true,
    info: { Title: fullTitle(report), Author: oneLine(report.department), Creator: "Runsheet" },
  });
  const pen = penOf(document);
  const { body, onCover } = laidOut(pen, report);
  const firstBodyPage = 2 + contentsPages(pen, report, () => 0).length;
  const pageOf = (position: number): number =>
    firstBodyPage + body.findIndex((page) => page.some(({ strip }) => strip.begins === position));

  await paintCover(document, pen, report);
  for (const placed of onCover) paintStrip(document, pen, report, placed);
  [...contentsPages(pen, report, pageOf), ...body].forEach((page, index) => {
    document.addPage();
    if (index + 2 < firstBodyPage && index === 0) document.outline.addItem("Contents");
    for (const placed of page) paintStrip(document, pen, report, placed);
    pen.paint(footerShapes(pen, report, index + 2), PAGE.side, PAGE.height - 40);
  });
  document.end();
  return buffer(document);
}
