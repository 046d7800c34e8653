// When two rows are the same record: same department, incident date, number and exposure, with the allowances below.
import { hash } from "node:crypto";
import { keysWhere } from "@/db/fields/record";
import type { Incident } from "@/db/schema/incidents";
import { foldedPlace } from "@/lib/text/address";
import { wallOfText } from "@/lib/text/clock";
import type { Scope } from "../source";

export type Identity = Pick<
  Incident,
  "department" | "incidentDate" | "numberKey" | "exposure" | "alarmDate" | "alarmTime" | "type" | "nerisId"
>;

const HOUR = 3600;

export function secondsApart(one: Identity, other: Identity): number | null {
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

/** Records that name no department may be any department's. */
export function mayShareDepartment(one: Pick<Incident, "department">, other: Pick<Incident, "department">): boolean {
  return one.department === other.department || one.department === "" || other.department === "";
}

/** Two NERIS IDs are two incidents, unless one call was submitted twice: then its alarm is much the same. */
export function isOtherNerisIncident(one: Identity, other: Identity): boolean {
  if (one.nerisId === null || other.nerisId === null || one.nerisId === other.nerisId) return false;
  return (secondsApart(one, other) ?? Infinity) > 5 * 60;
}

/**
 * Whether two rows with one number are one call although their dates or departments differ. A unit can be alarmed after
 * midnight, and one export can name the department where another does not. Numbers can also start afresh each day and
 * recur in the next town, so the alarm times must bear it out.
 */
export function isSameCall(one: Identity, other: Identity, hasUnitRows: boolean): boolean {
  if (one.numberKey !== other.numberKey || one.exposure !== other.exposure || isOtherNerisIncident(one, other))
    return false;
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

/** What may be the count within the year: 4002 of 25-4002, F25-004002, 2025004002 and 4002. */
export function serialsOf({ numberKey, incidentDate }: Pick<Identity, "numberKey" | "incidentDate">): string[] {
  const digits = /(\d+)\D*$/.exec(numberKey)?.[1];
  if (digits === undefined || isUnnumbered({ numberKey })) return [];
  const years = [incidentDate.slice(0, 4), incidentDate.slice(2, 4)].filter(
    (year) => digits.startsWith(year) && digits.length > year.length + 2,
  );
  return [digits, ...years.map((year) => digits.slice(year.length))].map((serial) => serial.replace(/^0+/, ""));
}

export const ACROSS_SYSTEMS_SECONDS = 5 * 60;

/** Whether an NFIRS report and a NERIS one are one call, although the two systems write its number differently. */
export function isSameCallAcrossSystems(
  one: Identity & Pick<Incident, "address">,
  other: Identity & Pick<Incident, "address">,
): boolean {
  const apart = secondsApart(one, other) ?? Infinity;
  if (!mayShareDepartment(one, other) || one.exposure !== other.exposure || apart > ACROSS_SYSTEMS_SECONDS)
    return false;
  if (serialsOf(one).some((serial) => serialsOf(other).includes(serial))) return true;
  return (
    apart <= 60 &&
    one.address !== null &&
    other.address !== null &&
    foldedPlace(one.address) === foldedPlace(other.address)
  );
}

/** NERIS's public files number a call by its dispatch, and its API by its report. Both give the alarm to the second. */
export function isSameNerisCall(
  one: Identity & Pick<Incident, "nerisType">,
  other: Identity & Pick<Incident, "nerisType">,
): boolean {
  const [shorter = "", longer = ""] = [one.nerisType ?? "", other.nerisType ?? ""].sort();
  const isToTheSecond = one.alarmTime !== null && !one.alarmTime.endsWith(":00");
  return (
    isToTheSecond &&
    (one.nerisId === null || other.nerisId === null) &&
    secondsApart(one, other) === 0 &&
    one.department === other.department &&
    one.exposure === other.exposure &&
    `${longer}||`.startsWith(`${shorter}||`)
  );
}

/** Keeping a column must not make a call another, so the department's own columns are not among them. */
export const CONTENT_KEYS = keysWhere(({ read }) => read !== "derived" && read !== "kept").filter(
  (key) => key !== "department",
);

export function isUnnumbered({ numberKey }: Pick<Incident, "numberKey">): boolean {
  return numberKey.startsWith("#");
}

function digestKey(content: string): string {
  return `#${hash("sha256", content, "base64url").slice(0, 16)}`;
}

/** Stands in for the number of a row that has none. It rests on values as understood, so saving the file another way keeps it. */
export function contentKeyOf(record: Incident): string {
  const content = CONTENT_KEYS.filter((key) => record[key] !== null)
    .sort()
    .map((key) => `${key}=${record[key]}`);
  return digestKey(content.join("\n"));
}

/** Whether a row with no number is one unit's, and says enough of its call to find that call's other rows. */
export function isUnitOfCall(
  { units, alarmTime, address, receivedAt }: Incident,
  { hasUnitRows, keys }: Scope,
): boolean {
  return hasUnitRows
    ? units !== null && (alarmTime ?? receivedAt) !== null
    : keys.includes("units") && address !== null && receivedAt !== null;
}

/** Like `contentKeyOf`, from only what all of a call's unit rows share: when it came in, where it was and what it was. */
export function callKeyOf(record: Incident): string {
  const { receivedAt, alarmDate, alarmTime, exposure, address, typeWritten, nerisType, dispatchType } = record;
  const shared = [receivedAt ?? `${alarmDate} ${alarmTime}`, exposure, address, typeWritten, nerisType, dispatchType];
  return digestKey(JSON.stringify(shared));
}
