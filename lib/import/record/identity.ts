// When two rows are the same record: same department, incident date, number and exposure, with the allowances below.
import { hash } from "node:crypto";
import type { Incident } from "@/db/schema/incidents";
import { wallOfText } from "../values/clock";
import { INCIDENT_KEYS } from "./blank";

export type Identity = Pick<
  Incident,
  "department" | "incidentDate" | "numberKey" | "exposure" | "alarmDate" | "alarmTime" | "type"
>;

const HOUR = 3600;

function secondsApart(one: Identity, other: Identity): number | null {
  if (one.alarmTime === null || other.alarmTime === null) return null;
  return Math.abs(
    wallOfText(`${one.alarmDate} ${one.alarmTime}`) - wallOfText(`${other.alarmDate} ${other.alarmTime}`),
  );
}

export function hasSameIdentity(one: Identity, other: Identity): boolean {
  return (
    one.numberKey === other.numberKey &&
    one.exposure === other.exposure &&
    one.incidentDate === other.incidentDate &&
    one.department === other.department
  );
}

/**
 * Whether two rows with one number are one call although their dates or departments differ. A unit can be alarmed after
 * midnight, and one export can name the department where another does not. Numbers can also start afresh each day and
 * recur in the next town, so the alarm times must bear it out.
 */
export function isSameCall(one: Identity, other: Identity, hasUnitRows: boolean): boolean {
  if (one.numberKey !== other.numberKey || one.exposure !== other.exposure) return false;
  if (hasSameIdentity(one, other)) return true;
  const apart = secondsApart(one, other);
  if (one.department !== other.department) {
    const isUnnamed = one.department === "" || other.department === "";
    return (
      isUnnamed &&
      (apart === null ? one.incidentDate === other.incidentDate && one.type === other.type : apart <= 5 * 60)
    );
  }
  if (apart === null) return false;
  const isSameType = one.type === null || other.type === null || one.type === other.type;
  const mayRestartDaily = one.numberKey.length < 3;
  return apart <= 5 * 60 || (isSameType && apart <= (mayRestartDaily ? (hasUnitRows ? HOUR : 0) : 12 * HOUR));
}

const CONTENT_KEYS = INCIDENT_KEYS.filter(
  (key) => !/^(department|numberKey|series|category|type|propertyGroup|property|actions|\w+Seconds)$/.test(key),
);

/** Stands in for the number of a row that has none. It rests on values as understood, so saving the file another way keeps it. */
export function contentKeyOf(record: Incident): string {
  const content = CONTENT_KEYS.filter((key) => record[key] !== null)
    .sort()
    .map((key) => `${key}=${record[key]}`);
  return `#${hash("sha256", content.join("\n"), "base64url").slice(0, 16)}`;
}
