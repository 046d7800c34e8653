import type { ReactNode } from "react";
import { totalOf } from "@/lib/stats/query/breakdown";
import { extentOf } from "@/lib/stats/query/coverage";
import type { DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf } from "@/lib/stats/query/filter";
import { counted } from "@/lib/text/numbers";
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
              <Headline view={view} filter={filter} />
            ) : (
              <Notice>
                No record has this code in these dates.{" "}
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
