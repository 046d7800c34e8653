// The one table of dimensions. Each entry is a `--by` value, a filter flag, a URL parameter, a column and a caption.
import { HIDDEN_KEY } from "@/db/fields/table";
import { BOUNDARY_VALUES, entryColumn, KEPT_VALUES, OUTSIDE_KEY } from "@/db/entries";
import { FIELD_DIMENSIONS, type FieldDimensionName } from "@/db/fields/record";
import { findCode } from "@/lib/codes/book";
import type { CodeLevel } from "@/lib/codes/code";
import { DISPATCH_CLASSES } from "@/lib/codes/dispatch/classes";
import { isKind, isSubkind, KIND_KEYS, KINDS, SUBKIND_KEYS, SUBKINDS } from "@/lib/codes/kinds";
import { findNeris, readNerisValue, type NerisList } from "@/lib/codes/neris/bridge";
import { formatDay, formatMonth, isDay, mondayOf, WEEKDAY_NAMES } from "@/lib/text/calendar";
import { upperFirst } from "@/lib/text/words";

export const UNKNOWN = "unknown";
/** The dispatch class of a dispatch type that is neither the policy's phrase nor confirmed. */
export const UNCLASSIFIED = "unclassified";

export interface Dimension {
  /** As it stands in a heading. */
  title: string;
  /** Its column in the view counted_rows, or an entry of one. `columnSql` gives its SQL. */
  column: string;
  /** Whether rows go in the order of their keys, or with the most calls first. */
  order: "key" | "calls";
  /** The column is a JSON list, and a call counts under each key in it. Says so, as a note below a chart. */
  listNote?: string;
  /** A key, to show someone whose text is none. */
  example?: string;
  level?: CodeLevel;
  /** The key that a filter's text names, or null where it could never be one. Without this, any text is a key. */
  keyOf?(text: string): string | null;
  labelOf?(key: string): string;
}

export function formatHour(hour: number): string {
  return `${hour % 12 || 12} ${hour % 24 < 12 ? "am" : "pm"}`;
}

const RISK_NAMES: Record<string, string> = {
  residential: "Houses and mobile homes",
  "high-risk": "Apartments and other high-risk buildings",
  other: "Neither",
};

function among(keys: string[]): Pick<Dimension, "keyOf" | "example"> {
  return { example: keys[0], keyOf: (text) => keys.find((key) => key.toLowerCase() === text.toLowerCase()) ?? null };
}

function matching(pattern: RegExp, example: string): Pick<Dimension, "keyOf" | "example"> {
  return { example, keyOf: (text) => (pattern.test(text.toUpperCase()) ? text.toUpperCase() : null) };
}

function nerisValue(list: NerisList, example: string): Pick<Dimension, "keyOf" | "example" | "labelOf"> {
  const labelOf = (key: string): string => {
    const value = findNeris(list, key);
    return value?.key === key ? value.label : key;
  };
  return { example, labelOf, keyOf: (text) => readNerisValue(list, text) ?? text };
}

function define<Name extends string>(dimensions: Record<Name, Dimension>): Record<Name, Dimension> {
  return dimensions;
}

/** Those that are a stored field as it stands, and are declared with it in db/fields/table.ts. */
const STORED_DIMENSIONS = Object.fromEntries(
  FIELD_DIMENSIONS.map(({ name, keys, ...dimension }): [string, Dimension] => [
    name,
    { ...dimension, ...(keys && matching(keys.pattern, keys.example)) },
  ]),
) as Record<FieldDimensionName, Dimension>;

export const DIMENSIONS = define({
  series: { title: "Series", column: "series", order: "key", level: "series", ...matching(/^[1-9]00$/, "100") },
  category: { title: "Category", column: "category", order: "key", level: "category", ...matching(/^\d\d$/, "11") },
  type: {
    title: "Incident type",
    column: "type",
    order: "key",
    level: "type",
    ...matching(/^(\d{3}|UUU|NNN)$/, "111"),
  },
  "property-group": {
    title: "Property group",
    column: "property_group",
    order: "key",
    level: "property-group",
    ...matching(/^(\d00|UUU|NNN)$/, "400"),
  },
  property: {
    title: "Property use",
    column: "property",
    order: "key",
    level: "property",
    ...matching(/^(\d{3}|UUU|NNN)$/, "419"),
  },
  action: {
    title: "Action taken",
    column: "actions",
    order: "key",
    level: "action",
    listNote: "A call counts under each action taken",
    ...matching(/^\d\d$/, "86"),
  },
  aid: { title: "Aid", column: "aid", order: "key", level: "aid", ...matching(/^[1-5N]$/, "3") },
  year: { title: "Year", column: "year", order: "key", ...matching(/^\d{4}$/, "2024") },
  month: {
    title: "Month",
    column: "month",
    order: "key",
    ...matching(/^\d{4}-(0[1-9]|1[0-2])$/, "2024-03"),
    labelOf: formatMonth,
  },
  weekday: {
    title: "Weekday",
    column: "weekday",
    order: "key",
    ...matching(/^[1-7]$/, "1, for Monday"),
    labelOf: (key) => WEEKDAY_NAMES[Number(key) - 1] ?? key,
  },
  hour: {
    title: "Hour",
    column: "hour",
    order: "key",
    keyOf: (written) => (/^([01]?\d|2[0-3])$/.test(written) ? String(Number(written)) : null),
    example: "0 or 23",
    labelOf: (key) => formatHour(Number(key)),
  },
  department: { title: "Department", column: "department", order: "calls" },
  ...STORED_DIMENSIONS,
  "dispatch-class": {
    title: "Dispatch class",
    column: "dispatch_class",
    order: "calls",
    ...among([...DISPATCH_CLASSES.map(({ key }) => key), UNCLASSIFIED]),
    labelOf: upperFirst,
  },
  risk: {
    title: "Risk class",
    column: "risk",
    order: "calls",
    ...among(Object.keys(RISK_NAMES)),
    labelOf: (key) => RISK_NAMES[key] ?? key,
  },
  vocabulary: { title: "Reporting system", column: "vocabulary", order: "calls", ...among(["NFIRS", "NERIS"]) },
  "neris-type": {
    title: "NERIS type",
    column: "neris_type",
    order: "calls",
    ...nerisValue("type", "NOEMERG||CANCELLED"),
  },
  "neris-use": {
    title: "NERIS location use",
    column: "neris_use",
    order: "calls",
    ...nerisValue("use", "RESIDENTIAL"),
  },
  kind: {
    title: "Kind of call",
    column: "kind",
    order: "calls",
    ...among(KIND_KEYS),
    labelOf: (key) => (isKind(key) ? KINDS[key].label : key),
  },
  subkind: {
    title: "Subkind of call",
    column: "subkind",
    order: "calls",
    ...among(SUBKIND_KEYS),
    labelOf: (key) => (isSubkind(key) ? SUBKINDS[key].label : key),
  },
  day: {
    title: "Day",
    column: "date",
    order: "key",
    keyOf: (text) => (isDay(text) ? text : null),
    example: "2024-03-09",
    labelOf: formatDay,
  },
  week: {
    title: "Week",
    column: "week",
    order: "key",
    keyOf: (text) => (isDay(text) && mondayOf(text) === text ? text : null),
    example: "2024-03-04, the date of its Monday",
    labelOf: (key) => `Week of ${formatDay(key)}`,
  },
  unit: { title: "Unit", column: "units", order: "calls", listNote: "A call counts under each unit that responded" },
  "first-unit": { title: "First unit", column: "first_unit", order: "calls" },
  urgency: {
    title: "Urgency",
    column: "urgency",
    order: "key",
    ...among(["emergent", "non-emergent"]),
    labelOf: (key) => `${upperFirst(key)} calls`,
  },
  "aid-partner": {
    title: "Aid partner",
    column: "aid_partners",
    order: "calls",
    listNote: "A call counts under each department in aid",
  },
  city: { title: "City", column: "city_key", order: "calls" },
});

/** Dimensions that a department adds for itself. Each is named "FAMILY:MEMBER", as `column:Zone` is. */
const FAMILIES = {
  column: (member: string): Dimension => ({
    title: upperFirst(member.replaceAll("_", " ").trim()) || member,
    column: entryColumn(KEPT_VALUES, member),
    order: "calls",
  }),
  boundary: (member: string): Dimension => ({
    title: upperFirst(member.replaceAll("_", " ")),
    column: entryColumn(BOUNDARY_VALUES, member),
    order: "calls",
    labelOf: (key) =>
      key === OUTSIDE_KEY ? "Outside these areas" : /^\d+$/.test(key) ? `${upperFirst(member)} ${key}` : key,
  }),
};

export type FamilyName = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

type FixedDimensionName = keyof typeof DIMENSIONS;
export type DimensionName = FixedDimensionName | `${FamilyName}:${string}`;
/** Those that every store has. */
export const DIMENSION_NAMES = Object.keys(DIMENSIONS) as FixedDimensionName[];

/** Null for a fixed dimension, and for any other text. */
export function familyOf(dimension: string): { name: FamilyName; member: string } | null {
  const name = FAMILY_NAMES.find((family) => dimension.startsWith(`${family}:`));
  const member = name && dimension.slice(name.length + 1);
  return name && member ? { name, member } : null;
}

export function dimensionOf(name: DimensionName): Dimension {
  const family = familyOf(name);
  return family ? FAMILIES[family.name](family.member) : DIMENSIONS[name as FixedDimensionName];
}

/** Whether a call can count under several of its keys, so that its rows sum to more than the total. */
export function isList(name: DimensionName): boolean {
  return dimensionOf(name).listNote !== undefined;
}

/** By its form alone. `checkDimensions` says whether a store has it. */
export function isDimension(name: string): name is DimensionName {
  return Object.hasOwn(DIMENSIONS, name) || familyOf(name) !== null;
}

function wordsFor(name: DimensionName, key: string, which: "label" | "short"): string {
  const { level, labelOf, title } = dimensionOf(name);
  if (key === HIDDEN_KEY) return "Hidden from viewers";
  if (key === UNKNOWN && familyOf(name)?.name === "boundary") return "No coordinates";
  if (key === UNKNOWN && (name === "kind" || name === "subkind")) return "Kind not known";
  if (key === UNKNOWN)
    return name === "department"
      ? "This department"
      : level && level !== "series" && level !== "aid"
        ? `No NFIRS ${title.toLowerCase()}`
        : `${title} not recorded`;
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
