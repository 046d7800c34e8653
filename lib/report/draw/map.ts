import simplify from "simplify-js";
import type { MapChart, Position } from "../model";
import { estimateWidth, oneLine } from "./lettering";
import { INKS, ruleAt, textAt, type BoxShape, type Drawing, type Shape, type Type } from "./shapes";

const LETTERS: Type = { face: "sans", size: 11, color: INKS.ink };
const TALLEST = 400;
const MARGIN = 12;
const LINE = 18;
const MILES_A_DEGREE = 69.05;
const SCALE_MILES = [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500];

interface Point {
  x: number;
  y: number;
}

function boundsOfPoints(points: Point[]): { left: number; top: number; right: number; bottom: number } {
  return points.reduce(
    (box, { x, y }) => ({
      left: Math.min(box.left, x),
      top: Math.min(box.top, y),
      right: Math.max(box.right, x),
      bottom: Math.max(box.bottom, y),
    }),
    { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity },
  );
}

/** The middle of the widest stretch of the area along its own middle line, which lies inside any shape. */
function labelPoint(rings: Point[][]): Point {
  const { left, top, right, bottom } = boundsOfPoints(
    rings.toSorted((one, other) => other.length - one.length)[0] ?? [],
  );
  const y = (top + bottom) / 2;
  const crossings = rings
    .flatMap((ring) =>
      ring.flatMap((from, at) => {
        const to = ring[at + 1] ?? ring[0] ?? from;
        return from.y <= y === to.y <= y ? [] : [from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)];
      }),
    )
    .sort((one, other) => one - other);
  const [[start, end] = [left, right]] = crossings
    .flatMap((x, at): [number, number][] => (at % 2 === 0 ? [[x, crossings[at + 1] ?? x]] : []))
    .sort((one, other) => other[1] - other[0] - (one[1] - one[0]));
  return { x: (start + end) / 2, y };
}

function tag(text: string, { x, y }: Point, fill: string, color: string): [BoxShape, Shape] {
  const width = estimateWidth(text, LETTERS.size) + 5;
  return [
    { kind: "box", left: x - width / 2, top: y - 7, width, height: 14, fill },
    textAt(text, { ...LETTERS, color }, x, y + 3.7, "middle"),
  ];
}

function overlaps(one: BoxShape, other: BoxShape): boolean {
  return (
    one.left < other.left + other.width &&
    other.left < one.left + one.width &&
    Math.abs(one.top - other.top) < one.height
  );
}

/** Swatches and their words, on as many lines as they need. */
function mapKey({ legend, stations }: MapChart, width: number, top: number): { shapes: Shape[]; bottom: number } {
  const items: { label: string; fill?: string }[] = [
    { label: `${legend.title}:` },
    ...legend.shades,
    ...(stations.length > 0 ? [{ label: "Fire station", fill: INKS.ink }] : []),
  ];
  let [left, down] = [0, top];
  const shapes = items.flatMap(({ label, fill }): Shape[] => {
    const indent = fill ? 16 : 0;
    const length = indent + estimateWidth(label, LETTERS.size);
    if (left > 0 && left + length > width) [left, down] = [0, down + LINE];
    const start = left;
    left += length + 12;
    const swatch: Shape[] = fill
      ? [{ kind: "box", left: start + 1, top: down, width: 11, height: 11, fill, outline: INKS.rule }]
      : [];
    return [...swatch, textAt(label, LETTERS, start + indent, down + 9.5)];
  });
  return { shapes, bottom: down + LINE };
}

/** North is up. */
export function mapDrawing(chart: MapChart, width: number): Drawing {
  const positions = [...chart.areas.flatMap(({ rings }) => rings.flat()), ...chart.stations.map(({ at }) => at)];
  const squeeze = Math.cos(((positions[0]?.[1] ?? 0) * Math.PI) / 180);
  const flat = ([longitude, latitude]: Position): Point => ({ x: longitude * squeeze, y: -latitude });
  const { left, top, right, bottom } = boundsOfPoints(positions.map(flat));
  const scale = Math.min((width - 2 * MARGIN) / (right - left), TALLEST / (bottom - top));
  const placed = (position: Position): Point => {
    const { x, y } = flat(position);
    return { x: width / 2 + (x - (left + right) / 2) * scale, y: MARGIN + (y - top) * scale };
  };

  const areas = chart.areas.map((area) => ({
    ...area,
    rings: area.rings.map((ring) => simplify(ring.map(placed), 0.3)),
  }));
  const paths = areas.map(({ rings, fill }): Shape => ({
    kind: "path",
    data: rings.map((ring) => `M${ring.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}Z`).join(""),
    fill,
    outline: INKS.strongRule,
  }));
  const tags = chart.stations.map(({ label, at }) => tag(oneLine(label), placed(at), INKS.ink, INKS.paper));
  for (const { label, rings } of areas) {
    if (!label) continue;
    const { x, y } = labelPoint(rings);
    const tries = [0, 15, -15].map((shift) => tag(oneLine(label), { x, y: y + shift }, INKS.paper, INKS.ink));
    tags.push(...tries.filter(([box]) => !tags.some(([other]) => overlaps(box, other))).slice(0, 1));
  }

  const floor = 2 * MARGIN + (bottom - top) * scale;
  const miles = SCALE_MILES.findLast((each) => (each / MILES_A_DEGREE) * scale <= width / 4) ?? 0.1;
  const length = (miles / MILES_A_DEGREE) * scale;
  const key = mapKey(chart, width, floor + LINE);
  const ruler = [
    ruleAt(floor + 5, 0, length, INKS.ink, 1.5),
    textAt(`${miles} ${miles > 1 ? "miles" : "mile"}. North is up.`, LETTERS, length + 6, floor + 9),
  ];
  return { width, height: key.bottom, shapes: [...paths, ...tags.flat(), ...ruler, ...key.shapes] };
}
