// The time for which a unit is staffed.
import type { UnitDetails } from "@/db/unit-choices";
import { dayNumberOf, WEEKDAY_NAMES, type DaySpan } from "@/lib/text/calendar";
import { listOf } from "@/lib/text/words";
import { formatHour } from "../../query/dimensions";
import { HOURS } from "../week";

type Staffing = Partial<Pick<UnitDetails, "staffedFrom" | "staffedTo" | "staffedDays">>;

/** From 0 for Monday. Day 0 was a Thursday. */
function weekdayIndexOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

function staffedLength({ staffedFrom, staffedTo }: Staffing): number {
  return ((staffedTo ?? 0) - (staffedFrom ?? 0) + 24) % 24 || 24;
}

/** `hour` is numbered from the epoch. A shift that runs past midnight belongs to the day on which it began. */
export function isStaffedAt(staffing: Staffing, hour: number): boolean {
  const sinceStart = hour - (staffing.staffedFrom ?? 0);
  const day = Math.floor(sinceStart / 24);
  return (
    sinceStart - 24 * day < staffedLength(staffing) &&
    (staffing.staffedDays?.includes(String(weekdayIndexOf(day) + 1)) ?? true)
  );
}

/** How many of the days are Mondays, Tuesdays and so on. */
export function daysByWeekday(spans: DaySpan[]): number[] {
  const days = WEEKDAY_NAMES.map(() => 0);
  for (const { from, to } of spans) {
    for (let day = dayNumberOf(from); day <= dayNumberOf(to); day++) {
      const weekday = weekdayIndexOf(day);
      days[weekday] = (days[weekday] ?? 0) + 1;
    }
  }
  return days;
}

/** For each hour of the day. Staffing can run past midnight. */
export function staffedSecondsByHour(staffing: Staffing, weekdays: number[]): number[] {
  const days = weekdays.reduce(
    (total, own, at) => total + ((staffing.staffedDays?.includes(String(at + 1)) ?? true) ? own : 0),
    0,
  );
  const [from, length] = [staffing.staffedFrom ?? 0, staffedLength(staffing)];
  return HOURS.map((hour) => ((hour - from + 24) % 24 < length ? days * 3600 : 0));
}

/** Null for a unit that is always staffed. */
export function staffingWords({ staffedFrom, staffedTo, staffedDays }: Staffing): string | null {
  const hours = staffedFrom != null && staffedTo != null && `${formatHour(staffedFrom)} to ${formatHour(staffedTo)}`;
  const names = [...(staffedDays ?? "")].map((key) => WEEKDAY_NAMES[Number(key) - 1]?.slice(0, 3) ?? "");
  return [hours, staffedDays === "12345" ? "weekdays" : listOf(names)].filter(Boolean).join(", ") || null;
}
