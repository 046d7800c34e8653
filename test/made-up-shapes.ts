// Files of boundaries, and of short lists.
import { zipSync } from "fflate";
import { inputOf } from "@/lib/import/bytes/input";
import { dbaseOf } from "./made-up-containers";
import type { Content } from "./stores";

type Ring = number[][];

export function inputFrom(content: Content, name = "made-up.geojson") {
  const bytes = Buffer.from(content);
  return inputOf(name, bytes.length, async function* () {
    yield bytes;
  });
}

/** Clockwise, as a shapefile has it. */
export function boxRing(west: number, south: number, east: number, north: number): Ring {
  return [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
}

/** Each area is its properties, its outer ring, and any holes. */
export function geoJsonOf(...areas: [properties: object, ...rings: Ring[]][]) {
  const features = areas.map(([properties, ...coordinates]) => ({
    type: "Feature",
    properties,
    geometry: { type: "Polygon", coordinates },
  }));
  return JSON.stringify({ type: "FeatureCollection", features });
}

/** One polygon, zipped with its NAME and any projection. */
export function shapefileOf(name: string, ring: Ring, projection?: string) {
  const shp = Buffer.alloc(156 + 16 * ring.length);
  shp.writeUInt32BE(9994);
  shp.writeUInt32BE(shp.length / 2, 24);
  shp.writeUInt32LE(1000, 28);
  shp.writeUInt32LE(5, 32);
  shp.writeUInt32BE(1, 100);
  shp.writeUInt32BE((shp.length - 108) / 2, 104);
  shp.writeUInt32LE(5, 108);
  shp.writeUInt32LE(1, 144);
  shp.writeUInt32LE(ring.length, 148);
  ring.flat().forEach((value, at) => shp.writeDoubleLE(value, 156 + 8 * at));
  return zipSync({
    "areas.shp": shp,
    "areas.dbf": dbaseOf(["NAME"], [[name]]),
    ...(projection && { "areas.prj": Buffer.from(projection) }),
  });
}
