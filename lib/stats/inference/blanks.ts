// How much of a change comes from a field being filled in more often, or less, than the year before.
import { sum } from "@/lib/text/numbers";
import { isBeyondChance } from "./chance";
import type { Cell } from "./cells";
import { countsOf, TALLY_FIELDS, groupsOf, type TallyField, type Leaf, type Tables } from "./tallies";

/** The groups within which a field's blanks are taken to be like its filled values. */
const PEERS: Record<TallyField, TallyField[]> = {
  series: [],
  category: ["series"],
  type: ["series"],
  property: ["series", "type"],
  station: ["series"],
};

/** For each leaf, the calls that it gained from the field's blanks, or, if negative, lost to them. */
function gainsFromBlanks(leaves: Leaf[], field: TallyField): Map<Leaf, number> {
  const isBlank = ({ keys }: Leaf): boolean => keys[field] === undefined;
  const hasMovedOverall = isBeyondChance(countsOf(leaves.filter(isBlank)).months);
  const gains = new Map<Leaf, number>();
  for (const peers of groupsOf(leaves, PEERS[field])) {
    const blank = countsOf(peers.filter(isBlank));
    if (!hasMovedOverall && !isBeyondChance(blank.months)) continue;
    const filledLeaves = peers.filter((leaf) => !isBlank(leaf));
    const filled = countsOf(filledLeaves);
    const rise = filled.now - filled.before;
    if (rise * (blank.before - blank.now) <= 0) continue;
    // The two spans' rates of filling, so that growth in the calls themselves does not hide the move.
    const [fuller, emptier] = rise > 0 ? (["now", "before"] as const) : (["before", "now"] as const);
    const rateIn = (side: "now" | "before"): number => filled[side] / (filled[side] + blank[side]);
    const movedShare = 1 - rateIn(emptier) / rateIn(fuller);
    for (const leaf of filledLeaves) gains.set(leaf, Math.sign(rise) * movedShare * leaf[fuller]);
  }
  return gains;
}

/** Gives the ratio of now to before that changes in filling would alone bring about in a cell: 0 to Infinity. */
export function fillingRatioIn(tables: Tables): (cell: Cell) => number {
  const gains = new Map(
    TALLY_FIELDS.map((field) => [
      field,
      gainsFromBlanks(field === "station" ? tables.byStation : tables.byKind, field),
    ]),
  );
  const stationSeries = gainsFromBlanks(tables.byStation, "series");
  return ({ keys, table, leaves, now, before }) => {
    // A blank type is nearly always a blank category too, and must count once.
    const fields = TALLY_FIELDS.filter((field) => keys[field] !== undefined && !(field === "category" && keys.type));
    return fields.reduce((ratio, field) => {
      const byLeaf = field === "series" && table === "byStation" ? stationSeries : gains.get(field);
      const gain = sum(leaves.map((leaf) => byLeaf?.get(leaf) ?? 0));
      if (gain === 0) return ratio;
      return ratio * (gain > 0 ? now / Math.max(0, now - gain) : Math.max(0, before + gain) / before);
    }, 1);
  };
}
