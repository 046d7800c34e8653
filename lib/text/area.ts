/** A rectangle on the earth, in degrees. It holds its south and west edges, and not the other two. */
export interface Area {
  south: number;
  west: number;
  north: number;
  east: number;
}

/** As the filter `area` takes it. */
export function areaText({ south, west, north, east }: Area, separator = ","): string {
  return [south, west, north, east].map((degrees) => degrees.toFixed(5)).join(separator);
}

export function readArea(text: string): Area | undefined {
  if (!/^(-?\d+(\.\d+)?,){3}-?\d+(\.\d+)?$/.test(text)) return undefined;
  const [south = 0, west = 0, north = 0, east = 0] = text.split(",").map(Number);
  return { south, west, north, east };
}

/** A latitude and a longitude, as a web map copies them. */
export function readCopiedPoint(text: string): [latitude: number, longitude: number] | undefined {
  const [, north = NaN, east = NaN] = /^(-?\d+\.\d+)[,\s]+(-?\d+\.\d+)$/.exec(text)?.map(Number) ?? [];
  return Math.abs(north) <= 72 && Math.abs(east) <= 180 ? [north, east] : undefined;
}

/** The part of `area` that lies within `limit`. */
export function clipped(area: Area, limit: Area | undefined): Area {
  if (!limit) return area;
  return {
    south: Math.max(area.south, limit.south),
    west: Math.max(area.west, limit.west),
    north: Math.min(area.north, limit.north),
    east: Math.min(area.east, limit.east),
  };
}

export function formatFeet(feet: number): string {
  const miles = Number((feet / 5280).toFixed(2));
  return feet % 1320 !== 0 ? `${feet.toLocaleString("en-US")} feet` : `${miles} ${miles > 1 ? "miles" : "mile"}`;
}
