// Kinds of call: one short list that NFIRS, NERIS and a dispatch log can all be sorted into, and the subkinds within each.
// This is the only place that says which codes make up a kind. The sorting of NERIS types is model-made.
import { findNeris } from "./neris/bridge";
import { LEVEL_JOINT } from "./neris/value";
import { placeType } from "./placement";

interface KindEntry {
  label: string;
  definition: string;
  /** Its NFIRS codes, in words. */
  codes: string;
  /** The series that holds most of it, whose color it takes. */
  series: string;
}

export const KINDS = {
  "structure-fire": {
    label: "Structure fire",
    definition: "A fire in a building or another structure, confined or not.",
    codes: "110-123",
    series: "100",
  },
  "vehicle-fire": {
    label: "Vehicle fire",
    definition: "A fire in something that travels by road, rail, water or air.",
    codes: "130-138",
    series: "100",
  },
  "vegetation-fire": {
    label: "Vegetation fire",
    definition: "A fire in grass, brush or woods.",
    codes: "140-143",
    series: "100",
  },
  "other-fire": {
    label: "Other fire",
    definition: "A fire in rubbish, crops or outdoor equipment, or one with nothing said of what burned.",
    codes: "100, 150-173",
    series: "100",
  },
  crash: {
    label: "Vehicle crash",
    definition: "A motor vehicle crash, with or without injuries. One where crews freed someone is a rescue.",
    codes: "322-324",
    series: "300",
  },
  rescue: {
    label: "Rescue",
    definition: "Finding, reaching or freeing someone, as from a vehicle, an elevator or the water.",
    codes: "331-381",
    series: "300",
  },
  medical: {
    label: "Medical",
    definition: "Care for someone who is sick or hurt, other than in a motor vehicle crash.",
    codes: "300-321",
    series: "300",
  },
  hazard: {
    label: "Hazard",
    definition: "A danger with no fire, such as a leak, a spill, a fallen wire or a rupture.",
    codes: "200s, 400s",
    series: "400",
  },
  service: {
    label: "Service call",
    definition: "Help that is no emergency, such as a lift assist, a lockout or a water leak.",
    codes: "500s",
    series: "500",
  },
  "good-intent": {
    label: "Good intent",
    definition: "A call that was canceled, or an honest report that proved to be no emergency.",
    codes: "600s",
    series: "600",
  },
  alarm: {
    label: "Alarm",
    definition: "An alarm or a false call. Where crews reported what they found, there was no emergency behind it.",
    codes: "700s",
    series: "700",
  },
  other: {
    label: "Weather or other",
    definition: "Severe weather, a natural disaster, a complaint or a call that fits no other kind.",
    codes: "800s, 900s",
    series: "800",
  },
} as const satisfies Record<string, KindEntry>;

export type Kind = keyof typeof KINDS;
export const KIND_KEYS = Object.keys(KINDS) as Kind[];
export const FIRE_KINDS: readonly Kind[] = ["structure-fire", "vehicle-fire", "vegetation-fire", "other-fire"];

export function isKind(key: string): key is Kind {
  return Object.hasOwn(KINDS, key);
}

interface SubkindEntry {
  kind: Kind;
  label: string;
  /** NFIRS codes and headings as a file writes them: "1" is a series, "11" a category. The longest that fits counts. */
  nfirs: string[];
  /** NERIS types and headings. The nearest that fits counts. */
  neris: string[];
}

/** A NERIS value is written here with single slashes between its levels. */
function subkind(kind: Kind, label: string, nfirs: string, ...neris: string[]): SubkindEntry {
  return {
    kind,
    label,
    nfirs: nfirs.split(" ").filter(Boolean),
    neris: neris.map((key) => key.replaceAll("/", LEVEL_JOINT)),
  };
}

/** Each kind is also the subkind of its calls that say nothing finer, as every call known only by its dispatch wording is. */
export const SUBKINDS = {
  "structure-fire": subkind("structure-fire", "Structure fire, extent not known", "11", "FIRE/STRUCTURE_FIRE"),
  "unconfined-fire": subkind(
    "structure-fire",
    "Unconfined structure fire",
    "111 112 12",
    "FIRE/STRUCTURE_FIRE/ROOM_AND_CONTENTS_FIRE",
    "FIRE/STRUCTURE_FIRE/STRUCTURAL_INVOLVEMENT_FIRE",
    "FIRE/SPECIAL_FIRE/INFRASTRUCTURE_FIRE",
  ),
  "cooking-fire": subkind(
    "structure-fire",
    "Confined cooking fire",
    "113",
    "FIRE/STRUCTURE_FIRE/CONFINED_COOKING_APPLIANCE_FIRE",
  ),
  "chimney-fire": subkind("structure-fire", "Confined chimney fire", "114", "FIRE/STRUCTURE_FIRE/CHIMNEY_FIRE"),
  "heating-fire": subkind("structure-fire", "Confined burner or boiler fire", "116"),
  "indoor-trash-fire": subkind("structure-fire", "Confined trash fire", "115 117 118"),

  "vehicle-fire": subkind("vehicle-fire", "Vehicle fire, vehicle not known", "13", "FIRE/TRANSPORTATION_FIRE"),
  "highway-vehicle-fire": subkind(
    "vehicle-fire",
    "Highway vehicle fire",
    "131 132 136 137",
    "FIRE/TRANSPORTATION_FIRE/VEHICLE_FIRE_PASSENGER",
    "FIRE/TRANSPORTATION_FIRE/VEHICLE_FIRE_COMMERCIAL",
    "FIRE/TRANSPORTATION_FIRE/VEHICLE_FIRE_FOOD_TRUCK",
    "FIRE/TRANSPORTATION_FIRE/VEHICLE_FIRE_RV",
  ),
  "other-vehicle-fire": subkind(
    "vehicle-fire",
    "Other vehicle fire",
    "130 133 134 135 138",
    "FIRE/TRANSPORTATION_FIRE/AIRCRAFT_FIRE",
    "FIRE/TRANSPORTATION_FIRE/BOAT_PERSONAL_WATERCRAFT_BARGE_FIRE",
    "FIRE/TRANSPORTATION_FIRE/POWERED_MOBILITY_DEVICE_FIRE",
    "FIRE/TRANSPORTATION_FIRE/TRAIN_RAIL_FIRE",
    "FIRE/TRANSPORTATION_FIRE/VEHICLE_FIRE_AGRICULTURAL",
  ),

  "vegetation-fire": subkind("vegetation-fire", "Vegetation fire, fuel not known", "14"),
  "brush-fire": subkind("vegetation-fire", "Brush or grass fire", "142 143", "FIRE/OUTSIDE_FIRE/VEGETATION_GRASS_FIRE"),
  "wildland-fire": subkind(
    "vegetation-fire",
    "Wildland or other vegetation fire",
    "140 141",
    "FIRE/OUTSIDE_FIRE/WILDFIRE_WILDLAND",
    "FIRE/OUTSIDE_FIRE/WILDFIRE_URBAN_INTERFACE",
  ),

  "other-fire": subkind("other-fire", "Fire, with nothing said of what burned", "1", "FIRE"),
  "rubbish-fire": subkind(
    "other-fire",
    "Outside rubbish fire",
    "15",
    "FIRE/OUTSIDE_FIRE/CONSTRUCTION_WASTE",
    "FIRE/OUTSIDE_FIRE/DUMPSTER_OUTDOOR_CONTAINER_FIRE",
    "FIRE/OUTSIDE_FIRE/TRASH_RUBBISH_FIRE",
  ),
  "outside-property-fire": subkind(
    "other-fire",
    "Outside storage or equipment fire",
    "161 162 164",
    "FIRE/OUTSIDE_FIRE/OUTSIDE_TANK_FIRE",
    "FIRE/OUTSIDE_FIRE/UTILITY_INFRASTRUCTURE_FIRE",
  ),
  "special-outside-fire": subkind("other-fire", "Other outside fire", "16", "FIRE/OUTSIDE_FIRE/OTHER_OUTSIDE_FIRE"),
  "crop-fire": subkind("other-fire", "Crop or orchard fire", "17"),
  "battery-fire": subkind("other-fire", "Battery storage fire", "", "FIRE/SPECIAL_FIRE/ESS_FIRE"),
  "miscellaneous-fire": subkind("other-fire", "Miscellaneous fire", "10", "FIRE/SPECIAL_FIRE"),

  crash: subkind(
    "crash",
    "Vehicle crash",
    "322 323 324",
    "MEDICAL/INJURY/MOTOR_VEHICLE_COLLISION",
    "HAZSIT/HAZARD_NONCHEM/MOTOR_VEHICLE_COLLISION",
  ),
  rescue: subkind("rescue", "Other rescue", "33 34 35 36 37 38", "RESCUE", "PUBSERV/CITIZEN_ASSIST/LOST_PERSON"),
  "vehicle-extrication": subkind(
    "rescue",
    "Vehicle extrication",
    "352",
    "RESCUE/TRANSPORTATION/MOTOR_VEHICLE_EXTRICATION_ENTRAPPED",
  ),
  medical: subkind("medical", "Medical call", "3", "MEDICAL"),

  hazard: subkind("hazard", "Hazard, with nothing said of what it was", "4", "HAZSIT"),
  "hazardous-material": subkind("hazard", "Hazardous material", "41 42 43", "HAZSIT/HAZARDOUS_MATERIALS"),
  overpressure: subkind("hazard", "Rupture or overheating", "2", "HAZSIT/OVERPRESSURE"),
  "other-hazard": subkind(
    "hazard",
    "Other hazard",
    "40 44 45 46 47 48",
    "HAZSIT/HAZARD_NONCHEM",
    "HAZSIT/HAZARDOUS_MATERIALS/BIOLOGICAL_RELEASE_INCIDENT",
    "RESCUE/TRANSPORTATION/AVIATION_STANDBY",
  ),

  service: subkind("service", "Other service call", "5", "PUBSERV", "LAWENFORCE"),
  "lift-assist": subkind("service", "Lift assist", "554", "PUBSERV/CITIZEN_ASSIST/LIFT_ASSIST"),
  "good-intent": subkind("good-intent", "Other good intent call", "6", "NOEMERG", "HAZSIT/INVESTIGATION"),
  canceled: subkind("good-intent", "Canceled en route", "61", "NOEMERG/CANCELLED"),

  alarm: subkind("alarm", "Alarm, cause not known", "7", "NOEMERG/FALSE_ALARM", "PUBSERV/ALARMS_NONMED"),
  "malicious-alarm": subkind("alarm", "Malicious false alarm", "71", "NOEMERG/FALSE_ALARM/INTENTIONAL_FALSE_ALARM"),
  "alarm-malfunction": subkind("alarm", "Alarm malfunction", "73", "NOEMERG/FALSE_ALARM/MALFUNCTIONING_ALARM"),
  "unintentional-alarm": subkind("alarm", "Unintentional alarm", "74", "NOEMERG/FALSE_ALARM/ACCIDENTAL_ALARM"),
  "other-false-alarm": subkind(
    "alarm",
    "Other false call",
    "70 72 75",
    "NOEMERG/FALSE_ALARM/BOMB_SCARE",
    "NOEMERG/FALSE_ALARM/OTHER_FALSE_CALL",
  ),

  other: subkind("other", "Other call", "9"),
  weather: subkind("other", "Severe weather or disaster", "8", "PUBSERV/DISASTER_WEATHER"),
} satisfies Record<Kind, SubkindEntry> & Record<string, SubkindEntry>;

export type Subkind = keyof typeof SUBKINDS;
export const SUBKIND_KEYS = Object.keys(SUBKINDS) as Subkind[];

/** Structure fires by how far they spread. */
export const FIRE_EXTENTS = {
  unconfined: ["unconfined-fire"],
  confined: ["cooking-fire", "chimney-fire", "heating-fire", "indoor-trash-fire"],
  unknown: ["structure-fire"],
} as const satisfies Record<string, readonly Subkind[]>;

export function isSubkind(key: string): key is Subkind {
  return Object.hasOwn(SUBKINDS, key);
}

export function subkindsOf(...kinds: Kind[]): Subkind[] {
  return SUBKIND_KEYS.filter((key) => kinds.includes(SUBKINDS[key].kind));
}

function indexBy(vocabulary: "nfirs" | "neris"): Map<string, Subkind> {
  return new Map(SUBKIND_KEYS.flatMap((key) => SUBKINDS[key][vocabulary].map((code) => [code, key] as const)));
}

const BY_NFIRS = indexBy("nfirs");
const BY_NERIS = indexBy("neris");

/** Of an NFIRS code or heading as a file writes it: "111", "11", "1", or a state's "1111". Null where it has no series. */
export function subkindOfNfirs(written: string): Subkind | null {
  const { series, category, type } = placeType(written);
  return BY_NFIRS.get(type ?? "") ?? BY_NFIRS.get(category ?? "") ?? BY_NFIRS.get(series?.charAt(0) ?? "") ?? null;
}

export function kindOfNfirs(written: string): Kind | null {
  const found = subkindOfNfirs(written);
  return found && SUBKINDS[found].kind;
}

function ownSubkind(key: string): Subkind | null {
  const lastJoint = key.lastIndexOf(LEVEL_JOINT);
  return BY_NERIS.get(key) ?? (lastJoint > 0 ? ownSubkind(key.slice(0, lastJoint)) : null);
}

/**
 * Of a NERIS type, by its own meaning. One that the code book lacks counts under its nearest known parent.
 * `override` is the department's own NFIRS code for it. That decides, unless it is only a heading above Runsheet's code.
 */
export function subkindOfNeris(key: string, override: string | null = null): Subkind | null {
  const isMoved = override !== null && !findNeris("type", key)?.nfirs?.startsWith(override);
  return isMoved ? subkindOfNfirs(override) : ownSubkind(key);
}

export function kindOfNeris(key: string, override: string | null = null): Kind | null {
  const found = subkindOfNeris(key, override);
  return found && SUBKINDS[found].kind;
}
