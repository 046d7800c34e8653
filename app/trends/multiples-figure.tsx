import type { ReactNode } from "react";
import { kindsNote, mixOf } from "@/lib/stats/figures/mix";
import { changesBy } from "@/lib/stats/query/comparison";
import { shortLabelOf, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf } from "@/lib/stats/query/filter";
import { neutralHeading } from "@/lib/stats/figures/headings";
import { lowerFirst } from "@/lib/text/words";
import { isTrendStep, trendsBy, type Period, type TrendFrame } from "@/lib/stats/questions/trend";
import type { Grid } from "@/lib/text/grid";
import { counted, formatCount } from "@/lib/text/numbers";
import { ARROW_KEY, arrowOf, changeLine, comparedDays } from "../_components/figures/change-words";
import { TrendChart } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { periodLink, stepsOf, suitsColumns, trendLegend } from "../_components/figures/trend-steps";
import { Link } from "../_components/page/link";
import { colorOf } from "../_view/color";
import { exploreLink, narrowedTo } from "../_view/drill";
import type { View } from "../_view/view";

const PANELS = 12;

interface MultiplesProps {
  view: View;
  frame: TrendFrame;
  period: Period;
  by: DimensionName;
  controls: ReactNode;
}

export function MultiplesFigure({ view, frame, period, by, controls }: MultiplesProps): ReactNode {
  const { store, filter, spans } = view;
  const all = trendsBy(store, frame, filter, period, by).filter(({ calls }) => calls > 0);
  const trends = all.slice(0, PANELS);
  const changes = spans && changesBy(store, filter, spans, by);
  const [mover] = trends
    .flatMap(({ key }) => {
      const change = changes?.get(key);
      return change?.isBeyondChance && key !== UNKNOWN ? [{ key, size: change.now.calls - change.before.calls }] : [];
    })
    .sort((left, right) => Math.abs(right.size) - Math.abs(left.size));
  const title = mover
    ? `Largest change from a year earlier: ${lowerFirst(shortLabelOf(by, mover.key))}, ${mover.size > 0 ? "up" : "down"} ${formatCount(Math.abs(mover.size))}`
    : `${neutralHeading("calls", by)}, over time`;
  const points = trends[0]?.points ?? [];
  const isColumns = suitsColumns(points, period);
  const { switchDay } = frame;
  const hasSwitch = switchDay !== null && points.some(({ from, to }) => from <= switchDay && switchDay <= to);
  const isDetailed = by === "category" || by === "type";
  const grid: Grid = {
    columns: [
      { header: "Period", format: "text", isInOrder: true },
      ...trends.map(({ key }) => ({ header: shortLabelOf(by, key), format: "count" as const })),
      { header: "Note", format: "text" },
    ],
    rows: (trends[0]?.points ?? []).map((point, index) => ({
      cells: [point.label, ...trends.map((each) => each.points[index]?.calls ?? null), point.note],
    })),
  };
  return (
    <Figure
      title={title}
      caption={[
        `Calls by ${period}. Each chart has its own scale. ${captionOf(filter)}.`,
        all.length > PANELS && `The top ${PANELS} of ${all.length}.`,
        spans && !spans.isWhole && `The figures are for ${comparedDays(spans)}.`,
      ]}
      legend={[
        ...trendLegend(points, period, isColumns),
        hasSwitch && { label: "Switch to NERIS", mark: "line", dashes: "2 3" },
        mover !== undefined && ARROW_KEY,
      ]}
      note={[
        by === "kind" && kindsNote(mixOf(store, filter, spans)),
        hasSwitch &&
          isDetailed &&
          "NERIS lacks some of these codes, so their lines drop to zero although the calls go on. Split by kind of call to compare.",
      ]}
      explore={exploreLink(view, filter, { by: isTrendStep(period) ? period : "month", split: by })}
      grid={grid}
      isMadeUp={store.isDemo}
      controls={controls}
    >
      <ul className="multiples">
        {trends.map(({ key, calls, points: own }) => {
          const narrowed = narrowedTo(filter, by, key);
          const change = changes?.get(key);
          const steps = stepsOf(
            own,
            period,
            frame.switchDay,
            points.length <= 30 ? (point) => periodLink(view, narrowed, point) : undefined,
          );
          const href = view.link("/trends", narrowed, { period: view.parameters.period });
          return (
            <li key={key}>
              <h3>
                <Link href={href}>{shortLabelOf(by, key)}</Link>
              </h3>
              <p>
                {change
                  ? `${change.isBeyondChance ? `${arrowOf(change)} ` : ""}${counted(change.now.calls, "call")}, ${lowerFirst(changeLine(change))}`
                  : `${counted(calls, "call")} in all`}
              </p>
              <TrendChart
                steps={steps}
                href={href}
                color={colorOf(by, key, filter)}
                height={130}
                isSmall
                isColumns={isColumns}
              />
            </li>
          );
        })}
      </ul>
    </Figure>
  );
}
