// What makes up a change in calls: which kinds of call, stations and addresses.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { isKind, type Kind } from "@/lib/codes/kinds";
import { buildingOf, foldedPlace, isBuilding } from "@/lib/text/address";
import { formatCount, sum } from "@/lib/text/numbers";
import { CLEAR_DEVIATIONS, deviationsApart } from "../inference/chance";
import { changesBy, during, type Change, type LikeSpans } from "../query/comparison";
import { labelOf, UNKNOWN } from "../query/dimensions";
import type { Filter } from "../query/filter";
import { filterSql } from "../query/passing";

export interface Contribution {
  by: "kind" | "station" | "address";
  key: string;
  /** "Service calls", "Station 2" or "12 Oak St". */
  subject: string;
  now: number;
  before: number;
}

const CALLS_OF_KIND: Record<Kind, string> = {
  "structure-fire": "Structure fires",
  "vehicle-fire": "Vehicle fires",
  "vegetation-fire": "Vegetation fires",
  "other-fire": "Other fires",
  crash: "Vehicle crashes",
  rescue: "Rescues",
  medical: "Medical calls",
  hazard: "Hazard calls",
  service: "Service calls",
  "good-intent": "Good intent calls",
  alarm: "Alarm calls",
  other: "Weather and other calls",
};

/** A part is named if it is this much of the whole change, and of this many calls. */
const LEAST = { share: 0.2, addressShare: 0.1, addressShareOfAll: 0.001, calls: 5 };
/** Strict, since the largest of thousands of addresses is picked. */
const ADDRESS_DEVIATIONS = 3.5;

function differenceOf({ now, before }: Pick<Contribution, "now" | "before">): number {
  return now - before;
}

function partsBy(
  store: Store,
  filter: Filter,
  spans: LikeSpans,
  by: "kind" | "station",
): (Contribution & { isUnusual: boolean })[] {
  const changes = [...changesBy(store, filter, spans, by)];
  if (changes.length < 2) return [];
  return changes
    .filter(([key]) => key !== UNKNOWN)
    .map(([key, { now, before }]) => ({
      by,
      key,
      subject: by === "kind" && isKind(key) ? CALLS_OF_KIND[key] : labelOf(by, key),
      now: now.calls,
      before: before.calls,
      isUnusual: Math.abs(deviationsApart(now.calls, before.calls, 1)) >= CLEAR_DEVIATIONS,
    }));
}

/** For each house number, its calls and their addresses as JSON, which is parsed only where it is needed. */
function callsByHouseNumber(store: Store, filter: Filter): Map<number, { calls: number; addresses: string }> {
  const rows = store.db.values<[number, number, string]>(
    sql`select cast(address as integer), count(*), json_group_array(address) from counted_rows
      where ${filterSql(store, filter)} and calls and address is not null group by 1`,
  );
  return new Map(rows.map(([number, calls, addresses]) => [number, { calls, addresses }]));
}

/** The building whose calls moved most with the total. Spellings are joined only where the house number moved too. */
function leadingAddress(store: Store, filter: Filter, spans: LikeSpans, total: Change): Contribution[] {
  const net = total.now.calls - total.before.calls;
  const least = Math.max(
    2 * LEAST.calls,
    Math.abs(net) * LEAST.addressShare,
    total.now.calls * LEAST.addressShareOfAll,
  );
  const sides = {
    now: callsByHouseNumber(store, during(filter, spans.now)),
    before: callsByHouseNumber(store, during(filter, spans.before)),
  };
  const [more, fewer] = net > 0 ? [sides.now, sides.before] : [sides.before, sides.now];
  const buildings = new Map<string, Contribution & { most: number }>();
  for (const [number, { calls }] of more) {
    if (calls < least || calls - (fewer.get(number)?.calls ?? 0) < least / 2) continue;
    const spellings = new Map<string, { now: number; before: number }>();
    for (const side of ["now", "before"] as const)
      for (const address of JSON.parse(sides[side].get(number)?.addresses ?? "[]") as string[]) {
        const counts = spellings.get(address) ?? { now: 0, before: 0 };
        counts[side] += 1;
        spellings.set(address, counts);
      }
    for (const [address, { now, before }] of spellings) {
      if (!isBuilding(address)) continue;
      const [place, name] = [foldedPlace(address), buildingOf(address)];
      const known = buildings.get(place) ?? { by: "address", key: name, subject: name, now: 0, before: 0, most: 0 };
      if (now + before > known.most) Object.assign(known, { key: name, subject: name, most: now + before });
      buildings.set(place, { ...known, now: known.now + now, before: known.before + before });
    }
  }
  const toward = (part: Contribution): number => Math.sign(net) * differenceOf(part);
  return [...buildings.values()]
    .filter(
      (part) => toward(part) >= least && Math.abs(deviationsApart(part.now, part.before, 1)) >= ADDRESS_DEVIATIONS,
    )
    .sort((left, right) => toward(right) - toward(left))
    .slice(0, 1);
}

/** The parts that are large enough to name: kinds, then stations, then an address. A kind that moved the other way is among them. */
export function contributions(store: Store, filter: Filter, spans: LikeSpans, total: Change): Contribution[] {
  const net = total.now.calls - total.before.calls;
  if (Math.abs(net) < LEAST.calls) return [];
  const isClear = Math.abs(deviationsApart(total.now.calls, total.before.calls, 1)) >= CLEAR_DEVIATIONS;
  const toward = (part: Contribution): number => Math.sign(net) * differenceOf(part);
  const named = (by: "kind" | "station", most: number): Contribution[] => {
    const parts = partsBy(store, filter, spans, by)
      .filter((part) => Math.abs(differenceOf(part)) >= Math.max(LEAST.calls, Math.abs(net) * LEAST.share))
      .sort((left, right) => toward(right) - toward(left));
    // Where one part is worth naming, a larger one must not be left out.
    const leading =
      isClear || parts.some(({ isUnusual }) => isUnusual)
        ? parts.filter((part) => toward(part) > 0).slice(0, most)
        : [];
    const against = parts.filter((part) => toward(part) < 0 && part.isUnusual).slice(-1);
    return [...leading, ...(by === "kind" ? against : [])];
  };
  return [...named("kind", 2), ...named("station", 1), ...leadingAddress(store, filter, spans, total)];
}

/** What follows a part's subject: "account for 120 of the 172 more", unless such shares among `parts` would exceed the whole. */
export function contributionWords(part: Contribution, parts: Contribution[], total: Change): string {
  const [own, net] = [differenceOf(part), total.now.calls - total.before.calls];
  const [size, counts] = [formatCount(Math.abs(own)), `from ${formatCount(part.before)} to ${formatCount(part.now)}`];
  const movement =
    part.by === "kind" ? `${own > 0 ? "rose" : "fell"} by ${size}` : `had ${size} ${own > 0 ? "more" : "fewer"} calls`;
  if (own * net < 0) return `went the other way, and ${movement} (${counts}).`;
  const alike = parts.filter((other) => other.by === part.by && differenceOf(other) * net > 0);
  if (Math.abs(sum(alike.map(differenceOf))) > Math.abs(net)) return `${movement} (${counts}).`;
  return `${part.by === "kind" ? "account" : "accounts"} for ${size} of the ${formatCount(Math.abs(net))} ${net > 0 ? "more" : "fewer"} (${counts}).`;
}

/** The rest of the change, so that the kinds that are named add up to the whole. */
export function remainderSentence(kinds: Contribution[], total: Change): string | null {
  const rest = total.now.calls - total.before.calls - sum(kinds.map(differenceOf));
  if (kinds.length === 0 || rest === 0) return null;
  return `All other calls ${rest > 0 ? "rose" : "fell"} by ${formatCount(Math.abs(rest))}.`;
}
