import type { PropertyCode } from "./properties";
import { Choice } from "./random";
import type { RhythmName } from "./rhythms";

/** What is sent: an ambulance, an engine for a quick look or for some work, two companies, or a full alarm. */
export type Assignment = "medical" | "quick" | "single" | "double" | "full";

export interface CallType {
  /** The NFIRS incident type. */
  code: string;
  /** Calls a year at the demo's size. */
  perYear: number;
  rhythm: RhythmName;
  assignment: Assignment;
  places: Choice<PropertyCode>;
  /** One or two NFIRS actions taken. */
  actions: Choice<readonly string[]>;
}

/** The size of department that every `perYear` describes. */
export const DEMO_CALLS_PER_YEAR = 5200;

type Places = Partial<Record<PropertyCode, number>>;
/** A key is one action, or two joined by "+". */
type Actions = Record<string, number>;
type Entry = readonly [string, number, RhythmName, Assignment, Places, Actions];

const HOMES: Places = { 419: 75, 429: 25 };
const BUILDINGS: Places = { 419: 55, 429: 18, 161: 5, 599: 5, 700: 3, 519: 2, 131: 2, 213: 2, 579: 2, 891: 1 };
const BURNING: Places = { 419: 60, 429: 15, 881: 7, 808: 4, 161: 4, 700: 3, 579: 2, 599: 2, 439: 1, 449: 1, 891: 1 };
const KITCHENS: Places = { 419: 58, 429: 22, 161: 12, 459: 3, 449: 2, 311: 2, 439: 1 };
// prettier-ignore
const PATIENTS: Places = {
  419: 500, 429: 180, 311: 65, 459: 50, 341: 30, 962: 22, 963: 16, 965: 16, 161: 14, 599: 12, 449: 12, 519: 10, 581: 10,
  439: 9, 162: 8, 700: 8, 361: 7, 215: 6, 213: 4, 511: 5, 571: 4, 938: 5, 131: 4, 121: 3, 151: 2,
};
const FRAIL: Places = { 419: 68, 429: 22, 459: 8, 311: 2 };
// prettier-ignore
const ALARMED: Places = {
  419: 20, 429: 20, 599: 14, 700: 6, 161: 6, 213: 5, 215: 3, 311: 4, 459: 4, 449: 4, 891: 4, 131: 4, 341: 3, 581: 2,
  331: 1,
};
const CROWDED: Places = { 429: 5, 215: 3, 449: 1, 581: 1 };
const TALL: Places = { 429: 5, 599: 3, 449: 2, 331: 1 };
const INDUSTRY: Places = { 700: 6, 891: 2, 579: 2 };
const ROADS: Places = { 963: 40, 962: 28, 961: 25, 965: 7 };
const PARKED: Places = { 962: 30, 965: 28, 963: 18, 961: 16, 419: 6, 571: 2 };
const FIELDS: Places = { 931: 45, 936: 15, 961: 15, 938: 10, 419: 15 };
const YARDS: Places = { 419: 65, 938: 10, 936: 10, 931: 10, 981: 5 };
const BINS: Places = { 965: 40, 429: 30, 161: 10, 938: 10, 519: 5, 981: 5 };
const LINES: Places = { 962: 60, 419: 25, 963: 15 };
const ANYWHERE: Places = { 419: 45, 429: 17, 962: 12, 963: 9, 961: 5, 965: 4, 599: 4, 311: 2, 161: 2 };

const FIGHT: Actions = { "11+12": 70, "11+51": 15, "11+21": 8, "11+86": 7 };
const PUT_OUT: Actions = { "11": 65, "11+86": 20, "87": 15 };
const CONFINED: Actions = { "87+51": 40, "11+51": 30, "87": 20, "11": 10 };
const WILDLAND: Actions = { "11": 65, "11+14": 20, "13+16": 5, "87": 10 };
const TREAT: Actions = { "32": 26, "33+34": 28, "32+34": 22, "31": 16, "33": 8 };
const CRASH: Actions = { "32+78": 40, "33+34": 35, "31+78": 25 };
const RESCUE: Actions = { "22": 60, "22+32": 40 };
const EXTRICATE: Actions = { "23+33": 70, "23+32": 30 };
const SPILL: Actions = { "43": 40, "43+48": 30, "45": 30 };
const METER: Actions = { "42+51": 45, "42+64": 35, "42+53": 10, "44+82": 10 };
const MAKE_SAFE: Actions = { "86+64": 50, "86": 30, "45": 20 };
const GUARD: Actions = { "55+82": 65, "86+82": 20, "78+82": 15 };
const LOOK: Actions = { "86": 1 };
const RESET: Actions = { "86": 60, "86+63": 40 };
const SPRINKLER: Actions = { "64+62": 50, "86": 30, "64+66": 20 };
const ENFORCE: Actions = { "86+85": 60, "86+84": 40 };
const ASSESS: Actions = { "79": 60, "79+82": 40 };

// prettier-ignore
const COMMON: readonly Entry[] = [
  ["111",   32,   "home",      "full",    BURNING,            FIGHT],
  ["112",   2,    "outdoors",  "double",  YARDS,              PUT_OUT],
  ["113",   38,   "cooking",   "double",  KITCHENS,           CONFINED],
  ["114",   10,   "heating",   "double",  { 419: 1 },         CONFINED],
  ["116",   2,    "heating",   "double",  BUILDINGS,          CONFINED],
  ["118",   6,    "everyday",  "double",  BUILDINGS,          CONFINED],
  ["121",   3,    "home",      "full",    { 419: 1 },         FIGHT],
  ["131",   22,   "traffic",   "single",  PARKED,             PUT_OUT],
  ["132",   3,    "traffic",   "double",  { 961: 3, 965: 1 }, PUT_OUT],
  ["138",   2,    "workplace", "single",  { 655: 2, 981: 1 }, PUT_OUT],
  ["142",   16,   "brush",     "double",  FIELDS,             WILDLAND],
  ["143",   14,   "brush",     "single",  FIELDS,             WILDLAND],
  ["151",   16,   "outdoors",  "single",  YARDS,              PUT_OUT],
  ["154",   10,   "outdoors",  "single",  BINS,               PUT_OUT],
  ["162",   4,    "outdoors",  "single",  YARDS,              PUT_OUT],
  ["171",   1.5,  "brush",     "double",  { 655: 1 },         WILDLAND],
  ["212",   0.6,  "heating",   "double",  INDUSTRY,           MAKE_SAFE],
  ["243",   1,    "outdoors",  "single",  YARDS,              LOOK],
  ["251",   8,    "cooking",   "single",  KITCHENS,           { "86": 1, "86+51": 1 }],
  ["311",   330,  "everyday",  "medical", PATIENTS,           { "73": 5, "32": 3, "31+73": 2 }],
  ["321",   2830, "everyday",  "medical", PATIENTS,           TREAT],
  ["322",   165,  "traffic",   "double",  ROADS,              CRASH],
  ["323",   16,   "traffic",   "double",  { 963: 3, 962: 2 }, CRASH],
  ["324",   110,  "traffic",   "single",  ROADS,              { "78": 4, "31+78": 4, "86": 2 }],
  ["331",   5,    "outdoors",  "quick",   { 965: 3, 419: 1 }, { "52": 1, "52+31": 1 }],
  ["341",   2,    "outdoors",  "double",  FIELDS,             { "21": 1 }],
  ["352",   10,   "traffic",   "double",  ROADS,              EXTRICATE],
  ["353",   12,   "workplace", "single",  TALL,               { "22": 2, "22+64": 1 }],
  ["357",   0.8,  "workplace", "double",  INDUSTRY,           EXTRICATE],
  ["361",   1,    "outdoors",  "double",  { 946: 1 },         RESCUE],
  ["381",   6,    "outdoors",  "medical", { 215: 2, 938: 1 }, { "92": 1 }],
  ["411",   14,   "traffic",   "single",  { 571: 2, 965: 1 }, SPILL],
  ["412",   52,   "workplace", "double",  BUILDINGS,          METER],
  ["413",   7,    "traffic",   "single",  ROADS,              SPILL],
  ["422",   3,    "workplace", "double",  INDUSTRY,           { "41+43": 2, "53+48": 1 }],
  ["424",   26,   "heating",   "single",  HOMES,              METER],
  ["441",   8,    "everyday",  "single",  BUILDINGS,          MAKE_SAFE],
  ["442",   10,   "workplace", "single",  BUILDINGS,          MAKE_SAFE],
  ["444",   44,   "storm",     "single",  LINES,              GUARD],
  ["445",   26,   "storm",     "single",  LINES,              GUARD],
  ["463",   20,   "traffic",   "single",  ROADS,              { "45+78": 2, "45": 1 }],
  ["511",   18,   "everyday",  "quick",   HOMES,              { "52": 1 }],
  ["512",   2,    "everyday",  "quick",   HOMES,              { "31": 1 }],
  ["521",   5,    "storm",     "single",  HOMES,              { "66": 1 }],
  ["522",   14,   "heating",   "single",  BUILDINGS,          { "64": 2, "64+66": 1 }],
  ["531",   20,   "cooking",   "single",  KITCHENS,           { "51": 2, "86+51": 1 }],
  ["542",   6,    "outdoors",  "single",  YARDS,              { "72": 1 }],
  ["551",   26,   "everyday",  "single",  ANYWHERE,           { "73": 2, "75": 1, "52": 1 }],
  ["552",   8,    "everyday",  "quick",   ANYWHERE,           { "84": 1, "92": 1 }],
  ["553",   32,   "workplace", "quick",   HOMES,              { "86": 2, "73": 1 }],
  ["554",   175,  "falls",     "quick",   FRAIL,              { "71": 3, "71+31": 1 }],
  ["561",   20,   "brush",     "quick",   YARDS,              ENFORCE],
  ["571",   7,    "everyday",  "single",  { 888: 1 },         { "91": 3, "92": 1 }],
  ["611",   300,  "everyday",  "quick",   ANYWHERE,           { "93": 1 }],
  ["621",   6,    "everyday",  "quick",   ANYWHERE,           LOOK],
  ["622",   105,  "everyday",  "quick",   ANYWHERE,           LOOK],
  ["631",   16,   "brush",     "quick",   YARDS,              LOOK],
  ["651",   55,   "home",      "quick",   BUILDINGS,          LOOK],
  ["652",   10,   "heating",   "quick",   BUILDINGS,          LOOK],
  ["653",   6,    "outdoors",  "quick",   HOMES,              LOOK],
  ["661",   12,   "everyday",  "quick",   PATIENTS,           LOOK],
  ["671",   24,   "everyday",  "single",  BUILDINGS,          { "42+86": 2, "86": 1 }],
  ["711",   4,    "everyday",  "quick",   CROWDED,            RESET],
  ["714",   6,    "everyday",  "quick",   CROWDED,            RESET],
  ["715",   5,    "everyday",  "quick",   CROWDED,            RESET],
  ["721",   0.7,  "workplace", "double",  CROWDED,            { "92": 1, "53+92": 1 }],
  ["731",   9,    "heating",   "single",  ALARMED,            SPRINKLER],
  ["733",   48,   "everyday",  "quick",   BUILDINGS,          RESET],
  ["734",   4,    "workplace", "quick",   ALARMED,            RESET],
  ["735",   52,   "everyday",  "quick",   ALARMED,            RESET],
  ["736",   24,   "heating",   "quick",   HOMES,              { "42+86": 1 }],
  ["741",   6,    "workplace", "single",  ALARMED,            SPRINKLER],
  ["743",   75,   "cooking",   "quick",   KITCHENS,           RESET],
  ["744",   20,   "workplace", "quick",   ALARMED,            RESET],
  ["745",   92,   "workplace", "quick",   ALARMED,            RESET],
  ["746",   18,   "heating",   "quick",   HOMES,              { "42+86": 1 }],
  ["812",   3,    "storm",     "single",  LINES,              ASSESS],
  ["813",   8,    "storm",     "single",  LINES,              ASSESS],
  ["814",   4,    "storm",     "single",  BUILDINGS,          LOOK],
  ["815",   2,    "storm",     "single",  ROADS,              { "92": 1 }],
  ["911",   10,   "everyday",  "quick",   YARDS,              ENFORCE],
];

// prettier-ignore
const RARE: readonly Entry[] = [
  ["351",   0.15, "workplace", "full",    { 981: 1, 881: 1 }, EXTRICATE],
  ["354",   0.1,  "workplace", "full",    { 981: 1 },         EXTRICATE],
  ["355",   0.2,  "workplace", "full",    { 700: 1 },         RESCUE],
  ["356",   0.3,  "workplace", "full",    { 981: 1, 700: 1 }, RESCUE],
  ["362",   0.4,  "ice",       "full",    { 946: 1 },         RESCUE],
  ["461",   0.2,  "everyday",  "double",  BURNING,            { "55+82": 1 }],
];

function toCallType([code, perYear, rhythm, assignment, places, actions]: Entry): CallType {
  return {
    code,
    perYear,
    rhythm,
    assignment,
    places: new Choice(Object.entries(places) as [PropertyCode, number][]),
    actions: new Choice(Object.entries(actions).map(([codes, weight]) => [codes.split("+"), weight])),
  };
}

export const COMMON_TYPES: readonly CallType[] = COMMON.map(toCallType);

/** Technical rescues and collapses: at the demo's size, each happens at most three times in six years. */
export const RARE_TYPES: readonly CallType[] = RARE.map(toCallType);

/** Throws for a code that is not in the common mix. */
export function callType(code: string): CallType {
  const type = COMMON_TYPES.find((candidate) => candidate.code === code);
  if (type === undefined) throw new RangeError(`Incident type ${code} is not in the mix.`);
  return type;
}

export function isFire(code: string): boolean {
  return code.startsWith("1");
}

export function isCanceled(code: string): boolean {
  return code === "611";
}
