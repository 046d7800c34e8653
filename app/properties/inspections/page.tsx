import type { Metadata } from "next";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { HiddenPlaces, MissingColumn, Notice } from "@/app/_components/page/notice";
import { Parts } from "@/app/_view/choice";
import { apiLink, placeHref } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import { totalOf } from "@/lib/stats/query/breakdown";
import { captionOf } from "@/lib/stats/query/filter";
import { inspections, inspectionScope, inspectionsGrid, INSPECTIONS_METHOD } from "@/lib/stats/questions/inspections";
import { counted, formatCount } from "@/lib/text/numbers";
import { hiddenCalls } from "@/lib/stats/query/hidden-calls";

export const metadata: Metadata = { title: "Inspection list" };

const SHOWN = 50;

export default pageOf("/properties/inspections", "Properties", (view) => {
  const { store, filter } = view;
  const [answer, hidden] = [inspections(store, filter, SHOWN), hiddenCalls(store, inspectionScope(filter))];
  const { rows, candidates, places } = answer;
  const [one, many] = places === "blocks" ? ["block", "blocks"] : ["address", "addresses"];
  return (
    <>
      <Heading title="Properties">{captionOf(filter)}.</Heading>
      <Parts view={view} of="Properties" />
      {rows.length > 0 ? (
        <Figure
          title={`The ${rows.length > 1 ? counted(rows.length, one, many) : one} to inspect first`}
          caption={[
            `${answer.caption}.`,
            candidates > rows.length && `In all, ${formatCount(candidates)} ${many} had a fire or a false alarm.`,
          ]}
          note={[
            places === "blocks" && "These records give few house numbers, so blocks and crossings are ranked.",
            hidden > 0 &&
              `As a viewer, you don’t see the place of a call that may have had a patient. That leaves out ${counted(hidden, "call")}.`,
          ]}
          method={INSPECTIONS_METHOD}
          grid={inspectionsGrid(answer, ({ keys }) => placeHref(view, keys))}
          isMadeUp={store.isDemo}
          className="wide"
          more={
            <a className="button" download href={apiLink(view, "inspections", filter, { format: "csv", size: "1000" })}>
              Download a longer list
            </a>
          }
        />
      ) : totalOf(store, inspectionScope(filter)).calls === 0 ? (
        <Notice>
          No fire or false alarm matches this filter. The list needs incident reports: a dispatch log doesn’t say what
          crews found.
        </Notice>
      ) : candidates > 0 ? (
        <Notice>These fires and false alarms were too long ago to put any {one} on the list.</Notice>
      ) : hidden > 0 ? (
        <HiddenPlaces />
      ) : (
        <MissingColumn what="addresses" column="an “Address” column" />
      )}
    </>
  );
});
