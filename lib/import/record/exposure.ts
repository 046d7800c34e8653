// NERIS nests exposures in their incident, or only counts them. The store holds each as a record of its own.
import type { Incident } from "@/db/schema/incidents";
import { daysBetween, shiftDays } from "@/lib/text/calendar";
import { blankIncident } from "./values";
import { deriveCodes } from "./derive";

export const EXPOSURES_AS_ROWS = "Incidents had exposures, each of which was stored and counted as a row of its own";

/** The keys that an exposure takes from its call. */
export const EXPOSURE_KEYS: readonly (keyof Incident)[] = ["alarmDate", "aid"];

/** A call's exposure, numbered from 1. `own` is what the source says of the exposure itself. */
export function exposureOf(call: Incident, exposure: number, own: Partial<Incident> = {}): Incident {
  const { department, incidentDate, numberKey, number, alarmDate, alarmTime, aid, station, nerisId, nerisModified } =
    call;
  const record = {
    ...blankIncident(),
    ...{ department, incidentDate, numberKey, number, alarmDate, alarmTime, aid, station, exposure },
    ...{ nerisId, nerisModified, keptValues: call.keptValues },
    // What a fire spread to is a fire, but not always of the same kind.
    nerisType: call.nerisType?.startsWith("FIRE") ? "FIRE" : call.nerisType,
    ...own,
  };
  deriveCodes(record);
  return record;
}

/** What changes in an exposure, or in the call itself, when the call that was `before` gets another date or number. */
export function movedWith(exposure: Incident, before: Incident, call: Incident): Partial<Incident> {
  const { department, incidentDate, numberKey, number } = call;
  const days = daysBetween(before.alarmDate, call.alarmDate);
  const moved = (text: string): string => text.replace(/\d{4}-\d\d-\d\d/g, (day) => shiftDays(day, days));
  const times = (["alarmDate", "receivedAt", "arrivalAt", "clearedAt", "units"] as const).flatMap((key) =>
    exposure[key] === null ? [] : [[key, moved(exposure[key])]],
  );
  return { department, incidentDate, numberKey, number, ...Object.fromEntries(times) };
}
