import type { ReactNode } from "react";
import { undated } from "@/lib/stats/query/filter";
import { forecast, forecastFinding, forecastGrid } from "@/lib/stats/questions/forecast";
import { nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { trend, trendFrame } from "@/lib/stats/questions/trend";
import { formatMonth } from "@/lib/text/calendar";
import { TrendChart } from "../_components/charts/lazy";
import type { Step } from "../_components/charts/trend-chart";
import { Figure } from "../_components/figures/figure";
import { periodLink, stepsOf } from "../_components/figures/trend-steps";
import { NoFigure } from "../_components/page/notice";
import { colorOfFilter } from "../_view/color";
import { exploreLink } from "../_view/drill";
import type { View } from "../_view/view";

const MONTHS_BEFORE = 24;

export function ForecastFigure({ view }: { view: View }): ReactNode {
  const { store, coverage, filter } = view;
  const answer = forecast(store, coverage, filter, true);
  const { forecast: expected, history, caption, note } = answer;
  if (!expected) return coverage.months.length > 12 && <NoFigure title="The next twelve months">{note}</NoFigure>;
  const days = { ...undated(filter), from: history.at(-MONTHS_BEFORE)?.from, to: history.at(-1)?.to };
  const recorded = trend(store, trendFrame(store, coverage, days), days, "month").rows;
  const past = stepsOf(recorded, "month", nerisSwitchDay(coverage), (point) =>
    periodLink(view, undated(filter), point),
  );
  const ahead = expected.months.map(({ month, calls, low, high }, index): Step => ({
    label: formatMonth(month),
    year: month.endsWith("-01") ? month.slice(0, 4) : undefined,
    value: null,
    expected: calls,
    band: [low, high],
    marks: index === 0 ? [{ label: "Forecast", at: 0 }] : undefined,
  }));
  const color = colorOfFilter(filter);
  return (
    <Figure
      title={forecastFinding(expected)}
      caption={`Calls by month. Based on ${caption}.`}
      legend={[
        { label: "Calls", mark: "line", color },
        { label: "Forecast", mark: "line", color, dashes: "5 3" },
        {
          label: "Likely range (80% chance)",
          mark: "box",
          color: `color-mix(in srgb, ${color} 18%, transparent)`,
        },
      ]}
      method={note}
      explore={exploreLink(view, days, { by: "month" })}
      grid={forecastGrid(answer)}
      isMadeUp={store.isDemo}
    >
      <TrendChart steps={[...past, ...ahead]} color={color} />
    </Figure>
  );
}
