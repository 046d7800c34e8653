// Chooses the incident number. A wrong one makes one call of several, so the rows that share a value must bear it out.
import { quoted } from "@/lib/text/words";
import { plainDigits } from "../../values/amount";
import { dayText } from "@/lib/text/clock";
import { readNerisDepartment, readNerisIncidentId } from "../../values/neris-id";
import { leavesOpen, NAMED } from "../header/naming";
import type { Choosing } from "./choosing";
import type { ColumnProfile } from "./profile";

const HOURS_OF_ONE_CALL = 3;

function isIdentifier(value: string): boolean {
  if (readNerisDepartment(value)) return readNerisIncidentId(value) !== null;
  return (
    /\d/.test(value) &&
    value.length <= 60 &&
    !/\d:\d\d|[a-z]{3} [a-z]{3}|^\d{3} (- )?[a-z]{3}|^\d+\/\d+\/\d+$|^-?\d+\.\d{4}\d*$/i.test(value)
  );
}

/** 1, 2, 3 and so on, which an export gives its rows afresh each time. */
export function countsRows({ distinct, filled, cells }: ColumnProfile): boolean {
  const numbers = distinct.map(Number);
  return (
    distinct.length === filled && filled === cells.length && Math.max(...numbers) - Math.min(...numbers) === filled - 1
  );
}

function daysOf(choosing: Choosing): (number | null)[] {
  const [alarm, date] = [choosing.columnOf("alarm")?.times, choosing.columnOf("date")?.times];
  return (alarm ?? date)?.stamps.map((stamp, row) => stamp?.day ?? date?.stamps[row]?.day ?? null) ?? [];
}

/** Whether it is made as departments make theirs: the call's own year, then a count. */
function beginsWithYear(column: ColumnProfile, days: (number | null)[]): boolean {
  if (column.distinct.length < column.filled / 6 || (column.times && !column.times.isBare)) return false;
  const matching = column.cells.filter((cell, row) => {
    const year = Number(dayText(days[row] ?? 0).slice(2, 4));
    const [, written] = /^[A-Z]{0,4}[- ]?(?:20)?(\d\d)(?:-\d{3,8}|\d{5,8})$/i.exec(plainDigits(cell)) ?? [];
    return Math.abs(Number(written) - year - 0.5) < 1 || readNerisIncidentId(cell) !== null;
  });
  return matching.length >= column.filled * 0.95 && column.fill >= 0.9 && column.times?.shape !== "date";
}

/** Whether many of the rows that share a value and a day lie too far apart in time to be one call. */
function joinsOtherCalls(column: ColumnProfile, choosing: Choosing, days: (number | null)[]): boolean {
  const alarms = choosing.columnOf("alarm")?.times?.stamps;
  const firstSeconds = new Map<string, number>();
  let apart = 0;
  column.cells.forEach((cell, row) => {
    const [key, second] = [`${days[row]} ${cell}`, alarms?.[row]?.second];
    if (cell === "" || second == null) return;
    if (Math.abs(second - (firstSeconds.get(key) ?? second)) > HOURS_OF_ONE_CALL * 3600) apart++;
    if (!firstSeconds.has(key)) firstSeconds.set(key, second);
  });
  const isFewValues = column.filled >= 50 && column.distinct.length <= 5 && new Set(days).size > 10;
  return isFewValues || (apart >= 5 && apart > column.filled * 0.2);
}

export function chooseNumber(choosing: Choosing): void {
  const days = daysOf(choosing);
  choosing.choose(
    "number",
    (column) => {
      const named = column.header.named.number;
      const isOpen = leavesOpen("number", column.header);
      if ((named < NAMED.faintly && !isOpen) || column.share(isIdentifier) < 0.5) return null;
      if (joinsOtherCalls(column, choosing, days)) {
        if (named >= NAMED.fully)
          choosing.remarks.say(
            `${quoted(column.name)} was not used as the incident number, since different calls share its values.`,
          );
        return null;
      }
      const isVaried = column.distinct.length >= column.filled / 6 && !countsRows(column);
      const isCalledSo = named >= NAMED.partly && column.hasWord("incident") && column.hasWord("id", "number");
      const isProven = isOpen && (beginsWithYear(column, days) || (isCalledSo && isVaried && column.fill >= 0.9));
      const isWorthAsking = isVaried && column.hasWord("id", "number");
      if (named < NAMED.fully && !isProven && !isWorthAsking) return null;
      return { score: named + 0.2 * column.fill + (isProven ? 0.02 : 0), isEnough: named >= NAMED.fully || isProven };
    },
    choosing.free(),
  );
}
