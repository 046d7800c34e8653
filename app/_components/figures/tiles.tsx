import type { ReactNode } from "react";
import { Link } from "../page/link";

export interface Tile {
  label: string;
  value: string;
  href: string;
  /** Short lines below the figure. Empty ones are dropped. */
  lines: (string | false | null | undefined)[];
}

export function Tiles({ tiles }: { tiles: Tile[] }): ReactNode {
  return (
    <ul className="tiles">
      {tiles.map(({ label, value, href, lines }) => (
        <li key={label}>
          <Link href={href}>
            <span className="tile-label">{label}</span> <span className="tile-value">{value}</span>
          </Link>
          {lines.map((line) => line && <p key={line}>{line}</p>)}
        </li>
      ))}
    </ul>
  );
}
