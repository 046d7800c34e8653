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

export function formatFeet(feet: number): string {
  const miles = Number((feet / 5280).toFixed(2));
  return feet % 1320 !== 0 ? `${feet.toLocaleString("en-US")} feet` : `${miles} ${miles > 1 ? "miles" : "mile"}`;
}
