import type { CodeLevel } from "../code";
import { ACTIONS } from "./actions";
import { AID_CODES } from "./aid";
import { CATEGORIES } from "./categories";
import type { Entry } from "./entry";
import { PROPERTY_GROUPS } from "./property-groups";
import { SERIES } from "./series";
import { FALSE_ALARM_TYPES } from "./types-false-alarm";
import { FIRE_TYPES } from "./types-fire";
import { GOOD_INTENT_TYPES } from "./types-good-intent";
import { HAZARD_TYPES } from "./types-hazard";
import { RESCUE_TYPES } from "./types-rescue";
import { RUPTURE_TYPES } from "./types-rupture";
import { SERVICE_TYPES } from "./types-service";
import { WEATHER_AND_SPECIAL_TYPES } from "./types-weather-and-special";
import { ASSEMBLY_USES } from "./uses-assembly";
import { BUSINESS_USES } from "./uses-business";
import { INDUSTRIAL_USES } from "./uses-industrial";
import { INSTITUTIONAL_USES } from "./uses-institutional";
import { OUTSIDE_USES } from "./uses-outside";
import { RESIDENTIAL_USES } from "./uses-residential";
import { STORAGE_USES } from "./uses-storage";

export const ENTRIES: Record<CodeLevel, readonly Entry[]> = {
  series: SERIES,
  category: CATEGORIES,
  type: [
    ...FIRE_TYPES,
    ...RUPTURE_TYPES,
    ...RESCUE_TYPES,
    ...HAZARD_TYPES,
    ...SERVICE_TYPES,
    ...GOOD_INTENT_TYPES,
    ...FALSE_ALARM_TYPES,
    ...WEATHER_AND_SPECIAL_TYPES,
  ],
  "property-group": PROPERTY_GROUPS,
  property: [
    ...ASSEMBLY_USES,
    ...INSTITUTIONAL_USES,
    ...RESIDENTIAL_USES,
    ...BUSINESS_USES,
    ...INDUSTRIAL_USES,
    ...STORAGE_USES,
    ...OUTSIDE_USES,
  ],
  action: ACTIONS,
  aid: AID_CODES,
};
