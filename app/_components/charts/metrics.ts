export const BAR_ROW_HEIGHT = 36;
export const BAR_HEADER_HEIGHT = 20;

/** Makes a chart fill the room that is kept for it. Its table is the way through it by keyboard and screen reader. */
export const FILLING = {
  responsive: true,
  accessibilityLayer: false,
  style: { width: "100%", height: "100%" },
} as const;

let ruler: CanvasRenderingContext2D | null = null;

export function textWidth(text: string, size: number): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return text.length * size * 0.5;
  ruler.font = `${size}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

/** The text, cut with an ellipsis where it is wider than `room`. */
export function fitted(text: string, size: number, room: number): string {
  if (textWidth(text, size) <= room) return text;
  let kept = text.length;
  while (kept > 1 && textWidth(`${text.slice(0, kept)}…`, size) > room) kept--;
  return `${text.slice(0, kept).trimEnd()}…`;
}
