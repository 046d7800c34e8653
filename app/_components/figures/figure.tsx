"use client";
import { useState, type ReactNode } from "react";
import type { Grid } from "@/lib/text/grid";
import { Link } from "../page/link";
import { DataTable } from "../tables/data-table";
import { Legend, type LegendItem } from "./legend";
import { joinLines, Method, type Lines } from "./method";
import { Slide } from "./slide";

export interface FigureProps {
  /** States the finding. */
  title: string;
  /** What is drawn, and under which filter. It goes on a slide too. */
  caption: Lines;
  /** What changes the reading. */
  note?: Lines;
  /** Stands behind "How this is counted". */
  method?: Lines;
  legend?: (LegendItem | false)[];
  /** The address of the same question in Explore. */
  explore?: string;
  grid: Grid;
  isMadeUp: boolean;
  /** Stands between the heading and the chart. */
  controls?: ReactNode;
  more?: ReactNode;
  className?: string;
  /** The chart. Without one, the figure is its table. */
  children?: ReactNode;
}

export function Figure(props: FigureProps): ReactNode {
  const { title, caption, note, legend = [], explore, grid, isMadeUp, className, children } = props;
  const [wantsTable, setWantsTable] = useState(false);
  const [picture, setPicture] = useState<"saving" | "failed" | null>(null);
  const name = isMadeUp ? `made up ${title}` : title;
  const body =
    wantsTable || !children ? (
      <DataTable grid={grid} label={title} />
    ) : (
      <>
        <Legend items={legend.filter((item) => item !== false)} />
        {children}
      </>
    );
  return (
    <figure className={className}>
      <figcaption>
        <h2>{title}</h2>
        <p>{joinLines(caption)}</p>
      </figcaption>
      {props.controls}
      {body}
      {joinLines(note) && <p className="figure-note">{joinLines(note)}</p>}
      <div className="figure-tools">
        {props.more}
        <span>
          {explore && <Link href={explore}>Explore</Link>}
          {children && (
            <button type="button" onClick={() => setWantsTable(!wantsTable)}>
              {wantsTable ? "Chart" : "Table"}
            </button>
          )}
          <button type="button" onClick={async () => (await import("./download")).saveCsv(grid, name)}>
            CSV
          </button>
          <button type="button" title="A PNG file for a slide" onClick={() => setPicture("saving")}>
            Picture
          </button>
        </span>
      </div>
      <Method lines={props.method} />
      {picture === "failed" && (
        <p role="alert" className="outcome fault">
          The picture could not be made. Print the page, or download the CSV.
        </p>
      )}
      {picture === "saving" && (
        <Slide fileName={name} onDone={(isSaved) => setPicture(isSaved ? null : "failed")}>
          <h2>{title}</h2>
          <p className="slide-caption">{joinLines([isMadeUp && "Made-up data.", joinLines(caption)])}</p>
          {body}
        </Slide>
      )}
    </figure>
  );
}
