import type { CSSProperties, ReactNode } from "react";
import { formatCell, type Grid } from "@/lib/text/grid";
import { Link } from "../page/link";

/** The darkest shade leaves the figure on it readable. */
const DEEPEST_SHADE = 52;

interface HeatTableProps {
  /** The first column labels the rows, and the rest are figures. */
  grid: Grid;
  label: string;
  /** One for each column of counts. Given these, each column is shaded against its own largest cell. */
  colors?: string[];
  className?: string;
  /** Puts a * after the figure, which the legend must explain. */
  isStarred?(row: number, column: number): boolean;
}

export function HeatTable({ grid, label, colors, className = "", isStarred }: HeatTableProps): ReactNode {
  const largestIn = (column: number): number =>
    Math.max(Number.MIN_VALUE, ...grid.rows.map(({ cells }) => Number(cells[column] ?? 0)));
  const largests = grid.columns.map((_, column) => (column === 0 ? 0 : largestIn(column)));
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
          {grid.rows.map(({ cells, links }, row) => (
            <tr key={cells[0]}>
              {grid.columns.map(({ header, format }, column) => {
                const text = formatCell(cells[column] ?? null, format) + (isStarred?.(row, column) ? " *" : "");
                const href = links?.[column];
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
