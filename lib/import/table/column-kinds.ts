// Judges a column by its values as a whole. One cell proves nothing: "911 HANGUP" is no NFIRS code.
import type { ValueKind } from "@/db/fields/field";
import type { NerisList } from "@/lib/codes/neris/bridge";
import { readAmount, readCount } from "../values/amount";
import { isKnownAction, isKnownProperty, isKnownType, readAidCode } from "../values/code-cell";
import { readsAsNeris } from "../values/neris-cell";
import { readNerisDepartment, readNerisIncidentId } from "../values/neris-id";
import { readDegrees, readPoint } from "../values/point";
import { dateOrderOf, readStamp, US_CONVENTIONS, type Stamp, type StampConventions } from "../values/stamp";
import { isNerisColumn, isTypeLevel, mayBeNeris } from "./neris-columns";
import { shareThat } from "./share";

function mostly(fits: (value: string) => boolean): (values: string[]) => boolean {
  return (values) => shareThat(values, fits) >= 0.5;
}

/** Half of the rows must fit, and a good part of the distinct values, so that one common value cannot carry the column. */
function mostlyCodes(isKnown: (value: string) => boolean): (values: string[]) => boolean {
  return (values) => {
    const distinct = new Set(values);
    const known = new Set([...distinct].filter(isKnown));
    return known.size >= distinct.size * 0.4 && shareThat(values, (value) => known.has(value)) >= 0.5;
  };
}

/** A column may change from one vocabulary to the other, but is NERIS's only where some value can be nothing else. */
function mostlyEither(list: NerisList, isKnown: (value: string) => boolean): (values: string[]) => boolean {
  return (values) => {
    const hasNeris = isNerisColumn(
      list,
      values.filter((value) => !/^\d/.test(value) && (readsAsNeris(list, value) || !isKnown(value))),
    );
    return mostlyCodes((value) => (hasNeris && readsAsNeris(list, value)) || isKnown(value))(values);
  };
}

function isIdentifier(value: string): boolean {
  if (readNerisDepartment(value)) return readNerisIncidentId(value) !== null;
  return /\d/.test(value) && value.length <= 60 && !/\d:\d\d|[a-z]{3} [a-z]{3}|^\d{3} (- )?[a-z]{3}/i.test(value);
}

/** How many digits a column's bare times have: 1805 or 180530. Small numbers alone are counts, not times. */
export function clockDigitsOf(values: string[]): StampConventions["clockDigits"] {
  const bare = values.filter((value) => /^\d{1,6}$/.test(value));
  if (bare.length <= values.length / 2 || shareThat(bare, (value) => value.length >= 3) < 0.5) return 0;
  if (shareThat(bare, (value) => value.length <= 4) > 0.9) return 4;
  // Five digits alone are a workbook's days.
  return bare.some((value) => value.length === 6) ? 6 : 0;
}

/** The column's values as dates and times, in whichever order of day and month each one fits. */
export function stampsOf(values: string[]): (Stamp | null)[] {
  const conventions = { ...US_CONVENTIONS, clockDigits: clockDigitsOf(values) };
  return values.map((value) => readStamp(value, { ...conventions, isDayFirst: dateOrderOf(value) === "day-first" }));
}

function stampShare(values: string[], fits: (stamp: Stamp) => boolean): number {
  return stampsOf(values).filter((stamp) => stamp !== null && fits(stamp)).length / values.length;
}

/** Each takes the column's values that are not blank. */
export const FITS: Record<ValueKind, (values: string[]) => boolean> = {
  text: () => true,
  label: () => true,
  identifier: mostly(isIdentifier),
  count: mostly((value) => readCount(value) !== null),
  amount: mostly((value) => readAmount(value) !== null),
  seconds: mostly((value) => readAmount(value) !== null),
  day: (values) => stampShare(values, ({ day }) => day !== null) >= 0.3,
  time: (values) => stampShare(values, () => true) >= 0.3,
  type: mostlyEither("type", isKnownType),
  property: mostlyEither("use", isKnownProperty),
  action: mostlyEither("action", isKnownAction),
  "neris-type": (values) => isNerisColumn("type", values) && !values.some((value) => /^\d{3}/.test(value)),
  "neris-level": mostly((value) => readsAsNeris("type", value) || isTypeLevel(1, value) || isTypeLevel(2, value)),
  "neris-use": (values) => mayBeNeris("use", values),
  "neris-action": (values) => mayBeNeris("action", values),
  aid: mostly((value) => readAidCode(value) !== null),
  // Free text that is different in every row is a narrative, which is never stored.
  wording: (values) =>
    !isNerisColumn("type", values) &&
    shareThat(values, (value) => value.length <= 80) > 0.9 &&
    (values.length < 200 || new Set(values).size < values.length * 0.6),
  address: mostly((value) => /\p{L}/u.test(value) && !/^POINT ?\(/i.test(value)),
  state: mostly((value) => /^[A-Z]{2}$/i.test(value)),
  latitude: mostly((value) => readDegrees(value, 90) !== null),
  longitude: mostly((value) => readDegrees(value, 180) !== null),
  point: mostly((value) => readPoint(value) !== null),
};
