// What two records have in common, apart from their numbers and dates.
import type { Incident } from "@/db/schema/incidents";
import { foldedPlace } from "@/lib/text/address";
import { remembering } from "../../values/cell";

/** Null where one of the two does not say. */
type Answer = boolean | null;

const wordsOfPlace = remembering((address) => foldedPlace(address).split(" "));
/** About ten meters. */
const SAME_POINT_DEGREES = 1e-4;

function isEqual<Value>(one: Value | null, other: Value | null): Answer {
  return one === null || other === null ? null : one === other;
}

/** "part" where one address has all the other's words and more, as "840 Elm St" has those of "Elm St". */
export function comparePlaces(one: Incident, other: Incident): Answer | "part" {
  if (one.address === null || other.address === null) {
    if (one.latitude === null || other.latitude === null) return null;
    const apart = Math.hypot(one.latitude - other.latitude, (one.longitude ?? 0) - (other.longitude ?? 0));
    return apart <= SAME_POINT_DEGREES;
  }
  if (one.address === other.address) return true;
  const [first, second] = [wordsOfPlace(one.address), wordsOfPlace(other.address)];
  const [fewer, more] = first.length <= second.length ? [first, second] : [second, first];
  if (!fewer.every((word) => more.includes(word))) return false;
  return fewer.length === more.length || "part";
}

/** By the finest description that both have. */
export function hasSameType(one: Incident, other: Incident): Answer {
  return (
    isEqual(one.typeWritten, other.typeWritten) ??
    isEqual(one.nerisType, other.nerisType) ??
    isEqual(one.dispatchType, other.dispatchType)
  );
}

export function hasSameTimeOfDay(one: Pick<Incident, "alarmTime">, other: Pick<Incident, "alarmTime">): Answer {
  return isEqual(one.alarmTime?.slice(0, 5) ?? null, other.alarmTime?.slice(0, 5) ?? null);
}
