import type { Entry } from "./entry";

/** Incident types of series 600. */
export const GOOD_INTENT_TYPES: readonly Entry[] = [
  {
    key: "600",
    label: "Good intent call, other",
    short: "Other good intent call",
    summary: "An honest but unfounded report that no more specific code describes.",
  },
  {
    key: "611",
    label: "Dispatched and canceled en route",
    short: "Canceled en route",
    summary:
      "The call was cleared or called off before the responding unit got there. Once any unit arrives, code what it found instead.",
    seeAlso: ["622"],
  },
  {
    key: "621",
    label: "Wrong location",
    summary: "Crews were sent to a mistaken address through an honest error.",
    excludes: [{ what: "false alarms raised on purpose", use: [{ level: "category", key: "71" }] }],
    seeAlso: ["622", "641", "710"],
  },
  {
    key: "622",
    label: "No incident found on arrival at dispatch address",
    short: "No incident found",
    summary: "Crews reached the place they were sent to and nothing was happening there.",
    seeAlso: ["661"],
  },
  {
    key: "631",
    label: "Authorized controlled burning",
    summary: "A permitted fire that was being kept under control.",
    includes: ["farm burns managed by the property's owner"],
    excludes: [
      { what: "controlled burning done without permission", use: ["561"] },
      { what: "prescribed fires", use: ["632"] },
    ],
  },
  {
    key: "632",
    label: "Prescribed fire",
    summary: "A fire lit by land managers for set goals, under a written plan that was approved before ignition.",
    excludes: [{ what: "other authorized controlled burning", use: ["631"] }],
  },
  {
    key: "641",
    label: "Vicinity alarm (incident in other location)",
    short: "Vicinity alarm",
    summary: "Used only for a mistaken report of an incident that is real and is somewhere else.",
    includes: ["one actual fire reported at several addresses", "several boxes pulled for one fire"],
  },
  {
    key: "650",
    label: "Steam, other gas mistaken for smoke, other",
    short: "Other smoke scare",
    summary: "Something harmless was taken for a sign of fire, and 651 to 653 do not fit.",
  },
  {
    key: "651",
    label: "Smoke scare, odor of smoke, not steam",
    short: "Smoke scare or odor",
    summary: "Someone saw or smelled smoke, and crews found no hostile fire.",
    excludes: [
      { what: "steam", use: ["652"] },
      { what: "gas scares and smells of gas", use: ["671"] },
    ],
  },
  {
    key: "652",
    label: "Steam, vapor, fog, or dust thought to be smoke",
    short: "Steam or dust taken for smoke",
    summary: "What the caller saw was only steam, mist, fog or dust.",
  },
  {
    key: "653",
    label: "Smoke from barbecue or tar kettle (no hostile fire)",
    short: "Barbecue or tar kettle smoke",
    summary: "The smoke was real but came from a grill or a roofer's kettle working as intended.",
  },
  {
    key: "661",
    label:
      "EMS call where injured party has been transported by a non-fire service agency or left the scene prior to arrival",
    short: "Patient gone on arrival",
    summary:
      "By the time crews arrived, the patient had left or had been taken away by someone outside the fire service.",
    seeAlso: ["321"],
  },
  {
    key: "671",
    label: "Hazardous material release investigation with no hazardous condition found",
    short: "Hazmat check, nothing found",
    summary: "Crews checked a report of escaping gas or chemicals and found nothing dangerous.",
    includes: ["a smell of gas with no leak or gas detected"],
  },
  {
    key: "672",
    label: "Biological hazard investigation with no hazardous condition found",
    short: "Biohazard check, nothing found",
    summary: "Crews checked a suspected biological danger, reported in good faith, and it proved harmless.",
    seeAlso: ["751"],
  },
];
