import type { Entry } from "./entry";

/** The nine series of incident types, keyed by their hundreds. */
export const SERIES: readonly Entry[] = [
  {
    key: "100",
    label: "Fire",
    short: "Fires",
    summary:
      "Anything that burned out of control, indoors or out. A fire stays in this series even when the call also involved patients or hazardous materials.",
    includes: [
      "fires already out when crews arrive",
      "gas or vapor explosions, in which the fuel burns extremely fast",
    ],
    seeAlso: ["200"],
  },
  {
    key: "200",
    label: "Overpressure Rupture, Explosion, Overheat (No Fire)",
    short: "Ruptures and explosions",
    summary: "Something burst, blew up or got hot enough to scorch, and no fire followed.",
    excludes: [{ what: "steam that was taken for smoke", use: [{ level: "type", key: "652" }] }],
  },
  {
    key: "300",
    label: "Rescue and Emergency Medical Service (EMS) Incidents",
    short: "Rescue and EMS",
    summary:
      "Calls to treat, find or free people: patient care, crashes, searches, extrications, and water and electrical rescues.",
  },
  {
    key: "400",
    label: "Hazardous Condition (No Fire)",
    short: "Hazardous conditions",
    summary:
      "A real danger that had not become a fire, such as a spill, a gas leak, a wiring fault, a weakened building or an arson attempt.",
  },
  {
    key: "500",
    label: "Service Call",
    short: "Service calls",
    summary:
      "Help for the public or another agency where there was no emergency of a lower series: lock-outs, water leaks, animals, lift assists and station cover.",
  },
  {
    key: "600",
    label: "Good Intent Call",
    short: "Good intent calls",
    summary: "The caller honestly believed there was an emergency, but crews found none or were canceled on the way.",
    seeAlso: ["700"],
  },
  {
    key: "700",
    label: "False Alarm and False Call",
    short: "False alarms",
    summary:
      "An alarm or report with no emergency behind it, whether made in malice, caused by a fault or set off by accident.",
  },
  {
    key: "800",
    label: "Severe Weather and Natural Disaster",
    short: "Severe weather",
    summary:
      "Damage checks and standbys for storms, floods, earthquakes and lightning. A fire or rescue during the event takes its own, lower code.",
  },
  {
    key: "900",
    label: "Special Incident Type",
    short: "Special incidents",
    summary: "Complaints from the public, and the rare call that fits no other series.",
  },
];
