// No published table maps incident types to training topics. This one is model-made, and a planning aid only.

/** A topic's calls that do not use its skills. They are no practice, and show only that the hazard is there. */
interface Signs {
  label: string;
  types?: string[];
  nerisTypes?: string[];
  dispatchClasses?: string[];
}

export interface Topic {
  key: string;
  label: string;
  /** NFIRS incident types, its signs among them. No type stands under two topics. */
  types: string[];
  /** How badly such a call can go for a crew or the public, from 1 to 5, until the department rates it. */
  consequence: number;
  /** Skills that a drill on it might cover. */
  skills: string;
  /** Skills for the second and later drills of a year. */
  furtherSkills?: string[];
  signs?: Signs;
  /** The month, from 1 to 12, in which its season is taken to start where a department has too few calls to tell. */
  usualSeasonStart?: number;
  /** Not every department faces it, or is equipped for it. */
  isLocal?: true;
}

export const CONSEQUENCE_NAMES: Record<number, string> = {
  1: "Minor",
  2: "Moderate",
  3: "Serious",
  4: "Severe",
  5: "Extreme",
};

/** Ratings from here up count as high consequence. */
export const HIGH_CONSEQUENCE = 4;

export const TOPICS: readonly Topic[] = [
  {
    key: "structure-fire",
    label: "Structure fires",
    consequence: 5,
    types: "110 111 112 120 121 122 123".split(" "),
    skills: "Size-up, hose advancement, search, ventilation, mayday and rapid intervention",
    furtherSkills: [
      "Forcible entry, ladders, search and victim removal",
      "Water supply, flow paths, basement and attic fires",
      "Air management, self-rescue, accountability and command",
    ],
  },
  {
    key: "confined-fire",
    label: "Confined fires",
    consequence: 2,
    types: ["113", "114", "115", "116", "117", "118"],
    skills: "Checking for extension, chimney kits, smoke removal",
  },
  {
    key: "vehicle-fire",
    label: "Vehicle fires",
    consequence: 3,
    types: ["130", "131", "132", "136", "137", "138"],
    skills: "Safe approach, struts and airbags, fuel tanks",
  },
  {
    key: "battery-fire",
    label: "Battery fires",
    consequence: 4,
    types: [],
    skills: "Spotting thermal runaway, toxic gas, cooling, reignition, safe removal",
  },
  {
    key: "transport-fire",
    label: "Aircraft, rail and marine fires",
    consequence: 5,
    types: ["133", "134", "135", "462"],
    skills: "Access and shutdown, foam, working with the operator",
    signs: {
      label: "aircraft standbys and alerts",
      types: ["462"],
      nerisTypes: ["RESCUE||TRANSPORTATION||AVIATION_STANDBY", "RESCUE||TRANSPORTATION||AVIATION_EMERGENCY"],
    },
    isLocal: true,
  },
  {
    key: "wildland",
    label: "Wildland and brush fires",
    consequence: 4,
    types: "140 141 142 143 170 171 172 173".split(" "),
    skills: "Lookouts and escape routes, pump and roll, structure protection",
    usualSeasonStart: 3,
    isLocal: true,
  },
  {
    key: "outside-fire",
    label: "Rubbish and outside fires",
    consequence: 1,
    types: "150 151 152 153 154 155 160 161 162 164".split(" "),
    skills: "Unknown contents, breathing apparatus, protecting exposures",
  },
  {
    key: "explosion",
    label: "Explosions and ruptures",
    consequence: 5,
    types: "163 210 211 212 213 220 221 222 223 231 240 241 242 243 244".split(" "),
    skills: "Stand-off distance, secondary hazards, triage",
    signs: {
      label: "fireworks, or pressure with no rupture",
      types: ["243"],
      nerisTypes: ["HAZSIT||OVERPRESSURE||NO_RUPTURE"],
    },
    isLocal: true,
  },
  {
    key: "medical",
    label: "Medical",
    consequence: 3,
    types: ["311", "320", "321"],
    skills: "Cardiac arrest, airway, bleeding control, lifting",
    furtherSkills: ["Stroke, overdose, childbirth, care of children"],
  },
  {
    key: "mass-casualty",
    label: "Mass casualties",
    consequence: 5,
    types: [],
    skills: "Triage, treatment areas, ordering ambulances, tracking patients",
    signs: { label: "bus and transit crashes", dispatchClasses: ["Vehicle Accident w/ Injuries - Mass Transit"] },
  },
  {
    key: "roadway",
    label: "Roadway safety",
    consequence: 4,
    types: ["322", "323", "324", "463"],
    skills: "Blocking, advance warning, working in traffic",
    furtherSkills: ["Night and highway scenes, tapers, clearing the road"],
  },
  {
    key: "extrication",
    label: "Vehicle extrication",
    consequence: 4,
    types: ["352"],
    skills: "Stabilization, door and roof removal, dash displacement",
    furtherSkills: ["Vehicles on their side or roof, electric vehicles, heavy trucks"],
  },
  {
    key: "machinery",
    label: "Machinery and elevators",
    consequence: 3,
    types: ["353", "357", "555"],
    skills: "Lock-out and tag-out, hoistway keys, lifting and cribbing",
    signs: { label: "faulty elevators with nobody inside", types: ["555"] },
  },
  {
    key: "collapse",
    label: "Building collapse",
    consequence: 5,
    types: ["351", "461"],
    skills: "Collapse zones, shoring, void search",
    signs: { label: "weakened or fallen structures with nobody trapped", types: ["461"] },
    isLocal: true,
  },
  {
    key: "trench",
    label: "Trench rescue",
    consequence: 5,
    types: ["354"],
    skills: "Staying out of an unshored trench, ground pads, panels and struts",
    isLocal: true,
  },
  {
    key: "confined-space",
    label: "Confined space rescue",
    consequence: 5,
    types: ["355"],
    skills: "Air monitoring, ventilation, supplied air, retrieval systems",
    isLocal: true,
  },
  {
    key: "rope",
    label: "Rope rescue",
    consequence: 5,
    types: ["356"],
    skills: "Anchors, lowering and raising, patient packaging",
    furtherSkills: ["Mechanical advantage, edge safety, pick-offs"],
    isLocal: true,
  },
  {
    key: "water",
    label: "Water rescue",
    consequence: 5,
    types: ["360", "361", "363", "364", "365"],
    skills: "Reach, throw, row and go; flotation; moving water",
    usualSeasonStart: 6,
    isLocal: true,
  },
  {
    key: "ice",
    label: "Ice rescue",
    consequence: 5,
    types: ["362"],
    skills: "Cold-water suits, sleds and tethers, handling a cold patient",
    usualSeasonStart: 12,
    isLocal: true,
  },
  {
    key: "search",
    label: "Search for a lost person",
    consequence: 3,
    types: ["340", "341", "342", "343"],
    skills: "Hasty teams, mapping, accountability",
    isLocal: true,
  },
  {
    key: "electrical",
    label: "Electrical hazards",
    consequence: 4,
    types: "370 371 372 440 441 442 443 444 445".split(" "),
    skills: "Approach distances, step potential, working with the utility",
    furtherSkills: ["Wires on vehicles, solar panels, transformers and vaults"],
    signs: { label: "overheated motors and lights", types: ["442", "443"] },
  },
  {
    key: "gas",
    label: "Gas and carbon monoxide",
    consequence: 4,
    types: ["412", "424"],
    skills: "Meters, action levels, evacuation, controlling ignition",
    furtherSkills: ["Struck gas lines, propane tanks, finding the source of carbon monoxide"],
    signs: { label: "carbon monoxide alarms", dispatchClasses: ["Automatic Alarm Carbon Monoxide"] },
  },
  {
    key: "hazmat",
    label: "Hazardous materials",
    consequence: 4,
    types: "410 411 413 420 421 422 423 671".split(" "),
    skills: "Identification, isolation, damming and diking, decontamination",
    furtherSkills: ["Placards and shipping papers, meters, protective clothing"],
    signs: {
      label: "hazards with no spill or leak",
      types: ["421", "671"],
      nerisTypes: ["NOEMERG||GOOD_INTENT||INVESTIGATE_HAZARDOUS_RELEASE"],
    },
  },
  {
    key: "radiological",
    label: "Radiological and biological",
    consequence: 5,
    types: ["430", "431", "451", "672", "751"],
    skills: "Time, distance and shielding; survey meters; whom to call",
    signs: { label: "biological scares and suspected hazards", types: ["451", "672", "751"] },
    isLocal: true,
  },
  {
    key: "bombs",
    label: "Bombs and threats",
    consequence: 5,
    types: ["471", "721"],
    skills: "Stand-off distance, secondary devices, unified command",
    signs: {
      label: "bomb scares and threats",
      types: ["721"],
      nerisTypes: [
        "NOEMERG||FALSE_ALARM||BOMB_SCARE",
        "HAZSIT||HAZARD_NONCHEM||BOMB_THREAT_RESPONSE_SUSPICIOUS_PACKAGE",
      ],
      dispatchClasses: ["Bomb Threat"],
    },
    isLocal: true,
  },
  {
    key: "weather",
    label: "Severe weather",
    consequence: 3,
    types: ["800", "811", "812", "813", "814", "815"],
    skills: "Storm operations, damage assessment, flooded roads",
    signs: { label: "storm standbys", types: ["815"] },
    usualSeasonStart: 4,
  },
  {
    key: "alarms",
    label: "Alarm systems",
    consequence: 1,
    types: "730 731 732 733 734 735 736 740 741 742 743 744 745 746".split(" "),
    skills: "Reading panels, sprinkler valves, guarding against complacency",
  },
];

export function findTopic(key: string): Topic | undefined {
  return TOPICS.find((candidate) => candidate.key === key);
}

export function topicOfType(type: string): Topic | undefined {
  return TOPICS.find(({ types }) => types.includes(type));
}
