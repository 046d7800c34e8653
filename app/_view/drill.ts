// Where a click on a key leads.
import { findCode, ancestorsOf } from "@/lib/codes/book";
import type { CodeRef } from "@/lib/codes/code";
import type { NerisValue } from "@/lib/codes/neris/bridge";
import { dimensionOf, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import type { ExploreMeasureName } from "@/lib/stats/figures/exploration";
import { parametersOf, type Filter, type Parameters } from "@/lib/stats/query/filter";
import { placeFilter, type Place } from "@/lib/stats/questions/places";
import { hrefOf, type View } from "./view";

export const TYPE_LEVELS = ["series", "category", "type"] as const;
export const PROPERTY_LEVELS = ["property-group", "property"] as const;

/** The levels that the two drill-down pages go through, with those that stand in where there is no NFIRS code. */
export const KIND_LEVELS = ["kind", ...TYPE_LEVELS, "neris-type", "dispatch-class", "dispatch-type"] as const;
export const PLACE_LEVELS = [...PROPERTY_LEVELS, "neris-use"] as const;

export function nerisHref({ list, key }: Pick<NerisValue, "list" | "key">): string {
  return `/codes/neris/${list}/${encodeURIComponent(key)}`;
}

export function dispatchHref(key: string): string {
  return `/codes/dispatch/${encodeURIComponent(key)}`;
}

export function codeHref({ level, key }: CodeRef): string {
  return `/codes/${level}/${key}`;
}

/** The filter, held to one key and to the headings above it, so that the breadcrumb can be drawn. */
export function narrowedTo(filter: Filter, by: DimensionName, key: string): Filter {
  const { level } = dimensionOf(by);
  const code = level && findCode(level, key);
  const above = code ? ancestorsOf(code).map((ancestor) => [ancestor.level, [ancestor.key]]) : [];
  return { ...filter, ...(Object.fromEntries(above) as Filter), [by]: [key] };
}

/** A type leads down its page, a property down its own, and anything else to the records. */
export function drillLink(view: View, by: DimensionName, key: string, filter = view.filter): string {
  const isAmong = (levels: readonly string[]): boolean => levels.includes(by);
  const path = isAmong(KIND_LEVELS)
    ? "/incident-types"
    : isAmong([...PLACE_LEVELS, "risk"])
      ? "/properties"
      : "/incidents";
  return view.link(path, narrowedTo(filter, by, key));
}

export function onlyKey(filter: Filter, name: DimensionName): string | undefined {
  return filter[name]?.length === 1 ? filter[name][0] : undefined;
}

/** The deepest of `levels` that the filter holds to one key, or -1. */
export function depthIn(filter: Filter, levels: readonly DimensionName[]): number {
  return levels.findLastIndex(
    (name) => onlyKey(filter, name) !== undefined && !(name.startsWith("neris-") && onlyKey(filter, name) === UNKNOWN),
  );
}

export function without(filter: Filter, names: readonly (keyof Filter)[]): Filter {
  return { ...filter, ...Object.fromEntries(names.map((name) => [name, undefined])) };
}

export interface ExploreQuestion {
  measure?: ExploreMeasureName;
  by?: DimensionName;
  split?: DimensionName;
  /** "year-before", "previous", or two days joined by "..". */
  against?: string;
}

export function exploreLink(view: View, filter: Filter, question: ExploreQuestion): string {
  return view.link("/explore", filter, { ...question });
}

/** To the training page, with one topic open. */
export function topicLink(view: View, filter: Filter, topic: string): string {
  return `${view.link("/training", filter, { open: topic })}#${topic}`;
}

/** The API answers from the demo only when asked to. */
export function apiLink(view: View, question: string, filter: Filter, own: Parameters = {}): string {
  return view.link(`/api/v1/${question}`, filter, { ...own, demo: view.store.isDemo ? "true" : undefined });
}

/** A place's history has all of its calls, whatever the page's filter. */
export function placeHref({ filter: { department } }: View, keys: Place["keys"]): string {
  return hrefOf("/properties/address", parametersOf({ department, ...placeFilter(keys) }));
}
