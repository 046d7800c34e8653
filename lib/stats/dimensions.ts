// The one table of dimensions. Each entry is a `--by` value, a filter flag, a URL parameter, a column and a caption.
import { findCode } from "@/lib/codes/book";
import type { CodeLevel } from "@/lib/codes/code";
import { formatMonth, WEEKDAY_NAMES } from "@/lib/text/calendar";

export const UNKNOWN = "unknown";

export interface Dimension {
  /** As it stands in a heading. */
  title: string;
  /** Its column in the view counted_records. */
  column: string;
  /** Whether rows go in the order of their keys, or with the most calls first. */
  order: "key" | "calls";
  /** What a key must look like, and an example for when it does not. */
  keys?: [RegExp, string];
  level?: CodeLevel;
  labelOf?(key: string): string;
}

export function formatHour(hour: number): string {
  return `${hour % 12 || 12} ${hour % 24 < 12 ? "am" : "pm"}`;
}

function define<Name extends string>(dimensions: Record<Name, Dimension>): Record<Name, Dimension> {
  return dimensions;
}

export const DIMENSIONS = define({
  series: { title: "Series", column: "series", order: "key", level: "series", keys: [/^[1-9]00$/, "100"] },
  category: { title: "Category", column: "category", order: "key", level: "category", keys: [/^\d\d$/, "11"] },
  type: { title: "Incident type", column: "type", order: "key", level: "type", keys: [/^(\d{3}|UUU|NNN)$/, "111"] },
  "property-group": {
    title: "Property group",
    column: "property_group",
    order: "key",
    level: "property-group",
    keys: [/^(\d00|UUU|NNN)$/, "400"],
  },
  property: {
    title: "Property use",
    column: "property",
    order: "key",
    level: "property",
    keys: [/^(\d{3}|UUU|NNN)$/, "419"],
  },
  action: { title: "Action taken", column: "actions", order: "key", level: "action", keys: [/^\d\d$/, "86"] },
  aid: { title: "Aid", column: "aid", order: "key", level: "aid", keys: [/^[1-5N]$/, "3"] },
  year: { title: "Year", column: "year", order: "key", keys: [/^\d{4}$/, "2024"] },
  month: {
    title: "Month",
    column: "month",
    order: "key",
    keys: [/^\d{4}-(0[1-9]|1[0-2])$/, "2024-03"],
    labelOf: formatMonth,
  },
  weekday: {
    title: "Weekday",
    column: "weekday",
    order: "key",
    keys: [/^[1-7]$/, "1, for Monday"],
    labelOf: (key) => WEEKDAY_NAMES[Number(key) - 1] ?? key,
  },
  hour: {
    title: "Hour",
    column: "hour",
    order: "key",
    keys: [/^(1?\d|2[0-3])$/, "0 or 23"],
    labelOf: (key) => formatHour(Number(key)),
  },
  department: { title: "Department", column: "department", order: "calls" },
  station: {
    title: "Station",
    column: "station",
    order: "key",
    labelOf: (key) => (/^(station|sta|stn)/i.test(key) ? key : `Station ${key}`),
  },
  shift: {
    title: "Shift",
    column: "shift",
    order: "key",
    labelOf: (key) => (/shift|platoon/i.test(key) ? key : `Shift ${key}`),
  },
  district: { title: "District", column: "district", order: "key" },
  "dispatch-type": { title: "Dispatch type", column: "dispatch_type", order: "calls" },
});

export type DimensionName = keyof typeof DIMENSIONS;
export const DIMENSION_NAMES = Object.keys(DIMENSIONS) as DimensionName[];

export function isDimension(name: string): name is DimensionName {
  return Object.hasOwn(DIMENSIONS, name);
}

function wordsFor(name: DimensionName, key: string, which: "label" | "short"): string {
  const { level, labelOf, title } = DIMENSIONS[name];
  if (key === UNKNOWN) return name === "department" ? "This department" : `${title} not recorded`;
  if (!level) return labelOf?.(key) ?? key;
  const blank = key === "UUU" ? "Undetermined" : key === "NNN" ? "None" : undefined;
  return findCode(level, key)?.[which] ?? blank ?? `Code ${key}, which is not in the code book`;
}

/** A key's full title. */
export function labelOf(name: DimensionName, key: string): string {
  return wordsFor(name, key, "label");
}

/** A key's name where there is little room. */
export function shortLabelOf(name: DimensionName, key: string): string {
  return wordsFor(name, key, "short");
}
