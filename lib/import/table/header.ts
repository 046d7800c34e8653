import { FIELD_NAMES, FIELDS, type Field } from "../record/inputs";
import { cellText } from "../values/cell";
import { readStamp } from "../values/stamp";
import type { Row } from "./table";

/** A header with only its letters and digits, in lower case, and without a vendor's "Basic" and "(FD1.21)". */
export function headerKey(header: string): string {
  return cellText(header)
    .toLowerCase()
    .replace(/\((fd|e)[\w. ]*\d\)|^basic[ _.-]+/g, "")
    .replace(/#/g, "number")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const PATTERNS = new Map(
  FIELD_NAMES.map((field) => [
    field,
    [headerKey(FIELDS[field].label), ...FIELDS[field].headers].map((pattern) => new RegExp(`^(?:${pattern})$`)),
  ]),
);

/** How well a header's key names the field: 0 is best, and -1 is not at all. */
export function rankOf(field: Field, key: string): number {
  return PATTERNS.get(field)?.findIndex((pattern) => pattern.test(key)) ?? -1;
}

function knownHeadersIn({ cells }: Row): number {
  const keys = new Set(cells.map(headerKey));
  return [...keys].filter((key) => key !== "" && FIELD_NAMES.some((field) => rankOf(field, key) >= 0)).length;
}

function filledCells({ cells }: Row): string[] {
  return cells.map(cellText).filter((cell) => cell !== "");
}

function holdsDate(row: Row): boolean {
  return filledCells(row).some((cell) => cell.length > 4 && readStamp(cell)?.day != null);
}

const MOST_ROWS_ABOVE_HEADER = 40;

/** The position among `rows` of the header, below any title, or -1 where the table has none. */
export function findHeader(rows: Row[]): number {
  const top = rows.slice(0, MOST_ROWS_ABOVE_HEADER);
  const widest = Math.max(0, ...top.map((row) => filledCells(row).length));
  const firstData = top.findIndex((row) => holdsDate(row) && filledCells(row).length > Math.max(2, widest / 2));
  const candidates = (firstData < 0 ? top : top.slice(0, firstData))
    .map((row, index) => ({ index, row, known: knownHeadersIn(row), filled: filledCells(row).length }))
    .filter(({ row, known, filled }) => !holdsDate(row) && (known >= 2 || filled > widest / 2))
    .filter(({ row, known }) => known >= 2 || filledCells(row).every((cell) => !/^[\d.,$-]+$/.test(cell)));
  return candidates.sort((left, right) => right.known - left.known || right.filled - left.filled)[0]?.index ?? -1;
}
