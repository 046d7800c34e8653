// The kinds of call that one storm, one dry spell or one faulty alarm system brings many of.
import { isKind, subkindOfNfirs, subkindsOf, type Subkind } from "@/lib/codes/kinds";
import { shareOf, sum } from "@/lib/text/numbers";
import { groupsOf, type Leaf, type ShiftKeys, type Tables } from "./tallies";

/** The shares of a group's calls that are of those kinds. */
export interface Bunching {
  weatherShare: number;
  malfunctionShare: number;
}

/** Swift-water rescue, wires down, arcing, water evacuation, and open burning with or without leave. */
const WEATHER_TYPES = ["363", "444", "445", "521", "561", "631"];
const WEATHER_SUBKINDS: Subkind[] = [...subkindsOf("vegetation-fire"), "crop-fire", "weather"];

/** In a dispatch log, kinds stand in place of series. Most of what it calls "other" is weather. */
function subkindOf({ series = "", category }: ShiftKeys): Subkind | null {
  if (isKind(series)) return series === "other" ? "weather" : series;
  return subkindOfNfirs(category ?? series.charAt(0));
}

export function isWeatherDriven(keys: ShiftKeys): boolean {
  const subkind = subkindOf(keys);
  return (subkind !== null && WEATHER_SUBKINDS.includes(subkind)) || WEATHER_TYPES.includes(keys.type ?? "");
}

function bunchingOfKind({ keys }: Leaf): Bunching {
  return {
    weatherShare: Number(isWeatherDriven(keys)),
    malfunctionShare: Number(subkindOf(keys) === "alarm-malfunction"),
  };
}

function averaged(leaves: Leaf[], bunchingOf: (leaf: Leaf) => Bunching | undefined): Bunching {
  const parts = leaves.map((leaf) => ({ calls: leaf.now + leaf.before, bunching: bunchingOf(leaf) }));
  const total = sum(parts.map(({ calls }) => calls));
  const meanOf = (name: keyof Bunching): number =>
    shareOf(sum(parts.map(({ calls, bunching }) => calls * (bunching?.[name] ?? 0))), total) ?? 0;
  return { weatherShare: meanOf("weatherShare"), malfunctionShare: meanOf("malfunctionShare") };
}

/** Gives the shares for any leaves. Within a series, a station is taken to have the department's. */
export function bunchingIn(tables: Tables): (leaves: Leaf[]) => Bunching {
  const bySeries = new Map(
    groupsOf(tables.byKind, ["series"]).map((leaves) => [leaves[0]?.keys.series, averaged(leaves, bunchingOfKind)]),
  );
  return (leaves) =>
    averaged(leaves, (leaf) =>
      leaf.keys.station === undefined ? bunchingOfKind(leaf) : bySeries.get(leaf.keys.series),
    );
}
