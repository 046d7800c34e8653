import type { CodeLevel, CodeRef, CodingRule } from "../code";

/** A rule and its reach. It concerns the codes it mentions and all beneath them, unless `concerns` names others. */
export interface RuleEntry extends CodingRule {
  concerns?: CodeRef[];
  /** Levels at which the rule holds for every code. */
  everywhere?: CodeLevel[];
}

function codeRefs(level: CodeLevel, ...keys: string[]): CodeRef[] {
  return keys.map((key) => ({ level, key }));
}

const INCIDENT_LEVELS: CodeLevel[] = ["series", "category", "type"];
const PROPERTY_LEVELS: CodeLevel[] = ["property-group", "property"];

const GUIDE_RULES: Omit<RuleEntry, "source">[] = [
  {
    id: "found-not-dispatched",
    title: "Code what was found",
    text: "The incident type records what crews found on arrival, which may differ from what they were sent to. If things grew more serious after they arrived, code the more serious situation. The type also decides which further modules of the report are due. NFIRS 4.1 called it Type of Situation Found.",
    mentions: [],
    everywhere: INCIDENT_LEVELS,
  },
  {
    id: "lowest-series",
    title: "The lowest series wins",
    text: "When more than one series fits, take the one with the lowest number. A fire with patients or hazardous materials is therefore a fire (series 100), and the rest of the work goes under actions taken.",
    mentions: codeRefs("series", "100"),
    everywhere: INCIDENT_LEVELS,
  },
  {
    id: "confined-fires",
    title: "Confined fires",
    text: "A fire in a building that stays inside a container that cannot burn, with no flame damage outside it, takes one of 113 to 118. Food burning in a pot on the stove is 113. Once flame does damage beyond the container, it is a building fire, 111.",
    mentions: codeRefs("type", "111", "113", "114", "115", "116", "117", "118"),
  },
  {
    id: "vehicle-on-structure",
    title: "A vehicle burning in or on a structure",
    text: "Code it as a vehicle fire (130 to 138) as long as the structure stays out of it, as with a car that burns on a bridge and leaves the bridge undamaged. If the structure becomes involved, it is a structure fire, 111 or 112.",
    mentions: [...codeRefs("category", "13"), ...codeRefs("type", "111", "112")],
  },
  {
    id: "mobile-homes",
    title: "Mobile homes",
    text: "A mobile home that mainly serves as a fixed residence is property use 419, and a fire in it is incident type 121. One that is being moved takes the property use of the place where it was at the time.",
    mentions: [...codeRefs("type", "121"), ...codeRefs("property", "419")],
  },
  {
    id: "canceled-before-arrival",
    title: "Canceled means that nobody arrived",
    text: "Use 611 only if the call ended before the responding unit reached it. If a unit got to the scene, code what it found.",
    mentions: codeRefs("type", "611"),
  },
  {
    id: "actual-use",
    title: "Code the use, not the building",
    text: "Property use records what the structure or land at the spot of the incident is really used for. The shape of the building does not matter, nor does the overall use of a mixed-use complex around it, which has its own field. NFIRS 4.1 called it Fixed Property Use.",
    mentions: [],
    everywhere: PROPERTY_LEVELS,
  },
  {
    id: "under-construction-or-vacant",
    title: "Under construction, vacant or being demolished",
    text: "A structure being built takes the use it is meant for. One that is empty or being torn down takes its last significant use. Keep 981 for incidents on the construction site itself.",
    mentions: codeRefs("property", "981"),
    everywhere: PROPERTY_LEVELS,
  },
  {
    id: "property-in-transit",
    title: "Vehicles and other mobile property",
    text: "Mobile property is described elsewhere on the report. Whether it was moving or parked, the property use is that of the place where it was at the time, such as the street or the parking lot.",
    mentions: [],
    concerns: codeRefs("category", "13"),
    everywhere: PROPERTY_LEVELS,
  },
  {
    id: "no-property",
    title: "No property involved",
    text: "When the incident touched no property, as with a call canceled en route (611), enter None (NNN) as the property use.",
    mentions: [...codeRefs("type", "611"), ...codeRefs("property", "NNN")],
    concerns: [...codeRefs("type", "611"), ...codeRefs("property-group", "NNN"), ...codeRefs("property", "NNN")],
  },
  {
    id: "residential-living-units",
    title: "Residential fires need a count of living units",
    text: "With a property use in the 400s, the Fire Module must give the estimated number of residential living units in the building (Block B1).",
    mentions: codeRefs("property-group", "400"),
  },
  {
    id: "on-site-materials",
    title: "Business, industrial and storage fires need on-site materials",
    text: "With a property use in the 500s, 600s, 700s or 800s, the Fire Module must list the on-site materials (Section C). A fire in an electronics warehouse, for example, is property use 891, with on-site material 712 (electronic parts) marked as bulk storage or warehousing.",
    mentions: [...codeRefs("property-group", "500", "600", "700", "800"), ...codeRefs("property", "891")],
  },
  {
    id: "aid-received",
    title: "Aid received",
    text: "A department receives aid (1 or 2) when it runs an incident in its own area with people or equipment from one or more outside fire departments. The aid is automatic if it was arranged in advance, and mutual if it was agreed for that incident.",
    mentions: codeRefs("aid", "1", "2"),
  },
  {
    id: "aid-given",
    title: "Aid given",
    text: "A department gives aid (3 or 4) when it goes into another fire department's area, either to help at an incident or to cover a station left empty by one. The aid is automatic if it was arranged in advance, and mutual if it was agreed for that incident.",
    mentions: codeRefs("aid", "3", "4"),
    concerns: [...codeRefs("aid", "3", "4"), ...codeRefs("type", "571")],
  },
];

const OREGON_HINTS: Omit<RuleEntry, "source">[] = [
  {
    id: "oregon-structure",
    title: "What counts as a structure",
    text: "A structure is anything put together from materials to be occupied or to serve a purpose. Besides buildings, that takes in open platforms, bridges, roofs over open storage or process areas, tents, air-supported structures and grandstands, among others.",
    mentions: [],
    concerns: [...codeRefs("category", "11"), ...codeRefs("type", "112")],
  },
  {
    id: "oregon-building",
    title: "What counts as a building",
    text: "A structure that has walls and a roof is a building. Greenhouses and carports count, so a fire in one is 111.",
    mentions: codeRefs("type", "111"),
  },
  {
    id: "oregon-portable-building",
    title: "Food trailers and porta-potties",
    text: "A fire in a trailer-style food cart or a porta-potty is 123, a portable building at a fixed location.",
    mentions: codeRefs("type", "123"),
  },
  {
    id: "oregon-food-van",
    title: "Food vans",
    text: "A fire in a van-style food cart is 132, a road freight or transport vehicle.",
    mentions: codeRefs("type", "132"),
  },
  {
    id: "oregon-food-cart",
    title: "Food pushcarts",
    text: "A fire in a food cart that really is a cart is 162, outside equipment.",
    mentions: codeRefs("type", "162"),
  },
  {
    id: "oregon-medical-alarm",
    title: "Medical alarms",
    text: "A medical alarm, fall alert or pendant that goes off with no emergency is 745, an unintentional alarm activation.",
    mentions: codeRefs("type", "745"),
  },
  {
    id: "oregon-tent",
    title: "Tents",
    text: "A tent fire is 112, a structure that is not a building. Note on the report any sign that the incident involved unhoused or under-sheltered people.",
    mentions: codeRefs("type", "112"),
  },
  {
    id: "oregon-lowest-code",
    title: "Take the lowest code",
    text: "Of all the incident types that fit, always enter the one with the lowest number.",
    mentions: [],
    everywhere: INCIDENT_LEVELS,
  },
  {
    id: "oregon-actual-use",
    title: "Every property has a use",
    text: "Open land has a use just as a structure does. Enter what the place is really used for (Section J of the Basic Module), whatever its layout.",
    mentions: [],
    everywhere: PROPERTY_LEVELS,
  },
  {
    id: "oregon-mobile-home",
    title: "Mobile homes go with 419 and 121",
    text: "For a fire in a mobile home that is mainly a fixed residence, pair property use 419 with incident type 121.",
    mentions: [...codeRefs("type", "121"), ...codeRefs("property", "419")],
  },
  {
    id: "oregon-food-pantry",
    title: "Food pantries",
    text: "A food pantry is property use 150, other public or government.",
    mentions: codeRefs("property", "150"),
  },
  {
    id: "oregon-escape-room",
    title: "Escape rooms",
    text: "An escape room is property use 110, other fixed-use recreation.",
    mentions: codeRefs("property", "110"),
  },
  {
    id: "oregon-store-parking-lot",
    title: "A store's parking lot",
    text: "The parking lot of a grocery store is property use 965, a vehicle parking area.",
    mentions: codeRefs("property", "965"),
  },
  {
    id: "oregon-townhouse",
    title: "Townhouses",
    text: "A townhouse building of three or more units is property use 429, a multifamily dwelling.",
    mentions: codeRefs("property", "429"),
  },
  {
    id: "oregon-marijuana-industry",
    title: "The hemp and marijuana industry",
    text: "A site in the hemp or marijuana industry is property use 700, manufacturing and processing.",
    mentions: codeRefs("property", "700"),
  },
  {
    id: "oregon-marijuana-shop",
    title: "Marijuana shops",
    text: "A shop that sells marijuana is property use 549, a specialty shop.",
    mentions: codeRefs("property", "549"),
  },
  {
    id: "oregon-under-construction",
    title: "Unfinished and empty structures",
    text: "Give an unfinished structure its intended use, and a vacant or partly demolished one its last significant use. An incident on the construction site itself stays 981.",
    mentions: codeRefs("property", "981"),
  },
  {
    id: "oregon-moving-property",
    title: "Property that moves",
    text: "For anything mobile, under way or standing still, code the property that it was on when the incident happened.",
    mentions: [],
    concerns: [...codeRefs("category", "13"), ...codeRefs("property", "960", "961", "962", "963", "965")],
  },
];

export const RULE_ENTRIES: readonly RuleEntry[] = [
  ...GUIDE_RULES.map((rule): RuleEntry => ({ ...rule, source: "guide" })),
  ...OREGON_HINTS.map((hint): RuleEntry => ({ ...hint, source: "oregon" })),
];
