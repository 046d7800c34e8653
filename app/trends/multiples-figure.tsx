import type { ReactNode } from "react";
import { kindsNote, mixOf } from "@/lib/stats/figures/mix";
import { changesBy } from "@/lib/stats/query/comparison";
import { dimensionOf, shortLabelOf, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf } from "@/lib/stats/query/filter";
import { nerisSwitchNote } from "@/lib/stats/query/neris-switch";
import { trendsBy, type Period, type TrendFrame } from "@/lib/stats/questions/trend";
import { formatChangeSize, type Grid } from "@/lib/text/grid";
import { counted } from "@/lib/text/numbers";
import { ARROW_KEY, briefChange } from "../_components/figures/change-words";
import { TrendChart } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { Link } from "../_components/page/link";
import { periodLink, stepsOf } from "../_components/figures/trend-figure";
import { colorOf } from "../_view/color";
import { narrowedTo } from "../_view/drill";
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
      return change?.isBeyondChance && change.change !== null && key !== UNKNOWN
        ? [{ key, change: change.change, size: Math.abs(change.now.calls - change.before.calls) }]
        : [];
    })
    .sort((left, right) => right.size - left.size);
  const kind = dimensionOf(by).title.toLowerCase();
  const title = mover
    ? `${shortLabelOf(by, mover.key)} moved most on the year before, ${mover.change > 0 ? "up" : "down"} ${formatChangeSize(mover.change)}`
    : spans && !spans.break
      ? `No ${kind} here changed by more than chance`
      : `Each ${kind} over time`;
  const grid: Grid = {
    columns: [
      { header: "Period", format: "text", isInOrder: true },
      ...trends.map(({ key }) => ({ header: shortLabelOf(by, key), format: "count" as const })),
      { header: "Note", format: "text" },
    ],
    rows: (trends[0]?.points ?? []).map((point, index) => ({
      cells: [point.label, ...trends.map(({ points }) => points[index]?.calls ?? null), point.note],
    })),
  };
  const caption = [
    `Calls by ${period}, each on its own scale. ${captionOf(filter)}.`,
    all.length > PANELS && `The largest ${PANELS} of ${all.length}.`,
    by === "kind" && kindsNote(mixOf(store, filter, spans)),
    spans?.caption,
    frame.switchDay && `${nerisSwitchNote(frame.switchDay)} A dotted line marks it.`,
    frame.switchDay &&
      (by === "category" || by === "type") &&
      "Where NERIS has no such code, a line drops to zero although the calls go on. Split by kind of call to compare.",
    mover && ARROW_KEY,
  ];
  return (
    <Figure
      title={title}
      caption={caption.filter(Boolean).join(" ")}
      grid={grid}
      isMadeUp={store.isDemo}
      controls={controls}
    >
      <ul className="multiples">
        {trends.map(({ key, calls, points }) => {
          const narrowed = narrowedTo(filter, by, key);
          const change = changes?.get(key);
          const steps = stepsOf(
            points,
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
                {counted(calls, "call")}
                {change && ` · ${briefChange(change)}`}
              </p>
              <TrendChart
                steps={steps}
                href={href}
                color={colorOf(by, key, filter)}
                height={130}
                isSmall
                isColumns={period !== "month" || points.filter(({ state }) => state === "whole").length < 2}
              />
            </li>
          );
        })}
      </ul>
    </Figure>
  );
}
