import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { Notice } from "@/app/_components/page/notice";
import { DispatchDefinition } from "@/app/_components/definitions/other-definitions";
import { Parts } from "@/app/_view/choice";
import { exploreLink, onlyKey } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import type { View } from "@/app/_view/view";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { dispatched, dispatchedGrid, type DispatchedRow, type Found } from "@/lib/stats/questions/dispatched";
import { captionOf } from "@/lib/stats/query/filter";
import { gridOf } from "@/lib/text/grid";
import { counted, formatCount, formatShare } from "@/lib/text/numbers";

export const metadata: Metadata = { title: "Dispatched vs. found" };

const WORSE =
  "“Worse” means that crews found something more serious than was dispatched. An AI model drafted the scale of severity.";

function OneClass({ view, row }: { view: View; row: DispatchedRow }): ReactNode {
  const dispatchClass = findDispatchClass(row.key);
  const grid = gridOf<Found>(
    row.found,
    [
      ["Found", "text", (found) => found.label],
      ["Calls", "count", (found) => found.calls],
      ["Share", "share", (found) => found.calls / row.calls],
      ["Worse than dispatched", "text", (found) => (found.isWorse ? "Yes" : null)],
    ],
    {
      links: ({ series, category, type }) => ({
        0: view.link("/incidents", { ...view.filter, series: [series], category: [category], type: [type] }),
      }),
    },
  );
  return (
    <div className="with-panel">
      <Figure
        title={`${row.label}: ${formatCount(row.worse)} of ${counted(row.calls, "call")} found worse than dispatched`}
        caption={`${captionOf(view.filter)}.`}
        note={WORSE}
        explore={exploreLink(view, view.filter, { by: "type" })}
        grid={grid}
        isMadeUp={view.store.isDemo}
      />
      {dispatchClass && <DispatchDefinition dispatchClass={dispatchClass} />}
    </div>
  );
}

export default pageOf("/operations/dispatch", "Operations", (view) => {
  const answer = dispatched(view.store, view.filter);
  const { calls, worse, rows, caption } = answer;
  const [first] = rows;
  const classify = <Link href="/settings/dispatch?show=unclassified">Sort your dispatch types into classes</Link>;
  return (
    <>
      <Heading title="Operations">{caption}.</Heading>
      <Parts view={view} of="Operations" />
      {!first ? (
        <Notice>
          This page compares how each call was dispatched with what crews found, and these records don’t have both.{" "}
          <Link href="/import">Import</Link> reports with a “Dispatch type” column, or reports and a dispatch log with
          the same incident numbers. {classify} afterward.
        </Notice>
      ) : onlyKey(view.filter, "dispatch-class") ? (
        <OneClass view={view} row={first} />
      ) : (
        <Figure
          title={`${formatShare(worse / calls)} of calls turned out worse than dispatched`}
          caption={`The ${counted(calls, "call")} with both a dispatch class and a report. ${caption}.`}
          note={WORSE}
          explore={exploreLink(view, view.filter, { by: "dispatch-class", split: "kind" })}
          grid={dispatchedGrid(answer, ({ key }) => view.link(view.path, { ...view.filter, "dispatch-class": [key] }))}
          isMadeUp={view.store.isDemo}
          className="wide"
          more={classify}
        />
      )}
    </>
  );
});
