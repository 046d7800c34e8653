export interface Point {
  latitude: number;
  longitude: number;
}

/** The radius of the sphere on which web maps are drawn, in meters. */
const MERCATOR_RADIUS = 6_378_137;
/** North America in Web Mercator. State Plane feet and UTM meters are positive, and so lie outside it. */
const MERCATOR = { x: [-20_037_509, -5_800_000], y: [1_400_000, 12_000_000] } as const;

/** A zero that has been through a map projection is not quite zero. */
const NEAR_ZERO = 0.001;

function isInRange(value: number, [least, most]: readonly [number, number]): boolean {
  return value >= least && value <= most;
}

/** A sign as a spreadsheet's accounting format or a GPS writes it: "(87.62)", "87.62-", "87.62° W" or "N41.88". */
const SIGNED_OTHERWISE = /^([(NSEW]?) ?(\d{1,3}\.\d+)°? ?([)NSEW-]?)$/;

function readSignedOtherwise(text: string): number {
  const [, before = "", digits, after = ""] = SIGNED_OTHERWISE.exec(text) ?? [];
  const sign = before + after;
  if (/^(?:\(\)|[SW-])$/.test(sign)) return -Number(digits);
  return /^[NE]?$/.test(sign) ? Number(digits) : NaN;
}

/** NaN where the text is no number. */
export function readCoordinate(text: string): number {
  if (text === "") return NaN;
  const plain = Number(text) || Number(text.replace(",", ".").replace("−", "-"));
  return Number.isNaN(plain) ? readSignedOtherwise(text) : plain;
}

export function isMercator(axis: "x" | "y", text: string): boolean {
  return isInRange(readCoordinate(text), MERCATOR[axis]);
}

/** From degrees in either order, or from Web Mercator. Null for any other numbers, and for the zeros that mean no point. */
export function pointAt(x: number, y: number): Point | null {
  if (isInRange(x, MERCATOR.x) && isInRange(y, MERCATOR.y)) {
    const degrees = (radians: number): number => Math.round((radians * 180e7) / Math.PI) / 1e7;
    return { latitude: degrees(Math.atan(Math.sinh(y / MERCATOR_RADIUS))), longitude: degrees(x / MERCATOR_RADIUS) };
  }
  // No fire department lies south of 60 degrees south, so that is a longitude.
  const [longitude, latitude] = y < -60 && isInRange(x, [0, 75]) ? [y, x] : [x, y];
  return Math.abs(latitude) <= 90 &&
    Math.abs(longitude) <= 180 &&
    Math.abs(latitude) > NEAR_ZERO &&
    Math.abs(longitude) > NEAR_ZERO
    ? { latitude, longitude }
    : null;
}

/** `POINT (lon lat)`, a GeoJSON point, or a pair in either order, which may follow an address. */
export function readPoint(text: string): Point | null {
  const [, x, y] =
    /^(?:SRID=\d+;)?POINT ?Z? ?\( ?(\S+) ([^\s)]+)[^)]*\)$/i.exec(text) ??
    /coordinates['"]: ?\[([^,\]]+), ?([^,\]]+)/.exec(text) ??
    [];
  if (x !== undefined && y !== undefined) return pointAt(readCoordinate(x), readCoordinate(y));
  const [, first, second] = /(?:^|[([])(-?\d{1,3}\.\d+)°?, ?(-?\d{1,3}\.\d+)°?[)\]]?$/.exec(text) ?? [];
  return first === undefined || second === undefined ? null : pointAt(Number(second), Number(first));
}
