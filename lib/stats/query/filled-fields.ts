// Which fields any stored record fills. The packs' keys say so without a record being read.
import { hasPackedKey, packedKeys } from "@/db/packs";
import type { Store } from "@/db/store";
import { UNKNOWN } from "./dimensions";
import type { Filter } from "./filter";
import { spanOfYear } from "@/lib/text/calendar";

const COLUMN_OF_FIELD = {
  timeOfDay: "hour",
  arrival: "has_arrival",
  cleared: "has_cleared",
  address: "has_address",
  business: "business",
  point: "has_point",
  propertyUse: "property_group",
  nerisUse: "neris_use",
  aid: "aid",
  action: "actions",
  dispatchType: "dispatch_type",
  unit: "units_as_written",
};

export type FilledField = keyof typeof COLUMN_OF_FIELD;

/** The keys of no value: in a column of keys, of lists and of facts. */
const BLANK_KEYS: unknown[] = [UNKNOWN, JSON.stringify([UNKNOWN]), 0];

/** Whether any record, on any date, fills one of the fields. */
export function isFilled({ sqlite }: Store, ...fields: FilledField[]): boolean {
  return fields.some((field) =>
    hasPackedKey(sqlite, COLUMN_OF_FIELD[field], (key) => !BLANK_KEYS.includes(key) && /\P{Cc}/u.test(key)),
  );
}

/** Asks of one year at a time, the newest first, so that a long history is seldom read. */
export function holdsInSomeYear({ sqlite }: Store, holds: (year: Filter) => boolean): boolean {
  return packedKeys(sqlite, "year")
    .sort()
    .reverse()
    .some((year) => holds({ ...spanOfYear(Number(year)) }));
}
