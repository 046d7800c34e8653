import type { Metadata } from "next";
import { holeNote } from "@/lib/stats/query/coverage";
import { captionOf } from "@/lib/stats/query/filter";
import { mixOf } from "@/lib/stats/figures/mix";
import { ranking } from "@/lib/stats/figures/ranking";
import { isRecorded } from "@/lib/stats/questions/stats";
import { Heading } from "./_components/page/heading";
import { Headline } from "./_components/figures/headline";
import { Link } from "./_components/page/link";
import { dispatchFigure, MixFigure } from "./_components/figures/mix-figure";
import { PropertyFigure } from "./_components/figures/property-figure";
import { RankingFigure } from "./_components/figures/ranking-figure";
import { TrendFigure } from "./_components/figures/trend-figure";
import { ContextFigures } from "./_overview/context-figures";
import { TrainingNeeds } from "./_overview/training-needs";
import { WhatChanged } from "./_overview/what-changed";
import { pageOf } from "./_view/page-of";

export const metadata: Metadata = { title: "Overview · Runsheet" };

const BOTH_SYSTEMS = "These dates have both NFIRS and NERIS reports, so like calls may be split between two rows.";

export default pageOf("/", "Overview", (view) => {
  const mix = mixOf(view.store, view.filter, view.spans);
  const types = ranking(view.store, view.filter, "type", view.spans);
  return (
    <>
      <Heading title="Overview">
        {captionOf(view.filter)}. {holeNote(view.coverage, view.filter)}
      </Heading>
      <WhatChanged view={view} />
      <Headline view={view} />
      <div className="pair">
        <MixFigure view={view} mix={mix} most={9} />
        <TrendFigure
          view={view}
          height={320}
          hasYearBefore
          more={
            <Link href={view.link("/trends", { ...view.filter, from: undefined, to: undefined })}>
              Trends over all years
            </Link>
          }
        />
        {isRecorded(types.rows) && (
          <RankingFigure view={view} ranking={types} most={8} note={mix.hasBothSystems ? BOTH_SYSTEMS : undefined} />
        )}
        {mix.untyped === mix.calls && mix.by === "kind" && dispatchFigure(view, view.filter, 8)}
        <PropertyFigure view={view} />
      </div>
      <TrainingNeeds view={view} />
      <ContextFigures view={view} />
    </>
  );
});
