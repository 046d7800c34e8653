// What a chart or a page is drawn from. The origin is at the top left, and later shapes cover earlier ones.

export type Face = "sans" | "bold" | "serif" | "heading";

export interface Type {
  face: Face;
  size: number;
  color: string;
}

export interface BoxShape {
  kind: "box";
  left: number;
  top: number;
  width: number;
  height: number;
  fill: string;
  outline?: string;
}

export interface LineShape {
  kind: "line";
  from: [across: number, down: number];
  to: [across: number, down: number];
  color: string;
  weight: number;
  isDashed?: boolean;
}

/** One line of text. `anchor` says which part of it stands at `across`. */
export interface TextShape extends Type {
  kind: "text";
  text: string;
  across: number;
  baseline: number;
  anchor: "start" | "middle" | "end";
}

export interface PathShape {
  kind: "path";
  /** SVG path data, filled by the even-odd rule. */
  data: string;
  fill: string;
  outline: string;
}

export type Shape = BoxShape | LineShape | PathShape | TextShape;

export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
}

export const OUTLINE_WEIGHT = 1.25;
export const PATH_WEIGHT = 0.6;
export const DASH = 3;

export const INKS = {
  paper: "#ffffff",
  wash: "#f4f1ea",
  ink: "#1d2126",
  soft: "#585f68",
  rule: "#e1ddd4",
  strongRule: "#8d9198",
  lesser: "#c3c7cd",
  accent: "#a32417",
} as const;

export function textAt(
  text: string,
  type: Type,
  across: number,
  baseline: number,
  anchor: TextShape["anchor"] = "start",
): TextShape {
  return { kind: "text", text, face: type.face, size: type.size, color: type.color, across, baseline, anchor };
}

export function ruleAt(down: number, left: number, right: number, color: string, weight: number): LineShape {
  return { kind: "line", from: [left, down], to: [right, down], color, weight };
}
