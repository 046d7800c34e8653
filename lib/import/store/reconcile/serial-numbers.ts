// One call under its count alone and under its full number: the public release's 0000001 is the department's 18-0000001.
import type { Incident } from "@/db/schema/incidents";
import { ACROSS_SYSTEMS_SECONDS, mayShareDepartment, secondsApart, serialsOf } from "../../record/identity";
import { overlay } from "../../record/merge";
import { comparePlaces, hasSameType } from "./likeness";
import type { Pairing } from "./pairing";

const JOINED = "Calls were stored under a shorter or longer form of the same number, and were counted once";

/** Its own key and, for a full number, the counts that it may end in. The public release has room for seven digits. */
function formsOf(record: Incident): string[] {
  const lastSeven = (record.number ?? "").replace(/\D/g, "").slice(-7).replace(/^0+/, "");
  const serials = serialsOf(record);
  return serials.length === 0 ? [] : [...new Set([record.numberKey, ...serials, lastSeven])];
}

/** E25-1 and F25-1 are counted apart, as EMS and fire reports often are. */
function isOtherSeries(one: Incident, other: Incident): boolean {
  const [own, others] = [one, other].map(({ numberKey }) => /^[A-Z]+/.exec(numberKey)?.[0]);
  return own !== undefined && others !== undefined && own !== others;
}

function agreeAsOneCall(one: Incident, other: Incident): boolean {
  const isShortFor = (short: Incident, full: Incident): boolean =>
    /^\d+$/.test(short.numberKey) && short.numberKey !== full.numberKey && formsOf(full).includes(short.numberKey);
  if (!mayShareDepartment(one, other) || one.exposure !== other.exposure) return false;
  const apart = secondsApart(one, other);
  // 25-0001, 2025-0001 and F25-0001 are one call only at the same minute.
  if (!isShortFor(one, other) && !isShortFor(other, one))
    return (
      !isOtherSeries(one, other) &&
      one.numberKey !== other.numberKey &&
      apart !== null &&
      apart < 60 &&
      comparePlaces(one, other) !== false
    );
  if (apart !== null && apart <= ACROSS_SYSTEMS_SECONDS) return true;
  const place = comparePlaces(one, other);
  return hasSameType(one, other) === true && (apart === null ? place !== false : place === true);
}

/** The full number stands, whichever came first. */
const underFullNumber: typeof overlay = (stored, incoming, scope, clock) => {
  const { numberKey, number } = incoming.numberKey.length > stored.numberKey.length ? incoming : stored;
  return { ...overlay(stored, incoming, scope, clock), numberKey, number };
};

export function joinSerialNumbers(pairing: Pairing): void {
  const { ledger, remarks } = pairing;
  for (const day of pairing.addedDays) {
    const byForm = new Map<string, ReturnType<Pairing["unmetOn"]>>();
    for (const earlier of pairing.unmetOn(day).filter(({ exposure }) => exposure === 0))
      for (const form of formsOf(earlier)) byForm.set(form, [...(byForm.get(form) ?? []), earlier]);
    if (byForm.size === 0) continue;
    for (const added of pairing.addedOn(day)) {
      const earlier = formsOf(added)
        .flatMap((form) => byForm.get(form) ?? [])
        .find((each) => !ledger.isMetHere(each.id) && agreeAsOneCall(each, added));
      if (!earlier) continue;
      remarks.count(JOINED, added.sourceLine);
      pairing.joinCalls(earlier, added, underFullNumber);
    }
  }
}
