import type { CSSProperties, ReactNode } from "react";
import { formatCell, type Grid } from "@/lib/text/grid";
import { Link } from "../page/link";

/** The darkest shade leaves the figure on it readable. */
const DEEPEST_SHADE = 52;

interface HeatTableProps {
  /** The first column labels the rows, and the rest are counts. */
  grid: Grid;
  label: string;
  /** One for each column of counts. Given these, each column is shaded against its own largest cell. */
  colors?: string[];
  className?: string;
}

export function HeatTable({ grid, label, colors, className = "" }: HeatTableProps): ReactNode {
  const largestIn = (column: number): number =>
    Math.max(1, ...grid.rows.map(({ cells }) => Number(cells[column] ?? 0)));
  const largests = grid.columns.map((_, column) => (column === 0 ? 1 : largestIn(column)));
  const shadeOf = (value: number, column: number): CSSProperties => {
    const share = value / (colors ? (largests[column] ?? 1) : Math.max(...largests));
    return {
      background: `color-mix(in srgb, ${colors?.[column - 1] ?? "var(--heat)"} ${Math.round(share * DEEPEST_SHADE)}%, transparent)`,
    };
  };
  return (
    <div className={`table-scroll heat ${className}`} role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {grid.columns.map(({ header }) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {grid.rows.map(({ cells, links }) => (
            <tr key={cells[0]}>
              {grid.columns.map(({ header, format }, column) => {
                const [text, href] = [formatCell(cells[column] ?? null, format), links?.[column]];
                const content = href ? <Link href={href}>{text}</Link> : text;
                return column === 0 ? (
                  <th key={header} scope="row">
                    {content}
                  </th>
                ) : (
                  <td key={header} style={shadeOf(Number(cells[column] ?? 0), column)}>
                    {content}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
