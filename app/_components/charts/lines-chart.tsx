"use client";
import type { ReactNode } from "react";
import { Line, LineChart, Tooltip, XAxis } from "recharts";
import { formatCell, type CellFormat } from "@/lib/text/grid";
import { useGo } from "../page/use-go";
import { FILLING } from "./metrics";
import { CountAxis, Tip } from "./parts";

export interface DrawnLine {
  label: string;
  /** One for each step. Null leaves a gap. */
  values: (number | null)[];
  color: string;
  dashes?: string;
  isThin?: boolean;
}

interface LinesChartProps {
  /** `title` is the step's full name, where `label` is cut short for the axis. */
  steps: { label: string; title?: string; href: string | null }[];
  lines: DrawnLine[];
  format?: CellFormat;
}

export function LinesChart({ steps, lines, format = "count" }: LinesChartProps): ReactNode {
  const { go, loading } = useGo();
  const data = steps.map((_, index) => ({ index, ...lines.map(({ values }) => values[index]) }));
  const tipOf = (index: number): ReactNode => (
    <Tip
      title={steps[index]?.title ?? steps[index]?.label ?? ""}
      lines={lines.map(({ label, values }) => `${label}: ${formatCell(values[index] ?? null, format)}`)}
    />
  );
  return (
    <>
      {loading}
      <LineChart
        {...FILLING}
        className="clickable"
        data={data}
        margin={{ top: 10, right: 8, bottom: 0, left: 0 }}
        onClick={({ activeIndex }) => {
          const href = steps[Number(activeIndex ?? -1)]?.href;
          if (href) go(href);
        }}
      >
        <CountAxis values={lines.flatMap(({ values }) => values)} format={format} />
        <XAxis
          dataKey="index"
          scale="band"
          stroke="var(--rule-strong)"
          minTickGap={8}
          interval="preserveStartEnd"
          tickFormatter={(index: number) => steps[index]?.label ?? ""}
        />
        <Tooltip
          isAnimationActive={false}
          filterNull={false}
          content={({ label }) => label !== undefined && tipOf(Number(label))}
        />
        {lines.map(({ label, color, dashes, isThin }, at) => (
          <Line
            key={label}
            dataKey={String(at)}
            isAnimationActive={false}
            stroke={color}
            strokeWidth={isThin ? 1.2 : 2.2}
            strokeDasharray={dashes}
            dot={{ r: isThin || steps.length > 60 ? 1.2 : 2.5, strokeDasharray: "none", stroke: "none", fill: color }}
            activeDot={false}
          />
        ))}
      </LineChart>
    </>
  );
}
