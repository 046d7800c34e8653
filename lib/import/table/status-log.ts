// Recognizes a log with a row for each change of a unit's status, where one column holds every kind of time.
import { DAY_SECONDS } from "@/lib/text/calendar";
import { quoted } from "@/lib/text/words";
import type { StatusTimes } from "../record/times";
import { cellText } from "../values/cell";
import { readStamp } from "../values/stamp";
import { readUnitStatus, STATUS_FIELDS } from "../values/unit-status";
import type { Choosing } from "./columns/choosing";
import type { ColumnProfile } from "./columns/profile";
import type { TableRows } from "./conventions";
import type { Row } from "./table";

export interface StatusLog {
  status: ColumnProfile;
  time: ColumnProfile;
}

const LEAST_SHARE = 0.05;
const CALLS_FOLLOWED = 100;
const LONGEST_RESPONSE_SECONDS = 3600;
const TIME_WORDS = ["date", "time", "status", "log", "event", "unit", "change", "action"];

function shareOfStatus(column: ColumnProfile, field: string): number {
  return column.share((value) => readUnitStatus(value) === field);
}

/** The rows of some calls, from all through the table. A sample seldom holds two of one call. */
async function rowsOfSomeCalls({ sample, all }: TableRows, call: ColumnProfile): Promise<Row[][]> {
  const calls = new Map(call.distinct.slice(0, CALLS_FOLLOWED).map((key): [string, Row[]] => [key, []]));
  for await (const batch of all?.() ?? [sample])
    for (const row of batch) {
      const rows = calls.get(cellText(row.cells[call.index]));
      if (rows && rows.length < CALLS_FOLLOWED) rows.push(row);
    }
  return [...calls.values()];
}

/** A list of calls with their present status has no call that is both dispatched and, a little later, on scene. */
function timesStatuses(calls: Row[][], { status, time }: StatusLog): boolean {
  const conventions = { isDayFirst: false, clockDigits: 0, ...time.times?.spelling } as const;
  const secondsAt = (rows: Row[], field: string): number[] =>
    rows
      .filter(({ cells }) => readUnitStatus(cells[status.index] ?? "") === field)
      .flatMap(({ cells }) => {
        const text = cellText(cells[time.index]);
        return (readStamp(text, conventions) ?? readStamp(text, { ...conventions, isDayFirst: true }))?.second ?? [];
      });
  const timed = calls.filter((rows) => {
    const [dispatches, arrivals] = [secondsAt(rows, "unit-dispatched"), secondsAt(rows, "arrival")];
    const gaps = arrivals.flatMap((end) => dispatches.map((start) => (end - start + DAY_SECONDS) % DAY_SECONDS));
    return gaps.some((gap) => gap > 0 && gap <= LONGEST_RESPONSE_SECONDS);
  });
  return timed.length > 0 && timed.length >= calls.length * 0.3;
}

export async function findStatusLog(rows: TableRows, choosing: Choosing): Promise<StatusLog | null> {
  if (choosing.hasValues("arrival", "unit-arrived") || choosing.choices.arrival !== undefined) return null;
  const byHeader = (left: ColumnProfile, right: ColumnProfile): number => left.key.localeCompare(right.key, "en");
  const [status] = choosing.profiles
    .filter((column) => ["unit-dispatched", "arrival"].every((field) => shareOfStatus(column, field) >= LEAST_SHARE))
    .sort(byHeader);
  const call = choosing.columnOf("number") ?? choosing.columnOf("address") ?? choosing.columnOf("unit");
  if (!status || !call) return null;
  const calls = await rowsOfSomeCalls(rows, call);
  const isStatusTime = (column: ColumnProfile): boolean =>
    column === choosing.columnOf("alarm") || column.header.words.every((word) => TIME_WORDS.includes(word));
  const time = choosing.profiles
    .filter((column) => column.times && column.times.shape !== "date" && isStatusTime(column))
    .sort(byHeader)
    .find((column) => timesStatuses(calls, { status, time: column }));
  return time ? { status, time } : null;
}

export function problemWithStatusLog({ status }: StatusLog, choosing: Choosing, tableName: string): string | undefined {
  const isTyped =
    choosing.hasValues("type", "type-title", "neris-type") ||
    (choosing.hasValues("dispatch-type") && choosing.columnOf("dispatch-type") !== status);
  const lacking = !choosing.hasValues("number") ? "number" : isTyped ? undefined : "type";
  return (
    lacking &&
    `${tableName} has a row for each change of ${quoted(status.name)}, and no incident ${lacking}. Export it again with the incident ${lacking}, or with a row for each call or unit.`
  );
}

/** Gives the column of times to each field that has no other, for the rows with that field's status. */
export function takeStatusTimes({ status, time }: StatusLog, choosing: Choosing): StatusTimes {
  const fields = STATUS_FIELDS.filter(
    (field) => (choosing.isOpen(field) || choosing.columnOf(field) === time) && shareOfStatus(status, field) > 0,
  );
  for (const field of fields) choosing.columns[field] = time.index;
  choosing.remarks.say(
    `The file has a row for each change of status, so ${quoted(status.name)} says which time ${quoted(time.name)} gives.`,
  );
  return { index: status.index, fields };
}
