"use client";
import type { ReactNode } from "react";
import {
  Bar,
  ComposedChart,
  Line,
  Tooltip,
  usePlotArea,
  XAxis,
  type BarShapeProps,
  type DotItemDotProps,
} from "recharts";
import { counted, formatCount } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { useGo } from "../use-go";
import { FILLING, textWidth } from "./metrics";
import { CountAxis, Tip } from "./parts";

export interface Step {
  label: string;
  /** Null for a gap. */
  value: number | null;
  /** On a step with a value, why it is not whole. It is then drawn hollow, and the line passes it by. */
  note?: string;
  before?: number | null;
  href?: string;
}

interface TrendChartProps {
  steps: Step[];
  colour: string;
  /** Where a click leads on a step that has no address of its own. */
  href?: string;
  isColumns?: boolean;
  /** For small multiples: fewer ticks, and no words in the plot. */
  isSmall?: boolean;
}

function useStepWidth(steps: Step[]): number {
  return (usePlotArea()?.width ?? 0) / steps.length;
}

function Gaps({ steps, isSmall }: TrendChartProps): ReactNode {
  const plot = usePlotArea();
  const stepWidth = useStepWidth(steps);
  if (!plot) return null;
  return steps.map(({ value, note = "" }, start) => {
    if (value !== null || (start > 0 && steps[start - 1]?.value === null)) return null;
    const end = steps.findIndex((step, index) => index > start && step.value !== null);
    const width = ((end < 0 ? steps.length : end) - start) * stepWidth;
    const lines = upperFirst(note).split(/ (?=for )/);
    const hasRoom = !isSmall && lines.every((line) => textWidth(line, 12) < width);
    return (
      <g key={start} transform={`translate(${plot.x + start * stepWidth},${plot.y})`}>
        <rect className="gap" width={width} height={plot.height} />
        {hasRoom &&
          lines.map((line, index) => (
            <text
              key={line}
              x={width / 2}
              y={plot.height / 2 + index * 15 - 12}
              textAnchor="middle"
              className="chart-note"
            >
              {line}
            </text>
          ))}
      </g>
    );
  });
}

function Mark({ dot, steps, colour, isSmall }: TrendChartProps & { dot: DotItemDotProps }): ReactNode {
  const stepWidth = useStepWidth(steps);
  const { cx, cy, index } = dot;
  const step = steps[index];
  if (step?.value == null || cx === undefined || cy === undefined) return null;
  const isJoined = [steps[index - 1], steps[index + 1]].some((other) => other?.value != null && !other.note);
  if (!step.note)
    return stepWidth < 14 && isJoined ? null : <circle cx={cx} cy={cy} r={isSmall ? 2 : 3} fill={colour} />;
  const words = step.note.replace(" so far", "").replace("reports may be missing", "thin");
  const label = textWidth(words, 12) <= stepWidth * 1.25 ? words : stepWidth > 24 ? "part" : "";
  return (
    <g>
      <circle cx={cx} cy={cy} r={isSmall ? 2.5 : 4} fill="var(--paper)" stroke={colour} strokeWidth={1.5} />
      {!isSmall && (
        <text x={cx} y={cy - 9} textAnchor="middle" className="chart-note">
          {label}
        </text>
      )}
    </g>
  );
}

function Column({ shape, steps, colour, isSmall }: TrendChartProps & { shape: BarShapeProps }): ReactNode {
  const stepWidth = useStepWidth(steps);
  const { x, y, width, height, index } = shape;
  const step = steps[index];
  if (step?.value == null) return null;
  const figure = formatCount(step.value);
  const label = [step.note ? `${figure} (part)` : figure, step.note ? "part" : ""].find(
    (text) => textWidth(text, 12) < stepWidth - 2,
  );
  return (
    <g>
      <rect
        x={x}
        y={y}
        width={width}
        height={height}
        fill={step.note ? "var(--paper)" : colour}
        stroke={step.note ? colour : undefined}
        strokeDasharray="3 2"
      />
      {!isSmall && (
        <text x={x + width / 2} y={y - 5} textAnchor="middle" className="chart-note">
          {label}
        </text>
      )}
    </g>
  );
}

function tipOf(step: Step | undefined): ReactNode {
  if (!step) return null;
  const { label, value, note, before } = step;
  return (
    <Tip
      title={label}
      lines={[
        value !== null && counted(value, "call"),
        note && upperFirst(note),
        before != null && `${formatCount(before)} the year before`,
      ]}
    />
  );
}

export function TrendChart(props: TrendChartProps): ReactNode {
  const { steps, colour, isColumns = false, isSmall = false } = props;
  const { go, loading } = useGo();
  const data = steps.map((step, index) => ({ ...step, index, whole: step.note ? null : step.value }));
  const januaries = data.filter(({ label }) => /^(Jan|Q1) /.test(label)).map(({ index }) => index);
  const isByYear = steps.length > 18 && januaries.length >= 2;
  const still = { isAnimationActive: false, activeDot: false };
  return (
    <>
      {loading}
      <ComposedChart
        {...FILLING}
        className="clickable"
        data={data}
        margin={{ top: isSmall ? 8 : 20, right: 8, bottom: 0, left: 0 }}
        onClick={({ activeIndex }) => {
          const href = steps[Number(activeIndex ?? -1)]?.href ?? props.href;
          if (href) go(href);
        }}
      >
        <Gaps {...props} />
        <CountAxis tickCount={isSmall ? 3 : 5} />
        <XAxis
          dataKey="index"
          scale="band"
          ticks={isByYear ? januaries : data.filter(({ label }) => label !== "").map(({ index }) => index)}
          tickFormatter={(index: number) =>
            (isByYear ? steps[index]?.label.replace(/^\S+ /, "") : steps[index]?.label) ?? ""
          }
          interval="preserveStartEnd"
          minTickGap={10}
          stroke="var(--rule-strong)"
        />
        <Tooltip
          isAnimationActive={false}
          filterNull={false}
          cursor={{ stroke: "var(--rule-strong)" }}
          content={({ label }) => tipOf(steps[Number(label)])}
        />
        {isColumns ? (
          <Bar
            dataKey="value"
            isAnimationActive={false}
            maxBarSize={72}
            shape={(shape: BarShapeProps) => <Column shape={shape} {...props} />}
          />
        ) : (
          <>
            <Line {...still} dataKey="before" stroke="var(--soft)" strokeDasharray="4 4" dot={false} />
            <Line {...still} dataKey="whole" stroke={colour} strokeWidth={isSmall ? 1.5 : 2} dot={false} />
            <Line
              {...still}
              dataKey="value"
              stroke="none"
              dot={(dot: DotItemDotProps) => <Mark key={dot.index} dot={dot} {...props} />}
            />
          </>
        )}
      </ComposedChart>
    </>
  );
}
