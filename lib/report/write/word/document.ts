// The report as a Word file, to edit: the cover, the contents, then the sections.
import {
  Document,
  Footer,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TableOfContents,
  TextRun,
  type FileChild,
} from "docx";
import { estimatePageNumbersWith } from "docx/layout";
import { oneLine } from "../../draw/lettering";
import { INKS } from "../../draw/shapes";
import type { Report } from "../../model";
import { fullTitle, scaledToFit, LOGO_SIZE, MADE_UP, PAGE, POINTS_PER_PIXEL } from "../house-style";
import { coverLogo } from "../picture";
import { paragraphOf } from "./paragraph";
import { sectionChildren } from "./sections";
import { hex, NUMBERING, WORD_STYLES, twips } from "./styles";

/** From the rule at the top of the cover down to the department's name. */
const LOGO_ROOM = 140;
const WARNING = { color: hex(INKS.accent) };

const LETTER = {
  size: { width: twips(PAGE.width), height: twips(PAGE.height) },
  margin: {
    top: twips(PAGE.top),
    bottom: twips(PAGE.bottom),
    left: twips(PAGE.side),
    right: twips(PAGE.side),
    footer: twips(28),
  },
};

async function cover(report: Report): Promise<Paragraph[]> {
  const { department, title, period, dates, cautions, isMadeUp } = report;
  const logo = report.logo && (await coverLogo(report.logo));
  const { width, height } = logo ? scaledToFit(logo, LOGO_SIZE) : { width: 0, height: 12 };
  const image =
    logo &&
    new ImageRun({
      type: logo.type === "png" ? "png" : "jpg",
      data: logo.bytes,
      transformation: { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL },
      altText: { name: "Logo", title: "Logo", description: oneLine(`The logo of ${department}`) },
    });
  return [
    new Paragraph({
      style: "CoverLogo",
      spacing: { after: twips(LOGO_ROOM - height) },
      children: image ? [image] : [],
    }),
    paragraphOf(department, "CoverDepartment"),
    paragraphOf(title, "Title"),
    paragraphOf(period, "Subtitle"),
    paragraphOf(dates, "CoverDates"),
    ...(isMadeUp ? [paragraphOf(MADE_UP, "CoverCaution", {}, { ...WARNING, bold: true })] : []),
    ...cautions.map((caution) => paragraphOf(caution, "CoverCaution")),
  ];
}

function footer(report: Report): Footer {
  const number = new TextRun({ children: [new Tab(), PageNumber.CURRENT] });
  const name = new Paragraph({ style: "Footer", children: [new TextRun(fullTitle(report)), number] });
  return new Footer({ children: report.isMadeUp ? [name, paragraphOf(MADE_UP, "Footer", {}, WARNING)] : [name] });
}

/** The contents are a live field, written with the page numbers that Word's layout is expected to give. */
export async function writeWord(report: Report): Promise<Uint8Array> {
  const hasContents = report.edition === "full";
  const body: FileChild[] = [];
  for (const [position, section] of report.sections.entries()) {
    body.push(...(await sectionChildren(position === 0 && hasContents ? { ...section, startsPage: true } : section)));
  }
  const contents = [
    paragraphOf("Contents", "ContentsHeading", { spacing: { before: 0 } }),
    new TableOfContents("Contents", { hyperlink: true, headingStyleRange: "1-1", beginDirty: false }),
  ];
  const document = new Document({
    title: fullTitle(report),
    creator: oneLine(report.department),
    lastModifiedBy: "Runsheet",
    styles: WORD_STYLES,
    numbering: NUMBERING,
    // Wrapped to hide its `listNumbers`, which would read the whole document again for headings that have no numbers.
    pageNumbers: (...content) => estimatePageNumbersWith({ guess: true })(...content),
    sections: [
      { properties: { page: LETTER }, children: await cover(report) },
      {
        properties: { page: LETTER },
        footers: { default: footer(report) },
        children: hasContents ? [...contents, ...body] : body,
      },
    ],
  });
  return Packer.toBuffer(document);
}
