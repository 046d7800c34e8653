import { listSavedViews, type SavedView } from "@/db/saved-views";
import type { Store } from "@/db/store";
import type { Parameters } from "@/lib/stats/query/filter";
import { mayShowParameters } from "@/lib/stats/query/hidden-places";

export function partsOfHref(href: string): { path: string; parameters: Parameters } {
  const [path = "/", query] = href.split(/\?(.*)/s);
  return { path, parameters: Object.fromEntries(new URLSearchParams(query)) };
}

/** A viewer gets none that names a place, or a column that is hidden from viewers. */
export function visibleSavedViews(store: Store): SavedView[] {
  return listSavedViews(store).filter(({ href }) => mayShowParameters(store, partsOfHref(href).parameters));
}
