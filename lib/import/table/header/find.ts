// Finds a table's header among its first rows: below any title, and on one row or two.
import { cellText } from "../../values/cell";
import { dateOrderOf, readStamp, US_CONVENTIONS } from "../../values/stamp";
import { filledCells, type Row } from "../table";
import { fieldNamedBy } from "./naming";

export interface Header extends Row {
  /** The rows that it was made from. `line` is that of the last. */
  rows: Row[];
}

const MOST_ROWS_ABOVE_HEADER = 40;

function holdsDate(row: Row): boolean {
  return filledCells(row).some(
    (cell) =>
      cell.length > 4 &&
      readStamp(cell, { ...US_CONVENTIONS, isDayFirst: dateOrderOf(cell) === "day-first" })?.day != null,
  );
}

function holdsNumber(row: Row): boolean {
  return filledCells(row).some((cell) => /^[\d.,$:-]+$/.test(cell));
}

function fieldsNamedIn(row: Row): number {
  return new Set(filledCells(row).flatMap((cell) => fieldNamedBy(cell) ?? [])).size;
}

/** "Loss" above "Property" and "Contents" names both. A group's name is dropped where it only obscures the one below. */
function twoRowHeader(upper: Row, lower: Row): Header {
  let group = "";
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, index) => {
    const [above, below] = [cellText(upper.cells[index]), cellText(lower.cells[index])];
    // A cell that is merged downward repeats itself, and spans no others.
    if (below === "" || below === above) {
      group = "";
      return above;
    }
    group = above || group;
    const both = `${group} ${below}`.trim();
    const isOnlyNamedAlone = !fieldNamedBy(both) && fieldNamedBy(below);
    return isOnlyNamedAlone && (above === "" || !fieldNamedBy(above) || cellText(upper.cells[index + 1]) === "")
      ? below
      : both;
  });
  return { line: lower.line, cells, rows: [upper, lower] };
}

/** Undefined where the table has none. */
export function findHeader(rows: Row[]): Header | undefined {
  const top = rows.slice(0, MOST_ROWS_ABOVE_HEADER);
  const widest = Math.max(0, ...top.map((row) => filledCells(row).length));
  const firstData = top.findIndex((row) => holdsDate(row) && filledCells(row).length > Math.max(2, widest / 2));
  const above = firstData < 0 ? top : top.slice(0, firstData);
  const [best] = above
    .filter((row) => !holdsDate(row))
    .map((row) => ({ row, named: fieldsNamedIn(row), filled: filledCells(row).length }))
    .filter(({ row, named, filled }) => named >= 2 || (filled > widest / 2 && !holdsNumber(row)))
    .sort((left, right) => right.named - left.named || right.filled - left.filled);
  if (!best) return undefined;

  const at = above.indexOf(best.row);
  const isHalf = (row: Row | undefined): row is Row =>
    row !== undefined && new Set(filledCells(row)).size >= 2 && !holdsDate(row) && !holdsNumber(row);
  const pairs = [at - 1, at].flatMap((first) => {
    const [upper, lower] = [above[first], above[first + 1]];
    return isHalf(upper) && isHalf(lower) ? [twoRowHeader(upper, lower)] : [];
  });
  const [pair] = pairs
    .filter((each) => fieldsNamedIn(each) > best.named)
    .sort((left, right) => fieldsNamedIn(right) - fieldsNamedIn(left));
  return pair ?? { ...best.row, rows: [best.row] };
}
