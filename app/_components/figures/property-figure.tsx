import type { ReactNode } from "react";
import type { Filter } from "@/lib/stats/query/filter";
import { ranking } from "@/lib/stats/figures/ranking";
import { isRecorded } from "@/lib/stats/questions/stats";
import type { View } from "../../_view/view";
import { NoFigure, MissingColumn } from "../page/notice";
import { RankingFigure } from "./ranking-figure";

export function NoPropertyUse(): ReactNode {
  return <MissingColumn what="property use" column="a “Property use” column of NFIRS codes, such as 419" />;
}

/** The leading property uses under a filter. */
export function PropertyFigure({ view, filter = view.filter }: { view: View; filter?: Filter }): ReactNode {
  const uses = ranking(view.store, filter, "property", view.spans);
  if (isRecorded(uses.rows)) return <RankingFigure view={view} filter={filter} ranking={uses} most={8} />;
  return (
    <NoFigure title="Where the calls happen">
      <NoPropertyUse />
    </NoFigure>
  );
}
