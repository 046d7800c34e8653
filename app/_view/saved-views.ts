import { PLACE_DIMENSIONS } from "@/db/privacy/viewer";
import { listSavedViews, type SavedView } from "@/db/saved-views";
import type { Store } from "@/db/store";
import { isDimension } from "@/lib/stats/query/dimensions";
import type { Parameters } from "@/lib/stats/query/filter";
import { keptDimensions } from "@/lib/stats/query/kept-columns";

/** Filters whose text may be a patient's address. */
const PLACE_FILTERS = [
  "address",
  "business",
  "city",
  "area",
  "outside",
  "search",
  "dispatch-type",
  "where",
  ...PLACE_DIMENSIONS,
];

export function partsOfHref(href: string): { path: string; parameters: Parameters } {
  const [path = "/", query] = href.split(/\?(.*)/s);
  return { path, parameters: Object.fromEntries(new URLSearchParams(query)) };
}

/** A viewer gets none that names a place, or a column that is hidden from viewers. */
export function visibleSavedViews(store: Store): SavedView[] {
  const isHidden = (name = ""): boolean =>
    name.includes(":") && !(isDimension(name) && keptDimensions(store).includes(name));
  return listSavedViews(store).filter(({ href }) => {
    const { parameters } = partsOfHref(href);
    const names = Object.keys(parameters);
    return (
      !store.isRestricted ||
      !(
        names.some((name) => PLACE_FILTERS.includes(name)) || [...names, parameters.by, parameters.split].some(isHidden)
      )
    );
  });
}
