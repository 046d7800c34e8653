// The Word file's styles. Whoever edits the file restyles it all by changing these.
import {
  BorderStyle,
  LevelFormat,
  LineRuleType,
  type IBorderOptions,
  type INumberingOptions,
  type IParagraphStyleOptions,
  type IRunStylePropertiesOptions,
  type IStylesOptions,
} from "docx";
import { INKS } from "../../draw/shapes";
import { TEXT_WIDTH } from "../house-style";

const SANS = "Arial";
const SERIF = "Times New Roman";
export const TABLE_SIZE = 8.5;
export const BULLETS = "bullets";

/** Word measures in twentieths of a point. */
export function twips(points: number): number {
  return Math.round(points * 20);
}

export function hex(color: string): string {
  return color.slice(1).toUpperCase();
}

export function border(color: string, points: number): IBorderOptions {
  return { style: BorderStyle.SINGLE, color: hex(color), size: points * 8 };
}

function type(font: string, points: number, color: string = INKS.ink, bold = false): IRunStylePropertiesOptions {
  return { font, size: points * 2, color: hex(color), bold };
}

function spaced(before: number, after: number, lines = 1): NonNullable<IParagraphStyleOptions["paragraph"]> {
  return {
    spacing: { before: twips(before), after: twips(after), line: Math.round(240 * lines), lineRule: LineRuleType.AUTO },
  };
}

function style(
  name: string,
  run: IRunStylePropertiesOptions,
  paragraph: IParagraphStyleOptions["paragraph"],
): IParagraphStyleOptions {
  return { id: name.replaceAll(" ", ""), name, basedOn: "Normal", quickFormat: true, run, paragraph };
}

const HEADING = {
  run: type(SERIF, 18, INKS.ink, true),
  paragraph: {
    ...spaced(22, 6),
    keepNext: true,
    keepLines: true,
    border: { bottom: { ...border(INKS.accent, 1), space: 2 } },
  },
};

export const WORD_STYLES: IStylesOptions = {
  default: {
    document: { run: { font: SANS, size: 20, color: hex(INKS.ink), language: { value: "en-US" } } },
    title: { run: type(SERIF, 42, INKS.ink, true), paragraph: spaced(12, 0) },
    heading1: { run: HEADING.run, paragraph: { ...HEADING.paragraph, outlineLevel: 0 } },
    heading2: {
      run: type(SERIF, 12, INKS.ink, true),
      paragraph: { ...spaced(13, 3), keepNext: true, keepLines: true, outlineLevel: 1 },
    },
  },
  paragraphStyles: [
    style("Body Text", type(SANS, 10), spaced(6, 6, 1.15)),
    style("Own Words", type(SERIF, 11.5), spaced(6, 6, 1.1)),
    style("List Bullet", type(SANS, 10), spaced(6, 0, 1.1)),
    style("Small Print", type(SANS, 8, INKS.soft), spaced(5, 3, 1.1)),
    style("Exhibit Note", type(SANS, 8, INKS.soft), { ...spaced(0, 4, 1.1), keepNext: true, keepLines: true }),
    style("Chart", type(SANS, 10), spaced(2, 7)),
    style("Table Text", type(SANS, TABLE_SIZE), spaced(2.5, 2.5)),
    style("Table Heading", type(SANS, TABLE_SIZE, INKS.ink, true), spaced(2.5, 2.5)),
    style("Table Gap", type(SANS, 2), spaced(0, 0)),
    style("Figure Label", type(SANS, 8.5, INKS.ink, true), { ...spaced(7, 1), keepNext: true }),
    style("Figure Value", type(SERIF, 21, INKS.ink, true), { ...spaced(0, 1), keepNext: true }),
    style("Figure Note", type(SANS, 8, INKS.soft), spaced(0, 7)),
    style("Cover Logo", type(SANS, 10), { ...spaced(0, 0), border: { top: { ...border(INKS.accent, 6), space: 30 } } }),
    style("Cover Department", type(SERIF, 23, INKS.accent, true), spaced(0, 0)),
    style("Subtitle", type(SERIF, 42), spaced(0, 12)),
    style("Cover Dates", type(SANS, 12, INKS.soft), spaced(0, 44)),
    style("Cover Caution", type(SANS, 10), {
      ...spaced(0, 8, 1.15),
      border: { top: { ...border(INKS.strongRule, 0.5), space: 10 } },
    }),
    style("Contents Heading", HEADING.run, HEADING.paragraph),
    { ...style("toc 1", type(SERIF, 12), spaced(6, 6)), id: "TOC1" },
    {
      ...style("footer", type(SANS, 7.5, INKS.soft), { ...spaced(0, 1), rightTabStop: twips(TEXT_WIDTH) }),
      id: "Footer",
    },
  ],
};

export const NUMBERING: INumberingOptions = {
  config: [
    {
      reference: BULLETS,
      levels: [
        {
          level: 0,
          format: LevelFormat.BULLET,
          text: "•",
          style: { run: { color: hex(INKS.accent) }, paragraph: { indent: { left: twips(13), hanging: twips(13) } } },
        },
      ],
    },
  ],
};
