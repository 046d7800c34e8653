import type { Chart } from "../model";
import { describeChart, drawingOf } from "./drawing";
import { DASH, OUTLINE_WEIGHT, PATH_WEIGHT, type Shape } from "./shapes";
import { element, escaped } from "./markup";

const FAMILIES = "'Source Sans 3 Variable', 'Source Sans 3', Calibri, sans-serif";

function markupOf(shape: Shape): string {
  switch (shape.kind) {
    case "box": {
      const { left, top, width, height, fill, outline } = shape;
      return element("rect", {
        x: left,
        y: top,
        width,
        height,
        fill,
        stroke: outline,
        "stroke-width": outline && OUTLINE_WEIGHT,
      });
    }
    case "path":
      return element("path", {
        d: shape.data,
        fill: shape.fill,
        "fill-rule": "evenodd",
        stroke: shape.outline,
        "stroke-width": PATH_WEIGHT,
        "stroke-linejoin": "round",
      });
    case "line": {
      const { from, to, color, weight, isDashed } = shape;
      return element("line", {
        x1: from[0],
        y1: from[1],
        x2: to[0],
        y2: to[1],
        stroke: color,
        "stroke-width": weight,
        "stroke-dasharray": isDashed ? DASH : undefined,
      });
    }
    case "text": {
      const { text, across, baseline, size, color, anchor } = shape;
      return element(
        "text",
        { x: across, y: baseline, "font-size": size, fill: color, "text-anchor": anchor },
        escaped(text),
      );
    }
  }
}

/** A self-contained picture for white paper. It has no ids, so a page may hold any number, and all its text is escaped. */
export function chartSvg(chart: Chart, { width, title }: { width: number; title: string }): string {
  const drawing = drawingOf(chart, width);
  const height = Math.ceil(drawing.height);
  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: "img",
      "aria-label": title,
      "font-family": FAMILIES,
    },
    element("desc", {}, escaped(describeChart(chart))) + drawing.shapes.map(markupOf).join(""),
  );
}
