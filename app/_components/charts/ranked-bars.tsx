"use client";
import type { ReactNode } from "react";
import { Bar, BarChart, useChartWidth, XAxis, YAxis, type BarShapeProps } from "recharts";
import { useGo } from "../page/use-go";
import { BAR_HEADER_HEIGHT, BAR_ROW_HEIGHT, FILLING, fitted, textWidth } from "./metrics";
import { ShapeLink } from "./parts";

export interface RankedBar {
  code?: string;
  label: string;
  value: number;
  /** One for each header, set in columns at the right. */
  figures: string[];
  /** A figure that is set in bold, as the first is. */
  boldColumn?: number;
  /** A value to hold the bar against, such as a goal. It is drawn as a tick. */
  mark?: number;
  color: string;
  href: string;
}

interface RankedBarsProps {
  bars: RankedBar[];
  headers: string[];
  /** The value of a full bar, for charts that stand side by side. */
  most?: number;
}

const TEXT_SIZE = 14.5;
const CODE_WIDTH = 35;

/** The right edge of each column of figures, and then the left edge of the first. */
function useColumnEdges({ bars, headers }: RankedBarsProps): { rights: number[]; left: number; width: number } {
  const width = useChartWidth() ?? 0;
  const gap = width < 420 ? 9 : 18;
  const widths = headers.map(
    (header, column) =>
      gap +
      Math.max(textWidth(header, 12), ...bars.map(({ figures }) => textWidth(figures[column] ?? "", TEXT_SIZE + 0.5))),
  );
  const edgeAfter = (column: number): number =>
    width - 2 - widths.slice(column + 1).reduce((sum, each) => sum + each, 0);
  return { rights: headers.map((_, column) => edgeAfter(column)), left: edgeAfter(-1), width };
}

function largestOf({ bars, most = 0 }: RankedBarsProps): number {
  return Math.max(most, ...bars.map(({ value, mark = 0 }) => Math.max(value, mark))) || 1;
}

function Headers(props: RankedBarsProps): ReactNode {
  const { rights } = useColumnEdges(props);
  return props.headers.map((header, column) => (
    <text key={header} x={rights[column]} y={12} textAnchor="end" className="chart-note">
      {header}
    </text>
  ));
}

function Row({ shape, go, ...props }: RankedBarsProps & { shape: BarShapeProps; go(href: string): void }): ReactNode {
  const { rights, left, width } = useColumnEdges(props);
  const bar = props.bars[shape.index];
  if (!bar) return null;
  const top = BAR_HEADER_HEIGHT + shape.index * BAR_ROW_HEIGHT;
  const indent = bar.code ? CODE_WIDTH : 0;
  const spoken = props.headers.flatMap((header, column) =>
    bar.figures[column] ? [`${header.toLowerCase()} ${bar.figures[column]}`] : [],
  );
  return (
    <ShapeLink href={bar.href} go={go} label={`${bar.code ?? ""} ${bar.label}: ${spoken.join(", ")}`.trim()}>
      <rect className="hit" x={0} y={top} width={width} height={BAR_ROW_HEIGHT - 1} />
      {bar.code && (
        <text x={2} y={top + 16} className="bar-text soft">
          {bar.code}
        </text>
      )}
      <text x={2 + indent} y={top + 16} className="bar-text bar-name">
        {fitted(bar.label, TEXT_SIZE, left - indent - 2)}
      </text>
      {bar.figures.map((figure, column) => (
        <text
          key={column}
          x={rights[column]}
          y={top + 16}
          textAnchor="end"
          className={`bar-text ${column === 0 || column === bar.boldColumn ? "strong" : "soft"}`}
        >
          {figure}
        </text>
      ))}
      <rect x={shape.x} y={top + 22} width={Math.max(1.5, shape.width)} height={8} fill={bar.color} />
      {bar.mark !== undefined && (
        <rect
          x={1 + ((width - 4) * bar.mark) / largestOf(props)}
          y={top + 20}
          width={2}
          height={12}
          fill="var(--ink)"
        />
      )}
    </ShapeLink>
  );
}

/** Each name stands above its bar, where a long one has room even on a phone. */
export function RankedBars(props: RankedBarsProps): ReactNode {
  const { go, loading } = useGo();
  return (
    <>
      {loading}
      <BarChart
        {...FILLING}
        data={props.bars}
        layout="vertical"
        margin={{ top: BAR_HEADER_HEIGHT, left: 2, right: 2, bottom: 0 }}
      >
        <XAxis type="number" hide domain={[0, largestOf(props)]} />
        <YAxis type="category" hide />
        <Headers {...props} />
        <Bar
          dataKey="value"
          isAnimationActive={false}
          minPointSize={1}
          shape={(shape: BarShapeProps) => <Row shape={shape} go={go} {...props} />}
        />
      </BarChart>
    </>
  );
}
