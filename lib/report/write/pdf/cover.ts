import { sum } from "@/lib/text/numbers";
import { INKS, ruleAt } from "../../draw/shapes";
import type { Report } from "../../model";
import { scaledToFit, LOGO_SIZE, MADE_UP, PAGE, TEXT_HEIGHT, TEXT_WIDTH } from "../house-style";
import { coverLogo } from "../picture";
import type { Placed, Strip } from "./flow";
import type { Pen } from "./pen";
import { proseStrips, STYLES, type Style } from "./prose";

const DEPARTMENT: Style = { face: "heading", size: 22, leading: 27, color: INKS.accent };
const TITLE: Style = { face: "heading", size: 42, leading: 49, color: INKS.ink };
const DATES: Style = { face: "sans", size: 13, leading: 18, color: INKS.soft };
const LOGO_TOP = 100;
const NAME_TOP = 240;
const ROOM = PAGE.top + TEXT_HEIGHT - NAME_TOP;

function coverStrips(pen: Pen, report: Report): Strip[] {
  const warnings = [
    ...(report.isMadeUp ? proseStrips(pen, MADE_UP, { ...STYLES.body, face: "bold", color: INKS.accent }, 8) : []),
    ...report.cautions.flatMap((caution) => proseStrips(pen, caution, STYLES.body, 8)),
  ];
  return [
    ...proseStrips(pen, report.department, DEPARTMENT, 0),
    ...proseStrips(pen, report.title, TITLE, 14),
    ...proseStrips(pen, report.period, { ...TITLE, face: "serif" }, 0),
    ...proseStrips(pen, report.dates, DATES, 12),
    ...(warnings.length > 0
      ? [{ height: 4, spaceBefore: 44, shapes: [ruleAt(0, 0, TEXT_WIDTH, INKS.strongRule, 0.5)] }, ...warnings]
      : []),
  ];
}

function depthOf(strips: Strip[]): number {
  return sum(strips.map((strip) => strip.height + (strip.spaceBefore ?? 0)));
}

/** The strips, set at the foot of the cover. Null where they don't fit there. */
export function atCoverFoot(pen: Pen, report: Report, strips: Strip[]): Placed[] | null {
  if (depthOf([...coverStrips(pen, report), ...strips]) > ROOM) return null;
  return strips.map((strip, index) => ({ strip, top: TEXT_HEIGHT - depthOf(strips.slice(index + 1)) - strip.height }));
}

export async function paintCover(document: PDFKit.PDFDocument, pen: Pen, report: Report): Promise<void> {
  pen.paint([{ kind: "box", left: 0, top: 0, width: TEXT_WIDTH, height: 6, fill: INKS.accent }], PAGE.side, PAGE.top);
  const logo = report.logo && (await coverLogo(report.logo));
  if (logo) document.image(logo.bytes, PAGE.side, LOGO_TOP, scaledToFit(logo, LOGO_SIZE));

  const strips = coverStrips(pen, report);
  const scale = Math.min(1, ROOM / depthOf(strips));
  let top = NAME_TOP;
  for (const strip of strips) {
    top += (strip.spaceBefore ?? 0) * scale;
    pen.paint(strip.shapes, PAGE.side, top, scale);
    top += strip.height * scale;
  }
}
