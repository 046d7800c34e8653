// The PDF's styles of text, and running text as strips.
import { INKS, textAt, type Type } from "../../draw/shapes";
import { TEXT_WIDTH } from "../house-style";
import { headed, type Strip } from "./flow";
import type { Pen } from "./pen";

export interface Style extends Type {
  leading: number;
}

export const STYLES = {
  heading: { face: "heading", size: 17, leading: 21, color: INKS.ink },
  title: { face: "heading", size: 11, leading: 14.5, color: INKS.ink },
  headline: { face: "heading", size: 13, leading: 17, color: INKS.accent },
  body: { face: "sans", size: 10.5, leading: 14.5, color: INKS.ink },
  own: { face: "serif", size: 10.5, leading: 15.5, color: INKS.ink },
  note: { face: "sans", size: 8.5, leading: 11.5, color: INKS.soft },
} satisfies Record<string, Style>;

/** From the top of a line, so that its capitals stand in the middle. */
export function baselineOf({ size, leading }: Style): number {
  return leading / 2 + size * 0.33;
}

/** A strip for each line. Neither the first line nor the last is left alone on a page. */
export function proseStrips(pen: Pen, text: string, style: Style, spaceBefore: number, indent = 0): Strip[] {
  const lines = pen.linesOf(text, style, TEXT_WIDTH - indent);
  const strips = lines.map((line, index) => ({
    height: style.leading,
    shapes: [textAt(line, style, indent, baselineOf(style))],
    keepsWithNext: index < lines.length - 1 && (index === 0 || index === lines.length - 2),
  }));
  return headed(strips, { spaceBefore });
}

export function listStrips(pen: Pen, items: string[], spaceBefore: number): Strip[] {
  const bullet = textAt("•", { ...STYLES.body, color: INKS.accent }, 1, baselineOf(STYLES.body));
  return items.flatMap((item, index) => {
    const lines = proseStrips(pen, item, STYLES.body, index === 0 ? spaceBefore : 4, 13);
    return headed(lines, { shapes: [bullet, ...(lines[0]?.shapes ?? [])] });
  });
}
