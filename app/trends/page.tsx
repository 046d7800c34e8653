import type { Metadata } from "next";
import type { ReactNode } from "react";
import { changesBy, NO_COMPARISON } from "@/lib/stats/comparison";
import { DIMENSIONS, type DimensionName } from "@/lib/stats/dimensions";
import { captionOf } from "@/lib/stats/filter";
import { changeFinding, rollingFinding } from "@/lib/stats/findings";
import { isRecorded, totals } from "@/lib/stats/totals";
import {
  callsByMonth,
  PERIODS,
  pointsOn,
  rollingYear,
  trendFrame,
  trendGrid,
  type TrendPoint,
} from "@/lib/stats/trend";
import { upperFirst } from "@/lib/text/words";
import { TrendChart } from "../_components/charts/lazy";
import { Figure } from "../_components/figure";
import { Heading } from "../_components/heading";
import { Notice } from "../_components/notice";
import { Tabs } from "../_components/tabs";
import { periodLink, stepsOf, TrendFigure } from "../_components/trend-figure";
import { colourOfFilter } from "../_view/colour";
import { pageOf } from "../_view/page-of";
import { choiceOf, type View } from "../_view/view";
import { MultiplesFigure } from "./multiples-figure";
import { YearsFigure } from "./years-figure";

export const metadata: Metadata = { title: "Trends" };

const SPLITS: DimensionName[] = ["series", "category", "type", "dispatch-type", "station"];

function RollingFigure({ view, points }: { view: View; points: TrendPoint[] }): ReactNode {
  if (points.length < 2) {
    return (
      <section className="block">
        <h2>A rolling twelve months</h2>
        <Notice>This needs more than twelve whole months in a row.</Notice>
      </section>
    );
  }
  const link = (point: TrendPoint): string => periodLink(view, view.filter, point);
  const gaps = points.some(({ state }) => state === "gap")
    ? " Shading marks where the twelve months are not whole."
    : "";
  return (
    <Figure
      title={rollingFinding(points)}
      caption={`Each point sums the twelve months that end there, so the seasons cancel. ${captionOf(view.filter)}.${gaps}`}
      grid={trendGrid(points, link)}
      isMadeUp={view.store.isDemo}
    >
      <TrendChart steps={stepsOf(points, "month", link, Infinity)} colour={colourOfFilter(view.filter)} />
    </Figure>
  );
}

export default pageOf("/trends", "Trends", (view) => {
  const { store, filter, spans, parameters } = view;
  const period = choiceOf(view, "period", PERIODS);
  const frame = trendFrame(store, view.coverage, filter, view.settings.fiscalYearStart);
  const calls = callsByMonth(store, filter);
  const change = spans && changesBy(store, filter, spans).get("");
  const isCoded = isRecorded(totals(store, filter, "series").rows);
  const [first, ...others] = SPLITS.filter(
    (name) => (name !== "dispatch-type" || !isCoded) && totals(store, filter, name).rows.length > 1,
  );
  const split = first && choiceOf(view, "split", [first, ...others]);
  const tabLink = (own: Record<string, string>): string =>
    view.link("/trends", filter, { period: parameters.period, split: parameters.split, ...own });
  return (
    <>
      <Heading title="Trends">{change ? `${changeFinding(change)}. ${spans.caption}` : NO_COMPARISON}</Heading>
      <TrendFigure
        view={view}
        period={period}
        height={320}
        controls={
          <Tabs
            label="By"
            tabs={PERIODS.map((each) => ({
              label: upperFirst(each),
              href: tabLink({ period: each }),
              isCurrent: each === period,
            }))}
          />
        }
      />
      <div className="pair">
        <YearsFigure view={view} points={pointsOn(frame, calls, "month")} />
        <RollingFigure view={view} points={rollingYear(frame, calls)} />
      </div>
      {split && (
        <MultiplesFigure
          view={view}
          frame={frame}
          period={period}
          by={split}
          controls={
            <Tabs
              label="Split by"
              tabs={[first, ...others].map((name) => ({
                label: DIMENSIONS[name].title,
                href: tabLink({ split: name }),
                isCurrent: name === split,
              }))}
            />
          }
        />
      )}
    </>
  );
});
