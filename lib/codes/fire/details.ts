// What a fire's report says of how it began, how far it went and what stood in its way. Safe to load in a browser.
import { ALARM_FAILURES, CAUSES, FIRST_ITEMS, HEAT_SOURCES, ORIGINS, SPREADS } from "./nfirs-lists";

export interface FireDetail {
  title: string;
  definition: string;
  /** By key. A key is an NFIRS code or a NERIS value as reported, unless `spellings` maps both onto shared keys. */
  labels: Record<string, string>;
  /** For each shared key: its NFIRS codes, then their titles and its NERIS values. */
  spellings?: Record<string, string>;
  /** The keys that say that nobody could tell. */
  undetermined: string[];
}

const NERIS_CAUSES = {
  OPERATING_EQUIPMENT: "Operating equipment",
  ELECTRICAL: "Electrical",
  BATTERY_POWER_STORAGE: "Battery or power storage",
  HEAT_FROM_ANOTHER_OBJECT: "Heat from another object",
  EXPLOSIVES_FIREWORKS: "Explosives or fireworks",
  SMOKING_MATERIALS_ILLICIT_DRUGS: "Smoking materials or illicit drugs",
  OPEN_FLAME: "Open flame",
  COOKING: "Cooking",
  CHEMICAL: "Chemical",
  ACT_OF_NATURE: "Act of nature",
  INCENDIARY: "Incendiary",
  OTHER_HEAT_SOURCE: "Other heat source",
  NATURAL: "Natural",
  EQUIPMENT_VEHICLE_USE: "Equipment or vehicle use",
  RECREATION_CEREMONY: "Recreation or ceremony",
  DEBRIS_OPEN_BURNING: "Debris or open burning",
  RAILROAD_OPS_MAINTENANCE: "Railroad operations or maintenance",
  FIREARMS_EXPLOSIVES: "Firearms or explosives",
  FIREWORKS: "Fireworks",
  POWER_GEN_TRANS_DIST: "Power generation, transmission or distribution",
  STRUCTURE: "Spread from a structure",
  SPREAD_FROM_CONTROLLED_BURN: "Spread from a controlled burn",
  UNABLE_TO_BE_DETERMINED: "Unable to be determined",
};

const NERIS_ROOMS = {
  ASSEMBLY: "Assembly area",
  BATHROOM: "Bathroom",
  BEDROOM: "Bedroom",
  KITCHEN: "Kitchen",
  LIVING_SPACE: "Living space",
  HALLWAY_FOYER: "Hallway or foyer",
  GARAGE: "Garage",
  BALCONY_PORCH_DECK: "Balcony, porch or deck",
  BASEMENT: "Basement",
  ATTIC: "Attic",
  OFFICE: "Office",
  UTILITY_ROOM: "Utility room",
  OTHER: "Other",
  UNKNOWN: "Unknown",
};

const NERIS_ALARM_FAILURES = {
  EXPIRED: "Expired",
  NO_BATTERY: "No battery",
  IMPROPER_INSTALLATION: "Improper installation",
  DEVICE_MALFUNCTION: "Device malfunction",
  TAMPER: "Tampered with",
  OTHER_NON_FUNCTIONAL_CAUSE: "Other cause",
  UNABLE_TO_DETERMINE: "Unable to determine",
};

const UNDETERMINED = "U, Undetermined, Unknown";
const ABSENT = "N, None present, Not present, None, No, False";

export const FIRE_DETAILS = {
  cause: {
    title: "Cause",
    definition:
      "Why the fire began. NFIRS says only whether it was set, an accident, a failure or an act of nature. NERIS names what started it. A confined fire needs no cause in NFIRS.",
    labels: { ...CAUSES, ...NERIS_CAUSES },
    undetermined: ["U", "5", "UNABLE_TO_BE_DETERMINED"],
  },
  origin: {
    title: "Area of origin",
    definition: "The room or place where the fire began.",
    labels: { ...ORIGINS, ...NERIS_ROOMS },
    undetermined: ["UU", "UNKNOWN"],
  },
  "heat-source": {
    title: "Heat source",
    definition: "What gave the heat that lit the first item. Only NFIRS records it.",
    labels: HEAT_SOURCES,
    undetermined: ["UU"],
  },
  "first-item": {
    title: "Item first ignited",
    definition: "What caught fire first. Only NFIRS records it.",
    labels: FIRST_ITEMS,
    undetermined: ["UU"],
  },
  spread: {
    title: "Fire spread",
    definition: "How far the flames went in a structure. Only NFIRS records it.",
    labels: SPREADS,
    undetermined: [],
  },
  detector: {
    title: "Smoke alarm",
    definition: "Whether there was an alarm near the fire. In NFIRS, a heat detector counts too.",
    labels: { present: "Alarm present", none: "No alarm", undetermined: "Undetermined" },
    spellings: { present: "1, Y, Detectors present, Present, Yes, True", none: ABSENT, undetermined: UNDETERMINED },
    undetermined: ["undetermined"],
  },
  "detector-operation": {
    title: "Smoke alarm operation",
    definition: "Whether an alarm that was present went off. One that sounded and alerted nobody still operated.",
    labels: {
      operated: "Alarm operated",
      failed: "Alarm failed",
      "too-small": "Fire too small",
      undetermined: "Undetermined",
    },
    spellings: {
      operated:
        "2, Operated, Detector operated, OPERATED_ALERTED_OCCUPANT, OPERATED_FAILED_TO_ALERT_OCCUPANT, NO_OCCUPANT_TO_NOTIFY",
      failed: "3, Failed to operate, Detector failed to operate",
      "too-small": "1, Fire too small to operate, Fire too small to activate detector, INSUFFICIENT_SOURCE",
      undetermined: UNDETERMINED,
    },
    undetermined: ["undetermined"],
  },
  "detector-failure": {
    title: "Why the alarm failed",
    definition: "Why an alarm that was present did not go off.",
    labels: { ...ALARM_FAILURES, ...NERIS_ALARM_FAILURES },
    undetermined: ["U", "UNABLE_TO_DETERMINE"],
  },
  sprinkler: {
    title: "Sprinklers",
    definition: "Whether there were sprinklers, or another automatic extinguishing system. A partial system counts.",
    labels: { present: "Sprinklers present", none: "No sprinklers", undetermined: "Undetermined" },
    spellings: {
      present: "1, 2, Y, Present, Partial system present, Yes, True",
      none: ABSENT,
      undetermined: UNDETERMINED,
    },
    undetermined: ["undetermined"],
  },
  "sprinkler-operation": {
    title: "Sprinkler operation",
    definition: "Whether sprinklers that were present went off, and held the fire.",
    labels: {
      effective: "Operated and effective",
      "not-effective": "Operated, not effective",
      "too-small": "Fire too small",
      failed: "Did not operate",
      other: "Other",
      undetermined: "Undetermined",
    },
    spellings: {
      effective: "1, System operated and was effective, OPERATED_EFFECTIVE",
      "not-effective": "2, Operated and not effective, System operated and was not effective, OPERATED_NOT_EFFECTIVE",
      "too-small": "3, Fire too small to operate, Fire too small to activate system",
      failed: "4, Failed to operate, System did not operate, NO_OPERATION",
      other: "0, Operation of AES other",
      undetermined: UNDETERMINED,
    },
    undetermined: ["undetermined"],
  },
} satisfies Record<string, FireDetail>;

export type FireDetailName = keyof typeof FIRE_DETAILS;
export const FIRE_DETAIL_NAMES = Object.keys(FIRE_DETAILS) as [FireDetailName, ...FireDetailName[]];

export function isFireDetail(name: string): name is FireDetailName {
  return Object.hasOwn(FIRE_DETAILS, name);
}

export function fireDetail(name: FireDetailName): FireDetail {
  return FIRE_DETAILS[name];
}

/** An NFIRS code has two characters at most, and a shared key is in lower case. */
export function isNerisDetail(key: string): boolean {
  return /^[A-Z_]{3,}$/.test(key);
}

/** A NERIS value is marked, since it stands in one list with NFIRS titles that are much like it. */
export function fireDetailLabel(name: FireDetailName, key: string): string {
  const { labels } = fireDetail(name);
  return `${Object.hasOwn(labels, key) ? labels[key] : key}${isNerisDetail(key) ? " (NERIS)" : ""}`;
}
