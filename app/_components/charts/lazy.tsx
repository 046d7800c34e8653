"use client";
// Each chart, loaded only by a page that shows it. Its room is kept meanwhile, so that nothing jumps.
import dynamic from "next/dynamic";
import type { ComponentProps, ReactNode } from "react";
import { BAR_HEADER_HEIGHT, BAR_ROW_HEIGHT } from "./metrics";

const LazyBars = dynamic(async () => (await import("./ranked-bars")).RankedBars, { ssr: false });
const LazyTrend = dynamic(async () => (await import("./trend-chart")).TrendChart, { ssr: false });
const LazyLines = dynamic(async () => (await import("./lines-chart")).LinesChart, { ssr: false });
const LazyMatrix = dynamic(async () => (await import("./risk-matrix")).RiskMatrix, { ssr: false });

const LazyMap = dynamic(async () => (await import("./map/call-map")).CallMap, { ssr: false });

function Room({ height, children }: { height: number; children: ReactNode }): ReactNode {
  return (
    <div className="chart" style={{ height }}>
      {children}
    </div>
  );
}

export function RankedBars(props: ComponentProps<typeof LazyBars>): ReactNode {
  return (
    <Room height={BAR_HEADER_HEIGHT + props.bars.length * BAR_ROW_HEIGHT}>
      <LazyBars {...props} />
    </Room>
  );
}

export function TrendChart({
  height = 280,
  ...props
}: ComponentProps<typeof LazyTrend> & { height?: number }): ReactNode {
  return (
    <Room height={height}>
      <LazyTrend {...props} />
    </Room>
  );
}

export function LinesChart({
  height = 280,
  ...props
}: ComponentProps<typeof LazyLines> & { height?: number }): ReactNode {
  return (
    <Room height={height}>
      <LazyLines {...props} />
    </Room>
  );
}

export function RiskMatrix(props: ComponentProps<typeof LazyMatrix>): ReactNode {
  return (
    <Room height={430}>
      <LazyMatrix {...props} />
    </Room>
  );
}

export function CallMap(props: ComponentProps<typeof LazyMap>): ReactNode {
  return (
    <div className="chart map">
      <LazyMap {...props} />
    </div>
  );
}
