// Reads a file of shapes: GeoJSON, KML, KMZ or a zipped shapefile. Its coordinates come out in degrees.
import { kml } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import type { Feature, Geometry, Position } from "geojson";
import proj4 from "proj4";
import { parseDbf, parseShp } from "shpjs";
import { formatBytes } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import { zipMembers, type Member } from "../bytes/archive";
import { decodeHead } from "../bytes/decode";
import { headOf, type Input } from "../bytes/input";
import type { Scratch } from "../bytes/scratch";

export interface ShapeFile {
  features: Feature<Geometry | null>[];
  toDegrees(position: Position): Position;
}

const MOST_BYTES = 100e6;
const AS_WRITTEN = (position: Position): Position => position;
const IN_DEGREES = /(CRS84|\b4326|\b4269)$/;

async function wholeFile(input: Input): Promise<Buffer> {
  const bytes = await headOf(input, MOST_BYTES + 1);
  if (bytes.length > MOST_BYTES)
    throw new Refusal(`${input.name} is larger than the limit of ${formatBytes(MOST_BYTES)}.`);
  return bytes;
}

/** `projection` is a .prj file's text, or a name such as EPSG:3857. */
function converterFor(name: string, projection: string, advice: string): ShapeFile["toDegrees"] {
  try {
    const converter = proj4(projection, "WGS84");
    return ([x = NaN, y = NaN]) => (Number.isFinite(x + y) ? converter.forward([x, y]) : [NaN, NaN]);
  } catch {
    throw new Refusal(`${name} is in a projection that Runsheet does not know, ${quoted(projection)}. ${advice}`);
  }
}

function fromGeoJson(name: string, text: string): ShapeFile {
  let json: { type?: string; features?: unknown; crs?: { properties?: { name?: unknown } } };
  try {
    json = JSON.parse(text) as typeof json;
  } catch {
    throw new Refusal(`${name} is damaged or cut short. Export it again.`);
  }
  const features = json.type === "Feature" ? [json] : json.type === "FeatureCollection" ? json.features : null;
  if (!Array.isArray(features))
    throw new Refusal(`${name} is JSON, but not GeoJSON. Export it again as GeoJSON, KML or a shapefile.`);
  const system = String(json.crs?.properties?.name ?? "CRS84");
  const advice = "Export it in longitude and latitude (WGS 84), or as a zipped shapefile.";
  return {
    features: features.map((feature: Feature | null) => feature ?? { type: "Feature", geometry: null, properties: {} }),
    toDegrees: IN_DEGREES.test(system)
      ? AS_WRITTEN
      : converterFor(name, `EPSG:${/\d+$/.exec(system)?.[0] ?? system}`, advice),
  };
}

function fromKml(name: string, text: string): ShapeFile {
  try {
    const onError = (level: string, message: string): void => {
      if (level !== "warning") throw new Error(message);
    };
    return {
      features: kml(new DOMParser({ onError }).parseFromString(text, "text/xml")).features,
      toDegrees: AS_WRITTEN,
    };
  } catch {
    throw new Refusal(`${name} is not whole KML. It may have been cut short.`);
  }
}

async function fromShapefile(shapes: Member, members: Member[]): Promise<ShapeFile> {
  const [shp, dbf, prj, cpg] = await Promise.all(
    ["shp", "dbf", "prj", "cpg"].map((ending) => {
      const member = members.find(
        ({ inner }) => inner.toLowerCase() === shapes.inner.toLowerCase().replace(/shp$/, ending),
      );
      return member && wholeFile(member);
    }),
  );
  if (!shp || !dbf)
    throw new Refusal(
      `${shapes.name} has no .dbf file beside it, so its shapes have no names. Zip all of the shapefile’s parts.`,
    );
  const toDegrees = prj
    ? converterFor(shapes.name, decodeHead(prj).trim(), "Export it in longitude and latitude (WGS 84).")
    : AS_WRITTEN;
  try {
    const [geometries, rows] = [parseShp(shp), parseDbf(dbf, cpg ?? Buffer.from("windows-1252"))];
    if (geometries.length !== rows.length) throw new Error("its parts differ in length");
    return {
      toDegrees,
      features: geometries.map((geometry, at) => ({ type: "Feature", geometry, properties: rows[at] ?? {} })),
    };
  } catch {
    throw new Refusal(`${shapes.name} is damaged, or does not match its .dbf file. Export it again.`);
  }
}

export async function readShapeFile(input: Input, scratch: Scratch, isInner = false): Promise<ShapeFile> {
  const bytes = await wholeFile(input);
  if (bytes.subarray(0, 2).toString() === "PK" && !isInner) {
    const members = await zipMembers(input, scratch);
    const [first, ...others] = members.filter(({ inner }) => /\.(shp|kml|(geo)?json)$/i.test(inner));
    if (!first) throw new Refusal(`${input.name} holds no shapefile, KML or GeoJSON.`);
    const names = [first, ...others].map(({ inner }) => quoted(inner));
    if (others.length > 0)
      throw new Refusal(`${input.name} holds several layers: ${someOf(names, 5)}. Zip one at a time.`);
    return /\.shp$/i.test(first.inner) ? fromShapefile(first, members) : readShapeFile(first, scratch, true);
  }
  if (bytes.subarray(0, 4).toString("hex") === "0000270a")
    throw new Refusal(`${input.name} is only one part of a shapefile. Zip it together with its .dbf and .prj files.`);
  const text = decodeHead(bytes).trimStart();
  if (text.startsWith("{")) return fromGeoJson(input.name, text);
  if (/^<[^]{0,2000}<?kml/i.test(text)) return fromKml(input.name, text);
  throw new Refusal(`${input.name} is not GeoJSON, KML or a zipped shapefile.`);
}
