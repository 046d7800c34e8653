// Rows of a text file with more cells than its header, where the cause is certain and the cells can be put right.
import type { Header } from "./header/find";
import type { Row } from "./table";

/** A pair of coordinates that was not quoted, and so was split at its comma: "(41.9" and " -87.6)". */
function withPairsRejoined(row: Row): Row {
  const cells: string[] = [];
  for (const cell of row.cells) {
    const isSecondHalf = /^ ?-?[\d.]+[)\]]$/.test(cell) && /[([]-?[\d.]+$/.test(cells.at(-1) ?? "");
    cells.push(isSecondHalf ? `${cells.pop()},${cell}` : cell);
  }
  return { ...row, cells };
}

export function fittedTo(width: number): (row: Row) => Row {
  return (row) => (row.cells.length > width ? withPairsRejoined(row) : row);
}

/** Some statistics programs number the rows in a first column, and give that column no header. */
export function withRowNumberColumn(header: Header, below: Row[]): Header {
  const isNumbered = ({ cells }: Row, index: number): boolean =>
    cells.length === header.cells.length + 1 && cells[0] === String(index + 1) && cells.at(-1) !== "";
  const rows = below.map(fittedTo(header.cells.length)).slice(0, 20);
  return rows.length >= 3 && rows.every(isNumbered) ? { ...header, cells: ["", ...header.cells] } : header;
}
