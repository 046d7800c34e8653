import type { Field } from "../../record/inputs";
import type { ApiIncident } from "./incident";

export const FIRE_FIELDS = [
  "cause",
  "origin",
  "acres",
  "detector",
  "detector-operation",
  "detector-failure",
  "sprinkler",
  "sprinkler-operation",
] as const satisfies Field[];

/** An alarm that does not apply, as at a brush fire, is neither present nor absent. */
function presenceOf(type = ""): string {
  return type === "NOT_APPLICABLE" ? "" : type;
}

export function fireCells(incident: ApiIncident): Record<(typeof FIRE_FIELDS)[number], string | undefined> {
  const detail = incident.fire_detail?.location_detail;
  const [alarm, sprinklers] = [incident.smoke_alarm?.presence, incident.fire_suppression?.presence];
  return {
    cause: detail?.cause,
    origin: detail?.room_of_origin_type,
    acres: detail?.acres_burned,
    detector: presenceOf(alarm?.type),
    "detector-operation": alarm?.operation?.alerted_failed_other?.type,
    "detector-failure": alarm?.operation?.alerted_failed_other?.failure_reason,
    sprinkler: presenceOf(sprinklers?.type),
    "sprinkler-operation": sprinklers?.operation_type?.effectiveness?.type,
  };
}
