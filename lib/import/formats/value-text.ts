// A value of a typed container, such as JSON or Parquet, as the text of one cell.

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Longitude or X, then latitude or Y, of a GeoJSON point. */
export function coordinatesOf(value: unknown): [unknown, unknown] | null {
  if (!isObject(value) || !Array.isArray(value.coordinates)) return null;
  const isOnePoint = value.type === "MultiPoint" && value.coordinates.length === 1;
  const point: unknown = isOnePoint ? value.coordinates[0] : value.type === "Point" ? value.coordinates : null;
  return Array.isArray(point) && point.length >= 2 ? [point[0], point[1]] : null;
}

export function pointText(x: unknown, y: unknown): string {
  return `POINT (${valueText(x)} ${valueText(y)})`;
}

/** A list of plain values is joined by semicolons, as NFIRS joins its lists. Anything deeper stays JSON. */
export function valueText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  if (!isContainer(value)) return String(value);
  const point = coordinatesOf(value);
  if (point) return pointText(...point);
  if (!Array.isArray(value) || value.some(isContainer))
    return JSON.stringify(value, (_, inner: unknown) => (typeof inner === "bigint" ? String(inner) : inner));
  const isPair = value.length === 2 && value.every((item) => typeof item === "number" && !Number.isInteger(item));
  return value
    .map(valueText)
    .filter((text) => text !== "")
    .join(isPair ? ", " : ";");
}
