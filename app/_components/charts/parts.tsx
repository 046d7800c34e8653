"use client";
// Pieces that several charts share.
import type { MouseEvent, ReactNode } from "react";
import { CartesianGrid, YAxis } from "recharts";
import { countTicks } from "@/lib/text/axis";
import { formatCount } from "@/lib/text/numbers";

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

/** Counts up the side, always from zero. */
export function CountAxis({ values, steps }: { values: (number | null | undefined)[]; steps?: number }): ReactNode {
  const ticks = countTicks(Math.max(0, ...values.map((value) => value ?? 0)), steps);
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
        tickFormatter={formatCount}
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
