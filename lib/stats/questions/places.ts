// Gathers records into places, however their address or their business is spelled.
import { buildingOf, foldedPlace, townOf } from "@/lib/text/address";
import { UNKNOWN } from "../query/dimensions";
import type { Filter } from "../query/filter";

/** The records that write one place in one way. */
export interface Spelling {
  address: string | null;
  city: string | null;
  business: string | null;
  property: string;
  nerisUse: string;
  calls: number;
  firstCall: string;
  lastCall: string;
}

/** SQL on counted_rows for a Spelling, and what to group it by. */
export const SPELLING_COLUMNS =
  "address, city, business, property, neris_use as nerisUse, count(*) as calls, min(date) as firstCall, max(date) as lastCall";
export const SPELLING_GROUP = "address, city, business, property, neris_use";

/** Each name is the commonest spelling. */
export interface Place extends Spelling {
  /** How many ways its name was written. */
  spellings: number;
  /** The parameters that pick its records. */
  keys: { address?: string; city?: string; business?: string };
}

export interface Gathered<Group extends Spelling> {
  groups: Group[];
  isOneOfTowns: boolean;
}

export function placeFilter({ city, ...names }: Place["keys"]): Filter {
  return { ...names, ...(city && { city: [city] }) };
}

/** Its address, with its town where another town has the same one. */
export function placeName({ address, city, keys }: Place): string | null {
  return keys.city ? `${address ?? ""}, ${city}` : address;
}

function groupsByText<Group>(groups: Group[], textOf: (group: Group) => string | null): Group[][] {
  const byKey = new Map<string, Group[]>();
  for (const group of groups) {
    const key = textOf(group);
    if (key && !byKey.get(key)?.push(group)) byKey.set(key, [group]);
  }
  return [...byKey.values()];
}

export function callsInGroups(groups: Spelling[]): number {
  return groups.reduce((total, { calls }) => total + calls, 0);
}

export function latestCallIn(groups: Spelling[]): string {
  return groups.reduce((latest, { lastCall }) => (lastCall > latest ? lastCall : latest), "");
}

export function namedPlace({ groups, isOneOfTowns }: Gathered<Spelling>, name: "address" | "business"): Place {
  const commonest = (textOf: (group: Spelling) => string | null): string | null => {
    const [most] = groupsByText(groups, textOf).sort((left, right) => callsInGroups(right) - callsInGroups(left));
    return most?.[0] ? textOf(most[0]) : null;
  };
  const names = {
    address: commonest(({ address }) => address && buildingOf(address)),
    city: commonest(({ city }) => city),
    business: commonest(({ business }) => business),
  };
  return {
    ...names,
    property: commonest(({ property }) => (property === UNKNOWN ? null : property)) ?? UNKNOWN,
    nerisUse: commonest(({ nerisUse }) => (nerisUse === UNKNOWN ? null : nerisUse)) ?? UNKNOWN,
    calls: callsInGroups(groups),
    firstCall: groups.map(({ firstCall }) => firstCall).sort()[0] ?? "",
    lastCall: latestCallIn(groups),
    spellings: groupsByText(groups, (group) => group[name]).length,
    keys: { [name]: names[name], ...(isOneOfTowns && { city: names.city ?? undefined }) },
  };
}

/** Where the records name no city, their addresses may. That is believed only if it leaves no record without one. */
function withTowns<Group extends Spelling>(groups: Group[]): Group[] {
  if (groups.every(({ city }) => city !== null)) return groups;
  const named = groups.map((group) => ({ ...group, city: group.city ?? townOf(group.address ?? "") }));
  return named.every(({ city }) => city !== null) ? named : groups;
}

/** The places with at least `fewest` calls. The same name in two towns is two places. */
export function placesBy<Group extends Spelling>(
  groups: Group[],
  name: "address" | "business",
  fewest: number,
): Gathered<Group>[] {
  return groupsByText(groups, (group) => group[name] && foldedPlace(group[name]))
    .filter((same) => callsInGroups(same) >= fewest)
    .map(withTowns)
    .flatMap((same) => {
      const towns = same.every(({ city }) => city === same[0]?.city)
        ? []
        : groupsByText(same, ({ city }) => city && foldedPlace(city));
      return (towns.length > 1 ? towns : [same]).map((own) => ({ groups: own, isOneOfTowns: towns.length > 1 }));
    })
    .filter((place) => callsInGroups(place.groups) >= fewest);
}
