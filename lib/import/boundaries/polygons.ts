// Checks a feature's shape, and makes its outline.
import type { Geometry, Position } from "geojson";
import simplify from "simplify-js";
import type { Polygons } from "@/db/schema/areas";
import { Refusal } from "@/lib/text/refusal";
import type { ShapeFile } from "./features";

type Ring = Polygons[number][number];

/** In degrees: about ten feet, which no map of a town shows. */
const OUTLINE_TOLERANCE = 0.00003;

function writtenPolygons(geometry: Geometry | null | undefined): Position[][][] {
  if (geometry?.type === "GeometryCollection") return [geometry.geometries ?? []].flat().flatMap(writtenPolygons);
  return geometry?.type === "Polygon"
    ? [geometry.coordinates]
    : geometry?.type === "MultiPolygon"
      ? geometry.coordinates
      : [];
}

function twiceArea(ring: Ring): number {
  const [[west, south] = [0, 0]] = ring;
  return ring.reduce((area, [x, y], at) => {
    const [nextX, nextY] = ring[at + 1] ?? [x, y];
    return area + (x - west) * (nextY - south) - (nextX - west) * (y - south);
  }, 0);
}

/** `what` names the shape in a refusal. Empty for a point, a line or no shape. A ring that was left open is closed. */
export function polygonsOf(geometry: Geometry | null, toDegrees: ShapeFile["toDegrees"], what: string): Polygons {
  const listOrRefuse = <Item>(list: Item[]): Item[] => {
    if (!Array.isArray(list) || list.length === 0) throw new Refusal(`${what} has an empty or broken list of corners.`);
    return list;
  };
  function ringOf(positions: Position[]): Ring {
    const ring = listOrRefuse(positions).map((position): Ring[number] => {
      const [x, y] = toDegrees(listOrRefuse(position));
      if (typeof x !== "number" || typeof y !== "number" || !Number.isFinite(x + y))
        throw new Refusal(`${what} has a corner that is not two numbers.`);
      if (Math.abs(x) > 180 || Math.abs(y) > 180)
        throw new Refusal(
          `${what} is not in longitude and latitude, and the file does not name its projection. Export it in WGS 84, or as a zipped shapefile with its .prj file.`,
        );
      if (Math.abs(y) > 90)
        throw new Refusal(`${what} has its latitude before its longitude. Export it with the longitude first.`);
      return [x, y];
    });
    const [first, last] = [ring[0], ring.at(-1)];
    return first && first.join() !== last?.join() ? [...ring, first] : ring;
  }
  const written = writtenPolygons(geometry);
  if (Array.isArray(written) && written.length === 0) return [];
  // Real layers have slivers beside their true parts, which hold no call.
  const polygons = listOrRefuse(written)
    .map((rings) => listOrRefuse(rings).map(ringOf))
    .filter(([outer = []]) => twiceArea(outer) !== 0);
  if (polygons.length === 0)
    throw new Refusal(`${what} encloses nothing: it has under three corners, or its edges cross or lie on one line.`);
  return polygons;
}

export function outlineOf(polygons: Polygons): Polygons {
  const rounded = (degrees: number): number => Math.round(degrees * 1e5) / 1e5;
  return polygons.map((rings) =>
    rings.map((ring) =>
      simplify(
        ring.map(([x, y]) => ({ x, y })),
        OUTLINE_TOLERANCE,
      ).map(({ x, y }) => [rounded(x), rounded(y)]),
    ),
  );
}
