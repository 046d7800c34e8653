// The filter that a page's address stands for.
import type { Store } from "@/db/store";
import type { DaySpan } from "@/lib/text/calendar";
import { coverageOf, extentOf, type Coverage } from "./coverage";
import { namesPeriods, type Filter, type Parameters } from "./filter";
import { checkDimensions } from "./kept-columns";
import { readFilter } from "./read-filter";
import { openingSpan } from "./relative-dates";

/** Trends, rarity, histories and a table by year mean little in one year, so these pages open on all dates. */
const OPEN_ON_EVERYTHING = [
  "/trends",
  "/training",
  "/training/plan",
  "/operations/objectives",
  "/properties/inspections",
  "/properties/address",
  "/properties/programs",
];

export function partsOfHref(href: string): { path: string; parameters: Parameters } {
  const [path = "/", query] = href.split(/\?(.*)/s);
  return { path, parameters: Object.fromEntries(new URLSearchParams(query)) };
}

export function openingOf(path: string, coverage: Coverage): DaySpan | null {
  return OPEN_ON_EVERYTHING.includes(path) ? extentOf(coverage.usual.spans) : openingSpan(coverage);
}

/** The address's filter, with the page's opening dates where it gives none. */
export function filterOf(store: Store, path: string, parameters: Parameters): { filter: Filter; coverage: Coverage } {
  const asked = readFilter(store, parameters);
  checkDimensions(store, asked);
  const coverage = coverageOf(store, asked);
  const isDated = (asked.from ?? asked.to) !== undefined || namesPeriods(asked);
  return { filter: isDated ? asked : { ...asked, ...openingOf(path, coverage) }, coverage };
}
