// One object of JSON as cells, each named by its path.
import { coordinatesOf, isObject, valueText } from "../value-text";

/** Where GeoJSON, ArcGIS and other services keep a row's own values. */
const INNER_KEYS = ["properties", "attributes", "fields", "_source"];
/** What they put around those values. */
const OUTER_KEY =
  /^(type|_?id|geometry|geometry_name|centroid|bbox|crs|links|relationships|datasetid|recordid|record_timestamp|createdTime|_index|_type|_score)$/;
/** Socrata's own bookkeeping, whose times are those of the upload. */
const SYSTEM_KEY = /^:(id|sid|version|position|(created_|updated_)?meta|created_at|updated_at)$/;

function unwrapped(row: Record<string, unknown>): Record<string, unknown> {
  const key = INNER_KEYS.find((each) => isObject(row[each]) || (row[each] === null && row.type === "Feature"));
  if (!key || !(row.type === "Feature" || Object.keys(row).every((each) => each === key || OUTER_KEY.test(each))))
    return row;
  const { geometry } = row;
  const isPoint = isObject(geometry) && "x" in geometry;
  const [x, y] = coordinatesOf(geometry) ?? (isPoint ? [geometry.x, geometry.y] : []);
  return { ...(row[key] as object), ...(x !== undefined && { geometry: { x, y } }) };
}

/** Socrata writes a location's address as JSON inside a text. */
function parseEmbeddedAddress(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function addCells(cells: Map<string, string>, prefix: string, object: Record<string, unknown>): void {
  for (const key in object) {
    if (key.startsWith(":") && SYSTEM_KEY.test(key)) continue;
    const given = object[key];
    const value = key === "human_address" && typeof given === "string" ? parseEmbeddedAddress(given) : given;
    const point = coordinatesOf(value);
    if (isObject(value)) addCells(cells, `${prefix}${key}.`, point ? { x: point[0], y: point[1] } : value);
    else cells.set(prefix + key, valueText(value));
  }
}

export function flatten(row: Record<string, unknown>): Map<string, string> {
  const cells = new Map<string, string>();
  addCells(cells, "", unwrapped(row));
  return cells;
}
