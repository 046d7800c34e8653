// What the filter bar offers, for this store and this filter.
import { extentOf, openingSpan } from "@/lib/stats/query/coverage";
import { dimensionOf, shortLabelOf, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import {
  tellingDimensionsIn,
  isFilterParameter,
  keysCaption,
  drillFiltersIn,
  parametersOf,
} from "@/lib/stats/query/filter";
import { storedKeys, isRecorded } from "@/lib/stats/questions/stats";
import { yearLabel } from "@/lib/stats/questions/trend";
import { spanOfYear, yearOf, type DaySpan } from "@/lib/text/calendar";
import { joinKeys } from "@/lib/text/key-list";
import { upperFirst } from "@/lib/text/words";
import type { FilterBarProps, KeyControl } from "../_components/shell/filter-bar";
import type { View } from "./view";

/** Each menu, with the finer dimensions that a new choice in it clears. */
const MENUS: [name: DimensionName, all: string, clears: DimensionName[]][] = [
  ["department", "All departments", []],
  ["series", "All series", ["category", "type", "neris-type"]],
  ["property-group", "All properties", ["property", "neris-use"]],
  ["station", "All stations", []],
  ["shift", "All shifts", []],
  ["district", "All districts", []],
];
const MOST_OPTIONS = 400;

function periodsOf({ coverage, settings }: View): (DaySpan & { label: string })[] {
  const [opening, everything] = [openingSpan(coverage), extentOf(coverage.spans)];
  if (!opening || !everything) return [];
  const years = [...new Set([1, settings.fiscalYearStart])].flatMap((start) =>
    [...new Set(coverage.months.map((month) => yearOf(month, start)))]
      .reverse()
      .map((year) => ({ label: yearLabel(year, start), ...spanOfYear(year, start) })),
  );
  return [
    ...(coverage.months.length > 12 ? [{ label: "Latest 12 months", ...opening }] : []),
    { label: "All dates", ...everything },
    ...years,
  ];
}

function menusOf({ store, filter }: View): KeyControl[] {
  return MENUS.flatMap(([name, all, clears]) => {
    const rows = storedKeys(store, name);
    if (!filter[name] && (rows.length < 2 || !isRecorded(rows))) return [];
    const isCoded = dimensionOf(name).level !== undefined;
    const options = rows.slice(0, MOST_OPTIONS).map(({ key, label }) => ({
      value: joinKeys([key]),
      label: isCoded && key !== UNKNOWN ? `${key} ${shortLabelOf(name, key)}` : label,
    }));
    const chosen = filter[name];
    if (chosen && !options.some(({ value }) => value === joinKeys(chosen)))
      options.push({ value: joinKeys(chosen), label: keysCaption(name, chosen) });
    return [{ name, title: dimensionOf(name).title, all, clears, options }];
  });
}

export function filterControls(view: View): FilterBarProps {
  const { filter, parameters } = view;
  const menus = menusOf(view);
  const chips = [
    ...tellingDimensionsIn(filter)
      .filter((name) => !menus.some((menu) => menu.name === name))
      .map((name) => ({ name, label: keysCaption(name, filter[name] ?? []) })),
    ...drillFiltersIn(filter).map(({ name, caption }) => ({ name, label: upperFirst(caption) })),
  ];
  return {
    values: parametersOf(filter),
    periods: periodsOf(view),
    menus,
    chips,
    setNames: Object.keys(parameters).filter((name) => isFilterParameter(name) && parameters[name]),
  };
}
