import { sum } from "@/lib/text/numbers";
import { INKS, ruleAt } from "../../draw/shapes";
import type { Logo, Report } from "../../model";
import { logoSize, MADE_UP, PAGE, TEXT_HEIGHT, TEXT_WIDTH } from "../house-style";
import type { Strip } from "./flow";
import type { Pen } from "./pen";
import { proseStrips, STYLES, type Style } from "./prose";

const DEPARTMENT: Style = { face: "heading", size: 22, leading: 27, colour: INKS.accent };
const TITLE: Style = { face: "heading", size: 42, leading: 49, colour: INKS.ink };
const DATES: Style = { face: "sans", size: 13, leading: 18, colour: INKS.soft };
const LOGO_TOP = 100;
const NAME_TOP = 240;
/** Sharp in print at the cover's size. */
const LOGO_PIXELS_PER_POINT = 5;

/** pdfkit misreads the transparency of several kinds of PNG, so each is redrawn as the one kind that it reads well. */
async function embeddable(logo: Logo): Promise<Uint8Array> {
  if (logo.type === "jpeg") return logo.bytes;
  const { rasterise } = await import("../raster");
  const { width, height } = logoSize(logo);
  const size = `width="${Math.ceil(width)}" height="${Math.ceil(height)}"`;
  const image = `<image ${size} preserveAspectRatio="none" href="data:image/png;base64,${Buffer.from(logo.bytes).toString("base64")}"/>`;
  return (await rasterise(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${image}</svg>`, LOGO_PIXELS_PER_POINT)).png;
}

export async function paintCover(document: PDFKit.PDFDocument, pen: Pen, report: Report): Promise<void> {
  pen.paint([{ kind: "box", left: 0, top: 0, width: TEXT_WIDTH, height: 6, fill: INKS.accent }], PAGE.side, PAGE.top);
  if (report.logo)
    document.image(Buffer.from(await embeddable(report.logo)), PAGE.side, LOGO_TOP, logoSize(report.logo));

  const warnings = [
    ...(report.isMadeUp ? proseStrips(pen, MADE_UP, { ...STYLES.body, face: "bold", colour: INKS.accent }, 8) : []),
    ...report.cautions.flatMap((caution) => proseStrips(pen, caution, STYLES.body, 8)),
  ];
  const strips: Strip[] = [
    ...proseStrips(pen, report.department, DEPARTMENT, 0),
    ...proseStrips(pen, report.title, TITLE, 14),
    ...proseStrips(pen, report.period, { ...TITLE, face: "serif" }, 0),
    ...proseStrips(pen, report.dates, DATES, 12),
    ...(warnings.length > 0
      ? [{ height: 4, spaceBefore: 44, shapes: [ruleAt(0, 0, TEXT_WIDTH, INKS.strongRule, 0.5)] }, ...warnings]
      : []),
  ];
  const height = sum(strips.map((strip) => strip.height + (strip.spaceBefore ?? 0)));
  const scale = Math.min(1, (PAGE.top + TEXT_HEIGHT - NAME_TOP) / height);
  let top = NAME_TOP;
  for (const strip of strips) {
    top += (strip.spaceBefore ?? 0) * scale;
    pen.paint(strip.shapes, PAGE.side, top, scale);
    top += strip.height * scale;
  }
}
