import { listSavedViews, type SavedView } from "@/db/saved-views";
import type { Store } from "@/db/store";
import { partsOfHref } from "@/lib/stats/query/page-filter";
import { mayShowParameters } from "@/lib/stats/query/hidden-places";

/** A viewer gets none that names a place, or a column that is hidden from viewers. */
export function visibleSavedViews(store: Store): SavedView[] {
  return listSavedViews(store).filter(({ href }) => mayShowParameters(store, partsOfHref(href).parameters));
}
