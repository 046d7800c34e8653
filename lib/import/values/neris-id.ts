// NERIS's identifiers: FD42133001 is a department, FD42133001S002U001 a unit, FD42133001|26-0101|1772421000 an incident.
import { DAY_SECONDS } from "@/lib/text/calendar";
import { readStamp } from "./stamp";

export interface NerisIncidentId {
  department: string;
  /** The dispatch center's number for the call, as it was first submitted. */
  number: string;
  /** When the call was created, in seconds since the epoch. */
  instant: number | null;
}

const STATE_OF_FIPS = new Map(
  (
    "01AL 02AK 04AZ 05AR 06CA 08CO 09CT 10DE 11DC 12FL 13GA 15HI 16ID 17IL 18IN 19IA 20KS 21KY 22LA 23ME 24MD 25MA " +
    "26MI 27MN 28MS 29MO 30MT 31NE 32NV 33NH 34NJ 35NM 36NY 37NC 38ND 39OH 40OK 41OR 42PA 44RI 45SC 46SD 47TN 48TX " +
    "49UT 50VT 51VA 53WA 54WV 55WI 56WY 60AS 66GU 69MP 72PR 78VI"
  )
    .split(" ")
    .map((pair) => [pair.slice(0, 2), pair.slice(2)]),
);

/** The department's ID, from its own or from one of its incidents'. */
export function readNerisDepartment(text: string): string | null {
  return /^FD\d{8}(?=$|\|)/i.exec(text)?.[0].toUpperCase() ?? null;
}

/** A department's ID begins with its state's FIPS code. */
export function stateOfNerisDepartment(department: string): string {
  return STATE_OF_FIPS.get(department.slice(2, 4)) ?? "";
}

/** Some record systems add the moment of submission, in 18 digits, so that each submission of one call differs. */
export function withoutSubmissionStamp(number: string): string {
  return number.replace(/(?<=.)_\d{18}$/, "");
}

export function readNerisIncidentId(text: string): NerisIncidentId | null {
  if (!text.includes("|")) return null;
  const [, department, number, seconds = ""] = /^(FD\d{8})\|([^|]+)(?:\|(\d+))?$/i.exec(text) ?? [];
  if (!department || !number) return null;
  return {
    department: department.toUpperCase(),
    number: withoutSubmissionStamp(number),
    instant: seconds.length === 10 ? Number(seconds) : null,
  };
}

/** A `last_modified` as UTC text that sorts by time. One that names no zone is in UTC, as NERIS keeps it. */
export function readNerisModified(text: string): string | null {
  const stamp = text === "" ? null : readStamp(text);
  if (stamp?.day == null) return null;
  const milliseconds = Number(/:\d\d(\.\d{1,3})/.exec(text)?.[1] ?? 0) * 1000;
  const seconds = stamp.day * DAY_SECONDS + (stamp.second ?? 0) - (stamp.offset ?? 0);
  return new Date(seconds * 1000 + Math.round(milliseconds)).toISOString();
}

/** The station in a unit's ID, as "S002", where the unit is this department's. NERIS numbers stations for itself. */
export function stationOfNerisUnit(unitId: string, department: string): string | null {
  const [, owner, station = null] = /^(FD\d{8})(S\d{3})U\d{3}$/.exec(unitId) ?? [];
  return owner === department ? station : null;
}
