"use client";
import { useRef, useState, type ReactNode } from "react";
import type { Grid } from "@/lib/text/grid";
import { DataTable } from "../tables/data-table";

export interface FigureProps {
  /** States the finding. */
  title: string;
  /** States the filter, and anything that the reader must know to trust the figure. */
  caption: string;
  grid: Grid;
  isMadeUp: boolean;
  /** Stands between the heading and the chart. */
  controls?: ReactNode;
  more?: ReactNode;
  className?: string;
  /** The chart. Without one, the figure is its table. */
  children?: ReactNode;
}

export function Figure({
  title,
  caption,
  grid,
  isMadeUp,
  controls,
  more,
  className,
  children,
}: FigureProps): ReactNode {
  const [wantsTable, setWantsTable] = useState(false);
  const figure = useRef<HTMLElement>(null);
  const name = isMadeUp ? `made up ${title}` : title;
  return (
    <figure ref={figure} className={className}>
      <figcaption>
        <h2>{title}</h2>
        <p>{isMadeUp ? `Made-up data. ${caption}` : caption}</p>
      </figcaption>
      {controls}
      {wantsTable || !children ? <DataTable grid={grid} label={title} /> : children}
      <div className="figure-tools">
        {more}
        <span>
          {children && (
            <button type="button" onClick={() => setWantsTable(!wantsTable)}>
              {wantsTable ? "Chart" : "Table"}
            </button>
          )}
          <button type="button" onClick={async () => (await import("./download")).saveCsv(grid, name)}>
            CSV
          </button>
          <button
            type="button"
            onClick={async () => figure.current && (await import("./download")).savePng(figure.current, name)}
          >
            PNG
          </button>
        </span>
      </div>
    </figure>
  );
}
