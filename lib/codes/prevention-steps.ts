// No published table maps incident types to prevention work. This one is model-made, and a planning aid only.

export interface PreventionStep {
  key: string;
  /** The calls that call for it. */
  calls: string;
  /** Incident types, or the categories that hold them. */
  codes: string[];
  /** The step, in a word or two. */
  label: string;
  advice: string;
}

function step(key: string, calls: string, codes: string, label: string, advice: string): PreventionStep {
  return { key, calls, codes: codes.split(" "), label, advice };
}

export const FIRE_STEPS: readonly PreventionStep[] = [
  step(
    "cooking",
    "cooking fires",
    "113",
    "Cooking safety",
    "Teach staying with the pan and keeping a lid at hand. In commercial kitchens, check hood cleaning and suppression.",
  ),
  step(
    "chimney",
    "chimney fires",
    "114",
    "Chimney cleaning",
    "Before the heating season, urge a yearly chimney inspection and dry wood.",
  ),
  step(
    "heating",
    "burner and boiler fires",
    "116",
    "Heating service",
    "Urge a yearly service of burners and boilers, and clear space around them.",
  ),
  step(
    "waste",
    "trash fires",
    "115 117 118 15",
    "Waste handling",
    "Have bins closed, emptied and kept away from walls, and give smokers somewhere safe to put out a cigarette.",
  ),
  step(
    "building",
    "fires in buildings and other structures",
    "110 111 112 12",
    "Smoke alarms and escape",
    "Inspect for working smoke alarms, clear exits and doors that close, and have escape plans practiced.",
  ),
  step(
    "vehicle",
    "vehicle fires",
    "13",
    "Vehicle upkeep",
    "Promote upkeep and safe charging, and keep parked vehicles and chargers away from exits.",
  ),
  step(
    "vegetation",
    "vegetation fires",
    "14 17",
    "Brush clearance",
    "Have brush cleared from buildings and roadsides, and publicize the burning rules before the dry season.",
  ),
  step(
    "outside",
    "outside storage and equipment fires",
    "16",
    "Outside storage",
    "Keep stored goods, grills and fuel away from buildings and secured.",
  ),
];

export const ALARM_STEP = step(
  "alarms",
  "alarm malfunctions and accidental alarms",
  "73 74",
  "Alarm upkeep",
  "Ask for the system's test records, and have repeat faults repaired and detectors moved from steam and cooking.",
);

export function callsForStep({ codes }: PreventionStep, category: string, type: string): boolean {
  return codes.includes(type) || codes.includes(category);
}
