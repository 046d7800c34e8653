// The categories that the federal wildland systems (IRWIN, WFIGS) give an incident.

/** Alone, "WF" may be a working fire or a water flow, so only a whole column of these is read by them. */
export const WILDLAND_CATEGORIES: ReadonlyMap<string, string> = new Map([
  ["WF", "Wildfire"],
  ["RX", "Prescribed fire"],
  ["CX", "Incident complex"],
  ["FA", "False alarm"],
]);
