// The kinds of call that one storm or one dry spell brings many of.
import { shareOf, sum } from "@/lib/text/numbers";
import { groupsOf, type Leaf, type ShiftKeys, type Tables } from "./tallies";

/** Severe weather; vegetation and crop fires; wires down and arcing; water evacuation; swift-water rescue. */
export function isWeatherDriven({ series, category = "", type = "" }: ShiftKeys): boolean {
  return series === "800" || ["14", "17"].includes(category) || ["444", "445", "521", "363"].includes(type);
}

function meanOver(leaves: Leaf[], valueOf: (leaf: Leaf) => number): number {
  const calls = sum(leaves.map(({ now, before }) => now + before));
  return shareOf(sum(leaves.map((leaf) => valueOf(leaf) * (leaf.now + leaf.before))), calls) ?? 0;
}

/** Gives the weather's share of some leaves' calls. A station is taken to have the department's share of each series. */
export function weatherShareIn(tables: Tables): (leaves: Leaf[]) => number {
  const ofKind = ({ keys }: Leaf): number => Number(isWeatherDriven(keys));
  const bySeries = new Map(
    groupsOf(tables.byKind, ["series"]).map((leaves) => [leaves[0]?.keys.series, meanOver(leaves, ofKind)]),
  );
  return (leaves) =>
    meanOver(leaves, (leaf) =>
      leaf.keys.station === undefined ? ofKind(leaf) : (bySeries.get(leaf.keys.series) ?? 0),
    );
}
