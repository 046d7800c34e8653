"use client";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { areaText, formatFeet, type Area } from "@/lib/text/area";
import { counted, formatCount } from "@/lib/text/numbers";
import { useGo } from "../page/use-go";

export type MapSquare = [south: number, west: number, north: number, east: number, calls: number];

interface SquareMapProps {
  /** Busiest first. */
  squares: MapSquare[];
  /** How many of the busiest carry their rank. */
  ranked: number;
  labels: { label: string; latitude: number; longitude: number }[];
  feet: number;
  color: string;
  /** The page's address, to which a click adds a square's area. */
  href: string;
  /** Where street tiles come from, with {z}, {x} and {y}. Null draws none. */
  tiles: string | null;
}

const SHADES = [0.2, 0.38, 0.56, 0.76, 1];
const PADDING = 24;

/** Web Mercator, from 0 to 1 across the world, as street tiles are drawn. */
const eastward = (longitude: number): number => (longitude + 180) / 360;
const southward = (latitude: number): number =>
  (1 - Math.asinh(Math.tan((Math.max(-85, Math.min(85, latitude)) * Math.PI) / 180)) / Math.PI) / 2;

/** The least calls of each shade, in even ratios up to the busiest square. */
function thresholdsFor(most: number): number[] {
  return [...new Set(SHADES.map((_, step) => Math.ceil(most ** (step / SHADES.length))))];
}

/** Leaves out each label that would run into an earlier one. */
function uncrowded<Label extends { text: string; x: number; y: number }>(labels: Label[]): Label[] {
  const meets = (one: Label, other: Label): boolean =>
    Math.abs(one.y - other.y) < 12 && Math.abs(one.x - other.x) < 3.6 * (one.text.length + other.text.length) + 5;
  return labels.reduce<Label[]>(
    (kept, label) => (kept.some((other) => meets(label, other)) ? kept : [...kept, label]),
    [],
  );
}

function Streets({
  tiles,
  scale,
  left,
  top,
  width,
  height,
}: { tiles: string } & Record<"scale" | "left" | "top" | "width" | "height", number>): ReactNode {
  const zoom = Math.max(0, Math.min(18, Math.round(Math.log2(scale / 256))));
  const side = scale / 2 ** zoom;
  const span = (start: number, length: number): number[] =>
    Array.from({ length: Math.ceil(length / side) + 1 }, (_, step) => Math.floor(start / side) + step).filter(
      (tile) => tile >= 0 && tile < 2 ** zoom,
    );
  return span(left, width).flatMap((x) =>
    span(top, height).map((y) => (
      <img
        key={`${x} ${y}`}
        alt=""
        referrerPolicy="origin"
        src={tiles.replace("{z}/{x}/{y}", `${zoom}/${x}/${y}`)}
        style={{ left: x * side - left, top: y * side - top, width: side, height: side }}
      />
    )),
  );
}

function Drawn({
  squares,
  ranked,
  labels,
  feet,
  color,
  href,
  tiles,
  width,
  height,
}: SquareMapProps & { width: number; height: number }): ReactNode {
  const { go, loading } = useGo();
  const areas = squares.map(([south, west, north, east, calls]) => ({ south, west, north, east, calls }));
  const [west, east] = [
    Math.min(...areas.map((area) => eastward(area.west))),
    Math.max(...areas.map((area) => eastward(area.east))),
  ];
  const [north, south] = [
    Math.min(...areas.map((area) => southward(area.north))),
    Math.max(...areas.map((area) => southward(area.south))),
  ];
  const ownSide = eastward(areas[0]?.east ?? 0) - eastward(areas[0]?.west ?? 0);
  const scale = Math.min((width - PADDING) / (east - west), (height - 2.5 * PADDING) / (south - north), 90 / ownSide);
  const [left, top] = [((west + east) * scale - width) / 2, ((north + south) * scale - height + PADDING) / 2];
  const xOf = (longitude: number): number => eastward(longitude) * scale - left;
  const yOf = (latitude: number): number => southward(latitude) * scale - top;
  const side = ownSide * scale;
  const thresholds = thresholdsFor(areas[0]?.calls ?? 1);
  const shadeAt = (step: number): number => (SHADES[step + SHADES.length - thresholds.length] ?? 1) * (tiles ? 0.8 : 1);
  const scaleSquares = [1, 2, 4, 8].find((count) => count * side >= 45) ?? 8;
  const written = uncrowded([
    ...areas.slice(0, ranked).map((area, rank) => ({
      text: String(rank + 1),
      x: xOf(area.west) + side / 2,
      y: yOf(area.north) + side / 2,
      className: "point-text strong",
    })),
    ...labels.map(({ label, latitude, longitude }) => ({
      text: label,
      x: xOf(longitude),
      y: yOf(latitude),
      className: "chart-note",
    })),
  ]);
  const linkTo = (area: Area): string => `${href}${href.includes("?") ? "&" : "?"}area=${areaText(area)}`;
  return (
    <>
      {loading}
      {tiles && <Streets {...{ tiles, scale, left, top, width, height }} />}
      <svg width={width} height={height} role="img" aria-label="Map of the calls. The table lists its busiest squares.">
        {areas.map((area, rank) => (
          <rect
            key={rank}
            className="square"
            x={xOf(area.west)}
            y={yOf(area.north)}
            width={Math.max(1, side - 0.6)}
            height={Math.max(1, yOf(area.south) - yOf(area.north) - 0.6)}
            fill={color}
            fillOpacity={shadeAt(thresholds.findLastIndex((least) => area.calls >= least))}
            onClick={() => go(linkTo(area))}
          >
            <title>{counted(area.calls, "call")}</title>
          </rect>
        ))}
        {written.map(({ text, x, y, className }) => (
          <text key={text} x={x} y={y + 4} textAnchor="middle" className={`${className} haloed`}>
            {text}
          </text>
        ))}
        <g transform="translate(10,18)">
          <text className="chart-note haloed">↑ North</text>
          <path d={`M0 12v5h${scaleSquares * side}v-5`} fill="none" stroke="var(--ink)" />
          <text y={31} className="chart-note haloed">
            {formatFeet(scaleSquares * feet)}
          </text>
        </g>
      </svg>
      <p className="map-key">
        Calls in a square:
        {thresholds.map((least, step) => (
          <span key={least}>
            <i style={{ background: color, opacity: shadeAt(step) }} />
            {formatCount(least)}+
          </span>
        ))}
        {tiles && (
          <a href="https://www.openstreetmap.org/copyright" rel="noreferrer">
            © OpenStreetMap contributors
          </a>
        )}
      </p>
    </>
  );
}

export function SquareMap(props: SquareMapProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<{ width: number; height: number } | null>(null);
  useEffect(() => {
    const observer = new ResizeObserver(
      ([entry]) => entry && setSize({ width: entry.contentRect.width, height: entry.contentRect.height }),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return <div ref={frame}>{size && <Drawn {...props} {...size} />}</div>;
}
