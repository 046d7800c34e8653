import type { ReactNode } from "react";

export interface LegendItem {
  label: string;
  mark: "line" | "box" | "tick" | "hatched" | "hollow" | "gap" | "none";
  color?: string;
  /** A line's, as SVG writes them. */
  dashes?: string;
}

function Swatch({ mark, color = "var(--ink)", dashes }: LegendItem): ReactNode {
  if (mark === "none") return null;
  return (
    <svg width={mark === "line" ? 26 : 14} height={12} aria-hidden>
      {mark === "line" && <path d="M0 6h26" stroke={color} strokeWidth={2} strokeDasharray={dashes} />}
      {mark === "box" && <rect width={14} height={12} fill={color} />}
      {mark === "gap" && <rect width={14} height={12} className="gap" />}
      {mark === "tick" && <rect x={6} width={2} height={12} fill={color} />}
      {mark === "hatched" && <path d="M0 6l6-6M1 12l12-12M8 12l6-6" stroke="var(--rule-strong)" />}
      {mark === "hollow" && (
        <rect x={1} y={1} width={12} height={10} fill="none" stroke={color} strokeDasharray="3 2" />
      )}
    </svg>
  );
}

export function Legend({ items }: { items: LegendItem[] }): ReactNode {
  return (
    items.length > 0 && (
      <ul className="legend">
        {items.map((item) => (
          <li key={item.label}>
            <Swatch {...item} />
            {item.label}
          </li>
        ))}
      </ul>
    )
  );
}
