export interface Point {
  latitude: number;
  longitude: number;
}

export function readDegrees(text: string, most: 90 | 180): number | null {
  const degrees = text === "" ? NaN : Number(text) || Number(text.replace(",", ".").replace("−", "-"));
  return Math.abs(degrees) <= most ? degrees : null;
}

/** `POINT (lon lat)`, or `(lat, lon)`, which may follow an address. */
export function readPoint(text: string): Point | null {
  const [, wktLongitude, wktLatitude] = /^POINT ?\( ?(\S+) (\S+?) ?\)$/i.exec(text) ?? [];
  const [, pairLatitude, pairLongitude] = /(?:^|\()(-?\d{1,2}\.\d+)°?, ?(-?\d{1,3}\.\d+)°?\)?$/.exec(text) ?? [];
  const latitude = readDegrees(wktLatitude ?? pairLatitude ?? "", 90);
  const longitude = readDegrees(wktLongitude ?? pairLongitude ?? "", 180);
  return latitude === null || longitude === null ? null : { latitude, longitude };
}
