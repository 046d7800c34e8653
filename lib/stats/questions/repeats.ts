// The question "where do we keep going back to?". Aid given is left out.
import type { Store } from "@/db/store";
import { FIRE_KINDS } from "@/lib/codes/kinds";
import { FALSE_ALARM_SERIES, FIRE_SERIES } from "@/lib/codes/placement";
import { isBuilding } from "@/lib/text/address";
import { columnIf, gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { sum } from "@/lib/text/numbers";
import { UNKNOWN } from "../query/dimensions";
import { captionOf, dimensionsIn, within, type Filter, type Parameters } from "../query/filter";
import { describeUse } from "./incidents";
import { Refusal } from "@/lib/text/refusal";
import { callsInGroups, latestCallIn, namedPlace, placeName, placesBy, type Place, type Spelling } from "./places";
import { compareSpellings, placeSpellings } from "./spellings";

export const REPEAT_KINDS = {
  fires: { one: "fire", many: "fires", keys: { series: [FIRE_SERIES] } },
  "false-alarms": { one: "false alarm", many: "false alarms", keys: { series: [FALSE_ALARM_SERIES] } },
  "lift-assists": { one: "lift assist", many: "lift assists", keys: { subkind: ["lift-assist"] } },
  "medical-calls": { one: "medical call", many: "medical calls", keys: { kind: ["medical"] } },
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

export interface Repeats {
  caption: string;
  /** All calls of the kind, and those at the places that had two or more. */
  calls: number;
  repeatCalls: number;
  /** The calls that name an address or, for businesses, a business. */
  named: number;
  /** How many places had two or more, of each kind. */
  places: Record<PlaceKind, number>;
  rows: Place[];
}

export function repeatScope(filter: Filter, kind: RepeatKind): Filter {
  const keys: Filter = REPEAT_KINDS[kind].keys;
  const calls = dimensionsIn(keys).reduce((narrowed, name) => within(narrowed, name, keys[name] ?? []), filter);
  return { ...calls, excludeAidGiven: true };
}

/** Most calls first, then the latest, and no more than `most` rows. */
export function repeats(
  store: Store,
  filter: Filter,
  kind: RepeatKind,
  placeKind: PlaceKind,
  most = Infinity,
): Repeats {
  const scope = repeatScope(filter, kind);
  if (kind === "medical-calls" && store.isRestricted)
    throw new Refusal("Only an administrator can list frequent medical callers.");
  const groups = placeSpellings(store, scope);
  const byAddress = placesBy(groups, "address", 2);
  const buildings = new Set(byAddress.filter((place) => isBuilding(place.groups[0]?.address ?? "")));
  const places = {
    addresses: [...buildings],
    businesses: placesBy(groups, "business", 2),
    blocks: byAddress.filter((place) => !buildings.has(place)),
  };
  const counts = places[placeKind].map((place) => callsInGroups(place.groups));
  const fewest = new Uint32Array(counts).sort().at(-most) ?? 0;
  const chosen = places[placeKind]
    .filter((_, at) => (counts[at] ?? 0) >= fewest)
    .map((place) => ({
      ...place,
      groups: place.groups.toSorted(compareSpellings),
      calls: callsInGroups(place.groups),
      latest: latestCallIn(place.groups),
    }))
    .sort(
      (left, right) =>
        right.calls - left.calls ||
        right.latest.localeCompare(left.latest) ||
        compareSpellings(left.groups[0] as Spelling, right.groups[0] as Spelling),
    );
  return {
    caption: captionOf(scope),
    calls: callsInGroups(groups),
    named: callsInGroups(groups.filter((group) => group[placeKind === "businesses" ? "business" : "address"] !== null)),
    repeatCalls: sum(counts),
    places: { addresses: places.addresses.length, businesses: places.businesses.length, blocks: places.blocks.length },
    rows: chosen.slice(0, most).map((place) => namedPlace(place, placeKind === "businesses" ? "business" : "address")),
  };
}

/** `links` gives the addresses of a place's history and of the calls counted. */
export function repeatsGrid({ rows }: Repeats, links?: (row: Place) => [string, string]): Grid {
  const business: ColumnOf<Place>[] = rows.some((row) => row.business)
    ? [["Business", "text", (row) => row.business]]
    : [];
  return gridOf<Place>(
    rows,
    [
      ["Address", "text", placeName],
      ["Calls", "count", (row) => row.calls],
      ...business,
      // A download keeps its columns.
      ...columnIf<Place>(!links || rows.some(describeUse), ["Property use", "text", describeUse]),
      ["First", "day", (row) => row.firstCall],
      ["Latest", "day", (row) => row.lastCall],
      ["Spellings", "count", (row) => row.spellings],
    ],
    { links: (row) => links && { ...links(row) } },
  );
}
