import type { ReactNode } from "react";
import { Link } from "../page/link";
import { Sparkline, type Spark } from "./sparkline";

export interface Tile {
  label: string;
  value: string;
  href: string;
  spark?: Spark;
  /** Short lines below the figure. Empty ones are dropped. */
  lines: (string | false | null | undefined)[];
}

export function Tiles({ tiles }: { tiles: Tile[] }): ReactNode {
  return (
    <ul className="tiles">
      {tiles.map(({ label, value, href, spark, lines }) => (
        <li key={label}>
          <Link href={href}>
            <span className="tile-label">{label}</span> <span className="tile-value">{value}</span>
          </Link>
          {spark && <Sparkline {...spark} />}
          {lines.map((line) => line && <p key={line}>{line}</p>)}
        </li>
      ))}
    </ul>
  );
}
