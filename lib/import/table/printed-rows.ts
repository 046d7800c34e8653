// The rows that a printed report has and a plain table lacks: totals, footers, repeated headers and wrapped text.
import { looksLikeAddress } from "@/lib/text/address";
import { cellText } from "../values/cell";
import { continuesTitle, isKnownType } from "../values/code-cell";
import type { Header } from "./header/find";
import { headerKey } from "./header/words";
import type { Row } from "./table";

/** "Daily total", "Total for Station 1", "Count: 12". Not "Total Wine". */
const TOTAL =
  /^(?:[\p{L}\d/.'-]+ ){0,3}(?:sub-?)?totals?\s*(?:$|[:=(\d]|(?:for|by|of|calls|incidents|runs|count|loss|records)\b)|^(?:count|sum|average)\s*(?:$|[:=]|of\b)/iu;
const PAGE_MARK =
  /^(?:page \d|printed|generated|exported|run (?:date|on)|report|end of|records?\b|continued|\(?[\d,]+ (?:rows?|records?|incidents?|calls?)\b)/i;

export function isTotalLabel(text: string): boolean {
  return TOTAL.test(text);
}

export function isPageMark(text: string): boolean {
  return PAGE_MARK.test(text);
}

export function isHeaderAgain(header: Header | undefined): (row: Row) => boolean {
  const tests = (header?.rows ?? []).map(({ cells }) => {
    const [at, text] = [cells.findIndex((cell) => headerKey(cell) !== ""), cells.map(headerKey).join("")];
    const first = headerKey(cells[at] ?? "");
    return (row: Row) => headerKey(row.cells[at] ?? "") === first && row.cells.map(headerKey).join("") === text;
  });
  return (row) => tests.some((test) => test(row));
}

const MOST_WRAPPED_CELLS = 3;
/** A report wraps only text that fills its column. */
const SHORTEST_WRAPPED = 20;

/** The columns of a row's text, where it has so little that it may be the rest of the row above. */
function fewFilledColumns({ cells }: Row): number[] {
  const filled: number[] = [];
  for (let index = 0; index < cells.length; index++)
    if (cells[index] !== "" && cellText(cells[index]) !== "" && filled.push(index) > MOST_WRAPPED_CELLS) return [];
  return filled;
}

function goesOnWith(start: string, rest: string): boolean {
  if (continuesTitle(start, rest)) return true;
  const isWords = /\p{L}{3}/u.test(start) && /\p{L}/u.test(rest) && !/\d:\d\d|\d[/-]\d+[/-]\d/.test(start + rest);
  return (
    isWords &&
    start.length >= SHORTEST_WRAPPED &&
    !isTotalLabel(rest) &&
    !isPageMark(rest) &&
    (!isKnownType(start) || looksLikeAddress(`${start} ${rest}`)) &&
    !isKnownType(rest)
  );
}

/** The row above with this one's text joined to it, or null where this is a row of its own. */
function joinedTo(above: Row, row: Row): Row | null {
  const columns = row.fault ? [] : fewFilledColumns(row);
  if (columns.length === 0 || above.cells.filter((cell) => cellText(cell) !== "").length < columns.length + 2)
    return null;
  if (!columns.every((index) => goesOnWith(cellText(above.cells[index]), cellText(row.cells[index])))) return null;
  return {
    ...above,
    cells: above.cells.map((cell, index) => (columns.includes(index) ? `${cell.trimEnd()} ${row.cells[index]}` : cell)),
  };
}

/** Joins text that a report wrapped onto a row of its own to the row that it belongs to. */
export async function* withWrappedCellsJoined(batches: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  // A batch waits for the next, whose first row may belong to its last.
  let waiting: Row[] = [];
  for await (const rows of batches) {
    const whole: Row[] = [];
    for (const row of rows) {
      const above = whole.length > 0 ? whole : waiting;
      const last = above.at(-1);
      const joined = last && joinedTo(last, row);
      if (joined) above[above.length - 1] = joined;
      else whole.push(row);
    }
    yield whole.length > 0 ? waiting : [];
    if (whole.length > 0) waiting = whole;
  }
  yield waiting;
}
