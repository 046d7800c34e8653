import { ACTIONS } from "./actions";
import { FIRE_TYPES } from "./types-fire";
import { HAZARD_TYPES } from "./types-hazard";
import { MEDICAL_TYPES } from "./types-medical";
import { RESCUE_TYPES } from "./types-rescue";
import { SERVICE_TYPES } from "./types-service";
import { USES } from "./uses";
import type { Entry, NerisList } from "./value";

export const ENTRIES: Record<NerisList, readonly Entry[]> = {
  type: [...FIRE_TYPES, ...HAZARD_TYPES, ...MEDICAL_TYPES, ...RESCUE_TYPES, ...SERVICE_TYPES],
  use: USES,
  action: ACTIONS,
};
