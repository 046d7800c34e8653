// The time for which a unit is staffed.
import type { UnitDetails } from "@/db/unit-choices";
import { dayNumberOf, WEEKDAY_NAMES, type DaySpan } from "@/lib/text/calendar";
import { listOf } from "@/lib/text/words";
import { formatHour } from "../../query/dimensions";
import { HOURS } from "../week";

type Staffing = Partial<Pick<UnitDetails, "staffedFrom" | "staffedTo" | "staffedDays">>;

/** How many of the days are Mondays, Tuesdays and so on. */
export function daysByWeekday(spans: DaySpan[]): number[] {
  const days = WEEKDAY_NAMES.map(() => 0);
  for (const { from, to } of spans) {
    for (let day = dayNumberOf(from); day <= dayNumberOf(to); day++) {
      // Day 0 was a Thursday.
      const weekday = (((day + 3) % 7) + 7) % 7;
      days[weekday] = (days[weekday] ?? 0) + 1;
    }
  }
  return days;
}

/** For each hour of the day. Staffing can run past midnight. */
export function staffedSecondsByHour({ staffedFrom, staffedTo, staffedDays }: Staffing, weekdays: number[]): number[] {
  const days = weekdays.reduce(
    (total, own, at) => total + ((staffedDays?.includes(String(at + 1)) ?? true) ? own : 0),
    0,
  );
  const [from, to] = [staffedFrom ?? 0, staffedTo ?? 0];
  const length = (to - from + 24) % 24 || 24;
  return HOURS.map((hour) => ((hour - from + 24) % 24 < length ? days * 3600 : 0));
}

/** Null for a unit that is always staffed. */
export function staffingWords({ staffedFrom, staffedTo, staffedDays }: Staffing): string | null {
  const hours = staffedFrom != null && staffedTo != null && `${formatHour(staffedFrom)} to ${formatHour(staffedTo)}`;
  const names = [...(staffedDays ?? "")].map((key) => WEEKDAY_NAMES[Number(key) - 1]?.slice(0, 3) ?? "");
  return [hours, staffedDays === "12345" ? "weekdays" : listOf(names)].filter(Boolean).join(", ") || null;
}
