import { ownFires, type Filter } from "@/lib/stats/query/filter";
import type { ExploreMeasureName } from "@/lib/stats/figures/exploration";
import { RANKED_BY, type Measure } from "@/lib/stats/figures/ranking";

export interface PropertyMeasure {
  tab: string;
  measure: Measure;
  ofWhat: string;
  explored: ExploreMeasureName;
  /** The records that it counts, out of those that the page's filter passes. */
  scope(filter: Filter): Filter;
}

export const PROPERTY_MEASURES = {
  calls: { tab: "Calls", measure: RANKED_BY.calls, ofWhat: "calls", explored: "calls", scope: (filter) => filter },
  fires: {
    tab: "Fires",
    measure: { ...RANKED_BY.calls, header: "Fires" },
    ofWhat: "fires",
    explored: "calls",
    scope: ownFires,
  },
  loss: { tab: "Fire loss", measure: RANKED_BY.loss, ofWhat: "fire loss", explored: "loss", scope: ownFires },
  civilians: {
    tab: "Civilian casualties",
    measure: RANKED_BY.civilians,
    ofWhat: "civilian fire casualties",
    explored: "civilian-casualties",
    scope: ownFires,
  },
  firefighters: {
    tab: "Firefighter casualties",
    measure: RANKED_BY.firefighters,
    ofWhat: "firefighter casualties",
    explored: "firefighter-casualties",
    scope: (filter) => filter,
  },
} satisfies Record<string, PropertyMeasure>;

export type PropertyMeasureName = keyof typeof PROPERTY_MEASURES;
