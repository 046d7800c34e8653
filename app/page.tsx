import type { Metadata } from "next";
import { mixOf } from "@/lib/stats/figures/mix";
import { ranking } from "@/lib/stats/figures/ranking";
import { holeNote } from "@/lib/stats/query/coverage";
import { captionOf, undated } from "@/lib/stats/query/filter";
import { isRecorded } from "@/lib/stats/questions/stats";
import { Headline } from "./_components/figures/headline";
import { dispatchFigure, MixFigure } from "./_components/figures/mix-figure";
import { PropertyFigure } from "./_components/figures/property-figure";
import { RankingFigure } from "./_components/figures/ranking-figure";
import { sparksFor } from "./_components/figures/sparks";
import { TrendFigure } from "./_components/figures/trend-figure";
import { Heading } from "./_components/page/heading";
import { Link } from "./_components/page/link";
import { Attention } from "./_overview/attention";
import { Checklist } from "./_overview/checklist/checklist";
import { ContextFigures } from "./_overview/context-figures";
import { PinnedViews } from "./_overview/pinned-views";
import { responseSummary } from "./_overview/response-summary";
import { TrainingNeeds } from "./_overview/training-needs";
import { WhatChanged } from "./_overview/what-changed";
import { pageOf } from "./_view/page-of";

export const metadata: Metadata = { title: "Overview · Runsheet" };

const BOTH_SYSTEMS = "These dates have both NFIRS and NERIS reports, so the same sort of call may be on two rows.";

export default pageOf("/", "Overview", (view) => {
  const mix = mixOf(view.store, view.filter, view.spans);
  const types = ranking(view.store, view.filter, "type", view.spans);
  const sparks = sparksFor(view);
  const response = responseSummary(view, sparks);
  return (
    <>
      <Heading title="Overview">
        {captionOf(view.filter)}. {holeNote(view.coverage, view.filter)}
      </Heading>
      <Checklist view={view} />
      <Headline view={view} sparks={sparks} response={response?.tile} />
      <div className="pair">
        <WhatChanged view={view} />
        <Attention view={view} others={[response?.concern]} />
      </div>
      <PinnedViews view={view} />
      <div className="pair">
        <MixFigure view={view} mix={mix} most={9} />
        <TrendFigure
          view={view}
          height={320}
          hasYearBefore
          more={<Link href={view.link("/trends", undated(view.filter))}>Trends over all years</Link>}
        />
        {mix.untyped <= mix.calls / 2 && isRecorded(types.rows) && (
          <RankingFigure view={view} ranking={types} most={8} note={[mix.hasBothSystems && BOTH_SYSTEMS]} />
        )}
        {mix.untyped > mix.calls / 2 && mix.by === "kind" && dispatchFigure(view, view.filter, 8)}
        {mix.untyped <= mix.calls / 2 && <PropertyFigure view={view} />}
      </div>
      <TrainingNeeds view={view} />
      <ContextFigures view={view} />
    </>
  );
});
