// How much shows that a record which the first release stored, and one read today, came from the same row.
import type { Incident } from "@/db/schema/incidents";
import { DAY_SECONDS, dayNumberOf, shiftDays } from "@/lib/text/calendar";
import { DAYS_FROM_1900_TO_1904, SERIAL_OF_1970 } from "../../formats/workbook-cell";
import { isUnnumbered, mayShareDepartment } from "../../record/identity";
import { remembering } from "../../values/cell";
import { dayText } from "@/lib/text/clock";
import { comparePlaces, hasSameType } from "./likeness";

/** The two could be one row, if the rows around them agree. */
export const WEAK = 2;
/** The two are one row, unless most of their files' other rows have no such partner. */
export const STRONG = 4;

const [MINUTE, HOUR] = [60, 3600];

/** The dates that the release made of this one where it was written 31425, which it took for a workbook's serial number. */
export function misreadSerials(date: string): string[] {
  const [year, month, day] = [date.slice(2, 4), date.slice(5, 7), date.slice(8)];
  const serials = [month + day + year, day + month + year].map(Number).filter((serial) => serial < 100_000);
  return serials.map((serial) => dayText(serial - SERIAL_OF_1970));
}

/** The date that the release made of this one in a workbook that counts its days from 1904. */
export function misreadFrom1904(date: string): string {
  return shiftDays(date, -DAYS_FROM_1900_TO_1904);
}

const misreadingsOf = remembering((date) => [...misreadSerials(date), misreadFrom1904(date)]);
const dayOf = remembering(dayNumberOf);
const secondOf = remembering((time) => Date.parse(`1970-01-01T${time}Z`) / 1000);

/** From the old alarm to the new, once a misread date is put right. */
export function secondsBetween(old: Incident, now: Incident): number {
  const days = misreadingsOf(now.alarmDate).includes(old.alarmDate) ? 0 : dayOf(now.alarmDate) - dayOf(old.alarmDate);
  const isTimed = old.alarmTime !== null && now.alarmTime !== null;
  return Math.abs(days * DAY_SECONDS + (isTimed ? secondOf(now.alarmTime ?? "") - secondOf(old.alarmTime ?? "") : 0));
}

/** Another column is minutes away. Another zone, or AM for PM, is whole hours away. */
function timeScore(old: Incident, now: Incident): number | null {
  const apart = secondsBetween(old, now);
  if (old.alarmTime === null || now.alarmTime === null) {
    // A date at midnight UTC was stored as the evening before.
    const wasDate = apart === DAY_SECONDS && now.alarmTime === null && old.alarmTime?.endsWith(":00:00");
    return apart === 0 ? 1 : wasDate ? 0 : null;
  }
  if (apart === 0) return 3;
  if (apart <= 20 * MINUTE) return 2;
  if (apart > 14 * HOUR) return null;
  const offTheHour = Math.abs(apart - Math.round(apart / HOUR) * HOUR);
  return offTheHour === 0 ? 2 : offTheHour <= 10 * MINUTE ? 1 : null;
}

export function hasOtherNumber(old: Incident, now: Incident): boolean {
  return !isUnnumbered(old) && !isUnnumbered(now) && old.numberKey !== now.numberKey;
}

/** Zero where they cannot be one row. In a file of the same name, the address may have been read from another column. */
export function readingScore(old: Incident, now: Incident, isSameName = false): number {
  const isSameNumber = old.numberKey === now.numberKey;
  const time = timeScore(old, now) ?? (isSameNumber && secondsBetween(old, now) <= DAY_SECONDS ? -1 : null);
  if (time === null || !mayShareDepartment(old, now)) return 0;
  const place = comparePlaces(old, now);
  if (place === false && !isSameName) return 0;
  const type = hasSameType(old, now);
  const isSameArrival = old.arrivalAt !== null && old.arrivalAt === now.arrivalAt;
  return (
    time +
    (place === null ? 0 : place === "part" ? 1 : place ? 2 : -1) +
    (type ? 1 : type === false && old.typeWritten !== null && now.typeWritten !== null ? -1 : 0) +
    (isSameArrival ? 2 : 0) +
    (isSameNumber ? 2 : 0)
  );
}
