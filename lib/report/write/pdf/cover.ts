import { sum } from "@/lib/text/numbers";
import { INKS, ruleAt } from "../../draw/shapes";
import type { Report } from "../../model";
import { scaledToFit, LOGO_SIZE, MADE_UP, PAGE, TEXT_HEIGHT, TEXT_WIDTH } from "../house-style";
import { coverLogo } from "../picture";
import type { Strip } from "./flow";
import type { Pen } from "./pen";
import { proseStrips, STYLES, type Style } from "./prose";

const DEPARTMENT: Style = { face: "heading", size: 22, leading: 27, color: INKS.accent };
const TITLE: Style = { face: "heading", size: 42, leading: 49, color: INKS.ink };
const DATES: Style = { face: "sans", size: 13, leading: 18, color: INKS.soft };
const LOGO_TOP = 100;
const NAME_TOP = 240;

export async function paintCover(document: PDFKit.PDFDocument, pen: Pen, report: Report): Promise<void> {
  pen.paint([{ kind: "box", left: 0, top: 0, width: TEXT_WIDTH, height: 6, fill: INKS.accent }], PAGE.side, PAGE.top);
  const logo = report.logo && (await coverLogo(report.logo));
  if (logo) document.image(logo.bytes, PAGE.side, LOGO_TOP, scaledToFit(logo, LOGO_SIZE));

  const warnings = [
    ...(report.isMadeUp ? proseStrips(pen, MADE_UP, { ...STYLES.body, face: "bold", color: INKS.accent }, 8) : []),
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
