// The small trends beside headline figures.
import { pointsOn, trendFrame, usualPeriod, type TrendStep } from "@/lib/stats/questions/trend";
import type { View } from "../../_view/view";
import type { Spark } from "./sparkline";

/** Lays values on the whole periods of the page's dates. Undefined where too few are whole to show a trend. */
type SparkOf = (what: string, values: Map<string, number | null>, missing: 0 | null) => Spark | undefined;

export interface Sparks {
  step: TrendStep;
  sparkOf: SparkOf;
}

export function sparksFor({ store, coverage, filter }: View): Sparks {
  const frame = trendFrame(store, coverage, filter);
  const step = usualPeriod(frame);
  const all = pointsOn(frame, new Map(), step);
  const isWhole = ({ state }: (typeof all)[number]): boolean => state === "whole";
  const points = all.slice(all.findIndex(isWhole), all.findLastIndex(isWhole) + 1);
  const sparkOf: SparkOf = (what, values, missing) =>
    points.filter(isWhole).length < 3
      ? undefined
      : {
          label: `${what} by ${step}, ${points[0]?.label} to ${points.at(-1)?.label}`,
          values: points.map((point) => (isWhole(point) ? (values.get(point.key) ?? missing) : null)),
        };
  return { step, sparkOf };
}
