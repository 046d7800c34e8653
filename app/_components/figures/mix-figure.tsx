import type { ReactNode } from "react";
import { UNCLASSIFIED, UNKNOWN } from "@/lib/stats/query/dimensions";
import { asDispatchedNote } from "@/lib/stats/questions/dispatched";
import { ranking } from "@/lib/stats/figures/ranking";
import { isRecorded } from "@/lib/stats/questions/stats";
import type { View } from "../../_view/view";
import { Link } from "../page/link";
import { MissingColumn } from "../page/notice";
import { RankingFigure } from "./ranking-figure";
import { ForAdministrators } from "../forms/rights";

export function NoIncidentType(): ReactNode {
  return <MissingColumn what="incident type" column="a column of NFIRS or NERIS incident types" />;
}

/** Calls by dispatch class or, until any is classified, in the log's own words. Null where the records have no dispatch type. */
export function dispatchFigure(view: View, most?: number): ReactNode {
  const classes = ranking(view.store, view.filter, "dispatch-class", view.spans);
  if (!isRecorded(classes.rows)) return null;
  const isClassified = classes.rows.some(({ key }) => key !== UNKNOWN && key !== UNCLASSIFIED);
  return (
    <RankingFigure
      view={view}
      ranking={isClassified ? classes : ranking(view.store, view.filter, "dispatch-type", view.spans)}
      ofWhat="calls, as dispatched"
      note={asDispatchedNote(view.store, view.filter)}
      most={most}
      more={
        classes.rows.some(({ key }) => key === UNCLASSIFIED) && (
          <ForAdministrators>
            <Link href="/settings/dispatch">Sort the log’s wording into classes</Link>
          </ForAdministrators>
        )
      }
    />
  );
}

/** Calls by series or, in a log that has no codes, by what was dispatched. */
export function MixFigure({ view, most }: { view: View; most?: number }): ReactNode {
  const bySeries = ranking(view.store, view.filter, "series", view.spans);
  // Where all are of one series, as in a file of fires, the mix is that of its categories.
  if (bySeries.rows.length === 1 && isRecorded(bySeries.rows))
    return <RankingFigure view={view} ranking={ranking(view.store, view.filter, "category", view.spans)} most={most} />;
  if (isRecorded(bySeries.rows)) return <RankingFigure view={view} ranking={bySeries} />;
  return dispatchFigure(view, most) ?? <NoIncidentType />;
}
