import type { Entry } from "./entry";

/** Whether another fire department helped this one, or was helped by it. */
export const AID_CODES: readonly Entry[] = [
  {
    key: "1",
    label: "Mutual aid received",
    summary:
      "The incident was in this department's area, and an outside fire department sent crews or equipment when asked.",
    seeAlso: ["2", "3"],
  },
  {
    key: "2",
    label: "Automatic aid received",
    summary:
      "The incident was in this department's area, and an outside fire department sent crews or equipment under a standing arrangement.",
    seeAlso: ["4"],
  },
  {
    key: "3",
    label: "Mutual aid given",
    summary:
      "On request, this department went into another fire department's area to help at its incident or cover its empty station.",
    seeAlso: ["4", "5"],
  },
  {
    key: "4",
    label: "Automatic aid given",
    summary:
      "Under a standing arrangement, this department went into another fire department's area to help at its incident or cover its empty station.",
  },
  {
    key: "5",
    label: "Other aid given",
    summary:
      "This department helped outside its area by neither mutual nor automatic aid, as in a place with no fire department. The incident still counts as its own.",
  },
  {
    key: "N",
    label: "None",
    short: "No aid",
    summary: "The department handled the incident in its own area with no other fire department's help.",
  },
];
