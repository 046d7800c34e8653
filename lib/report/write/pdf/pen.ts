import { wrap } from "../../draw/lettering";
import { DASH, OUTLINE_WEIGHT, PATH_WEIGHT, type Face, type Shape, type Type } from "../../draw/shapes";
import { fontFile } from "../assets";

/** Measures and paints in one document's embedded fonts. */
export interface Pen {
  widthOf(text: string, type: Pick<Type, "face" | "size">): number;
  linesOf(text: string, type: Type, width: number): string[];
  paint(shapes: Shape[], left: number, top: number, scale?: number): void;
}

const FACES: Face[] = ["sans", "bold", "serif", "heading"];

export function penOf(document: PDFKit.PDFDocument): Pen {
  for (const face of FACES) document.registerFont(face, fontFile(face));
  const widthOf: Pen["widthOf"] = (text, { face, size }) => document.font(face).fontSize(size).widthOfString(text);

  function paintShape(shape: Shape): void {
    if (shape.kind === "text") {
      const width = widthOf(shape.text, shape);
      const left = shape.across - { start: 0, middle: width / 2, end: width }[shape.anchor];
      document
        .fillColor(shape.color)
        .text(shape.text, left, shape.baseline, { lineBreak: false, baseline: "alphabetic" });
    } else if (shape.kind === "path") {
      document
        .lineWidth(PATH_WEIGHT)
        .lineJoin("round")
        .path(shape.data)
        .fillAndStroke(shape.fill, shape.outline, "even-odd");
    } else if (shape.kind === "line") {
      if (shape.isDashed) document.dash(DASH, { space: DASH });
      document
        .lineWidth(shape.weight)
        .moveTo(...shape.from)
        .lineTo(...shape.to)
        .stroke(shape.color);
      if (shape.isDashed) document.undash();
    } else {
      document.lineWidth(OUTLINE_WEIGHT).rect(shape.left, shape.top, shape.width, shape.height);
      if (shape.outline) document.fillAndStroke(shape.fill, shape.outline);
      else document.fill(shape.fill);
    }
  }

  return {
    widthOf,
    linesOf: (text, type, width) => wrap(text, width, (line) => widthOf(line, type)),
    paint(shapes, left, top, scale = 1) {
      document.save().translate(left, top).scale(scale);
      shapes.forEach(paintShape);
      document.restore();
    },
  };
}
