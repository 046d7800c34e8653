// Model-made rules that find the county's class for other agencies' dispatch wording. They only ever suggest.
import { anyOf, phraseOf, splitService } from "./phrasing";

/** Each of `all` must be found among the words. The first rule that fits decides, and one with no class ends the search. */
interface Rule {
  all: RegExp[];
  classes: readonly string[];
}

function classRule(classes: string | readonly string[], ...all: RegExp[]): Rule {
  return { all, classes: typeof classes === "string" ? [classes] : classes };
}

const NO_CLASS: readonly string[] = [];
const STRUCTURE_CLASSES = ["Residential Structure Fire", "High Risk Structure Fire"] as const;
const ALARM_CLASSES = ["Automatic Fire Alarm - Residential", "Automatic Fire Alarm - High Risk"] as const;

/** "Traffic: VEHICLE FIRE" is a vehicle fire, whoever took the call. */
const POLICE_DESK = /^\s*(traffic|police|law)\s*:(?=.*\w)/i;

const FIRE = anyOf("fires?", "burning", "ablaze", "flames?");
const CRASH = anyOf(
  "mv[aci]",
  "rt[ac]",
  "tc",
  "10 50",
  "crash",
  "collision",
  "wreck",
  "roll ?over",
  "overturned",
  "hit (?:and )?run",
  "(?:vehicle|veh|auto|car|traffic|motorcycle|bus|truck|atv|injury) acc(?:ident)?",
  "accident (?:with|w|unknown|unk|inj\\w*)",
);
const TRAPPED = anyOf("entrap\\w*", "trapped", "pinned", "pin in", "extricat\\w*");
const INJURED = anyOf("inj\\w*", "pi", "ems", "fatal\\w*", "eject\\w*");
const HOME = anyOf("res", "resid\\w*", "house", "dwelling", "home", "single family", "sfd");
const HIGH_RISK = anyOf(
  "comm",
  "commercial",
  "business",
  "industrial",
  "apartments?",
  "apt",
  "multi ?family",
  "high ?rise",
  "high risk",
  "school",
  "hospital",
  "nursing",
  "church",
  "hotel",
  "motel",
  "barn",
  "silo",
  "warehouse",
  "factory",
  "restaurant",
  "institution\\w*",
  "non ?(?:res|residential|dwelling)",
);
const STRUCTURE = anyOf(
  "structure",
  "structural",
  "struct?",
  "building",
  "bldg",
  "chimney",
  "flue",
  "appliance",
  "kitchen",
  "oven",
  "stove",
  "dryer",
  "cooking",
  "basement",
  "attic",
);
const INDOORS = anyOf(
  "inside",
  "interior",
  "indoors?",
  "in (?:an? |the )?(?:structure|building|bldg|house|residence|dwelling)",
);
const OUTDOORS = anyOf("outside", "outdoors?", "exterior", "area");
const ALARM = anyOf(
  "afa",
  "(?:fire|smoke|heat|automatic|auto|sprinkler|commercial|residential) (?:alarms?|alrm|alm|detectors?)",
  "alarms? (?:fire|smoke|bells?|sounding|ringing)",
  "water ?flow",
  "pull station",
);
const GAS_LEAK = /^(?=.*\b(?:gas|propane|lpg)\b).*\b(?:leak\w*|odou?r|smell|break|rupture)\b/;
const SMOKE = anyOf("smoke");
const RESCUE = anyOf("rescue", "entrap\\w*", "trapped");
const VEHICLE = anyOf("vehicle", "veh", "car", "auto", "motorcycle", "pickup", "suv");
const LARGE_VEHICLE = anyOf(
  "tractor trailer",
  "semi",
  "tanker",
  "bus",
  "train",
  "rail\\w*",
  "locomotive",
  "rv",
  "motor ?home",
  "camper",
  "(?:large|commercial|heavy) (?:vehicle|veh|truck)",
);
const COMPLAINT = anyOf(
  "medical",
  "med",
  "[ab]ls",
  "sick",
  "ill",
  "illness",
  "cardiac",
  "heart",
  "cpr",
  "chest",
  "breathing",
  "respiratory",
  "stroke",
  "cva",
  "seizures?",
  "convulsions?",
  "diabetic",
  "overdose",
  "poisoning",
  "unconscious",
  "unresponsive",
  "syncop\\w*",
  "faint\\w*",
  "dizz\\w*",
  "weakness",
  "nausea",
  "vomiting",
  "fever",
  "dehydration",
  "allergic",
  "pains?",
  "headache",
  "mental status",
  "psychiatric",
  "maternity",
  "pregnancy",
  "childbirth",
  "choking",
  "falls?",
  "injury",
  "injured",
  "trauma\\w*",
  "fracture",
  "lacerations?",
  "hemorrhag\\w*",
  "bleeding",
  "amputation",
  "bites?",
  "electrocution",
  "stabbing",
  "gunshot",
  "gsw",
  "(?:burn|assault|shooting) victim",
  "ems (?:call|assist)",
  "assist (?:ems|ambulance)",
);

/** A kind of call that the policy splits by property: by the wording where that tells, and otherwise both classes. */
function byProperty(classes: readonly [string, string], ...all: RegExp[]): Rule[] {
  return [classRule(classes[1], HIGH_RISK, ...all), classRule(classes[0], HOME, ...all), classRule(classes, ...all)];
}

const RULES: readonly Rule[] = [
  classRule(
    NO_CLASS,
    anyOf(
      "test",
      "drill",
      "training",
      "special service",
      "transferred call",
      "warrant",
      "burglar\\w*",
      "move ?up",
      "cover",
      "inspection",
      "fire watch",
      "shots",
    ),
  ),
  classRule("Mayday Assignment", anyOf("mayday")),
  classRule("Fire Police", anyOf("fire police", "traffic control")),
  classRule("Landing Zone Set Up", anyOf("lz", "landing zone", "helicopter landing", "medevac")),
  classRule("Aircraft Incident", anyOf("aircraft", "airplane", "plane", "helicopter (?:crash|down|fire)")),
  classRule("Bomb Threat", anyOf("bomb", "suspicious package")),
  classRule(
    "Automatic Alarm Carbon Monoxide",
    anyOf(
      "carbon monoxide",
      "co (?:alarm|alrm|detector|det|incident|emergency|investigation|check|call|leak|poisoning)",
      "alarm co",
      "^co$",
    ),
  ),
  classRule(
    "Special Rescue",
    anyOf(
      "confined space",
      "trench",
      "(?:high|low) angle",
      "(?:rope|ice|technical|tech|tactical) rescue",
      "rescue (?:rope|ice|technical|tech)",
    ),
  ),
  classRule(
    "Water Rescue",
    anyOf(
      "drown\\w*",
      "swift ?water",
      "(?:water|boat|river|surf|marine) rescue",
      "rescue water",
      "(?:boat|vessel|swimmer) in distress",
      "(?:person|vehicle|car) in (?:the )?water",
    ),
  ),
  classRule("Vehicle Accident w/ Entrapment", CRASH, TRAPPED),
  classRule("Vehicle Accident w/ Fire", CRASH, FIRE),
  classRule(
    "Vehicle Accident w/ Injuries",
    anyOf(
      "derail\\w*",
      "(?:pedestrian|ped|cyclist|bicyclist) (?:struck|hit|accident)",
      "(?:auto|vehicle|veh|car|mva|mvc) (?:vs? )?(?:pedestrian|ped)",
    ),
  ),
  classRule(
    "Vehicle Accident w/ Injuries",
    CRASH,
    anyOf("roll ?over", "overturned", "embankment", "into (?:a )?(?:structure|building)"),
  ),
  classRule(NO_CLASS, CRASH, anyOf("denied_inj", "property damage", "pdo")),
  classRule("Vehicle Accident w/ Injuries", CRASH, anyOf("bus", "mass transit"), anyOf("unk", "unknown")),
  classRule("Vehicle Accident w/ Injuries - Mass Transit", CRASH, anyOf("bus", "mass transit")),
  classRule("Vehicle Accident w/ Unknown Injuries", CRASH, anyOf("unk", "unknown", "possible")),
  classRule("Vehicle Accident w/ Injuries", CRASH, INJURED),
  classRule("Vehicle Accident w/ Unknown Injuries", CRASH),
  classRule("Vehicle Accident w/ Entrapment", VEHICLE, TRAPPED),
  classRule("Medical Assist", anyOf("medical", "med", "life ?line"), anyOf("alarm", "alert")),
  classRule("Automatic Fire Alarm - False", ALARM, anyOf("false")),
  ...byProperty(ALARM_CLASSES, ALARM),
  classRule("Haz-Mat Response", anyOf("haz ?mat", "hazardous materials?", "chemical (?:spill|leak|release)")),
  classRule("Haz-Mat Response", GAS_LEAK, anyOf("outside", "outdoors?", "exterior", "main")),
  ...byProperty(STRUCTURE_CLASSES, GAS_LEAK, INDOORS),
  classRule(NO_CLASS, GAS_LEAK),
  classRule("Haz-Mat Response", anyOf("fuel", "oil", "diesel", "gasoline"), anyOf("large", "major")),
  classRule("Miscellaneous Fire", anyOf("fuel", "oil", "diesel", "gasoline", "fluids?"), anyOf("spill", "leak\\w*")),
  ...byProperty(STRUCTURE_CLASSES, SMOKE, INDOORS),
  ...byProperty(STRUCTURE_CLASSES, FIRE, STRUCTURE),
  ...byProperty(STRUCTURE_CLASSES, anyOf("collapse"), STRUCTURE),
  classRule("Vehicle Fire - High Risk", FIRE, LARGE_VEHICLE),
  classRule("Vehicle Fire", FIRE, VEHICLE),
  classRule(
    "Brush Fire",
    FIRE,
    anyOf("brush", "grass", "woods?", "field", "forest", "wildland", "vegetation", "veg", "mulch", "leaves", "hay"),
  ),
  classRule("Brush Fire", anyOf("wildfire")),
  classRule(
    "Miscellaneous Fire",
    FIRE,
    anyOf(
      "trash",
      "rubbish",
      "garbage",
      "dumpster",
      "grill",
      "pole",
      "unknown",
      "unk",
      "illegal",
      "controlled",
      "outside",
      "misc\\w*",
    ),
  ),
  classRule("High Risk Structure Fire", FIRE, HIGH_RISK),
  classRule("Residential Structure Fire", FIRE, HOME),
  classRule(
    "Miscellaneous Fire",
    anyOf(
      "transformer",
      "wires?",
      "(?:power )?lines? down",
      "debris",
      "rock ?slide",
      "search",
      "assist (?:police|pd)",
      "police assist",
    ),
  ),
  classRule("Miscellaneous Fire", anyOf("odou?r", "smell"), INDOORS),
  classRule("Investigation Outside", anyOf("smoke", "odou?r", "smell"), OUTDOORS),
  classRule("Farm Rescue", RESCUE, anyOf("farm", "agricultural", "grain", "silo")),
  classRule("Industrial Rescue", RESCUE, anyOf("industrial", "machine\\w*")),
  classRule("Residential Rescue", RESCUE, HOME),
  classRule("Special Rescue", RESCUE, anyOf("elevator", "escalator")),
  classRule(
    "Public Service",
    anyOf(
      "public (?:service|assist)",
      "service call",
      "(?:citizen|lift|invalid) assist",
      "lock ?out",
      "pump detail",
      "flooded basement",
      "water (?:leak|problem|removal)",
    ),
  ),
  classRule(NO_CLASS, anyOf("rescue", "fires?", "alarm", "trees?")),
  classRule("Medical Assist", COMPLAINT),
  classRule("Medical Assist", anyOf("ems")),
];

/** The classes that a wording points to: none, one, or a residential class and then its high risk twin. */
export function classesOfWording(dispatchType: string): readonly string[] {
  const { service, rest } = splitService(dispatchType);
  const words = phraseOf(rest.replace(POLICE_DESK, ""));
  const text = service === "ems" ? `${words} ems` : words;
  return RULES.find(({ all }) => all.every((pattern) => pattern.test(text)))?.classes ?? NO_CLASS;
}
