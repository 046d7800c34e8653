// No published table maps incident types to prevention work. This one is model-made, and a planning aid only.
import { subkindsOf, SUBKINDS, type Subkind } from "./kinds";

export interface PreventionStep {
  key: string;
  /** The calls that call for it. */
  calls: string;
  subkinds: Subkind[];
  /** Their NFIRS codes and headings. */
  codes: string[];
  /** The step, in a word or two. */
  label: string;
  advice: string;
}

function step(key: string, calls: string, subkinds: Subkind[], label: string, advice: string): PreventionStep {
  return { key, calls, subkinds, codes: subkinds.flatMap((subkind) => SUBKINDS[subkind].nfirs), label, advice };
}

export const FIRE_STEPS: readonly PreventionStep[] = [
  step(
    "cooking",
    "cooking fires",
    ["cooking-fire"],
    "Cooking safety",
    "Teach staying with the pan and keeping a lid at hand. In commercial kitchens, check hood cleaning and suppression.",
  ),
  step(
    "chimney",
    "chimney fires",
    ["chimney-fire"],
    "Chimney cleaning",
    "Before the heating season, urge a yearly chimney inspection and dry wood.",
  ),
  step(
    "heating",
    "burner and boiler fires",
    ["heating-fire"],
    "Heating service",
    "Urge a yearly service of burners and boilers, and clear space around them.",
  ),
  step(
    "waste",
    "trash fires",
    ["indoor-trash-fire", "rubbish-fire"],
    "Waste handling",
    "Have bins closed, emptied and kept away from walls, and give smokers somewhere safe to put out a cigarette.",
  ),
  step(
    "building",
    "fires in buildings and other structures",
    ["unconfined-fire", "structure-fire"],
    "Smoke alarms and escape",
    "Inspect for working smoke alarms, clear exits and doors that close, and have escape plans practiced.",
  ),
  step(
    "vehicle",
    "vehicle fires",
    subkindsOf("vehicle-fire"),
    "Vehicle upkeep",
    "Promote upkeep and safe charging, and keep parked vehicles and chargers away from exits.",
  ),
  step(
    "vegetation",
    "vegetation fires",
    [...subkindsOf("vegetation-fire"), "crop-fire"],
    "Brush clearance",
    "Have brush cleared from buildings and roadsides, and publicize the burning rules before the dry season.",
  ),
  step(
    "outside",
    "outside storage and equipment fires",
    ["outside-property-fire", "special-outside-fire"],
    "Outside storage",
    "Keep stored goods, grills and fuel away from buildings and secured.",
  ),
];

export const ALARM_STEP = step(
  "alarms",
  "alarm malfunctions and accidental alarms",
  ["alarm-malfunction", "unintentional-alarm"],
  "Alarm upkeep",
  "Ask for the system's test records, and have repeat faults repaired and detectors moved from steam and cooking.",
);
