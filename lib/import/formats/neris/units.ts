import type { ApiIncident, ApiUnit } from "./incident";

/** Two departments can each have an E1, so NERIS's own IDs decide where both entries have one. */
function isSameUnit(one: ApiUnit, other: ApiUnit): boolean {
  if (one.unit_neris_id && other.unit_neris_id) return one.unit_neris_id === other.unit_neris_id;
  return one.reported_unit_id !== "" && one.reported_unit_id.toUpperCase() === other.reported_unit_id.toUpperCase();
}

function merged(reported: ApiUnit, dispatched: ApiUnit): ApiUnit {
  return {
    unit_neris_id: reported.unit_neris_id || dispatched.unit_neris_id,
    reported_unit_id: reported.reported_unit_id || dispatched.reported_unit_id,
    unable_to_dispatch: reported.unable_to_dispatch ?? dispatched.unable_to_dispatch,
    dispatch: reported.dispatch || dispatched.dispatch,
    enroute_to_scene: reported.enroute_to_scene || dispatched.enroute_to_scene,
    on_scene: reported.on_scene || dispatched.on_scene,
    unit_clear: reported.unit_clear || dispatched.unit_clear,
    staffing: reported.staffing || dispatched.staffing,
    response_mode: reported.response_mode || dispatched.response_mode,
  };
}

/** The units that responded. The dispatch center and the report each list them, and the report's word stands. */
export function unitsThatResponded(incident: ApiIncident): ApiUnit[] {
  const unmatched = [...(incident.dispatch?.unit_responses ?? [])];
  const reported = incident.unit_responses.map((unit) => {
    const index = unmatched.findIndex((other) => isSameUnit(unit, other));
    const [dispatched] = index < 0 ? [] : unmatched.splice(index, 1);
    return dispatched ? merged(unit, dispatched) : unit;
  });
  return [...reported, ...unmatched].filter((unit) => !unit.unable_to_dispatch || unit.on_scene !== "");
}
