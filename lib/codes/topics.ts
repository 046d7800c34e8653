// No published table maps incident types to training topics. This one is model-made, and a planning aid only.

export interface Topic {
  key: string;
  label: string;
  /** NFIRS incident types. No type stands under two topics. */
  types: string[];
  /** How badly such a call can go for a crew or the public, from 1 to 5, until the department rates it. */
  consequence: number;
  /** Skills that a drill on it might cover. */
  skills: string;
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

function topic(key: string, label: string, consequence: number, types: string, skills: string): Topic {
  return { key, label, consequence, types: types.split(" "), skills };
}

export const TOPICS: readonly Topic[] = [
  topic(
    "structure-fire",
    "Unconfined structure fire",
    5,
    "110 111 112 120 121 122 123",
    "Size-up, hose advancement, search, ventilation, mayday and rapid intervention",
  ),
  topic(
    "confined-fire",
    "Confined fires",
    2,
    "113 114 115 116 117 118",
    "Checking for extension, chimney kits, smoke removal",
  ),
  topic(
    "vehicle-fire",
    "Vehicle fires",
    3,
    "130 131 132 136 137 138",
    "Safe approach, struts and airbags, battery fires",
  ),
  topic(
    "transport-fire",
    "Aircraft, rail and marine fires",
    5,
    "133 134 135",
    "Access and shutdown, foam, working with the operator",
  ),
  topic(
    "wildland",
    "Wildland and brush fires",
    4,
    "140 141 142 143 170 171 172 173",
    "Lookouts and escape routes, pump and roll, structure protection",
  ),
  topic(
    "outside-fire",
    "Rubbish and outside fires",
    1,
    "150 151 152 153 154 155 160 161 162 164",
    "Unknown contents, breathing apparatus, protecting exposures",
  ),
  topic(
    "explosion",
    "Explosions and ruptures",
    5,
    "163 210 211 212 213 220 221 222 223 231 240 241 242 243 244",
    "Stand-off distance, secondary hazards, triage",
  ),
  topic("medical", "Medical", 3, "311 320 321", "Cardiac arrest, airway, bleeding control, lifting"),
  topic("roadway", "Roadway safety", 4, "322 323 324 463", "Blocking, advance warning, working in traffic"),
  topic("extrication", "Vehicle extrication", 4, "352", "Stabilization, door and roof removal, dash displacement"),
  topic(
    "machinery",
    "Machinery and elevators",
    3,
    "353 357 555",
    "Lock-out and tag-out, hoistway keys, lifting and cribbing",
  ),
  topic("collapse", "Building collapse", 5, "351 461", "Collapse zones, shoring, void search"),
  topic("trench", "Trench rescue", 5, "354", "Staying out of an unshored trench, ground pads, panels and struts"),
  topic(
    "confined-space",
    "Confined space rescue",
    5,
    "355",
    "Air monitoring, ventilation, supplied air, retrieval systems",
  ),
  topic("rope", "Rope rescue", 5, "356", "Anchors, lowering and raising, patient packaging"),
  topic("water", "Water rescue", 5, "360 361 363 364 365", "Reach, throw, row and go; flotation; moving water"),
  topic("ice", "Ice rescue", 5, "362", "Cold-water suits, sleds and tethers, handling a cold patient"),
  topic("search", "Search for a lost person", 3, "340 341 342 343", "Hasty teams, mapping, accountability"),
  topic(
    "electrical",
    "Electrical hazards",
    4,
    "370 371 372 440 441 442 443 444 445",
    "Approach distances, step potential, working with the utility",
  ),
  topic("gas", "Gas and carbon monoxide", 4, "412 424", "Meters, action levels, evacuation, controlling ignition"),
  topic(
    "hazmat",
    "Hazardous materials",
    4,
    "410 411 413 420 421 422 423",
    "Identification, isolation, damming and diking, decontamination",
  ),
  topic(
    "radiological",
    "Radiological and biological",
    5,
    "430 431 451",
    "Time, distance and shielding; survey meters; whom to call",
  ),
  topic("bombs", "Bombs and threats", 5, "471 721", "Stand-off distance, secondary devices, unified command"),
  topic(
    "weather",
    "Severe weather",
    3,
    "800 811 812 813 814 815",
    "Storm operations, damage assessment, flooded roads",
  ),
  topic(
    "alarms",
    "Alarm systems",
    1,
    "730 731 732 733 734 735 736 740 741 742 743 744 745 746",
    "Reading panels, sprinkler valves, guarding against complacency",
  ),
];

export function findTopic(key: string): Topic | undefined {
  return TOPICS.find((candidate) => candidate.key === key);
}

export function topicOfType(type: string): Topic | undefined {
  return TOPICS.find(({ types }) => types.includes(type));
}
