// NERIS nests exposures in their incident, or only counts them. The store holds each as a record of its own.
import type { Incident } from "@/db/schema/incidents";
import { blankIncident } from "./values";
import { deriveCodes } from "./derive";

export const EXPOSURES_AS_ROWS = "Incidents had exposures, each of which was stored and counted as a row of its own";

/** The keys that an exposure takes from its call. */
export const EXPOSURE_KEYS: readonly (keyof Incident)[] = ["alarmDate", "aid"];

/** A call's exposure, numbered from 1. `own` is what the source says of the exposure itself. */
export function exposureOf(call: Incident, exposure: number, own: Partial<Incident> = {}): Incident {
  const { department, incidentDate, numberKey, number, alarmDate, alarmTime, aid, station } = call;
  const record = {
    ...blankIncident(),
    ...{ department, incidentDate, numberKey, number, alarmDate, alarmTime, aid, station, exposure },
    // What a fire spread to is a fire, but not always of the same kind.
    nerisType: call.nerisType?.startsWith("FIRE") ? "FIRE" : call.nerisType,
    ...own,
  };
  deriveCodes(record);
  return record;
}
