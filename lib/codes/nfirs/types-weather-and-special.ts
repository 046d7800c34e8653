import type { Entry } from "./entry";

/** Incident types of series 800 and 900. */
export const WEATHER_AND_SPECIAL_TYPES: readonly Entry[] = [
  {
    key: "800",
    label: "Severe weather or natural disaster, other",
    short: "Other severe weather",
    summary: "A weather or disaster call that 811 to 815 do not cover.",
  },
  {
    key: "811",
    label: "Earthquake assessment, no rescue or other service rendered",
    short: "Earthquake assessment",
    summary: "Crews surveyed damage after an earthquake and did nothing more.",
  },
  {
    key: "812",
    label: "Flood assessment",
    summary: "Crews checked how far flooding had spread and what it had harmed.",
    excludes: [{ what: "rescuing people from water", use: [{ level: "category", key: "36" }] }],
    seeAlso: ["360", "363"],
  },
  {
    key: "813",
    label: "Wind storm",
    summary: "Crews surveyed wind damage and gave no other service.",
    includes: ["tornadoes", "hurricanes", "cyclones"],
  },
  {
    key: "814",
    label: "Lightning strike (no fire)",
    short: "Lightning strike",
    summary: "Lightning hit something without setting it alight.",
    includes: ["investigating the strike"],
  },
  {
    key: "815",
    label: "Severe weather or natural disaster standby",
    short: "Severe weather standby",
    summary: "Crews were held ready because of a storm or other natural event.",
  },
  {
    key: "900",
    label: "Special type of incident, other",
    short: "Other special incident",
    summary: "The last resort, for a call that belongs in no other series.",
  },
  {
    key: "911",
    label: "Citizen's complaint",
    summary: "A member of the public asked the department to look into a concern.",
    includes: ["reported breaches of a code or ordinance"],
  },
];
