// Finds the area of each layer in which a record's point lies.
import type { Database } from "better-sqlite3";
import pointInPolygon from "point-in-polygon-hao";
import { spanOfMonths } from "@/lib/text/calendar";
import { lazy } from "@/lib/text/lazy";
import { OUTSIDE_KEY, writeEntries } from "../entries";
import type { Polygons } from "../schema/areas";

interface Piece {
  label: string;
  rings: Polygons[number];
  west: number;
  south: number;
  east: number;
  north: number;
}

function pieceOf(label: string, rings: Polygons[number]): Piece {
  const piece = { label, rings, west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const [x, y] of rings[0] ?? []) {
    [piece.west, piece.east] = [Math.min(piece.west, x), Math.max(piece.east, x)];
    [piece.south, piece.north] = [Math.min(piece.south, y), Math.max(piece.north, y)];
  }
  return piece;
}

/** A point on an edge is inside. Where shapes overlap, the smallest takes it. */
function areaFinder(shapes: { label: string; polygons: Polygons }[]): (longitude: number, latitude: number) => string {
  const sizeOf = ({ west, south, east, north }: Piece): number => (east - west) * (north - south);
  const pieces = shapes
    .flatMap(({ label, polygons }) => polygons.map((rings) => pieceOf(label, rings)))
    .sort((left, right) => sizeOf(left) - sizeOf(right));
  return (x, y) =>
    pieces.find(
      ({ west, south, east, north, rings }) =>
        x >= west && x <= east && y >= south && y <= north && pointInPolygon([x, y], rings) !== false,
    )?.label ?? OUTSIDE_KEY;
}

/** The function returned places those of a month's points that are new. Call it before the month is packed. */
export function pointPlacer(sqlite: Database): (month: string) => void {
  const layers = sqlite.prepare<[], string>("select name from boundary_layers").pluck().all();
  if (layers.length === 0) return () => undefined;
  const shapesOf = sqlite.prepare<[string], { label: string; polygons: string }>(
    "select label, polygons from boundary_shapes where layer = ? order by label",
  );
  const finders = lazy(() =>
    layers.map((name) => {
      const shapes = shapesOf
        .all(name)
        .map(({ label, polygons }) => ({ label, polygons: JSON.parse(polygons) as Polygons }));
      return [name, areaFinder(shapes)] as const;
    }),
  );
  const unplaced = sqlite
    .prepare<[object], [number, number]>(
      `select distinct latitude, longitude from incidents where alarm_date between :from and :to and latitude is not null and longitude is not null
       and not exists (select 1 from boundary_points as placed where placed.latitude = incidents.latitude and placed.longitude = incidents.longitude)`,
    )
    .raw();
  const add = sqlite.prepare("insert into boundary_points (latitude, longitude, areas) values (?, ?, ?)");
  return (month) => {
    for (const [latitude, longitude] of unplaced.all(spanOfMonths(month)))
      add.run(
        latitude,
        longitude,
        writeEntries(finders().map(([name, areaAt]) => [name, areaAt(longitude, latitude)])),
      );
  };
}
