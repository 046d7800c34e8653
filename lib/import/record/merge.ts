// What happens when two rows, or a row and a stored record, are the same call.
import { keysWhere, RECORD_KEYS } from "@/db/fields/record";
import type { Incident } from "@/db/schema/incidents";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";
import { mergeKept } from "../kept/values";
import type { Scope } from "../source";
import type { Clock } from "@/lib/text/clock";
import { otherTypesAmong } from "./codes";
import { movedWith } from "./exposure";
import { isUnnumbered, secondsApart } from "./identity";
import { alarmOf, PLACED_KEYS, deriveBesideUnits, deriveMerged } from "./derive";
import { withBlanksFrom } from "./values";

function copyKeys(target: Incident, source: Incident, keys: readonly (keyof Incident)[]): void {
  const copy = <Key extends keyof Incident>(key: Key): Incident[Key] => (target[key] = source[key]);
  keys.forEach(copy);
}

/** `lead`, with its blanks filled from `other`. */
function filledFrom(lead: Incident, other: Incident): Incident {
  const record = withBlanksFrom(lead, other);
  if (lead.alarmTime === null && other.alarmTime !== null) record.alarmDate = other.alarmDate;
  record.department ||= other.department;
  record.keptValues = mergeKept(lead.keptValues, other.keptValues);
  return record;
}

/** Two kinds of record of one call whose alarms lie this far apart keep different clocks, or the store has the wrong time zone. */
export function hasOtherClock(one: Incident, other: Incident): boolean {
  return standingOf(one) !== standingOf(other) && (secondsApart(one, other) ?? 0) >= 50 * 60;
}

/** Like `filledFrom`, for records from two files. An arrival by one clock is never held against an alarm by another. */
function filledAcross(lead: Incident, other: Incident): Incident {
  return filledFrom(
    lead,
    hasOtherClock(lead, other) ? { ...other, receivedAt: null, arrivalAt: null, clearedAt: null, units: null } : other,
  );
}

/** A unit that was never dispatched has the time of the call's receipt for its alarm, which any real dispatch outranks. */
function isUndispatched(record: Incident): boolean {
  const alarm = alarmOf(record);
  return (
    alarm === null || (alarm === record.receivedAt && unitsOf(record).every(({ dispatched }) => dispatched === null))
  );
}

/** Each unit once. */
function unitsOfBoth(one: string | null, other: string | null): string | null {
  if (one === null || other === null) return one ?? other;
  const added = other.slice(1, -1);
  if (!added.includes("},{")) return one.includes(added) ? one : `${one.slice(0, -1)},${added}]`;
  return `[${[...new Set([one, other].flatMap((units) => unitsOf({ units }).map((unit) => JSON.stringify(unit))))].join()}]`;
}

const EARLIEST_KEYS = keysWhere(({ merge }) => merge === "earliest");
const LATEST_KEYS = keysWhere(({ merge }) => merge === "latest");

/** Two parts of one response: the first dispatch, the first time en route, the first arrival and the last clear. */
export function joinedResponse(one: UnitResponse, other: UnitResponse): UnitResponse {
  const inOrder = (key: "dispatched" | "enRoute" | "arrived" | "cleared"): string[] =>
    [one[key], other[key]].filter((time) => time !== null).sort();
  return {
    ...one,
    ...other,
    dispatched: inOrder("dispatched")[0] ?? null,
    enRoute: inOrder("enRoute")[0] ?? null,
    arrived: inOrder("arrived")[0] ?? null,
    cleared: inOrder("cleared").at(-1) ?? null,
  };
}

function isSentAgain({ dispatched, cleared }: UnitResponse, { dispatched: again }: UnitResponse): boolean {
  return dispatched !== null && cleared !== null && again !== null && dispatched < again && cleared <= again;
}

/** One response for each unit, and another each time that it was sent again after it cleared. */
function joinedByUnit(parts: UnitResponse[]): UnitResponse[] {
  const responses: UnitResponse[] = [];
  for (const part of parts) {
    const at = responses.findIndex(
      (known) => known.unit === part.unit && !isSentAgain(known, part) && !isSentAgain(part, known),
    );
    const known = responses[at];
    if (known) responses[at] = joinedResponse(known, part);
    else responses.push(part);
  }
  return responses;
}

/**
 * Two rows of one call in one file: the earliest alarm, the earliest arrival and the latest clear. The rest comes from the
 * row that was alarmed first, then the one that arrived first, then the later one, which may be a correction.
 * Call `deriveFromUnits` once its rows are all joined.
 */
export function combineRows(earlier: Incident, later: Incident, clock: Clock, hasStatusRows = false): Incident {
  const orderOf = (record: Incident): string =>
    `${Number(isUndispatched(record))} ${alarmOf(record) ?? "9"} ${record.arrivalAt ?? "9"}`;
  const record = orderOf(earlier) < orderOf(later) ? filledFrom(earlier, later) : filledFrom(later, earlier);
  // A key that only one row has is filled already.
  const isRising = (key: keyof Incident): boolean => (earlier[key] ?? 0) < (later[key] ?? 0);
  const differs = (key: keyof Incident): boolean =>
    earlier[key] !== later[key] && earlier[key] !== null && later[key] !== null;
  for (const key of EARLIEST_KEYS) if (differs(key)) copyKeys(record, isRising(key) ? earlier : later, [key]);
  for (const key of LATEST_KEYS) if (differs(key)) copyKeys(record, isRising(key) ? later : earlier, [key]);
  if (record.nerisType !== null && record.nerisOtherTypes !== null) {
    const types = [earlier, later].flatMap((row) => [row.nerisType ?? "", ...(row.nerisOtherTypes?.split(";") ?? [])]);
    record.nerisOtherTypes = otherTypesAmong(types, record.nerisType);
  }
  record.units = unitsOfBoth(earlier.units, later.units);
  if (hasStatusRows && record.units !== null) record.units = JSON.stringify(joinedByUnit(unitsOf(record)));
  return deriveBesideUnits(record, [earlier, later], clock);
}

/** An NFIRS report outranks a NERIS one, whose types are coarser, and either outranks a dispatch log. */
export function standingOf({ typeWritten, nerisType }: Pick<Incident, "typeWritten" | "nerisType">): number {
  return typeWritten !== null ? 2 : nerisType !== null ? 1 : 0;
}

/** The keys that only a lesser kind of source can fill, and so may always correct. */
const OWN_KEYS = keysWhere(({ merge }) => merge === "any-source");

function replaced(stored: Incident, incoming: Incident, scope: Scope): Incident {
  const record = { ...stored };
  copyKeys(record, incoming, scope.keys);
  // A date alone does not blank a stored time, nor move it to another day.
  if (incoming.alarmTime !== null) record.alarmTime = incoming.alarmTime;
  else if (stored.alarmTime !== null) record.alarmDate = stored.alarmDate;
  // Public data shortens a type to its heading, which corrects nothing.
  if (incoming.nerisType !== null && stored.nerisType?.startsWith(`${incoming.nerisType}||`))
    record.nerisType = stored.nerisType;
  if (scope.keys.includes("actionsWritten")) {
    const beyondItsRoom = stored.actionsWritten?.split(";").slice(scope.actionSlots) ?? [];
    record.actionsWritten = [...(incoming.actionsWritten?.split(";") ?? []), ...beyondItsRoom].join(";") || null;
  }
  return record;
}

/** Above zero where the incoming record is of the higher kind, and below where the stored one is. */
export function standingOver(stored: Incident, incoming: Incident, scope: Scope): number {
  const isCorrection =
    standingOf(incoming) === 0 && (scope.keys.includes("typeWritten") || !scope.keys.includes("dispatchType"));
  return isCorrection ? 0 : standingOf(incoming) - standingOf(stored);
}

/**
 * A stored record after a later file's word on it. Between two reports of one kind the later replaces all that its file
 * has columns for, blanks included. Between two kinds, the higher leads and the other fills its blanks.
 */
export function overlay(stored: Incident, incoming: Incident, scope: Scope, clock: Clock): Incident {
  const standing = standingOver(stored, incoming, scope);
  const isInBothSystems = stored.typeWritten !== null && stored.nerisType !== null;
  let record: Incident;
  if (standing < 0) {
    record = filledAcross(stored, incoming);
    copyKeys(
      record,
      incoming,
      OWN_KEYS.filter((key) => incoming[key] !== null),
    );
  } else {
    record = standing > 0 || isInBothSystems ? filledAcross(incoming, stored) : replaced(stored, incoming, scope);
  }
  // Where the two number the call differently, the higher one's number stands, so that its file finds the call again.
  const isNewVersion = standing >= 0 && incoming.nerisModified !== null && incoming.nerisId === stored.nerisId;
  const isRenumbered =
    !isUnnumbered(incoming) &&
    (isUnnumbered(stored) || ((standing > 0 || isNewVersion) && incoming.numberKey !== stored.numberKey));
  copyKeys(record, isRenumbered ? incoming : stored, ["incidentDate", "numberKey", "number"]);
  // The incident date follows an alarm that was corrected to another day.
  if (record.alarmDate !== stored.alarmDate && stored.incidentDate === stored.alarmDate)
    record.incidentDate = incoming.incidentDate;
  // A file with room for one NERIS type does not deny the others.
  if (!scope.keys.includes("nerisOtherTypes"))
    record.nerisOtherTypes = stored.nerisOtherTypes ?? incoming.nerisOtherTypes;
  // Any file may correct a column of the department's own, but only one of the same kind may blank it.
  record.keptValues = mergeKept(incoming.keptValues, stored.keptValues, standing === 0 ? scope.keptNames : []);
  record.nerisId = incoming.nerisId ?? stored.nerisId;
  record.nerisModified = incoming.nerisModified ?? stored.nerisModified;
  record.department = stored.department || incoming.department;
  return deriveMerged(record, [incoming, stored], clock);
}

/** Like `overlay`, where the incoming record corrects the stored one's date. A lesser kind of source corrects no date. */
export function redated(stored: Incident, incoming: Incident, scope: Scope, clock: Clock): Incident {
  if (standingOver(stored, incoming, scope) < 0) return overlay(stored, incoming, scope, clock);
  const { incidentDate, alarmDate } = incoming;
  // The times that the file has no column for move with the date.
  const moved = { ...stored, ...movedWith(stored, stored, { ...stored, incidentDate, alarmDate }) };
  return overlay(moved, incoming, scope, clock);
}

/** Two stored records of one call as one: the higher kind leads, or else the first, and the other fills its blanks. */
export function unite(first: Incident, second: Incident, clock: Clock): Incident {
  const [lead, other] = standingOf(second) > standingOf(first) ? [second, first] : [first, second];
  return deriveMerged(filledAcross(lead, other), [lead, other], clock);
}

/** The national codes follow from these, and from the department's overrides of the bridge. */
const WRITTEN_KEYS = RECORD_KEYS.filter((key) => !PLACED_KEYS.includes(key));

export function isSameRecord(one: Incident, other: Incident): boolean {
  return WRITTEN_KEYS.every((key) => one[key] === other[key]);
}

/** Whether two rows of one call disagree on what it was, which suggests that they are not one call. */
export function isInConflict(one: Incident, other: Incident): boolean {
  return one.type !== null && other.type !== null && one.type !== other.type;
}
