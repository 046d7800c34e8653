import type { Entry } from "./entry";

/** Property uses of group 400. */
export const RESIDENTIAL_USES: readonly Entry[] = [
  {
    key: "400",
    label: "Residential, other",
    short: "Other residential",
    summary: "A place where people live that no more specific code describes.",
  },
  {
    key: "419",
    label: "1- or 2-family dwelling, detached, manufactured home, mobile home not in transit, duplex",
    short: "One- or two-family home",
    summary: "A house for one or two households, whether built on site or in a factory.",
    includes: ["detached houses", "duplexes", "manufactured homes, and mobile homes that are not being moved"],
    seeAlso: ["429"],
  },
  {
    key: "429",
    label: "Multifamily dwelling",
    summary: "A building with homes for three or more households.",
    includes: ["apartments", "condominiums", "townhouses and rowhouses", "tenements"],
  },
  {
    key: "439",
    label: "Boarding/Rooming house",
    summary: "A place where residents take single rooms or beds, often for a long stay.",
    includes: ["residential hotels", "shelters"],
    seeAlso: ["449"],
  },
  {
    key: "449",
    label: "Hotel/Motel, commercial",
    short: "Hotel or motel",
    summary: "A business that rents rooms by the night to travelers.",
  },
  {
    key: "459",
    label: "Residential board and care",
    summary: "A home whose residents get meals and personal help but not nursing.",
    includes: ["long-term care facilities", "halfway houses", "assisted-care housing"],
    excludes: [{ what: "nursing facilities", use: ["311"] }],
  },
  {
    key: "460",
    label: "Dormitory-type residence, other",
    short: "Other dormitory-type home",
    summary: "Group living quarters that 462 and 464 do not cover.",
  },
  {
    key: "462",
    label: "Sorority house, fraternity house",
    short: "Fraternity or sorority house",
    summary: "A house shared by the members of a student society.",
  },
  {
    key: "464",
    label: "Barracks, dormitory",
    summary: "Shared sleeping quarters for students, troops, workers or a religious order.",
    includes: [
      "nurses' quarters",
      "military and workers' barracks",
      "monastery and convent dormitories",
      "bunk houses",
    ],
  },
];
