import type { ReactNode } from "react";
import { totalOf } from "@/lib/stats/query/breakdown";
import { extentOf } from "@/lib/stats/query/coverage";
import { dimensionOf, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf, type Filter } from "@/lib/stats/query/filter";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { counted } from "@/lib/text/numbers";
import { lowerFirst } from "@/lib/text/words";
import { Headline } from "../_components/figures/headline";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { RecordsPreview } from "../_components/tables/records-preview";
import { TrendFigure } from "../_components/figures/trend-figure";
import { KIND_LEVELS, narrowedTo, PLACE_LEVELS, without } from "../_view/drill";
import type { View } from "../_view/view";

interface OwnFiguresProps {
  view: View;
  by: DimensionName;
  code: string;
  definition: ReactNode;
  /** Stands between the figures and the records. */
  children?: ReactNode;
}

/** A record that has only a heading still has a code. */
const COARSEST: Partial<Record<DimensionName, DimensionName>> = {
  category: "series",
  type: "series",
  property: "property-group",
};

/** The field of a file from which a heading or a class is worked out. */
const RESTS_ON: Partial<Record<DimensionName, DimensionName>> = {
  series: "type",
  category: "type",
  "property-group": "property",
  "dispatch-class": "dispatch-type",
};

/** Records that lack the field cannot show that there were no such calls. */
function noRecordWords({ store }: View, filter: Filter, by: DimensionName): string {
  const { rows, total } = stats(store, filter, by);
  if (total.calls === 0) return "There are no records in these dates.";
  if (!isRecorded(stats(store, filter, COARSEST[by] ?? by).rows))
    return `These records have no ${lowerFirst(dimensionOf(RESTS_ON[by] ?? by).title)}, so they don’t say how many such calls there were.`;
  const open = rows.find(({ key }) => key === (by === "dispatch-class" ? "unclassified" : UNKNOWN))?.calls ?? 0;
  if (by === "dispatch-class")
    return `No call in these dates is in this class.${open > 0 ? ` ${counted(open, "call has", "calls have")} not been given a class in Settings yet.` : ""}`;
  return `No record has this code in these dates.${open > 0 ? ` ${counted(open, "call has", "calls have")} no code at this level of detail.` : ""}`;
}

/** A code's definition, beside the department's figures for it. */
export function OwnFigures({ view, by, code, definition, children }: OwnFiguresProps): ReactNode {
  const rest = without(
    view.filter,
    [KIND_LEVELS, PLACE_LEVELS].find((levels) => levels.some((level) => level === by)) ?? [],
  );
  const filter = narrowedTo(rest, by, code);
  const { calls, exposures } = totalOf(view.store, filter);
  const hasRecords = calls + exposures > 0;
  const everything = extentOf(view.coverage.spans);
  const everCalls = hasRecords ? calls : totalOf(view.store, { ...filter, ...everything }).calls;
  return (
    <>
      <div className="with-panel panel-first">
        <div>{definition}</div>
        <div>
          <section className="block">
            <h2>In this department</h2>
            <p className="source">{captionOf(rest)}.</p>
            {hasRecords ? (
              <Headline view={{ ...view, filter }} />
            ) : (
              <Notice>
                {noRecordWords(view, rest, by)}{" "}
                {everCalls > 0 && (
                  <Link href={view.link(view.path, { ...rest, ...everything })}>
                    See the {counted(everCalls, "call")} in all dates.
                  </Link>
                )}
              </Notice>
            )}
          </section>
          {hasRecords && <TrendFigure view={view} filter={filter} height={220} hasYearBefore />}
        </div>
      </div>
      {children}
      {hasRecords && <RecordsPreview view={view} filter={filter} />}
    </>
  );
}
