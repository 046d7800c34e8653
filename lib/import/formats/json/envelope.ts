// What an envelope says about its rows: their columns, their projection, and whether there are more.
import { formatCount } from "@/lib/text/numbers";
import { isObject, pointText, valueText } from "../value-text";

type JsonObject = Record<string, unknown>;

function valueAt(value: unknown, path: string): unknown {
  return path.split(".").reduce((inner, key) => (isObject(inner) ? inner[key] : undefined), value);
}

/** The object that holds the list, and then each one around it. */
function holdersOf(envelope: JsonObject, list: string): JsonObject[] {
  const keys = list.split(".");
  return keys
    .map((_, count) => (count === 0 ? envelope : valueAt(envelope, keys.slice(0, count).join("."))))
    .filter(isObject)
    .reverse();
}

export interface NamedColumn {
  name: string;
  /** Socrata's own bookkeeping. */
  isSystem: boolean;
  /** The names of the values that make up each cell, as of a Socrata location. */
  parts?: unknown[];
}

/** The columns of rows that are arrays, as Socrata, pandas and CKAN name them. */
export function namedColumns(envelope: JsonObject, list: string): NamedColumn[] | null {
  const columns = holdersOf(envelope, list)
    .flatMap((holder) =>
      ["meta.view.columns", "columns", "fields", "headers", "header", "schema.fields"].map((path) =>
        valueAt(holder, path),
      ),
    )
    .find((each): each is unknown[] => Array.isArray(each) && each.length > 0);
  if (!columns) return null;
  return columns.map((column) =>
    isObject(column)
      ? {
          name: valueText(column.name ?? column.title ?? column.label ?? column.id),
          isSystem: column.dataTypeName === "meta_data",
          parts: Array.isArray(column.subColumnTypes) ? column.subColumnTypes : undefined,
        }
      : { name: valueText(column), isSystem: false },
  );
}

export function namedCellText(value: unknown, column: NamedColumn | undefined): string {
  const parts = column?.parts;
  if (!parts?.includes("latitude") || !Array.isArray(value)) return valueText(value);
  const [x, y] = ["longitude", "latitude"].map((part) => valueText(value[parts.indexOf(part)]));
  return x && y ? pointText(x, y) : "";
}

const WEB_MERCATOR = /\b(3857|3785|900913|102100|102113)$|(web|pseudo).mercator/i;

/** Whether it names a system of coordinates, and that is not Web Mercator. */
export function namesOtherProjection(envelope: JsonObject): boolean {
  const paths = ["spatialReference.latestWkid", "spatialReference.wkid", "spatialReference.wkt", "crs.properties.name"];
  const system = paths.map((path) => valueText(valueAt(envelope, path))).find((text) => text !== "");
  return system !== undefined && !WEB_MERCATOR.test(system);
}

const TOTAL_KEY = /^(total|count|total_?(count|records|results|rows|features)|numberMatched|nhits|@odata\.count)$/i;
const NEXT_KEY = /^(next|next_?(page|cursor|url|link|token)|@odata\.nextLink|has_?more|exceededTransferLimit)$/i;

export interface Paging {
  /** How many rows the service has in all, or 0 where it does not say. */
  total: number;
  hasNext: boolean;
}

export function pagingOf(envelope: JsonObject, list: string): Paging {
  const entries = holdersOf(envelope, list)
    .flatMap((holder) => [holder, holder.properties, holder.meta, holder.pagination, holder.links])
    .filter(isObject)
    .flatMap((holder) => Object.entries(holder));
  return {
    total: Math.max(
      0,
      ...entries.map(([key, value]) => (TOTAL_KEY.test(key) && typeof value === "number" ? value : 0)),
    ),
    hasNext: entries.some(([key, value]) => NEXT_KEY.test(key) && Boolean(value)),
  };
}

/** Socrata's limit, unless a request names another. */
const DEFAULT_PAGE_ROWS = 1000;

/** A warning where the rows are, or may be, only some of those that the service has. */
export function partialNote(name: string, rows: number, paging: Paging | undefined): string | null {
  const advice = "Import the other pages too, or download the whole table as CSV.";
  if (!paging)
    return rows === DEFAULT_PAGE_ROWS
      ? `${name} holds exactly ${formatCount(rows)} rows, where many open data sites stop. It may be only part of the data.`
      : null;
  if (paging.total > rows)
    return `${name} is only part of the data: it holds ${formatCount(rows)} of ${formatCount(paging.total)} rows. ${advice}`;
  return paging.hasNext ? `${name} is only part of the data: the server stopped at its limit of rows. ${advice}` : null;
}
