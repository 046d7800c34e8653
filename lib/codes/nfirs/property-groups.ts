import type { Entry } from "./entry";

/** The groups of property uses, keyed by their hundreds. 000, NNN and UUU are each a group of one. */
export const PROPERTY_GROUPS: readonly Entry[] = [
  {
    key: "000",
    label: "Property use, other",
    short: "Other property use",
    summary: "The use is known, and no group in the list covers it.",
  },
  {
    key: "100",
    label: "Assembly",
    summary: "Places where people gather to play, worship, eat, drink, watch a show or wait for transport.",
  },
  { key: "200", label: "Educational", summary: "Schools, college classrooms and day care." },
  {
    key: "300",
    label: "Health Care, Detention, and Correction",
    short: "Health care and detention",
    summary: "Places that treat, nurse or hold people, many of whom could not get out unaided.",
  },
  {
    key: "400",
    label: "Residential",
    summary: "Places where people live or sleep, from houses and apartments to hotels and dormitories.",
  },
  {
    key: "500",
    label: "Mercantile, Business",
    short: "Stores and offices",
    summary: "Places that sell goods or services, and offices.",
  },
  {
    key: "600",
    label: "Industrial, Utility, Defense, Agriculture, Mining",
    short: "Industry, utilities and farms",
    summary: "Power plants, utilities, laboratories, military sites, farms, forests and mines.",
    seeAlso: ["700"],
  },
  {
    key: "700",
    label: "Manufacturing, Processing",
    short: "Manufacturing",
    summary: "Factories and plants that turn materials into products.",
  },
  {
    key: "800",
    label: "Storage",
    summary: "Places that hold goods, animals or vehicles, with fire stations and docks.",
  },
  {
    key: "900",
    label: "Outside or Special Property",
    short: "Outside and special property",
    summary: "Open land, water, roads, railroads, airfields and special structures such as bridges.",
  },
  {
    key: "NNN",
    label: "None",
    short: "No property",
    summary: "The incident involved no property at all, as when crews are canceled on the way.",
  },
  { key: "UUU", label: "Undetermined", summary: "A property was involved, but its use could not be established." },
];
