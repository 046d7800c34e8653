// The question "where do we keep going back to?": an inspection list. Aid given is left out.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { FIRE_KINDS } from "@/lib/codes/kinds";
import { FALSE_ALARM_SERIES, FIRE_SERIES } from "@/lib/codes/placement";
import { buildingOf, foldedPlace, isBuilding, townOf } from "@/lib/text/address";
import { gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { UNKNOWN } from "../query/dimensions";
import { captionOf, dimensionsIn, filterSql, within, type Filter, type Parameters } from "../query/filter";
import { describeUse } from "./incidents";

export const REPEAT_KINDS = {
  fires: { one: "fire", many: "fires", keys: { series: [FIRE_SERIES] } },
  "false-alarms": { one: "false alarm", many: "false alarms", keys: { series: [FALSE_ALARM_SERIES] } },
  "lift-assists": { one: "lift assist", many: "lift assists", keys: { subkind: ["lift-assist"] } },
  all: { one: "call", many: "calls", keys: {} },
  "dispatched-fires": {
    one: "fire dispatch",
    many: "fire dispatches",
    keys: { series: [UNKNOWN], kind: [...FIRE_KINDS] },
  },
  "dispatched-alarms": {
    one: "alarm dispatch",
    many: "alarm dispatches",
    keys: { series: [UNKNOWN], kind: ["alarm"] },
  },
} satisfies Record<string, { one: string; many: string; keys: Filter }>;
export type RepeatKind = keyof typeof REPEAT_KINDS;
export const REPEAT_KIND_NAMES = Object.keys(REPEAT_KINDS) as [RepeatKind, ...RepeatKind[]];

/** `kind` is a filter everywhere, but here it also takes the values of `calls`. This moves such a value there. */
export function repeatParameters(parameters: Parameters): Parameters {
  const { kind, ...others } = parameters;
  return kind !== undefined && Object.hasOwn(REPEAT_KINDS, kind) ? { ...others, calls: kind } : parameters;
}

/** Fires, unless the filter names a kind of call. */
export function usualRepeatKind({ kind, subkind }: Filter): RepeatKind {
  return (kind ?? subkind) ? "all" : "fires";
}

/** "blocks" are the addresses that name no one building: blocks, crossings and bare streets. */
export const PLACE_KINDS = ["addresses", "businesses", "blocks"] as const;
export type PlaceKind = (typeof PLACE_KINDS)[number];

export interface Repeat {
  /** Each is the commonest spelling. */
  address: string | null;
  city: string | null;
  business: string | null;
  property: string;
  nerisUse: string;
  calls: number;
  firstCall: string;
  lastCall: string;
  /** How many ways its name was written. */
  spellings: number;
  /** The filter's part that picks its records. */
  keys: Pick<Filter, "address" | "city" | "business">;
}

export interface Repeats {
  caption: string;
  /** All calls of the kind, and those at the places that had two or more. */
  calls: number;
  repeatCalls: number;
  /** The calls that name an address or, for businesses, a business. */
  named: number;
  /** How many places had two or more, of each kind. */
  places: Record<PlaceKind, number>;
  rows: Repeat[];
}

type Group = Omit<Repeat, "spellings" | "keys">;

export function repeatScope(filter: Filter, kind: RepeatKind): Filter {
  const keys: Filter = REPEAT_KINDS[kind].keys;
  const calls = dimensionsIn(keys).reduce((narrowed, name) => within(narrowed, name, keys[name] ?? []), filter);
  return { ...calls, excludeAidGiven: true };
}

function groupsByText(groups: Group[], textOf: (group: Group) => string | null): Group[][] {
  const byKey = new Map<string, Group[]>();
  for (const group of groups) {
    const key = textOf(group);
    if (key && !byKey.get(key)?.push(group)) byKey.set(key, [group]);
  }
  return [...byKey.values()];
}

function callsInGroups(groups: Group[]): number {
  return sum(groups.map(({ calls }) => calls));
}

function repeatOf(groups: Group[], name: "address" | "business", isOneOfTowns: boolean): Repeat {
  const commonest = (textOf: (group: Group) => string | null): string | null => {
    const [most] = groupsByText(groups, textOf).sort((left, right) => callsInGroups(right) - callsInGroups(left));
    return most?.[0] ? textOf(most[0]) : null;
  };
  const names = {
    address: commonest(({ address }) => address && buildingOf(address)),
    city: commonest(({ city }) => city),
    business: commonest(({ business }) => business),
  };
  const dates = groups.flatMap(({ firstCall, lastCall }) => [firstCall, lastCall]).sort();
  return {
    ...names,
    property: commonest(({ property }) => (property === UNKNOWN ? null : property)) ?? UNKNOWN,
    nerisUse: commonest(({ nerisUse }) => (nerisUse === UNKNOWN ? null : nerisUse)) ?? UNKNOWN,
    calls: callsInGroups(groups),
    firstCall: dates[0] ?? "",
    lastCall: dates.at(-1) ?? "",
    spellings: groupsByText(groups, (group) => group[name]).length,
    keys: { [name]: names[name], ...(isOneOfTowns && { city: names.city ?? undefined }) },
  };
}

/** Where the records name no city, their addresses may. That is believed only if it leaves no record without one. */
function withTowns(groups: Group[]): Group[] {
  const named = groups.map((group) => ({ ...group, city: group.city ?? townOf(group.address ?? "") }));
  return named.every(({ city }) => city !== null) ? named : groups;
}

/** The same name in two towns is two places. */
function placesBy(groups: Group[], name: "address" | "business"): { groups: Group[]; isOneOfTowns: boolean }[] {
  return groupsByText(groups, (group) => group[name] && foldedPlace(group[name]))
    .filter((same) => callsInGroups(same) >= 2)
    .map(withTowns)
    .flatMap((same) => {
      const towns = same.every(({ city }) => city === same[0]?.city)
        ? []
        : groupsByText(same, ({ city }) => city && foldedPlace(city));
      return (towns.length > 1 ? towns : [same]).map((own) => ({ groups: own, isOneOfTowns: towns.length > 1 }));
    })
    .filter((place) => callsInGroups(place.groups) >= 2);
}

/** Most calls first, and no more than `most` rows. */
export function repeats(
  store: Store,
  filter: Filter,
  kind: RepeatKind,
  placeKind: PlaceKind,
  most = Infinity,
): Repeats {
  const scope = repeatScope(filter, kind);
  const groups = store.db.all<Group>(
    sql`select address, city, business, property, neris_use as nerisUse, count(*) as calls, min(date) as firstCall, max(date) as lastCall
      from counted_records where ${filterSql(scope)} and calls group by address, city, business, property, neris_use`,
  );
  const byAddress = placesBy(groups, "address");
  const buildings = new Set(byAddress.filter((place) => isBuilding(place.groups[0]?.address ?? "")));
  const places = {
    addresses: [...buildings],
    businesses: placesBy(groups, "business"),
    blocks: byAddress.filter((place) => !buildings.has(place)),
  };
  const chosen = places[placeKind]
    .map((place) => ({ ...place, calls: callsInGroups(place.groups) }))
    .sort((left, right) => right.calls - left.calls);
  return {
    caption: captionOf(scope),
    calls: callsInGroups(groups),
    named: callsInGroups(groups.filter((group) => group[placeKind === "businesses" ? "business" : "address"] !== null)),
    repeatCalls: sum(chosen.map(({ calls }) => calls)),
    places: { addresses: places.addresses.length, businesses: places.businesses.length, blocks: places.blocks.length },
    rows: chosen
      .slice(0, most)
      .map((place) => repeatOf(place.groups, placeKind === "businesses" ? "business" : "address", place.isOneOfTowns)),
  };
}

export function repeatsGrid({ rows }: Repeats, link?: (row: Repeat) => string): Grid {
  const business: ColumnOf<Repeat>[] = rows.some((row) => row.business)
    ? [["Business", "text", (row) => row.business]]
    : [];
  return gridOf<Repeat>(
    rows,
    [
      ["Address", "text", ({ address, city, keys }) => (keys.city ? `${address ?? ""}, ${city}` : address)],
      ["Calls", "count", (row) => row.calls],
      ...business,
      ["Property use", "text", describeUse],
      ["First", "day", (row) => row.firstCall],
      ["Latest", "day", (row) => row.lastCall],
      ["Spellings", "count", (row) => row.spellings],
    ],
    { links: (row) => link && { 0: link(row), 1: link(row) } },
  );
}
