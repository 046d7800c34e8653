// Gives the made-up rows a dispatch type and, from the day of the changeover, NERIS values in place of NFIRS codes.
import { nerisValues, type NerisList } from "@/lib/codes/neris/bridge";
import { Random } from "./random";
import { MADE_UP_HEADER } from "./rows";

export const CHANGEOVER_HEADER = [
  ...MADE_UP_HEADER,
  "Dispatch Type",
  "NERIS Type",
  "NERIS Location Use",
  "NERIS Actions",
];

/** By the longest beginning of the code that has an entry. */
type Table = Record<string, string>;

/** The last levels of the NERIS values that a crew would choose among, where the bridge leads back to none or to the wrong ones. */
const NERIS_CHOICES: Record<NerisList, Table> = {
  type: {
    1: "OTHER_OUTSIDE_FIRE",
    11: "ROOM_AND_CONTENTS_FIRE",
    12: "STRUCTURAL_INVOLVEMENT_FIRE",
    13: "VEHICLE_FIRE_COMMERCIAL",
    14: "VEGETATION_GRASS_FIRE",
    15: "TRASH_RUBBISH_FIRE",
    17: "VEGETATION_GRASS_FIRE",
    2: "NO_RUPTURE",
    21: "RUPTURE_WITHOUT_FIRE",
    3: "SICK_CASE SICK_CASE FALL FALL BREATHING_PROBLEMS CHEST_PAIN_NON_TRAUMA UNCONSCIOUS_VICTIM ABDOMINAL_PAIN CONVULSIONS_SEIZURES OVERDOSE",
    322: "INJURY||MOTOR_VEHICLE_COLLISION",
    323: "INJURY||MOTOR_VEHICLE_COLLISION",
    34: "LOST_PERSON",
    35: "STRUCTURE||EXTRICATION_ENTRAPPED",
    36: "PERSON_IN_WATER_STANDING",
    4: "HAZMAT_RELEASE_FACILITY",
    41: "FUEL_SPILL_ODOR",
    44: "ELEC_HAZARD_SHORT_CIRCUIT",
    444: "ELEC_POWER_LINE_DOWN_ARCHING_MALFUNC",
    46: "NONCHEM||MOTOR_VEHICLE_COLLISION",
    5: "CITIZEN_ASSIST_SERVICE_CALL",
    51: "PERSON_IN_DISTRESS",
    551: "LAWENFORCE",
    552: "LAWENFORCE",
    6: "NO_INCIDENT_FOUND_LOCATION_ERROR",
    63: "CONTROLLED_BURNING_AUTHORIZED",
    65: "SMOKE_FROM_NONHOSTILE_SOURCE",
    67: "INVESTIGATE_HAZARDOUS_RELEASE",
    7: "OTHER_FALSE_CALL",
    71: "INTENTIONAL_FALSE_ALARM",
    73: "MALFUNCTIONING_ALARM",
    74: "ACCIDENTAL_ALARM",
    8: "WEATHER_RESPONSE",
    9: "CITIZEN_ASSIST_SERVICE_CALL",
  },
  use: {
    1: "COMMUNITY_CENTER",
    2: "K_12_SCHOOLS",
    3: "MEDICAL_OFFICE_CLINIC",
    311: "NURSING_HOME_ASSISTED_LIVING_RESIDENCE_ONSITE",
    361: "JAIL_PRISON_REFORMATORY",
    4: "CONGREGATE_HOUSING",
    419: "DETATCHED_SINGLE_FAMILY_DWELLING",
    5: "RETAIL_WHOLESALE_TRADE",
    599: "OFFICE_OTHER_TECHNICAL_SERVICES",
    8: "STORAGE_SINGLE_TENANT",
    9: "GROUND_VACANT_LAND",
    94: "OPEN_WATER",
    96: "STREET",
    965: "PARKING_LOT_GARAGE",
  },
  action: {},
};

/** What the caller said, which is not always what crews found. */
const DISPATCHED: Table = {
  1: "Dumpster Fire",
  11: "Box Alarm|Appliance Fire|Automatic Fire Alarm",
  111: "Box Alarm|Box Alarm|Box Alarm|Automatic Fire Alarm|Investigation Smoke - Outside",
  114: "Chimney Fire",
  12: "Mobile Home Fire",
  13: "Vehicle Fire",
  14: "Brush Fire|Grass Fire|Investigation Smoke - Outside",
  17: "Hay Bale Fire",
  2: "Automatic Fire Alarm",
  3: "Medical Assist",
  322: "Vehicle Accident with Injuries|Vehicle Accident Unknown Injuries",
  323: "Pedestrian Struck",
  324: "Vehicle Accident Unknown Injuries",
  35: "Tactical or Technical Rescue",
  352: "Vehicle Accident with Entrapment|Vehicle Accident with Injuries",
  353: "ELEVATOR STUCK",
  36: "Water Rescue",
  4: "Spill Control",
  412: "Natural Gas Leak (Outside)",
  424: "Carbon Monoxide Detector Alarm",
  44: "WIRES DOWN",
  5: "Public Service",
  554: "LIFT ASSIST",
  6: "Medical Assist|Automatic Fire Alarm",
  65: "Investigation Smoke - Outside|Box Alarm",
  7: "Automatic Fire Alarm",
  721: "Bomb Threat",
  8: "Flooded Basement",
  9: "Public Service",
};

function lookUp(table: Table, code: string): string | undefined {
  return table[code] ?? table[code.slice(0, 2)] ?? table[code.slice(0, 1)];
}

function nerisChoices(list: NerisList, code: string): string[] {
  const values = nerisValues(list);
  const exact = values.filter(({ nfirs }) => nfirs === code).map(({ key }) => key);
  if (exact.length > 0 && !NERIS_CHOICES[list][code]) return list === "action" ? exact.slice(0, 1) : exact;
  return (lookUp(NERIS_CHOICES[list], code)?.split(" ") ?? []).flatMap(
    (ending) => values.find(({ key }) => key.endsWith(ending))?.key ?? [],
  );
}

/** The function returned takes the rows in order, and puts each under `CHANGEOVER_HEADER`. Losses stay filled in, as a record system's own export may have them. */
export function changer(seed: number, changeover: string): (row: string[]) => string[] {
  const random = new Random(seed, "changeover");
  const [number, exposure, alarm, type, use, action, second] = [
    "Incident Number",
    "Exposure",
    "Alarm Time",
    "Incident Type",
    "Property Use",
    "Action Taken 1",
    "Action Taken 2",
  ].map((name) => MADE_UP_HEADER.indexOf(name));
  const known = new Map<string, string[]>();
  const pick = (choices: string[]): string => choices[Math.floor(random.fraction() * choices.length)] ?? "";
  function inNeris(list: NerisList, code: string): string {
    if (!known.has(list + code)) known.set(list + code, nerisChoices(list, code));
    return pick(known.get(list + code) ?? []);
  }

  let [report, added] = ["", ["", "", "", ""]];
  return (row) => {
    const cell = (column = -1): string => row[column] ?? "";
    const isNeris = cell(alarm) >= changeover;
    // Each unit's row of one report says the same.
    if (report !== `${cell(number)} ${cell(exposure)}`) {
      report = `${cell(number)} ${cell(exposure)}`;
      const actions = isNeris
        ? [cell(action), cell(second)].map((code) => inNeris("action", code)).filter(Boolean)
        : [];
      added = [
        pick(lookUp(DISPATCHED, cell(type))?.split("|") ?? []),
        isNeris ? inNeris("type", cell(type)) : "",
        isNeris ? inNeris("use", cell(use)) : "",
        actions.join(";"),
      ];
    }
    return [
      ...row.map((text, column) => (isNeris && [type, use, action, second].includes(column) ? "" : text)),
      ...added,
    ];
  };
}
