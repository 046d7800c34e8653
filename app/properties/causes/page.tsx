import type { Metadata } from "next";
import { Heading } from "@/app/_components/page/heading";
import { MissingColumn, Notice } from "@/app/_components/page/notice";
import { Parts } from "@/app/_view/choice";
import { pageOf } from "@/app/_view/page-of";
import { totalOf } from "@/lib/stats/query/breakdown";
import { captionOf, ownFires } from "@/lib/stats/query/filter";
import { recordedDetails } from "@/lib/stats/questions/causes";
import { CausesFigure, ProtectionFigures } from "./figures";

export const metadata: Metadata = { title: "Causes and smoke alarms" };

export default pageOf("/properties/causes", "Properties", (view) => {
  const { store, filter } = view;
  const recorded = recordedDetails(store, filter);
  return (
    <>
      <Heading title="Properties">{captionOf(filter)}.</Heading>
      <Parts view={view} of="Properties" />
      {recorded.length > 0 ? (
        <>
          <CausesFigure view={view} recorded={recorded} most={15} />
          <ProtectionFigures view={view} />
        </>
      ) : totalOf(store, ownFires(filter)).calls > 0 ? (
        <MissingColumn
          what="causes, smoke alarms or sprinklers"
          column="columns such as “Cause”, “Area of origin” and “Detector present”"
        />
      ) : (
        <Notice>No fire matches this filter.</Notice>
      )}
    </>
  );
});
