// What a corrected time does to a record's other times.
import type { Incident } from "@/db/schema/incidents";
import { unitsOf } from "@/db/unit-responses";
import { DAY_SECONDS, daysBetween } from "@/lib/text/calendar";
import { alarmOf } from "../record/derive";
import { movedWith } from "../record/exposure";
import { wallOfText } from "@/lib/text/clock";

/** A time before the alarm is this many times less likely than one as long after it. */
const EARLY_WEIGHT = 10;

/** A unit's time that was the record's own time is the same fact, and is corrected with it. */
function unitsFollowing(
  record: Incident,
  key: "dispatched" | "arrived" | "cleared",
  from: string | null,
  to: string | null,
): string | null {
  if (record.units === null || from === null) return record.units;
  return JSON.stringify(unitsOf(record).map((unit) => (unit[key] === from ? { ...unit, [key]: to } : unit)));
}

/** Whether the whole call had the wrong date. Around midnight, only the alarm may have. */
function isAllMisdated(record: Incident, alarm: string): boolean {
  const [unit] = unitsOf(record);
  const other = record.arrivalAt ?? unit?.enRoute ?? record.clearedAt ?? record.receivedAt ?? unit?.dispatched;
  if (!other || alarm.length <= 10) return true;
  const oddness = (seconds: number): number => (seconds < 0 ? -seconds * EARLY_WEIGHT : seconds);
  const after = wallOfText(other) - wallOfText(alarm);
  return oddness(after + DAY_SECONDS * daysBetween(record.alarmDate, alarm.slice(0, 10))) < oddness(after);
}

/** `alarm` is a day, with or without a time. */
export function withAlarm(record: Incident, alarm: string): Incident {
  const [alarmDate, alarmTime] = [alarm.slice(0, 10), alarm.slice(11) || null];
  const moved = isAllMisdated(record, alarm)
    ? { ...record, ...movedWith(record, record, { ...record, alarmDate }) }
    : record;
  const before = alarmTime === null ? null : alarmOf(moved);
  return {
    ...moved,
    alarmDate,
    alarmTime,
    receivedAt: before !== null && moved.receivedAt === before ? alarm : moved.receivedAt,
    units: unitsFollowing(moved, "dispatched", before, alarm),
  };
}

export function withEnd(record: Incident, key: "arrivalAt" | "clearedAt", at: string | null): Partial<Incident> {
  return { [key]: at, units: unitsFollowing(record, key === "arrivalAt" ? "arrived" : "cleared", record[key], at) };
}
