// Signs that the figures would mislead, although each column was read as it stands.
import { quoted } from "@/lib/text/words";
import { readAmount, readCount } from "../../values/amount";
import { readMark } from "../../values/cell";
import { NAMED } from "../header/naming";
import { CALL_COUNT_HEADER } from "../summary";
import type { Choosing } from "./choosing";
import type { ColumnProfile } from "./profile";

/** State Plane feet name no zone, so no program can tell where they are. */
function gridCoordinates(choosing: Choosing): string[] {
  if (choosing.hasValues("latitude", "point")) return [];
  const [x, y] = (["longitude", "latitude"] as const).map((field) =>
    choosing.profiles.find(
      (column) =>
        column.header.named[field] >= NAMED.partly && column.share((value) => Math.abs(Number(value)) > 1000) >= 0.5,
    ),
  );
  return x && y
    ? [
        `${quoted(x.name)} and ${quoted(y.name)} hold a local grid, such as State Plane feet, and were left out. For a map, export latitude and longitude.`,
      ]
    : [];
}

function twelveHourClock(choosing: Choosing): string[] {
  const alarm = choosing.columnOf("alarm");
  const hours =
    alarm?.times?.stamps.flatMap((stamp) => (stamp?.second == null ? [] : [Math.floor(stamp.second / 3600)])) ?? [];
  if (
    !alarm ||
    choosing.hasValues("am-pm") ||
    new Set(hours).size < 10 ||
    hours.length < 25 ||
    hours.some((hour) => hour < 1 || hour > 12)
  )
    return [];
  return [
    `${quoted(alarm.name)} has no time after 12:59 and no AM or PM, so afternoon calls count as morning ones. Export it again on a 24-hour clock.`,
  ];
}

/** A dispatch log may name each unit's department, and not the call's. */
function callsInSeveralDepartments(choosing: Choosing): string[] {
  const [number, place] = [choosing.columnOf("number"), choosing.columnOf("address")];
  const department = choosing.columnOf("fdid") ?? choosing.columnOf("department");
  if (!number || !place || !department) return [];
  const first = new Map<string, string>();
  const shared = department.cells.filter((name, row) => {
    if (!name || !number.cells[row] || !place.cells[row]) return false;
    const call = `${number.cells[row]} ${place.cells[row]}`;
    if (!first.has(call)) first.set(call, name);
    return first.get(call) !== name;
  });
  if (shared.length < 3) return [];
  return [
    `Some calls are listed under more than one ${quoted(department.name)}, and count once for each. If that column names each unit's department, choose no column for it, and each call will count once.`,
  ];
}

/** Separate calls do not begin in the same second at one address. Rows that name their unit, or time it, are joined as they are stored. */
function unnumberedUnitRows(choosing: Choosing): string[] {
  const time = choosing.columnOf("received") ?? choosing.columnOf("alarm");
  const place = choosing.columnOf("address") ?? choosing.columnOf("street");
  const stamps = time?.times?.stamps ?? [];
  const isJoined =
    choosing.hasValues("unit") || (choosing.hasValues("unit-en-route") && choosing.hasValues("received"));
  if (choosing.hasValues("number") || !time || !place || isJoined) return [];
  const same = [time, place, choosing.columnOf("date"), choosing.columnOf("type"), choosing.columnOf("dispatch-type")];
  const rows = [...stamps.keys()].filter((row) => stamps[row]?.second && place.cells[row] !== "");
  const distinctIn = (columns: (ColumnProfile | undefined)[]): number =>
    new Set(rows.map((row) => columns.map((column) => column?.cells[row]).join("\n"))).size;
  // Rows that are alike in every cell are copies, and have a warning of their own.
  const repeats = distinctIn(choosing.profiles) - distinctIn(same);
  if (repeats < Math.max(3, rows.length * 0.01)) return [];
  return [
    "This looks like a row for each unit: rows share one time and address. With no incident number, each row counts as a call, so the count is too high. Export it again with the incident number.",
  ];
}

function hasAny(column: ColumnProfile, holds: (value: string) => boolean): boolean {
  return column.distinct.slice(0, 200).some(holds);
}

function doubtOf(choosing: Choosing, column: ColumnProfile): string[] {
  const name = quoted(column.name);
  const isLoss =
    column.hasWord("loss") &&
    !column.hasWord("ytd", "cumulative", "running") &&
    hasAny(column, (value) => (readAmount(value) ?? 0) >= 100);
  if (isLoss && choosing.hasValues("property-loss", "contents-loss", "total-loss") && !choosing.hasValues("total-loss"))
    return [
      `${name} is not read, so any loss that only it holds is left out. If the file has a total, choose that as the total loss.`,
    ];
  const isVoided = column.hasWord("deleted", "void", "voided")
    ? hasAny(column, (value) => readMark(value) === true)
    : column.hasWord("status") && hasAny(column, (value) => /^(deleted|void(ed)?|duplicate)$/i.test(value));
  if (isVoided)
    return [
      `${name} marks some rows as deleted or void, and they are counted like the rest. Remove them from the file if they are not calls.`,
    ];
  return CALL_COUNT_HEADER.test(column.key) && hasAny(column, (value) => (readCount(value) ?? 0) > 1)
    ? [`${name} looks like a count of calls, but each row counts as one call. Export a row for each call.`]
    : [];
}

export function doubtsOf(choosing: Choosing): string[] {
  return [
    ...gridCoordinates(choosing),
    ...twelveHourClock(choosing),
    ...callsInSeveralDepartments(choosing),
    ...unnumberedUnitRows(choosing),
    ...choosing.free().flatMap((column) => doubtOf(choosing, column)),
  ];
}
