// Counts an incident's casualties from NERIS's list of the people who were hurt or rescued.

export const CASUALTY_FIELDS = [
  "civilian-deaths",
  "civilian-injuries",
  "firefighter-deaths",
  "firefighter-injuries",
] as const;
export type CasualtyField = (typeof CASUALTY_FIELDS)[number];

export const UNREAD_CASUALTY = "A casualty could not be read and was not counted";

/** Where a person counts. "none" for one who was not hurt, and null where either value is not NERIS's. */
export function casualtyFieldOf(person: string, outcome: string): CasualtyField | "none" | null {
  const [who, harm] = [person, outcome].map((text) => text.toUpperCase().replace(/[^A-Z]/g, ""));
  if (harm === "" || harm === "UNINJURED") return "none";
  const group = who === "FF" ? "firefighter" : who === "NONFF" ? "civilian" : null;
  const measure = harm === "INJUREDFATAL" ? "deaths" : harm === "INJUREDNONFATAL" ? "injuries" : null;
  return group && measure && `${group}-${measure}`;
}
