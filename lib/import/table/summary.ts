// Tells a summary, with totals by month or by type, from a list of calls.
import { MONTH_NAMES } from "@/lib/text/calendar";
import { cellText } from "../values/cell";
import type { Choosing } from "./columns/choosing";
import { countsRows } from "./columns/number";
import type { ColumnProfile } from "./columns/profile";
import { isTotalLabel } from "./printed-rows";
import type { SampledTable } from "./sample";
import { filledCells, type Row } from "./table";

/** It is tested on a column's key. */
export const COUNT_HEADER =
  /^(grand)?(totals?|counts?)$|^(count|sum)of|^(total|numberof)?(calls|incidents|runs)$|^(call|incident|run)count$/;
/** Unlike a bare "Total", it can count nothing but calls. */
export const CALL_COUNT_HEADER = /^(numberof|no|num|total)?(calls|incidents|runs)(count)?$|^(call|incident|run)?count$/;
const FIGURE = /^[$£]?[\d,.]+%?$/;
const YEAR = /^(?:FY ?)?(?:19|20)\d\d(?:[-/]\d\d)?$/i;
const ROWS_AT_TOP = 5;

/** "2024", "2024/25", "2024-03", "Mar" or "March 2024". */
function isPeriod(text: string): boolean {
  const name = /^([a-z]{3,9})\.?(?:[ -]\d\d(?:\d\d)?)?$/i.exec(text)?.[1]?.toLowerCase();
  return YEAR.test(text) || (name !== undefined && MONTH_NAMES.some((month) => month.toLowerCase().startsWith(name)));
}

function headsPeriods(row: Row): boolean {
  const cells = filledCells(row);
  return new Set(cells.filter(isPeriod)).size >= 2 && cells.filter(isPeriod).length >= cells.length / 2;
}

function holdsFigures(column: ColumnProfile): boolean {
  return column.share((value) => FIGURE.test(value)) >= 0.7 && column.share(isPeriod) < 0.7;
}

/** A table with an address, a point or a time of day lists calls, whatever else it has. */
function listsCalls({ header }: SampledTable, choosing: Choosing): boolean {
  return (
    choosing.hasValues("address", "street", "latitude", "point") ||
    choosing.profiles.some(({ filled, times }) => filled > 0 && times?.shape === "moment" && !times.isBare) ||
    (header !== undefined && choosing.hasValues("alarm") && choosing.columnOf("alarm")?.times?.shape !== "date")
  );
}

/** A count for each day and type has all that a call needs, and each of its rows would pass for one call. */
export function countsCallsByDay(sampled: SampledTable, choosing: Choosing): boolean {
  const isCount = (column: ColumnProfile): boolean =>
    CALL_COUNT_HEADER.test(column.key) && !countsRows(column) && column.share((value) => Number(value) > 1) >= 0.2;
  return choosing.free().some(isCount) && !choosing.hasValues("number") && !listsCalls(sampled, choosing);
}

/** For a table that lacks a date or a type. */
export function isTableOfTotals(sampled: SampledTable, choosing: Choosing): boolean {
  const { header, sample: top } = sampled;
  const columns = choosing.profiles.filter(({ filled }) => filled > 0);
  const figures = columns.filter(holdsFigures);
  if (listsCalls(sampled, choosing) || figures.length === 0) return false;
  if ([...(header?.rows ?? []), ...top.slice(0, ROWS_AT_TOP)].some(headsPeriods)) return true;
  if (figures.some(({ key, distinct }) => COUNT_HEADER.test(key) && distinct.length > 1)) return true;
  const labels = columns.filter((column) => !figures.includes(column));
  const isByPeriod = labels.length === 1 && labels.every((column) => column.share(isPeriod) >= 0.7);
  const hasTotalRow = top.some(({ cells }) => labels.some(({ index }) => isTotalLabel(cellText(cells[index]))));
  return !(header && choosing.hasValues("number")) && (isByPeriod || (hasTotalRow && figures.length >= labels.length));
}

export function totalsProblem(tableName: string): string {
  return `${tableName} looks like a table of totals. Runsheet needs the calls themselves: export a list with a row for each call, with its date and its type.`;
}
