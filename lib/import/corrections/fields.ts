// What each kind of correction reads from a record, and what it changes in one.
import type { Correctable, Correction } from "@/db/schema/corrections";
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import { UNIT_KEYS } from "@/db/unit-responses";
import { findNeris } from "@/lib/codes/neris/bridge";
import { alarmOf, deriveMerged } from "../record/derive";
import type { Clock } from "@/lib/text/clock";
import { withAlarm, withEnd } from "./times";

type Key = keyof StoredIncident;

interface CorrectableField {
  /** The fields that it can change, the derived ones too. */
  keys: readonly Key[];
  valueOf(record: Incident): string | null;
  changes(record: Incident, value: string | null): Partial<StoredIncident>;
}

/** The value of the correction "no-call". The view counted_rows applies that one. */
export const IS_NO_CALL = "yes";

const TIME_KEYS: readonly Key[] = [
  ...(["alarmDate", "alarmTime", "receivedAt", "arrivalAt", "clearedAt", "units"] as const),
  ...(["responseSeconds", "durationSeconds", "turnoutSeconds", "travelSeconds"] as const),
  ...UNIT_KEYS,
];

/** The new code takes the place of both the NFIRS and the NERIS one, so that no figure counts the old. */
function codeField(
  list: "type" | "use",
  nfirs: "typeWritten" | "propertyWritten",
  neris: "nerisType" | "nerisUse",
  placed: Key[],
): CorrectableField {
  return {
    keys: [nfirs, neris, ...placed],
    valueOf: (record) => record[nfirs] ?? record[neris],
    changes: (_, value) => ({ [nfirs]: null, [neris]: null, [findNeris(list, value ?? "") ? neris : nfirs]: value }),
  };
}

function lossField(key: "propertyLoss" | "contentsLoss"): CorrectableField {
  return {
    keys: [key],
    valueOf: (record) => record[key]?.toString() ?? null,
    changes: (_, value) => ({ [key]: value === null ? null : Number(value) }),
  };
}

function endField(key: "arrivalAt" | "clearedAt"): CorrectableField {
  return { keys: TIME_KEYS, valueOf: (record) => record[key], changes: (record, value) => withEnd(record, key, value) };
}

export const CORRECTABLE_FIELDS: Record<Correctable, CorrectableField> = {
  type: codeField("type", "typeWritten", "nerisType", ["series", "category", "type"]),
  property: codeField("use", "propertyWritten", "nerisUse", ["propertyGroup", "property"]),
  alarm: {
    keys: TIME_KEYS,
    valueOf: (record) => alarmOf(record) ?? record.alarmDate,
    changes: (record, value) => withAlarm(record, value ?? record.alarmDate),
  },
  arrival: endField("arrivalAt"),
  cleared: endField("clearedAt"),
  "property-loss": lossField("propertyLoss"),
  "contents-loss": lossField("contentsLoss"),
  station: { keys: ["station"], valueOf: ({ station }) => station, changes: (_, station) => ({ station }) },
  "no-call": { keys: [], valueOf: () => null, changes: () => ({}) },
};

export function fieldsUnder(field: Correctable, record: StoredIncident): Partial<StoredIncident> {
  return Object.fromEntries(CORRECTABLE_FIELDS[field].keys.map((key) => [key, record[key]]));
}

/** The record as its file gave it, with these corrections, which must be in the order of their fields. */
export function correctedRecord(
  file: StoredIncident,
  made: Pick<Correction, "field" | "value">[],
  clock: Clock,
): StoredIncident {
  const record = { ...file };
  for (const { field, value } of made) Object.assign(record, CORRECTABLE_FIELDS[field].changes(record, value));
  deriveMerged(record, [file], clock);
  return Object.assign({ ...file }, ...made.map(({ field }) => fieldsUnder(field, record))) as StoredIncident;
}
