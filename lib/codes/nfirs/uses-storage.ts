import type { Entry } from "./entry";

/** Property uses of group 800. */
export const STORAGE_USES: readonly Entry[] = [
  {
    key: "800",
    label: "Storage, other",
    short: "Other storage",
    summary: "A place for keeping things that no more specific code describes.",
  },
  { key: "807", label: "Outside material storage area", summary: "An open yard where goods or materials are kept." },
  {
    key: "808",
    label: "Outbuilding or shed",
    summary: "A small separate building for keeping things in.",
    includes: ["tool sheds", "contractors' sheds"],
    excludes: [{ what: "contractors' field offices", use: ["599"] }],
    seeAlso: ["926"],
  },
  { key: "816", label: "Grain elevator, silo", summary: "A tall structure that holds grain or feed in bulk." },
  {
    key: "819",
    label: "Livestock, poultry storage",
    summary: "A place where farm animals are housed or held.",
    includes: ["barns", "stockyards", "animal pens"],
  },
  {
    key: "839",
    label: "Refrigerated storage",
    summary: "A building that keeps goods chilled or frozen.",
    includes: ["cold storage lockers"],
  },
  { key: "849", label: "Outside storage tank", summary: "An outdoor tank that holds liquid or gas." },
  {
    key: "880",
    label: "Vehicle storage, other",
    short: "Other vehicle storage",
    summary: "A place where vehicles are kept that is not a parking garage.",
    includes: ["airplane hangars", "boat hangars"],
    excludes: [{ what: "parking garages", use: ["881", "882"] }],
  },
  {
    key: "881",
    label: "Parking garage, detached residential garage",
    short: "Detached residential garage",
    summary: "A garage for residents' vehicles that stands apart from their home.",
    includes: ["separate parking structures for multifamily housing"],
    excludes: [{ what: "garages attached to the home", use: [{ level: "property-group", key: "400" }] }],
    seeAlso: ["419", "882"],
  },
  {
    key: "882",
    label: "Parking garage, general vehicle",
    short: "Parking garage",
    summary: "A parking structure for the public or for a business.",
    includes: ["bus, truck and fleet garages", "commercial parking structures"],
  },
  { key: "888", label: "Fire station", summary: "The building that houses a fire company and its apparatus." },
  {
    key: "891",
    label: "Warehouse",
    summary: "A building for general storage of goods of any kind.",
    excludes: [{ what: "refrigerated storage", use: ["839"] }],
    seeAlso: ["899"],
  },
  {
    key: "898",
    label: "Dock, marina, pier, wharf",
    summary: "A place where vessels tie up.",
    includes: ["the passenger facilities that go with it"],
  },
  {
    key: "899",
    label: "Residential storage or self-storage units",
    short: "Self-storage units",
    summary: "Units where households keep their belongings.",
    includes: ["mini-storage"],
  },
];
