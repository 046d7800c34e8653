// What the filter bar offers, for this store and this filter.
import { totalOf } from "@/lib/stats/query/breakdown";
import { dimensionOf, shortLabelOf, type DimensionName } from "@/lib/stats/query/dimensions";
import {
  drillFiltersIn,
  isFilterParameter,
  keysCaption,
  parametersOf,
  tellingDimensionsIn,
} from "@/lib/stats/query/filter";
import { RELATIVE_DATES, RELATIVE_NAMES } from "@/lib/stats/query/named-spans";
import { latestDay, relativeSpan, seasonsIn } from "@/lib/stats/query/relative-dates";
import { isRecorded, storedKeys } from "@/lib/stats/questions/stats";
import { yearLabel } from "@/lib/stats/questions/trend";
import { daysBetween, formatDay, spanOfYear, today, yearOf, type DaySpan } from "@/lib/text/calendar";
import { upperFirst } from "@/lib/text/words";
import type { GroupedOption } from "../_components/forms/grouped-select";
import type { FilterBarProps } from "../_components/shell/filter-bar";
import { visibleSavedViews } from "./saved-views";
import type { View } from "./view";

/** The menus that stand in the bar by themselves, with what each says when nothing is chosen. */
const USUAL_MENUS: Partial<Record<DimensionName, string>> = {
  department: "All departments",
  series: "All calls",
  kind: "All calls",
  station: "All stations",
  shift: "All shifts",
};
const CLEARS: Partial<Record<DimensionName, DimensionName[]>> = {
  series: ["category", "type", "neris-type"],
  "property-group": ["property", "neris-use"],
};

export function spanValue({ from, to }: DaySpan): string {
  return `${from}..${to}`;
}

/** The years and the latest seasons that have records. */
export function fixedPeriods({ coverage, settings }: View, seasons?: number): GroupedOption[] {
  const years = [...new Set([1, settings.fiscalYearStart])].flatMap((start) =>
    [...new Set(coverage.months.map((month) => yearOf(month, start)))].reverse().map((year) => ({
      value: spanValue(spanOfYear(year, start)),
      label: yearLabel(year, start),
      group: start === 1 ? "Years" : "Fiscal years",
    })),
  );
  return [
    ...years,
    ...seasonsIn(coverage, seasons).map((season) => ({
      value: spanValue(season),
      label: season.label,
      group: "Seasons",
    })),
  ];
}

/** "Summer 2025" where these dates are a season or a year. */
export function periodName(view: View, span: DaySpan): string | undefined {
  return fixedPeriods(view, Infinity).find(({ value }) => value === spanValue(span))?.label;
}

function periodsOf(view: View): Pick<FilterBarProps, "periods" | "period"> {
  const { coverage, settings, filter, parameters } = view;
  const last = latestDay(coverage);
  if (!last) return { periods: [], period: "" };
  const group = daysBetween(last, today()) > 1 ? `Up to your latest record, ${formatDay(last)}` : "Recent";
  const names = RELATIVE_NAMES.filter((name) => name !== "fiscal-year-to-date" || settings.fiscalYearStart > 1);
  const periods = [
    ...names.map((name) => ({
      value: name,
      label: RELATIVE_DATES[name].label,
      group: name === "all" ? undefined : group,
    })),
    ...fixedPeriods(view),
  ];
  const own = spanValue({ from: filter.from ?? "", to: filter.to ?? "" });
  const opening = (["latest-12-months", "all"] as const).find((name) => {
    const span = !parameters.from && relativeSpan(name, coverage);
    return span && spanValue(span) === own;
  });
  const period = parameters.dates || (opening ?? own);
  return { periods, period: periods.some(({ value }) => value === period) ? period : "" };
}

function menusOf({ store, filter }: View): FilterBarProps["menus"] {
  const hasSeries = isRecorded(storedKeys(store, "series"));
  const usual = (Object.keys(USUAL_MENUS) as DimensionName[]).filter(
    (name) =>
      name !== (hasSeries ? "kind" : "series") && (filter[name] !== undefined || storedKeys(store, name).length > 1),
  );
  return [...new Set([...usual, ...tellingDimensionsIn(filter)])].map((name) => {
    const [{ title, level }, keys] = [dimensionOf(name), filter[name]];
    const chosen = level ? keys?.map((key) => shortLabelOf(name, key)).join(" + ") : keys && keysCaption(name, keys);
    return {
      name,
      title,
      isCoded: level !== undefined,
      clears: CLEARS[name] ?? [],
      summary: chosen ?? USUAL_MENUS[name] ?? title,
    };
  });
}

export function filterControls(view: View): FilterBarProps {
  const { store, filter, parameters } = view;
  return {
    values: parametersOf(filter),
    isDemo: store.isDemo,
    ...periodsOf(view),
    menus: menusOf(view),
    chips: [
      ...drillFiltersIn(filter).map(({ name, caption }) => ({ name, label: upperFirst(caption) })),
      ...(filter.excludeAidGiven ? [{ name: "exclude-aid-given", label: "Aid given left out" }] : []),
    ],
    setNames: Object.keys(parameters).filter((name) => parameters[name] && isFilterParameter(name)),
    hasAidGiven: totalOf(store, {}).calls > totalOf(store, { excludeAidGiven: true }).calls,
    savedViews: visibleSavedViews(store),
  };
}
