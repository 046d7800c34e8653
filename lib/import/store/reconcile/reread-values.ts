// The record that a new reading of a row makes of the first release's reading of it.
import type { Incident } from "@/db/schema/incidents";
import { CONTENT_KEYS, isUnnumbered } from "../../record/identity";
import { overlay, redated, standingOver } from "../../record/merge";
import type { Scope } from "../../source";
import type { Clock } from "../../values/clock";

/** No scope lists these, though a file may give them. */
const UNSCOPED: (keyof Incident)[] = ["number", "exposure", "incidentDate", "alarmDate", "alarmTime"];

/** The values of the old record that the new reading does not replace. */
export function unreadKeys(old: Incident, now: Incident, scope: Scope): (keyof Incident)[] {
  return CONTENT_KEYS.filter(
    (key) => old[key] !== null && (UNSCOPED.includes(key) ? now[key] === null : !scope.keys.includes(key)),
  );
}

/** How many values the new reading has that the old one lacked. */
export function gainedCount(old: Incident, now: Incident): number {
  return CONTENT_KEYS.filter((key) => old[key] === null && now[key] !== null).length;
}

/** `misread` are the old record's values that came from this very row, and that the new reading does not find in it. */
export function reread(
  old: Incident,
  now: Incident,
  misread: (keyof Incident)[],
  scope: Scope,
  clock: Clock,
): Incident {
  const cleared: Incident = { ...old, ...Object.fromEntries(misread.map((key) => [key, null])) };
  if (standingOver(cleared, now, scope) < 0) return overlay(cleared, now, scope, clock);
  const { numberKey, number } = isUnnumbered(now) && cleared.number !== null ? old : now;
  return {
    ...redated(cleared, now, scope, clock),
    incidentDate: now.incidentDate,
    exposure: now.exposure,
    numberKey,
    number,
  };
}
