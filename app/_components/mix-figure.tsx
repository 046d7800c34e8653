import type { ReactNode } from "react";
import { ranking } from "@/lib/stats/ranking";
import { isRecorded } from "@/lib/stats/totals";
import type { View } from "../_view/view";
import { MissingColumn } from "./notice";
import { RankingFigure } from "./ranking-figure";

export const AS_DISPATCHED = "As dispatched: what was reported, not what crews found.";

/** Calls by series or, in a log that has no codes, by what was dispatched. */
export function MixFigure({ view, most }: { view: View; most?: number }): ReactNode {
  const bySeries = ranking(view.store, view.filter, "series", view.spans);
  if (isRecorded(bySeries.rows)) return <RankingFigure view={view} ranking={bySeries} />;
  const dispatched = ranking(view.store, view.filter, "dispatch-type", view.spans);
  if (!isRecorded(dispatched.rows))
    return <MissingColumn what="incident type" column="a column of NFIRS incident type codes" />;
  return <RankingFigure view={view} ranking={dispatched} note={AS_DISPATCHED} most={most} />;
}
