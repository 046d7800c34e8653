"use client";
// Each chart, loaded only by a page that shows it. Its room is kept meanwhile, so that nothing jumps.
import dynamic from "next/dynamic";
import type { ComponentProps, ReactNode } from "react";
import { BAR_HEADER_HEIGHT, BAR_ROW_HEIGHT } from "./metrics";

const Bars = dynamic(async () => (await import("./ranked-bars")).RankedBars, { ssr: false });
const Trend = dynamic(async () => (await import("./trend-chart")).TrendChart, { ssr: false });
const Lines = dynamic(async () => (await import("./lines-chart")).LinesChart, { ssr: false });
const Matrix = dynamic(async () => (await import("./risk-matrix")).RiskMatrix, { ssr: false });

const Ground = dynamic(async () => (await import("./map/call-map")).CallMap, { ssr: false });

function Room({ height, children }: { height: number; children: ReactNode }): ReactNode {
  return (
    <div className="chart" style={{ height }}>
      {children}
    </div>
  );
}

export function RankedBars(props: ComponentProps<typeof Bars>): ReactNode {
  return (
    <Room height={BAR_HEADER_HEIGHT + props.bars.length * BAR_ROW_HEIGHT}>
      <Bars {...props} />
    </Room>
  );
}

export function TrendChart({ height = 280, ...props }: ComponentProps<typeof Trend> & { height?: number }): ReactNode {
  return (
    <Room height={height}>
      <Trend {...props} />
    </Room>
  );
}

export function LinesChart({ height = 280, ...props }: ComponentProps<typeof Lines> & { height?: number }): ReactNode {
  return (
    <Room height={height}>
      <Lines {...props} />
    </Room>
  );
}

export function RiskMatrix(props: ComponentProps<typeof Matrix>): ReactNode {
  return (
    <Room height={430}>
      <Matrix {...props} />
    </Room>
  );
}

export function CallMap(props: ComponentProps<typeof Ground>): ReactNode {
  return (
    <div className="chart map">
      <Ground {...props} />
    </div>
  );
}
