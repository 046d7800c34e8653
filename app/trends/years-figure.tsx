import type { ReactNode } from "react";
import { captionOf } from "@/lib/stats/query/filter";
import { seasonFinding } from "@/lib/stats/figures/findings";
import { nerisSwitchNote, nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { yearLabel, type TrendPoint } from "@/lib/stats/questions/trend";
import { MONTH_NAMES, yearOf } from "@/lib/text/calendar";
import type { Grid } from "@/lib/text/grid";
import { YearOverlay } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { Lack } from "../_components/page/notice";
import { periodLink } from "../_components/figures/trend-figure";
import { colorOfFilter } from "../_view/color";
import type { View } from "../_view/view";

const YEARS_DRAWN = 5;

/** The years laid over one another. Only whole months are drawn. */
export function YearsFigure({ view, points }: { view: View; points: TrendPoint[] }): ReactNode {
  const start = view.settings.fiscalYearStart;
  const numbers = MONTH_NAMES.map((_, index) => ((start - 1 + index) % 12) + 1);
  const months = numbers.map((number) => MONTH_NAMES[number - 1]?.slice(0, 3) ?? "");
  const whole = points.filter(({ state }) => state === "whole");
  const years = [...new Set(whole.map(({ key }) => yearOf(key, start)))].reverse().map((year) => {
    const own = numbers.map((number) =>
      whole.find(({ key }) => yearOf(key, start) === year && Number(key.slice(5)) === number),
    );
    return {
      label: yearLabel(year, start),
      values: own.map((point) => point?.calls ?? null),
      hrefs: own.map((point) => (point ? periodLink(view, view.filter, point) : null)),
    };
  });
  if (years.length < 2) {
    return <Lack title="Years over one another">This needs whole months from two years or more.</Lack>;
  }
  const grid: Grid = {
    columns: [
      { header: "Month", format: "text", isInOrder: true },
      ...years.map(({ label }) => ({ header: label, format: "count" as const })),
    ],
    rows: months.map((month, index) => ({
      cells: [month, ...years.map(({ values }) => values[index] ?? null)],
      links: Object.fromEntries(
        years.flatMap(({ hrefs }, column) => (hrefs[index] ? [[column + 1, hrefs[index]]] : [])),
      ),
    })),
  };
  const switchDay = nerisSwitchDay(view.coverage);
  const drawn = years.length > YEARS_DRAWN ? ` The latest ${YEARS_DRAWN} years are drawn; the table has all.` : "";
  return (
    <Figure
      title={seasonFinding(points)}
      caption={`Calls in each whole month, year over year. ${captionOf(view.filter)}.${drawn}${switchDay ? ` ${nerisSwitchNote(switchDay)}` : ""}`}
      grid={grid}
      isMadeUp={view.store.isDemo}
    >
      <YearOverlay
        months={months}
        years={years.slice(0, YEARS_DRAWN)}
        color={colorOfFilter(view.filter).replace("--bar", "--accent")}
      />
    </Figure>
  );
}
