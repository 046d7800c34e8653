"use client";
// Pieces that several charts share.
import type { MouseEvent, ReactNode } from "react";
import { CartesianGrid, YAxis } from "recharts";
import { countTicks } from "@/lib/text/axis";
import { formatCell, type CellFormat } from "@/lib/text/grid";
import { formatDollarsBriefly } from "@/lib/text/numbers";

/** A link inside a chart. A plain click stays in the app, and any other does what it does on a link. */
export function ShapeLink({
  href,
  label,
  go,
  children,
}: {
  href: string;
  label: string;
  go(href: string): void;
  children: ReactNode;
}): ReactNode {
  function follow(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    go(href);
  }
  return (
    <a href={href} className="shape-link" onClick={follow}>
      <title>{label}</title>
      {children}
    </a>
  );
}

interface CountAxisProps {
  values: (number | null | undefined)[];
  steps?: number;
  format?: CellFormat;
}

/** Counts, dollars or whole minutes up the side, always from zero. */
export function CountAxis({ values, steps, format = "count" }: CountAxisProps): ReactNode {
  const [largest, unit] = [Math.max(0, ...values.map((value) => value ?? 0)), format === "seconds" ? 60 : 1];
  const ticks = countTicks(largest / unit, steps).map((tick) => tick * unit);
  return (
    <>
      <CartesianGrid vertical={false} stroke="var(--rule)" />
      <YAxis
        width="auto"
        domain={[0, ticks.at(-1) ?? 1]}
        ticks={ticks}
        interval={0}
        axisLine={false}
        tickLine={false}
        tickFormatter={(tick: number) => (format === "dollars" ? formatDollarsBriefly(tick) : formatCell(tick, format))}
      />
    </>
  );
}

export function Tip({ title, lines }: { title: string; lines: (string | false | undefined)[] }): ReactNode {
  return (
    <div className="tip">
      <strong>{title}</strong>
      {lines.map((line) => line && <div key={line}>{line}</div>)}
    </div>
  );
}
