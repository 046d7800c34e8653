"use client";
import { useId, type ReactNode } from "react";
import {
  Area,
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
import { useGo } from "../page/use-go";
import { FILLING, textWidth } from "./metrics";
import { CountAxis, Tip } from "./parts";

export interface Step {
  label: string;
  /** Its name on the axis, where that is shorter. */
  tick?: string;
  /** Null for a gap. */
  value: number | null;
  /** On a step with a value, why it is not whole. It then has no point on the line, where it would look like a fall. */
  note?: string;
  /** Drawn in the plot: the lines of words over a gap, or the one line along a step that is not whole. */
  plotNote?: string[];
  /** The year that begins here. A long axis shows only these. */
  year?: string;
  before?: number | null;
  href?: string;
  /** A forecast, on a step without a value. */
  expected?: number;
  band?: [low: number, high: number];
  /** Upright lines, each `at` this fraction of the way through the step. */
  marks?: { label: string; at: number }[];
}

interface TrendChartProps {
  steps: Step[];
  color: string;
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
  return steps.map(({ value, plotNote: lines = [], band }, start) => {
    if (value !== null || band || (start > 0 && steps[start - 1]?.value === null)) return null;
    const end = steps.findIndex((step, index) => index > start && step.value !== null);
    const width = ((end < 0 ? steps.length : end) - start) * stepWidth;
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
              className="chart-note haloed"
            >
              {line}
            </text>
          ))}
      </g>
    );
  });
}

function PartBands({ steps, isSmall }: TrendChartProps): ReactNode {
  const plot = usePlotArea();
  const width = useStepWidth(steps);
  const hatching = useId();
  if (!plot) return null;
  return (
    <>
      <pattern id={hatching} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width={1.5} height={6} fill="var(--rule)" />
      </pattern>
      {steps.map(({ value, note, plotNote: [words = ""] = [] }, index) => {
        if (value === null || !note) return null;
        const isUpright = textWidth(words, 12) < width - 4;
        return (
          <g key={index} transform={`translate(${plot.x + index * width},${plot.y})`}>
            <rect x={0.5} width={Math.max(1, width - 1)} height={plot.height} fill={`url(#${hatching})`} />
            {!isSmall && width >= 11 && (
              <text
                transform={`translate(${width / 2},${plot.height / 2}) rotate(${isUpright ? 0 : -90})`}
                dy={4}
                textAnchor="middle"
                className="chart-note haloed"
              >
                {textWidth(words, 12) < plot.height || isUpright ? words : counted(value, "call")}
              </text>
            )}
          </g>
        );
      })}
    </>
  );
}

function UprightMarks({ steps, isSmall }: TrendChartProps): ReactNode {
  const plot = usePlotArea();
  const width = useStepWidth(steps);
  if (!plot) return null;
  const uprights = steps
    .flatMap(({ marks = [] }, index) =>
      marks.map(({ label, at }) => ({ label, x: (index + at) * width, room: textWidth(label, 12) + 6 })),
    )
    .sort((left, right) => left.x - right.x);
  // A label that would run into an earlier one goes a line lower.
  const lineEnds: number[] = [];
  return uprights.map(({ label, x, room }, index) => {
    const isLeft = x + room > Math.min(plot.width, uprights[index + 1]?.x ?? Infinity) && x + plot.x > room;
    const free = lineEnds.findIndex((end) => end <= (isLeft ? x - room : x));
    const line = free < 0 ? lineEnds.length : free;
    lineEnds[line] = isLeft ? x : x + room;
    return (
      <g key={index} className="upright" transform={`translate(${plot.x + x},${plot.y})`}>
        <line y1={isSmall ? 0 : -16} y2={plot.height} stroke="var(--ink)" strokeDasharray="2 3" />
        {!isSmall && (
          <text
            x={isLeft ? -5 : 5}
            y={14 * line - 7}
            textAnchor={isLeft ? "end" : "start"}
            className="chart-note haloed"
          >
            {label}
          </text>
        )}
      </g>
    );
  });
}

/** Points are marked where there is room, and always where no line leads to one. */
function Mark({
  dot: { cx, cy, index },
  steps,
  color,
  isSmall,
}: TrendChartProps & { dot: DotItemDotProps }): ReactNode {
  const stepWidth = useStepWidth(steps);
  const isWhole = (step: Step | undefined): boolean => step?.value != null && !step.note;
  const isJoined = isWhole(steps[index - 1]) || isWhole(steps[index + 1]);
  return (
    isWhole(steps[index]) &&
    (stepWidth >= 14 || !isJoined) && <circle cx={cx} cy={cy} r={isSmall ? 2 : 3} fill={color} />
  );
}

function Column({ shape, steps, color, isSmall }: TrendChartProps & { shape: BarShapeProps }): ReactNode {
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
        fill={step.note ? "var(--paper)" : color}
        stroke={step.note ? color : undefined}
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
  const { label, value, note, before, expected, band } = step;
  return (
    <Tip
      title={label}
      lines={[
        value !== null && counted(value, "call"),
        band && `About ${formatCount(expected ?? null)}, likely ${formatCount(band[0])} to ${formatCount(band[1])}`,
        note && upperFirst(note),
        before != null && `${formatCount(before)} a year earlier`,
      ]}
    />
  );
}

export function TrendChart(props: TrendChartProps): ReactNode {
  const { steps, color, isColumns = false, isSmall = false } = props;
  const { go, loading } = useGo();
  const data = steps.map((step, index) => ({ ...step, index, whole: step.note ? null : step.value }));
  const yearStarts = data.filter(({ year }) => year).map(({ index }) => index);
  const isByYear = steps.length > 18 && yearStarts.length >= 2;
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
        {!isColumns && <PartBands {...props} />}
        <UprightMarks {...props} />
        <CountAxis
          values={steps.flatMap(({ value, before, band }) => [value, before, band?.[1]])}
          steps={isSmall ? 3 : 6}
        />
        <XAxis
          dataKey="index"
          scale="band"
          ticks={isByYear ? yearStarts : data.filter(({ label }) => label !== "").map(({ index }) => index)}
          tickFormatter={(index: number) =>
            (isByYear ? steps[index]?.year : (steps[index]?.tick ?? steps[index]?.label)) ?? ""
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
            <Area {...still} dataKey="band" stroke="none" fill={color} fillOpacity={0.18} />
            <Line {...still} dataKey="expected" stroke={color} strokeWidth={2} strokeDasharray="5 3" dot={false} />
            <Line
              {...still}
              dataKey="before"
              stroke="var(--soft)"
              strokeDasharray="4 4"
              dot={{ r: 1.8, stroke: "none", fill: "var(--soft)" }}
            />
            <Line
              {...still}
              dataKey="whole"
              stroke={color}
              strokeWidth={isSmall ? 1.5 : 2}
              dot={(dot: DotItemDotProps) => <Mark key={dot.index} dot={dot} {...props} />}
            />
          </>
        )}
      </ComposedChart>
    </>
  );
}
