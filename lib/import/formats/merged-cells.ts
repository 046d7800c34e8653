// A cell that is merged downward stands for each row that it covers, but only the first of them holds its value.
import { formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { LIMITS } from "../bytes/limits";
import type { Row } from "../table/table";

export interface MergedRange {
  firstLine: number;
  lastLine: number;
  /** The leftmost, from 0. No value is ever copied across. */
  column: number;
  isWide: boolean;
}

export function checkMergedRanges(name: string, count: number): void {
  if (count > LIMITS.mergedRanges)
    throw new Refusal(
      `${name} has more merged cells than the limit of ${formatCount(LIMITS.mergedRanges)}. Export it one year at a time.`,
    );
}

/** Midnight is how a workbook's date with no time is written. */
function hasTime(text: string): boolean {
  return /\d:\d\d/.test(text) && !text.endsWith("T00:00:00");
}

/** Whether a row that has `own` values is a record, to which the values merged from above belong. */
function isRecord(own: string[], merged: string[]): boolean {
  // The lower part of a tall row or a title.
  if (own.length === 0) return false;
  // The second row of a header.
  if (![...own, ...merged].some((text) => /\d/.test(text))) return false;
  // Text that wrapped: filled in, the row would be its call again, with half a title for a type.
  const isOnlyText = own.every((text) => /\p{L}{2}/u.test(text) && !hasTime(text));
  return !(isOnlyText && merged.some(hasTime));
}

/** Gives a function that fills a sheet's rows in place. It must be given every row, in order. */
export function mergedCellFiller(ranges: MergedRange[]): (row: Row) => void {
  const waiting = ranges
    .filter((range) => range.lastLine > range.firstLine)
    .sort((left, right) => right.firstLine - left.firstLine);
  let open: (MergedRange & { value: string })[] = [];
  return ({ line, cells }) => {
    if (open.length === 0 && (waiting.at(-1)?.firstLine ?? Infinity) > line) return;
    const own = cells.filter((cell) => cell.trim() !== "");
    open = open.filter(({ lastLine }) => lastLine >= line);
    if (
      isRecord(
        own,
        open.map(({ value }) => value),
      )
    ) {
      for (const { column, value } of open) {
        while (cells.length <= column) cells.push("");
        if (cells[column]?.trim() === "") cells[column] = value;
      }
    }
    for (let range = waiting.at(-1); range && range.firstLine <= line; range = waiting.at(-1)) {
      waiting.pop();
      const value = range.firstLine === line ? (cells[range.column] ?? "") : "";
      const isTitle = range.isWide && own.length < 3;
      if (value !== "" && !isTitle) open.push({ ...range, value });
    }
  };
}
