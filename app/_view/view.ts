// What every page works from: the store, the filter in the URL, and links that carry the filter on.
import { readSettings, type Settings } from "@/db/settings";
import type { Store } from "@/db/store";
import { currentPerson, ownStore, shownStore } from "@/lib/server/stores";
import { likeSpansOf, type LikeSpans } from "@/lib/stats/query/comparison";
import type { Coverage } from "@/lib/stats/query/coverage";
import { namesPeriods, parametersOf, type Filter, type Parameters } from "@/lib/stats/query/filter";
import { filterOf, openingOf } from "@/lib/stats/query/page-filter";
import { relativeSpan } from "@/lib/stats/query/relative-dates";
import type { DaySpan } from "@/lib/text/calendar";
import { unitDataIn, type UnitData } from "@/lib/stats/query/unit-data";
import { lazy } from "@/lib/text/lazy";
import { sharingWork } from "@/db/shared-work";

export type SearchParameters = Record<string, string | string[] | undefined>;

export interface View {
  path: string;
  store: Store;
  /** A viewer changes nothing, and is not shown where medical calls were. */
  isViewer: boolean;
  settings: Settings;
  /** The department's own choice, which holds for the demo too. */
  streetMap: boolean;
  parameters: Parameters;
  /** The URL's filter, with the page's opening dates where the URL gives none. */
  filter: Filter;
  coverage: Coverage;
  /** The filter's days that can be held against the year before. */
  spans: LikeSpans | null;
  /** What the records in the filter's dates say of units, people and times. */
  unitData(): UnitData;
  /** A link to `path` under `filter`, with parameters of the page's own. */
  link(path: string, filter?: Filter, own?: Parameters): string;
}

export function searchParameters(search: SearchParameters): Parameters {
  return Object.fromEntries(
    Object.entries(search).map(([name, value]) => [name, Array.isArray(value) ? value.join(",") : value]),
  );
}

export function hrefOf(path: string, parameters: Parameters): string {
  const query = new URLSearchParams(
    Object.entries(parameters).filter((entry): entry is [string, string] => entry[1] !== undefined),
  ).toString();
  return query === "" ? path : `${path}?${query.replaceAll("%2C", ",")}`;
}

export async function openView(path: string, search: SearchParameters): Promise<View> {
  const store = sharingWork(await shownStore());
  const parameters = searchParameters(search);
  const { filter, coverage } = filterOf(store, path, parameters);
  const openings = new Map<string, DaySpan | null>();
  const relatives = [
    ...(parameters.dates ? [{ dates: parameters.dates, span: filter }] : []),
    ...(["latest-12-months", "all"] as const).map((dates) => ({ dates, span: relativeSpan(dates, coverage) })),
  ];

  /** Dates that move with the records stay so from page to page, for the sake of a saved view. */
  function link(target: string, targetFilter = filter, own: Parameters = {}): string {
    if (!openings.has(target)) openings.set(target, openingOf(target, coverage));
    const { from, to, department } = targetFilter;
    const isMovable = !target.startsWith("/api/") && !namesPeriods(targetFilter) && department === filter.department;
    const isSame = (span: Partial<DaySpan> | null | undefined): boolean =>
      isMovable && from === span?.from && to === span?.to;
    const isOpening = isSame(openings.get(target));
    const dates = isOpening ? undefined : relatives.find(({ span }) => isSame(span))?.dates;
    return hrefOf(target, {
      ...parametersOf(targetFilter),
      ...((isOpening || dates) && { from: undefined, to: undefined, dates }),
      ...own,
    });
  }

  return {
    path,
    store,
    isViewer: (await currentPerson())?.role !== "administrator",
    settings: readSettings(store),
    streetMap: readSettings(await ownStore()).streetMap,
    parameters,
    filter,
    coverage,
    spans: likeSpansOf(coverage, filter),
    unitData: lazy(() => unitDataIn(store, filter)),
    link,
  };
}

/** The page's own parameter `name`, where it is one of `choices`, and otherwise the first of them. */
export function choiceOf<Choice extends string>(
  { parameters }: View,
  name: string,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  return choices.find((choice) => choice === parameters[name]) ?? choices[0];
}
