// No published table maps calls to prevention work. This one is model-made, and a planning aid only.
import { subkindsOf, SUBKINDS, type Subkind } from "./kinds";

/** The dimensions by which a call is matched to a step. */
export const STEP_DIMENSIONS = [
  "subkind",
  "type",
  "neris-type",
  "property-group",
  "cause",
  "heat-source",
  "first-item",
] as const;

/** A call fits where it has one of the keys of each dimension named. */
export type StepRule = Partial<Record<(typeof STEP_DIMENSIONS)[number], readonly string[]>>;

export interface PreventionStep {
  key: string;
  /** The calls that call for it. */
  calls: string;
  /** A call needs to fit only one. */
  rules: StepRule[];
  /** The subkinds that its rules name, and their NFIRS codes and headings. */
  subkinds: Subkind[];
  codes: string[];
  /** The step, in a word or two. */
  label: string;
  advice: string;
}

function step(key: string, calls: string, fit: Subkind[] | StepRule[], label: string, advice: string): PreventionStep {
  const rules = typeof fit[0] === "string" ? [{ subkind: fit as Subkind[] }] : (fit as StepRule[]);
  const subkinds = [...new Set(rules.flatMap((rule) => (rule.subkind ?? []) as Subkind[]))];
  return { key, calls, rules, subkinds, codes: subkinds.flatMap((subkind) => SUBKINDS[subkind].nfirs), label, advice };
}

const IN_BUILDINGS = subkindsOf("structure-fire");
const NOT_CONFINED: Subkind[] = ["unconfined-fire", "structure-fire"];
const ANY_FIRE = subkindsOf("structure-fire", "vehicle-fire", "vegetation-fire", "other-fire");
const NOT_HOMES = ["100", "200", "300", "500", "600", "700", "800", "900"];

/** A fire takes the first that fits, so its cause comes before its type. */
export const FIRE_STEPS: readonly PreventionStep[] = [
  step(
    "set",
    "fires that were set",
    [{ subkind: ANY_FIRE, cause: ["1", "INCENDIARY"] }],
    "Arson prevention",
    "Look for a pattern with the investigator. Have vacant buildings secured, yards lit, and anything that burns cleared from walls.",
  ),
  step(
    "smoking",
    "smoking fires",
    [
      { subkind: ANY_FIRE, "heat-source": ["61", "62", "63"] },
      { subkind: ANY_FIRE, cause: ["SMOKING_MATERIALS_ILLICIT_DRUGS"] },
    ],
    "Smoking safety",
    "Urge smoking outside, with a deep can of sand or water, and never in bed or near medical oxygen.",
  ),
  step(
    "electrical",
    "electrical fires",
    [
      { subkind: IN_BUILDINGS, "heat-source": ["13"] },
      { subkind: IN_BUILDINGS, "first-item": ["81", "82"] },
      { subkind: IN_BUILDINGS, cause: ["ELECTRICAL", "BATTERY_POWER_STORAGE"] },
    ],
    "Electrical faults",
    "Look for overloaded outlets, extension cords used as wiring, open panels and batteries charging near exits. Have an electrician fix them.",
  ),
  step(
    "candles",
    "candle and open flame fires",
    [
      { subkind: IN_BUILDINGS, "heat-source": ["64", "65", "66"] },
      { subkind: IN_BUILDINGS, cause: ["OPEN_FLAME"] },
    ],
    "Candles and flames",
    "Teach putting candles out before leaving or sleeping, and keeping matches and lighters from children.",
  ),
  step(
    "cooking",
    "cooking fires",
    [
      { subkind: ["cooking-fire"] },
      { subkind: IN_BUILDINGS, cause: ["COOKING"] },
      { subkind: IN_BUILDINGS, "first-item": ["76"] },
    ],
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
    "sprinklers",
    "other building fires",
    [{ subkind: NOT_CONFINED, "property-group": NOT_HOMES }],
    "Sprinklers and inspection",
    "Inspect storage, housekeeping and exits. Check that sprinklers are tested and unblocked, and urge them where there are none.",
  ),
  step(
    "building",
    "other building fires",
    NOT_CONFINED,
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

const ALARM_STEP = step(
  "alarms",
  "alarm malfunctions and accidental alarms",
  ["alarm-malfunction", "unintentional-alarm"],
  "Alarm upkeep",
  "Ask for the system's test records, and have repeat faults repaired and detectors moved from steam and cooking.",
);

/** For calls that are no fires. A call takes the first that fits. */
const OTHER_STEPS: readonly PreventionStep[] = [
  step(
    "carbon-monoxide",
    "carbon monoxide calls",
    [
      { type: ["424", "736", "746"] },
      {
        "neris-type": ["PUBSERV||ALARMS_NONMED||CO_ALARM", "MEDICAL||INJURY||CARBON_MONOXIDE_OTHER_INHALATION_INJURY"],
      },
    ],
    "Carbon monoxide alarms",
    "Urge an alarm near each sleeping area, replaced when it expires, and a yearly check of furnaces and flues.",
  ),
  step(
    "falls",
    "falls and lift assists",
    [{ subkind: ["lift-assist"] }, { "neris-type": ["MEDICAL||INJURY||FALL"] }],
    "Fall prevention",
    "Offer a home visit for lighting, rugs and grab bars, and refer people who fall again to a local falls program.",
  ),
  ALARM_STEP,
];

export const PREVENTION_STEPS = [...FIRE_STEPS, ...OTHER_STEPS];
