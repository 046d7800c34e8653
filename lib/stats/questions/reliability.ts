// The question "does a station's own unit get there first, and who covers when it does not?".
import type { Store } from "@/db/store";
import { readUnitChoices } from "@/db/unit-choices";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatShare, shareOf, sum } from "@/lib/text/numbers";
import { compareNaturally } from "@/lib/text/words";
import { breakdown } from "../query/breakdown";
import { labelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { labeller, ranked, type Keyed } from "./stats";
import { unitName } from "./units/words";

interface Share {
  /** Those with a first unit on record. */
  calls: number;
  ownFirst: number;
  reliability: number | null;
}

export interface ReliabilityRow extends Keyed, Share {
  ownUnits: string[];
  /** The other units that arrived first, the most frequent first. */
  coveredBy: (Keyed & { calls: number })[];
}

export interface Reliability {
  caption: string;
  total: Share;
  /** The stations that have a unit in Settings. */
  rows: ReliabilityRow[];
  /** Of those stations' calls, the ones on which a unit arrived first that Settings gives no station and no other agency. */
  byUnplacedUnits: number;
  /** The stations with calls and no unit in Settings. */
  stationsWithoutUnit: number;
}

export const RELIABILITY_METHOD =
  "A station’s calls are those filed under it. Aid given, and calls with no first unit on record, are left out. If your system files a call under the station that answered it, and not the first-due one, every station will look reliable.";

/** Aid given is in another department's area. */
export function inOwnArea(filter: Filter): Filter {
  return { ...filter, excludeAidGiven: true };
}

/** For each station, the calls on which each unit arrived first. */
function firstArrivals(store: Store, filter: Filter): { station: string; unit: string; calls: number }[] {
  return breakdown(store, inOwnArea(filter), ["station", "first-unit"])
    .map(({ keys: [station = UNKNOWN, unit = UNKNOWN], calls }) => ({ station, unit, calls }))
    .filter(({ station, unit, calls }) => station !== UNKNOWN && unit !== UNKNOWN && calls > 0);
}

export function reliability(store: Store, filter: Filter): Reliability {
  const [choices, label, cells] = [readUnitChoices(store), labeller(store, "first-unit"), firstArrivals(store, filter)];
  const placed = [...choices.values()].filter(
    ({ station, sameAs, isOtherAgency }) => station && !sameAs && !isOtherAgency,
  );
  const callsIn = (some: { calls: number }[]): number => sum(some.map(({ calls }) => calls));
  const shareFor = (calls: number, ownFirst: number): Share => ({
    calls,
    ownFirst,
    reliability: shareOf(ownFirst, calls),
  });
  const stations = [...new Set(cells.map(({ station }) => station))].sort(compareNaturally);
  const rows = stations.flatMap((key) => {
    const ownUnits = placed.filter(({ station }) => station === key).map(({ unit }) => unit);
    const own = cells.filter(({ station }) => station === key);
    const coveredBy = ranked(own, ({ unit, calls }) => (ownUnits.includes(unit) ? 0 : calls)).map(
      ({ unit, calls }) => ({ key: unit, label: label(unit), calls }),
    );
    const share = shareFor(callsIn(own), callsIn(own) - callsIn(coveredBy));
    return ownUnits.length > 0 ? [{ key, label: labelOf("station", key), ...share, ownUnits, coveredBy }] : [];
  });
  const isUnplaced = ({ key }: Keyed): boolean => !choices.get(key)?.station && !choices.get(key)?.isOtherAgency;
  return {
    caption: captionOf(inOwnArea(filter)),
    total: shareFor(callsIn(rows), sum(rows.map(({ ownFirst }) => ownFirst))),
    rows,
    byUnplacedUnits: callsIn(rows.flatMap(({ coveredBy }) => coveredBy.filter(isUnplaced))),
    stationsWithoutUnit: stations.length - rows.length,
  };
}

/** So many first arrivals, and such a share of them in one station's area, suggest where a unit is housed. */
const LIKELY = { calls: 5, share: 0.6 };

/** By unit. They are only offered, since a station taken from these figures would flatter them. */
export function likelyStations(store: Store): Map<string, string> {
  const [cells, totals] = [firstArrivals(store, {}), new Map<string, number>()];
  for (const { unit, calls } of cells) totals.set(unit, (totals.get(unit) ?? 0) + calls);
  return new Map(
    cells
      .filter(({ unit, calls }) => calls >= LIKELY.calls && calls >= LIKELY.share * (totals.get(unit) ?? 0))
      .map(({ unit, station }) => [unit, station]),
  );
}

export function reliabilityFinding({ total, rows: [only, second] }: Reliability): string {
  return `${only && !second ? `${only.label}’s` : "A station’s"} own unit arrived first on ${formatShare(total.reliability)} of its calls`;
}

/** `link` gives the address of a station's calls on which these units arrived first. */
export function reliabilityGrid(
  { rows, total }: Reliability,
  link?: (row: ReliabilityRow, units: string[]) => string,
): Grid {
  const keysOf = ({ coveredBy }: ReliabilityRow): string[] => coveredBy.map(({ key }) => key);
  return gridOf<ReliabilityRow>(
    rows,
    [
      ["Station", "text", (row) => row.label],
      ["Calls", "count", (row) => row.calls],
      ["Own unit first", "share", (row) => row.reliability],
      ["Another unit first", "count", (row) => row.calls - row.ownFirst],
      [
        "Who covered most",
        "text",
        ({ coveredBy }) =>
          coveredBy
            .slice(0, 3)
            .map((unit) => `${unitName(unit)} (${formatCount(unit.calls)})`)
            .join(", ") || null,
      ],
    ],
    {
      total: rows.length > 1 ? { key: "", label: "All", ...total, ownUnits: [], coveredBy: [] } : undefined,
      links: (row) =>
        link &&
        Object.fromEntries(
          [[...row.ownUnits, ...keysOf(row)], row.ownFirst > 0 ? row.ownUnits : [], keysOf(row)].flatMap((units, at) =>
            units.length > 0 ? [[at + 1, link(row, units)]] : [],
          ),
        ),
    },
  );
}

export function reliabilityNotes({ rows, byUnplacedUnits, stationsWithoutUnit }: Reliability): string[] {
  if (rows.length === 0)
    return [
      stationsWithoutUnit > 0
        ? "Give each unit its station in Settings, under Units."
        : "These records do not give both a call’s station and its first unit to arrive.",
    ];
  return [
    byUnplacedUnits > 0 &&
      `On ${counted(byUnplacedUnits, "call")}, the first unit has no station in Settings, and counts as another unit.`,
    stationsWithoutUnit > 0 &&
      `${counted(stationsWithoutUnit, "station has", "stations have")} no unit in Settings, and ${stationsWithoutUnit === 1 ? "is" : "are"} left out.`,
  ].filter((note) => note !== false);
}
