// One county's dispatch classes. The names and phrases are the policy's; the topics and severities are model-made.
import { wordSearch } from "../word-search";

export const DISPATCH_POLICY =
  "York County Department of Emergency Services, Communications Division, Policy 70.1J, Fire Incident Type (issued September 12, 2007; revised May 14, 2009)";

export interface DispatchClass {
  /** The policy's name for the class, with a plain hyphen for any dash. */
  key: string;
  definition: string;
  /** The wording that the policy approves for announcing a call. */
  phrases: string[];
  notes: string[];
  /** The key of a training topic. Null where the class spans several, or none. */
  topic: string | null;
  /** How bad a call the class expects, on the scale of `SEVERITY_NAMES`. */
  severity: number;
}

const AGAINST_A_STRUCTURE =
  "An outside fire that is against a building, or threatens one, is raised to a structure fire.";
const BY_PROPERTY = "Where a phrase stands in both the residential and the high risk class, the property use decides.";
const ADDED_WORDS =
  "Where a call involves entrapment or fire and its phrase does not say so, the dispatcher may add it, as in Structure Fire with Entrapment.";
const EMBANKMENT = "A drop of more than 6 feet is an embankment.";
const POLICE_REQUEST =
  "A police officer on scene may ask for a response other than the usual one, such as EMS alone, and gets it.";
const BURNED_FOOD =
  "An alarm set off by burned food is not false, since it worked. It goes as an automatic fire alarm, and the officer in charge is told.";
const FUEL_SPILL =
  "A fuel spill of more than 55 gallons goes as Haz-Mat Response, and one of less as Miscellaneous Fire.";

export const DISPATCH_CLASSES: readonly DispatchClass[] = [
  {
    key: "Residential Structure Fire",
    definition:
      "A fire in, on or against a home, or one that threatens it. Any sign of fire or danger indoors is sent the same way: smoke or its smell, a gas leak, a burning appliance, or a vehicle burning inside.",
    phrases: [
      "Residential Structure Fire",
      "Mobile Home Fire",
      "Box Alarm",
      "Appliance Fire",
      "Chimney Fire",
      "Smoke Investigation Inside",
      "Structure Collapse",
      "Natural Gas Leak Inside",
    ],
    notes: [AGAINST_A_STRUCTURE, BY_PROPERTY, ADDED_WORDS],
    topic: "structure-fire",
    severity: 4,
  },
  {
    key: "High Risk Structure Fire",
    definition:
      "A fire in, on or against a commercial, industrial or institutional building, or one that threatens it. Any sign of fire or danger indoors is sent the same way: smoke or its smell, a gas leak, a burning appliance, or a vehicle burning inside.",
    phrases: [
      "Box Alarm with Auxiliary connected",
      "Barn Fire",
      "Hospital Fire",
      "School Fire",
      "Structure Collapse",
      "Apartment Fire",
      "Hotel/Motel Fire",
      "Bulk Storage Facility Fire",
      "Church Fire",
      "Industrial Fire",
      "Silo Fire",
      "Commercial Fire",
      "Nursing Home Fire",
      "Smoke Investigation Inside",
      "Natural Gas Leak Inside",
    ],
    notes: [AGAINST_A_STRUCTURE, BY_PROPERTY, ADDED_WORDS],
    topic: "structure-fire",
    severity: 4,
  },
  {
    key: "Aircraft Incident",
    definition: "Anything that involves an airplane, a helicopter or another aircraft.",
    phrases: ["Aircraft Standby (at the airport)", "Aircraft Fire", "Aircraft Crash"],
    notes: ["The county's policy 70.2 covers a standby at the airport."],
    topic: "transport-fire",
    severity: 4,
  },
  {
    key: "Vehicle Accident w/ Entrapment",
    definition:
      "A crash with injuries in which someone is trapped, or cannot be brought to safety without special equipment. Buses and other mass transit are included.",
    phrases: ["Subject Pinned under a Vehicle", "Vehicle Accident with Entrapment"],
    notes: [ADDED_WORDS],
    topic: "extrication",
    severity: 3,
  },
  {
    key: "Vehicle Accident w/ Injuries",
    definition: "A crash of any kind of transport in which someone is hurt.",
    phrases: [
      "Vehicle Accident with Injuries",
      "Train Derailment",
      "Vehicle Accident - Tractor Trailer",
      "Vehicle Accident into a Structure",
      "Pedestrian Struck",
      "Hit and Run with Injuries",
      "Vehicle Accident Unknown Injuries Mass Transit",
      "ATV Accident with Injuries",
      "Vehicle Accident Unknown Injuries Overturned",
      "Vehicle Accident - Train",
      "Vehicle Accident No or Unknown Injuries over an Embankment",
    ],
    notes: [EMBANKMENT, ADDED_WORDS, POLICE_REQUEST],
    topic: "roadway",
    severity: 2,
  },
  {
    key: "Vehicle Accident w/ Fire",
    definition:
      "A crash with injuries in which at least one vehicle is said to be burning. Buses and other mass transit are included.",
    phrases: ["Vehicle Accident Involving Fire"],
    notes: [ADDED_WORDS],
    topic: "vehicle-fire",
    severity: 3,
  },
  {
    key: "Vehicle Accident w/ Injuries - Mass Transit",
    definition: "A crash of a bus, or of another transit vehicle built for more than seven people.",
    phrases: ["Vehicle Accident w/ Injuries involving a Mass Transit Vehicle"],
    notes: ["Where injuries are unknown, a transit crash goes as Vehicle Accident w/ Injuries.", ADDED_WORDS],
    topic: "roadway",
    severity: 3,
  },
  {
    key: "Vehicle Accident w/ Unknown Injuries",
    definition: "A crash in which the caller thinks that someone may be hurt, or in which someone could well be.",
    phrases: ["Vehicle Accident Unknown Injuries"],
    notes: [
      "A vehicle that is overturned, over an embankment or in mass transit goes as Vehicle Accident w/ Injuries.",
      EMBANKMENT,
      POLICE_REQUEST,
    ],
    topic: "roadway",
    severity: 1,
  },
  {
    key: "Automatic Fire Alarm - Residential",
    definition:
      "A fire alarm sounding inside or outside a home, with no sign of fire reported. It may come from a monitoring company, the center's Silent Knight receiver or a caller.",
    phrases: ["Automatic Fire Alarm"],
    notes: [BY_PROPERTY, BURNED_FOOD],
    topic: "alarms",
    severity: 1,
  },
  {
    key: "Automatic Fire Alarm - High Risk",
    definition:
      "A fire alarm with no sign of fire reported, from a monitoring company or a caller, at apartments, a church, a hospital, a school, a hotel or motel, a nursing home, or an industrial or commercial complex.",
    phrases: ["Automatic Fire Alarm"],
    notes: [BY_PROPERTY, BURNED_FOOD],
    topic: "alarms",
    severity: 1,
  },
  {
    key: "Automatic Fire Alarm - False",
    definition:
      "A fire alarm that the alarm company, an employee, the owner or a resident has since called in as false.",
    phrases: ["Automatic Fire Alarm Reported False"],
    notes: [BURNED_FOOD],
    topic: "alarms",
    severity: 0,
  },
  {
    key: "Bomb Threat",
    definition: "Any report of a threat to set off a bomb.",
    phrases: ["Bomb Threat"],
    notes: ["The county's policy 80.7 covers bomb threats."],
    topic: "bombs",
    severity: 3,
  },
  {
    key: "Automatic Alarm Carbon Monoxide",
    definition: "A carbon monoxide alarm has gone off, or there are signs or symptoms of the gas.",
    phrases: ["Carbon Monoxide Detector Alarm", "Carbon Monoxide Emergency"],
    notes: [],
    topic: "gas",
    severity: 1,
  },
  {
    key: "Fire Police",
    definition: "A call that needs a department's fire police and nobody else.",
    phrases: ["Fire Police"],
    notes: ["The county's policy 73.3 covers fire police."],
    topic: "roadway",
    severity: 1,
  },
  {
    key: "Haz-Mat Response",
    definition:
      "A hazardous material escaping into the environment, fuel, oil and natural gas outdoors among them. Also a fire, or the risk of one, in a store or a vehicle whose load must be labeled, marked or placarded.",
    phrases: [
      "Containment Detail",
      "Hazmat Incident",
      "Fuel Leak / Spill (more than 55 gallons)",
      "Spill Control",
      "Natural Gas Leak (Outside)",
    ],
    notes: [
      FUEL_SPILL,
      "A gas leak indoors goes as a structure fire.",
      "The class sends only the fire department. The county's policy 73.6 says when its hazardous materials team goes.",
    ],
    topic: "hazmat",
    severity: 3,
  },
  {
    key: "Landing Zone Set Up",
    definition: "Crews stand by where a medical or police helicopter is to land.",
    phrases: ["LZ or Landing Zone"],
    notes: [],
    topic: null,
    severity: 2,
  },
  {
    key: "Medical Assist",
    definition: "The fire department goes to help an emergency medical service with a patient.",
    phrases: ["Medical Assist for..."],
    notes: ["The dispatcher follows the EMS card, and announces the EMS incident type."],
    topic: "medical",
    severity: 2,
  },
  {
    key: "Mayday Assignment",
    definition:
      "The response to Mayday, the international distress call, when it is heard on the radio and set criteria are met.",
    phrases: [],
    notes: ["The policy gives this class no approved phrase."],
    topic: "structure-fire",
    severity: 4,
  },
  {
    key: "Investigation Outside",
    definition:
      "Smoke or a strong smell outdoors, from an unknown source, that could be a danger and needs looking into at once.",
    phrases: ["Investigation Odor - Outside", "Investigation Smoke - Outside"],
    notes: ["Smoke indoors goes as a structure fire, and a smell indoors with no smoke as Miscellaneous Fire."],
    topic: null,
    severity: 1,
  },
  {
    key: "Public Service",
    definition:
      "Help to the public that cannot wait, such as a flooded basement, or a lock-out with food on the stove.",
    phrases: ["Public Service", "Flooded Basement"],
    notes: [],
    topic: null,
    severity: 1,
  },
  {
    key: "Brush Fire",
    definition: "Burning brush, grass, leaves, foliage, hay bales or mulch, or a fire in a forest or on a mountain.",
    phrases: [
      "Brush Fire",
      "Hay Bale Fire",
      "Grass Fire",
      "Forest Fire",
      "Mountain Fire",
      "Leaves on Fire",
      "Mulch Fire",
      "Woods Fire",
    ],
    notes: [AGAINST_A_STRUCTURE],
    topic: "wildland",
    severity: 2,
  },
  {
    key: "Special Rescue",
    definition: "Someone is trapped, or cannot be brought to safety without special equipment, in any setting.",
    phrases: [
      "Confined Space Rescue",
      "High Angle Rescue",
      "Ice Rescue",
      "Rope Rescue",
      "Tactical or Technical Rescue",
      "Trench Rescue",
    ],
    notes: [],
    topic: null,
    severity: 3,
  },
  {
    key: "Farm Rescue",
    definition: "Someone on a farm is trapped, or cannot be brought to safety without special equipment.",
    phrases: ["Farm Rescue"],
    notes: [],
    topic: "machinery",
    severity: 3,
  },
  {
    key: "Industrial Rescue",
    definition: "Someone at an industrial site is trapped, or cannot be brought to safety without special equipment.",
    phrases: ["Industrial Rescue"],
    notes: [],
    topic: "machinery",
    severity: 3,
  },
  {
    key: "Residential Rescue",
    definition: "Someone at a home is trapped, or cannot be brought to safety without special equipment.",
    phrases: ["Residential Rescue"],
    notes: [],
    topic: null,
    severity: 3,
  },
  {
    key: "Water Rescue",
    definition:
      "Someone is drowning, may be, or is in trouble in the water, and is not known to be safe. A boat in distress is included.",
    phrases: ["Drowning", "Water Rescue", "Boat in Distress"],
    notes: ["The county's policy 80.13 covers calls on the river.", "An ice rescue goes as Special Rescue."],
    topic: "water",
    severity: 3,
  },
  {
    key: "Vehicle Fire",
    definition: "A burning car, motorcycle, small truck, sport utility or other passenger vehicle.",
    phrases: ["Vehicle Fire"],
    notes: ["A vehicle burning inside a building goes as a structure fire.", AGAINST_A_STRUCTURE],
    topic: "vehicle-fire",
    severity: 2,
  },
  {
    key: "Vehicle Fire - High Risk",
    definition:
      "A burning large truck, tractor-trailer, tanker, rail car or locomotive. Commercial haulers, construction vehicles, mass transit, motor homes and camping trailers are included.",
    phrases: [
      "Vehicle Fire Mass Transit",
      "Vehicle Fire Tanker",
      "Vehicle Fire Railroad",
      "Vehicle Fire Tractor Trailer",
    ],
    notes: ["A vehicle whose load must be placarded goes as Haz-Mat Response.", AGAINST_A_STRUCTURE],
    topic: "vehicle-fire",
    severity: 3,
  },
  {
    key: "Miscellaneous Fire",
    definition:
      "A fire or any other call that fits no other class: trash, grills, poles, wires and transformers, a controlled burn to be put out, debris or a rock slide that endangers the public, or help to the police.",
    phrases: [
      "Gas Grill Fire",
      "Rock Slide",
      "Transformer Fire/Explosion",
      "Dumpster Fire",
      "Search Detail",
      "Trash Fire",
      "Unknown Type Fire",
      "Fuel Spill (less than 55 gallons)",
      "Utility Pole Fire",
      "Wires on Fire",
      "Controlled Burning-Extinguish",
      "Debris Removal",
      "Odor Investigation Inside (no smoke)",
    ],
    notes: ["A dumpster next to a building goes as a structure fire.", AGAINST_A_STRUCTURE, FUEL_SPILL],
    topic: null,
    severity: 2,
  },
];

export function findDispatchClass(key: string): DispatchClass | undefined {
  return DISPATCH_CLASSES.find((candidate) => candidate.key === key);
}

const searchWords = wordSearch(DISPATCH_CLASSES, ({ key, phrases, definition, notes }) => ({
  names: [key, ...phrases].join(" "),
  text: [definition, ...notes].join(" "),
}));

/** The classes that match a text, best first. One whose name or phrase is the text leads. A blank text matches none. */
export function searchDispatchClasses(text: string): DispatchClass[] {
  const wanted = text.trim().toLowerCase();
  const named = DISPATCH_CLASSES.filter(({ key, phrases }) =>
    [key, ...phrases].some((name) => name.toLowerCase() === wanted),
  );
  return [...new Set([...named, ...searchWords(text)])];
}
