import type { Metadata } from "next";
import type { ReactNode } from "react";
import { changeIn } from "@/lib/stats/query/comparison";
import { dimensionOf, type DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf } from "@/lib/stats/query/filter";
import { rollingFinding } from "@/lib/stats/figures/findings";
import { mixOf } from "@/lib/stats/figures/mix";
import { nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import {
  monthlyCalls,
  pointsOn,
  rollingYear,
  trendFrame,
  trendGrid,
  usualPeriod,
  type Period,
  type TrendPoint,
} from "@/lib/stats/questions/trend";
import { upperFirst } from "@/lib/text/words";
import { TrendChart } from "../_components/charts/lazy";
import { breakNote, changeSentence } from "../_components/figures/change-words";
import { periodLink, stepsOf } from "../_components/figures/trend-steps";
import { exploreLink } from "../_view/drill";
import { Figure } from "../_components/figures/figure";
import { Heading } from "../_components/page/heading";
import { NoFigure } from "../_components/page/notice";
import { TrendFigure } from "../_components/figures/trend-figure";
import { ChoiceTabs } from "../_view/choice";
import { colorOfFilter } from "../_view/color";
import { pageOf } from "../_view/page-of";
import { choiceOf, type View } from "../_view/view";
import { ForecastFigure } from "./forecast-figure";
import { MultiplesFigure } from "./multiples-figure";
import { YearsFigure } from "./years-figure";

export const metadata: Metadata = { title: "Trends" };

const SPLITS: DimensionName[] = ["series", "kind", "category", "type", "dispatch-class", "dispatch-type", "station"];

/** The fewest and the most months for which each step makes a chart. */
const MONTHS_SUITED: Record<Period, [number, number]> = {
  day: [0, 13],
  week: [0, 37],
  month: [2, Infinity],
  quarter: [5, Infinity],
  year: [5, Infinity],
};

function RollingFigure({ view, points }: { view: View; points: TrendPoint[] }): ReactNode {
  if (points.length < 2) {
    return (
      <NoFigure title="Calls in twelve months, over time">This needs more than twelve full months in a row.</NoFigure>
    );
  }
  const link = (point: TrendPoint): string => periodLink(view, view.filter, point);
  return (
    <Figure
      title={rollingFinding(points)}
      caption={`Each point is the total for the twelve months that end there. ${captionOf(view.filter)}.`}
      legend={[
        points.some(({ state }) => state === "gap") && { label: "Some of the twelve months are missing", mark: "gap" },
      ]}
      explore={exploreLink(view, view.filter, { by: "year" })}
      grid={trendGrid(points, link)}
      isMadeUp={view.store.isDemo}
    >
      <TrendChart
        steps={stepsOf(points, "month", nerisSwitchDay(view.coverage), link, Infinity)}
        color={colorOfFilter(view.filter)}
      />
    </Figure>
  );
}

export default pageOf("/trends", "Trends", (view) => {
  const { store, filter, spans } = view;
  const frame = trendFrame(store, view.coverage, filter, view.settings.fiscalYearStart);
  const periods = (Object.keys(MONTHS_SUITED) as Period[]).filter(
    (each) => frame.months.length >= MONTHS_SUITED[each][0] && frame.months.length <= MONTHS_SUITED[each][1],
  );
  const period = choiceOf(view, "period", [usualPeriod(frame), ...periods]);
  const isLong = frame.months.length > 13;
  const calls = monthlyCalls(store, filter);
  const change = changeIn(store, filter, spans);
  const isCoded = isRecorded(stats(store, filter, "series").rows);
  const lead = mixOf(store, filter, spans).by;
  const [first, ...others] = [...new Set([lead, ...SPLITS])].filter(
    (name) => (!name.startsWith("dispatch") || !isCoded) && stats(store, filter, name).rows.length > 1,
  );
  const split = first && choiceOf(view, "split", [first, ...others]);

  return (
    <>
      <Heading title="Trends">
        {captionOf(filter)}. {spans && change ? changeSentence(change, spans) : breakNote(spans?.break, view.coverage)}
      </Heading>
      <TrendFigure
        view={view}
        period={period}
        height={320}
        controls={
          <ChoiceTabs
            view={view}
            label="By"
            name="period"
            choices={periods.map((each) => [each, upperFirst(each)])}
            current={period}
          />
        }
      />
      {isLong && (
        <div className="pair">
          <YearsFigure view={view} points={pointsOn(frame, calls, "month")} />
          <RollingFigure view={view} points={rollingYear(frame, calls)} />
        </div>
      )}
      <ForecastFigure view={view} />
      {split && (
        <MultiplesFigure
          view={view}
          frame={frame}
          period={period}
          by={split}
          controls={
            <ChoiceTabs
              view={view}
              label="Split by"
              name="split"
              choices={[first, ...others].map((name) => [name, dimensionOf(name).title])}
              current={split}
            />
          }
        />
      )}
    </>
  );
});
