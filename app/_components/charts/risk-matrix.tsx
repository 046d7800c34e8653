"use client";
import type { ReactNode } from "react";
import { CartesianGrid, Scatter, ScatterChart, usePlotArea, XAxis, YAxis, type ScatterShapeProps } from "recharts";
import { CONSEQUENCE_NAMES, HIGH_CONSEQUENCE } from "@/lib/codes/topics";
import { formatRate } from "@/lib/text/numbers";
import { useGo } from "../page/use-go";
import { FILLING, fitted, textWidth } from "./metrics";
import { ShapeLink } from "./parts";

export interface RiskPoint {
  label: string;
  callsPerYear: number;
  consequence: number;
  isUrgent: boolean;
  href: string;
}

interface RiskMatrixProps {
  points: RiskPoint[];
  /** Calls a year, below which a topic is rare. */
  frequent: number;
}

/** Calls a year run by powers of ten. None at all has a place of its own, left of the least. */
const NONE = -1.7;
const positionOf = (callsPerYear: number): number =>
  callsPerYear === 0 ? NONE : Math.max(-1.2, Math.log10(callsPerYear));
const RATINGS = [1, 2, 3, 4, 5];

/** Each topic has a line of its own within its rating's band, so that no two labels meet. */
function placePoints(points: RiskPoint[]): { rows: (RiskPoint & { x: number; y: number })[]; edges: number[] } {
  const edges = [0];
  const rows = RATINGS.flatMap((rating) => {
    const band = points
      .filter(({ consequence }) => consequence === rating)
      .sort((left, right) => right.callsPerYear - left.callsPerYear);
    const floor = edges.at(-1) ?? 0;
    edges.push(floor + Math.max(1, band.length) + 0.6);
    return band.map((point, index) => ({ ...point, x: positionOf(point.callsPerYear), y: floor + index + 0.8 }));
  });
  return { rows, edges };
}

function DangerCorner({ across, down }: { across: number; down: number }): ReactNode {
  const plot = usePlotArea();
  return (
    plot && <rect className="danger" x={plot.x} y={plot.y} width={plot.width * across} height={plot.height * down} />
  );
}

function Point({
  point,
  shape: { cx = 0, cy = 0 },
  go,
}: {
  point: RiskPoint;
  shape: ScatterShapeProps;
  go(href: string): void;
}): ReactNode {
  const plot = usePlotArea();
  const [roomLeft, roomRight] = plot ? [cx - plot.x - 9, plot.x + plot.width - cx - 9] : [0, 0];
  const isLeft = textWidth(point.label, 13) > roomRight && roomLeft > roomRight;
  const color = point.isUrgent ? "var(--accent)" : "var(--bar)";
  return (
    <ShapeLink
      href={point.href}
      go={go}
      label={`${point.label}: ${formatRate(point.callsPerYear)} calls a year, ${CONSEQUENCE_NAMES[point.consequence]?.toLowerCase()} consequence`}
    >
      {point.isUrgent ? (
        <path d={`M${cx} ${cy - 6}l6 6l-6 6l-6 -6z`} fill={color} />
      ) : (
        <circle cx={cx} cy={cy} r={4} fill={point.callsPerYear === 0 ? "var(--paper)" : color} stroke={color} />
      )}
      <text x={cx + (isLeft ? -9 : 9)} y={cy + 4} textAnchor={isLeft ? "end" : "start"} className="point-text bar-name">
        {fitted(point.label, 13, isLeft ? roomLeft : roomRight)}
      </text>
    </ShapeLink>
  );
}

export function RiskMatrix({ points, frequent }: RiskMatrixProps): ReactNode {
  const { go, loading } = useGo();
  const { rows, edges } = placePoints(points);
  const top = edges.at(-1) ?? 1;
  const [left, right] = [NONE - 0.25, Math.max(2, positionOf(frequent), ...rows.map(({ x }) => x)) + 0.35];
  const middles = RATINGS.map((rating) => ((edges[rating - 1] ?? 0) + (edges[rating] ?? 0)) / 2);
  const powers = [-1, 0, 1, 2, 3, 4, 5, 6].filter((power) => power < right);
  return (
    <>
      {loading}
      <ScatterChart {...FILLING} margin={{ top: 4, right: 4, bottom: 16, left: 0 }}>
        <DangerCorner
          across={(positionOf(frequent) - left) / (right - left)}
          down={1 - (edges[HIGH_CONSEQUENCE - 1] ?? 0) / top}
        />
        <CartesianGrid vertical={false} horizontalValues={edges} stroke="var(--rule)" />
        <XAxis
          type="number"
          dataKey="x"
          domain={[left, right]}
          ticks={[NONE, ...powers]}
          interval={0}
          tickFormatter={(power: number) => (power === NONE ? "None" : formatRate(10 ** power))}
          stroke="var(--rule-strong)"
          label={{ value: "Calls a year", position: "insideBottom", offset: -10, className: "chart-note" }}
        />
        <YAxis
          type="number"
          dataKey="y"
          width={62}
          domain={[0, top]}
          ticks={middles}
          interval={0}
          tickFormatter={(middle: number) => CONSEQUENCE_NAMES[middles.indexOf(middle) + 1] ?? ""}
          axisLine={false}
          tickLine={false}
        />
        <Scatter
          data={rows}
          isAnimationActive={false}
          shape={(shape: ScatterShapeProps) => <Point point={shape.payload as RiskPoint} shape={shape} go={go} />}
        />
      </ScatterChart>
    </>
  );
}
