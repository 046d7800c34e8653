import type { ReactNode } from "react";
import { captionOf } from "@/lib/stats/query/filter";
import { seasonFinding } from "@/lib/stats/figures/findings";
import { yearLabel, type TrendPoint } from "@/lib/stats/questions/trend";
import { MONTH_NAMES, yearOf } from "@/lib/text/calendar";
import type { Grid } from "@/lib/text/grid";
import { LinesChart } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { periodLink } from "../_components/figures/trend-steps";
import { NoFigure } from "../_components/page/notice";
import { colorOfFilter } from "../_view/color";
import { exploreLink } from "../_view/drill";
import type { View } from "../_view/view";

/** Newest first. Each year has its own dashes, so that color is not the only way to tell them apart. */
const DASHES = [undefined, undefined, "7 3", "2 3", "10 3 2 3"];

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
    return <NoFigure title="One year over another">This needs full months from two years or more.</NoFigure>;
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
  const color = colorOfFilter(view.filter).replace("--bar", "--accent");
  const lines = years.slice(0, DASHES.length).map(({ label, values }, age) => ({
    label,
    values,
    color: age === 0 ? color : age === 1 ? "var(--ink)" : "var(--soft)",
    dashes: DASHES[age],
    isThin: age > 0,
  }));
  return (
    <Figure
      title={seasonFinding(points)}
      caption={`Calls in each full month. ${captionOf(view.filter)}.`}
      legend={lines.map(({ label, color: own, dashes }) => ({ label, color: own, dashes, mark: "line" }))}
      note={[years.length > lines.length && `The latest ${lines.length} years are drawn. The table has all of them.`]}
      explore={exploreLink(view, view.filter, { by: "month" })}
      grid={grid}
      isMadeUp={view.store.isDemo}
    >
      <LinesChart
        steps={months.map((label, at) => ({ label, href: years.map(({ hrefs }) => hrefs[at]).find(Boolean) ?? null }))}
        lines={lines}
      />
    </Figure>
  );
}
