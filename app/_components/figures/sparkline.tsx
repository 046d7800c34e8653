import type { ReactNode } from "react";

export interface Spark {
  /** Null for a period with no figure. */
  values: (number | null)[];
  /** Says what is drawn, for someone who cannot see it or points at it. */
  label: string;
  /** Rare things are drawn as columns. */
  isColumns?: boolean;
}

const [WIDTH, HEIGHT] = [140, 26];

/** A small trend. Its scale starts at zero, so that a small swing looks small. */
export function Sparkline({ values, label, isColumns }: Spark): ReactNode {
  const [step, most] = [WIDTH / values.length, Math.max(...values.map((value) => value ?? 0)) || 1];
  const topOf = (value: number): string => (HEIGHT - 1 - ((HEIGHT - 3) * value) / most).toFixed(1);
  const path = values.map((value, at) => {
    const x = ((at + 0.5) * step).toFixed(1);
    if (value === null) return "";
    return isColumns
      ? `M${x} ${HEIGHT - 1}V${topOf(value)}`
      : `${values[at - 1] == null ? "M" : "L"}${x} ${topOf(value)}h0`;
  });
  return (
    <svg className="spark" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img">
      <title>{label}</title>
      <path d={`M0 ${HEIGHT - 0.5}H${WIDTH}`} stroke="var(--rule)" />
      <path
        d={path.join("")}
        fill="none"
        stroke="var(--bar)"
        strokeWidth={isColumns ? Math.min(8, step * 0.6) : 1.6}
        strokeLinecap={isColumns ? "butt" : "round"}
        strokeLinejoin="round"
      />
    </svg>
  );
}
