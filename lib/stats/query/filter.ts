// The one filter. It is read from parameters, and yields its parameters and its English. conditions.ts has its SQL.
import { sql, type SQL } from "drizzle-orm";
import { ancestorsOf, findCode } from "@/lib/codes/book";
import type { CodeRef } from "@/lib/codes/code";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { formatDay, formatSpan, isDayOfAnyYear, overlapOf, POSSIBLE_DAYS, type DaySpan } from "@/lib/text/calendar";
import { joinKeys, splitKeys } from "@/lib/text/key-list";
import { Refusal } from "@/lib/text/refusal";
import { listOf, quoted, upperFirst } from "@/lib/text/words";
import {
  DIMENSION_NAMES,
  dimensionOf,
  familyOf,
  isDimension,
  shortLabelOf,
  UNKNOWN,
  type DimensionName,
} from "./dimensions";
import type { DrillCondition } from "./drill-filters/drill-filter";
import { DRILL_FILTER_NAMES, DRILL_FILTERS, type DrillFilterName } from "./drill-filters/table";
import { DATES_DESCRIPTION } from "./named-spans";

export type Filter = Partial<Record<DimensionName, string[]>> &
  Partial<Record<DrillFilterName, string>> & {
    from?: string;
    to?: string;
    excludeAidGiven?: boolean;
    /** Set by a comparison, in place of `from` and `to`, where the days compared are not all in one run. */
    spans?: DaySpan[];
  };

export type Parameters = Record<string, string | undefined>;

/** Every parameter of the filter, with what it takes. */
export const FILTER_DESCRIPTIONS: Record<string, string> = {
  from: "the first day, as 2024-01-01",
  to: "the last day",
  dates: DATES_DESCRIPTION,
  "exclude-aid-given": "leave out calls that another department owns",
  ...Object.fromEntries(DIMENSION_NAMES.map((name) => [name, `${dimensionOf(name).title}: keys, separated by commas`])),
  where: "a kept column or a layer and its values, as Zone=North,South or boundary:Wards=3; repeatable",
  ...Object.fromEntries(DRILL_FILTER_NAMES.map((name) => [name, DRILL_FILTERS[name].about])),
};

export const FILTER_PARAMETERS = Object.keys(FILTER_DESCRIPTIONS);

/** Unlike FILTER_PARAMETERS, it knows `column:NAME` too. */
export function isFilterParameter(name: string): boolean {
  return FILTER_PARAMETERS.includes(name) || isDimension(name);
}

export function readSwitch(parameters: Parameters, name: string): boolean {
  const value = parameters[name];
  if (value === undefined || /^(false|0|no)$/i.test(value)) return false;
  if (/^(|true|1|yes|on)$/i.test(value)) return true;
  throw new Refusal(`${name} takes true or false, not ${quoted(value)}.`);
}

function readKeys(name: DimensionName, text: string): string[] {
  const { keyOf, example } = dimensionOf(name);
  return splitKeys(text).map((written) => {
    const key = keyOf && written !== UNKNOWN ? keyOf(written) : written;
    if (key === null) throw new Refusal(`${quoted(written)} is no ${name} key. One looks like ${example}.`);
    return key;
  });
}

/** The fixed dimensions, then those of a family that stand among the object's keys. */
function dimensionsAmong(keyed: object): DimensionName[] {
  const added = Object.keys(keyed).filter((name): name is DimensionName => familyOf(name) !== null);
  return [...DIMENSION_NAMES, ...added.sort()];
}

/** A parameter that is given twice arrives as one list, so "Zone=1,2,Weather=Rain" names two columns. */
function readWhere(text: string): [DimensionName, string[]][] {
  const conditions: [DimensionName, string[]][] = [];
  for (const item of splitKeys(text)) {
    const [, name, value = item] = /^([^=]*[^=\s])\s*=\s*(.*)$/s.exec(item) ?? [];
    if (name) conditions.push([familyOf(name)?.name === "boundary" ? (name as DimensionName) : `column:${name}`, []]);
    const keys = conditions.at(-1)?.[1];
    if (!keys || value === "")
      throw new Refusal(
        `“where” takes a kept column and a value, such as Zone=North, not ${quoted(item)}. For a blank, the value is ${UNKNOWN}.`,
      );
    keys.push(value);
  }
  return conditions;
}

/** Refuses a value that could never match, since an empty answer would pass for a finding. */
export function parseFilter(parameters: Parameters): Filter {
  const filter: Filter = {};
  for (const end of ["from", "to"] as const) {
    const day = parameters[end];
    if (day && !isDayOfAnyYear(day))
      throw new Refusal(`${quoted(day)} is not a date. Write “${end}” as year-month-day, such as 2024-03-31.`);
    if (day) filter[end] = day;
  }
  if (filter.from && filter.to && filter.from > filter.to) {
    throw new Refusal(`The first day, ${formatDay(filter.from)}, is after the last, ${formatDay(filter.to)}.`);
  }
  if (readSwitch(parameters, "exclude-aid-given")) filter.excludeAidGiven = true;
  for (const name of dimensionsAmong(parameters)) {
    const keys = readKeys(name, parameters[name] ?? "");
    if (keys.length > 0) filter[name] = keys;
  }
  for (const [name, keys] of readWhere(parameters.where ?? ""))
    filter[name] = [...new Set([...(filter[name] ?? []), ...keys])];
  for (const name of DRILL_FILTER_NAMES) {
    const value = parameters[name]?.trim();
    if (value && !DRILL_FILTERS[name].of(value))
      throw new Refusal(`${quoted(value)} is no value for ${name}, which takes ${DRILL_FILTERS[name].about}.`);
    if (value) filter[name] = value;
  }
  return filter;
}

export function parametersOf(filter: Filter): Record<string, string> {
  const entries = [
    ["from", filter.from],
    ["to", filter.to],
    ...dimensionsIn(filter).map((name) => [name, joinKeys(filter[name] ?? [])]),
    ...DRILL_FILTER_NAMES.map((name) => [name, filter[name]]),
    ["exclude-aid-given", filter.excludeAidGiven ? "true" : ""],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value)) as Record<string, string>;
}

export function dimensionsIn(filter: Filter): DimensionName[] {
  return dimensionsAmong(filter).filter((name) => filter[name] !== undefined);
}

export function drillFiltersIn(filter: Filter): (DrillCondition & { name: DrillFilterName })[] {
  return DRILL_FILTER_NAMES.flatMap((name) => {
    const narrowed = filter[name] === undefined ? undefined : DRILL_FILTERS[name].of(filter[name]);
    return narrowed ? [{ name, ...narrowed }] : [];
  });
}

/** The filter, held also to these keys. Where it already names others, only those in both remain. */
export function within(filter: Filter, name: DimensionName, keys: readonly string[]): Filter {
  return { ...filter, [name]: keys.filter((key) => filter[name]?.includes(key) ?? true) };
}

/** The community's own fires. Aid given is another community's fire problem. */
export function ownFires(filter: Filter): Filter {
  return { ...within(filter, "series", [FIRE_SERIES]), excludeAidGiven: true };
}

/** Whether it picks years, months, weeks or days by their keys. */
export function namesPeriods({ year, month, week, day }: Filter): boolean {
  return (year ?? month ?? week ?? day) !== undefined;
}

/** The filter on any date. */
export function undated(filter: Filter): Filter {
  return {
    ...filter,
    from: undefined,
    to: undefined,
    year: undefined,
    month: undefined,
    week: undefined,
    day: undefined,
    spans: undefined,
  };
}

/** The days that the filter covers, of those that a record can have. An open end reaches past any record. */
export function spansOf({ spans, from = POSSIBLE_DAYS.from, to = POSSIBLE_DAYS.to }: Filter): DaySpan[] {
  return overlapOf(spans ?? [{ from, to }], [POSSIBLE_DAYS]);
}

export function inSpans(column: string, spans: DaySpan[]): SQL {
  const ranges = spans.map(({ from, to }) => sql`${sql.raw(column)} between ${from} and ${to}`);
  return ranges.length > 0 ? sql`(${sql.join(ranges, sql` or `)})` : sql`0`;
}

/** One dimension's part of the filter, in words. */
export function keysCaption(name: DimensionName, keys: string[]): string {
  const { level, labelOf, title } = dimensionOf(name);
  const labels = keys.map((key) =>
    level && key !== UNKNOWN
      ? `${shortLabelOf(name, key)} (${key}${level === "series" ? "s" : ""})`
      : shortLabelOf(name, key),
  );
  const needsTitle = !level && !labelOf && (familyOf(name) ? keys.join() !== UNKNOWN : !keys.includes(UNKNOWN));
  return `${needsTitle ? `${title}${familyOf(name) ? ":" : ""} ` : ""}${listOf(labels, "or") || `No ${title.toLowerCase()}`}`;
}

/** The filter's dimensions, without a heading that a code below it already implies. */
export function tellingDimensionsIn(filter: Filter): DimensionName[] {
  const names = dimensionsIn(filter);
  const headingsOf = (name: DimensionName): CodeRef[] => {
    const { level } = dimensionOf(name);
    const code = level && filter[name]?.length === 1 ? findCode(level, filter[name][0] ?? "") : undefined;
    return code ? ancestorsOf(code) : [];
  };
  const implied = names.flatMap(headingsOf);
  return names.filter((name) => !implied.some(({ level, key }) => level === name && filter[name]?.includes(key)));
}

/** Empty where a year, a month, a week or a day says the dates. */
function datesCaption(filter: Filter): string {
  const { from, to } = filter;
  if (from && to) return formatSpan({ from, to });
  if (from) return `From ${formatDay(from)}`;
  if (to) return `Up to ${formatDay(to)}`;
  return namesPeriods(filter) ? "" : "All dates";
}

export function captionOf(filter: Filter): string {
  const parts = [
    datesCaption(filter),
    ...tellingDimensionsIn(filter).map((name) => keysCaption(name, filter[name] ?? [])),
    ...drillFiltersIn(filter).map(({ caption }) => caption),
    filter.excludeAidGiven ? "aid given left out" : "",
  ];
  return parts.filter(Boolean).map(upperFirst).join(" · ");
}
