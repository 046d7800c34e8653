// Works out the parts of a record that follow from the others.
import type { Incident } from "@/db/schema/incidents";
import { deriveUnitKeys, elapsedBetween, unitsOf, type UnitResponse } from "@/db/unit-responses";
import { bridged } from "@/lib/codes/neris/bridge";
import { placeActions, placeProperty, placeType } from "@/lib/codes/placement";
import { remembering } from "../values/cell";
import type { Clock } from "@/lib/text/clock";

const typePlaceOf = remembering(placeType);
const propertyPlaceOf = remembering(placeProperty);
const actionsOf = remembering(placeActions);

const [bridgedType, bridgedUse, bridgedActions] = [
  remembering((value) => bridged("type", value)),
  remembering((value) => bridged("use", value)),
  remembering((values) => bridged("action", values)),
];

/** The keys that `deriveCodes` fills. */
export const PLACED_KEYS: readonly (keyof Incident)[] = [
  "series",
  "category",
  "type",
  "propertyGroup",
  "property",
  "actions",
];

/** NFIRS codes count where a record has them, and otherwise its NERIS values do, through the bridge as it comes. */
export function deriveCodes(record: Incident): void {
  const { series, category, type } = typePlaceOf(record.typeWritten ?? bridgedType(record.nerisType ?? ""));
  const { propertyGroup, property } = propertyPlaceOf(record.propertyWritten ?? bridgedUse(record.nerisUse ?? ""));
  record.series = series;
  record.category = category;
  record.type = type;
  record.propertyGroup = propertyGroup;
  record.property = property;
  record.actions = actionsOf(record.actionsWritten ?? bridgedActions(record.nerisActions ?? ""));
}

export function alarmOf({ alarmDate, alarmTime }: Incident): string | null {
  return alarmTime === null ? null : `${alarmDate} ${alarmTime}`;
}

/** Stores the units in order of arrival, takes turnout and travel from the first, and derives the rest. */
export function deriveUnitTimes(record: Incident, units: UnitResponse[], clock: Clock): void {
  const orderOf = ({ arrived, unit, dispatched }: UnitResponse): string => `${arrived ?? "9"} ${unit} ${dispatched}`;
  const [first] = units.length > 1 ? units.sort((left, right) => (orderOf(left) < orderOf(right) ? -1 : 1)) : units;
  record.units = first ? JSON.stringify(units) : null;
  record.turnoutSeconds = elapsedBetween(first?.dispatched, first?.enRoute, clock);
  record.travelSeconds = elapsedBetween(first?.enRoute, first?.arrived, clock);
  deriveUnitKeys(record, units, clock);
}

/** Derives the fields of a record made from `parents`, but for those of its units. Where a parent has the same times, its elapsed seconds stand: it may have known their zone. */
export function deriveBesideUnits(record: Incident, parents: Incident[], clock: Clock): Incident {
  const alarm = alarmOf(record);
  const elapsed = (end: "arrivalAt" | "clearedAt", seconds: "responseSeconds" | "durationSeconds"): number | null =>
    parents.find((parent) => alarmOf(parent) === alarm && parent[end] === record[end])?.[seconds] ??
    elapsedBetween(alarm, record[end], clock);
  record.responseSeconds = elapsed("arrivalAt", "responseSeconds");
  record.durationSeconds = elapsed("clearedAt", "durationSeconds");
  deriveCodes(record);
  return record;
}

export function deriveFromUnits(record: Incident, clock: Clock): Incident {
  deriveUnitTimes(record, unitsOf(record), clock);
  return record;
}

export function deriveMerged(record: Incident, parents: Incident[], clock: Clock): Incident {
  return deriveFromUnits(deriveBesideUnits(record, parents, clock), clock);
}
