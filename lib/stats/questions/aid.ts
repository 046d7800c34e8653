// The question "do we give more aid than we get?".
import type { Store } from "@/db/store";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import { breakdown, type Cell } from "../query/breakdown";
import { dimensionOf, isList, shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { inDimensionOrder, labeller, type Keyed } from "./stats";

export const AID_SIDES = { given: ["3", "4"], received: ["1", "2"], otherGiven: ["5"] };
export type AidSide = keyof typeof AID_SIDES;
export const AID_GROUPINGS = ["series", "aid-partner"] as const;
export type AidGrouping = (typeof AID_GROUPINGS)[number];
export type AidRow = Keyed & Record<AidSide, number>;

export interface Aid {
  caption: string;
  /** False where no record says whether there was aid. */
  isRecorded: boolean;
  total: Record<AidSide, number>;
  by: AidGrouping;
  rows: AidRow[];
}

function sidesOf(cells: Cell[]): Record<AidSide, number> {
  const callsOn = (side: AidSide): number =>
    sum(cells.filter(({ keys }) => AID_SIDES[side].includes(keys[1] ?? "")).map(({ calls }) => calls));
  return { given: callsOn("given"), received: callsOn("received"), otherGiven: callsOn("otherGiven") };
}

export function aid(store: Store, filter: Filter, by: AidGrouping = "series"): Aid {
  const cells = breakdown(store, filter, [by, "aid"]);
  const label = by === "series" ? (key: string): string => shortLabelOf(by, key) : labeller(store, by);
  const rows = [...new Set(cells.map(({ keys }) => keys[0] ?? UNKNOWN))]
    .map((key) => ({
      key,
      label: label(key),
      ...sidesOf(cells.filter(({ keys }) => keys[0] === key)),
    }))
    .filter(({ given, received, otherGiven }) => given + received + otherGiven > 0);
  return {
    caption: captionOf(filter),
    isRecorded: cells.some(({ keys }) => keys[1] !== UNKNOWN),
    total: sidesOf(isList(by) ? breakdown(store, filter, ["series", "aid"]) : cells),
    by,
    rows: inDimensionOrder(rows, by, ({ given, received }) => given + received),
  };
}

export function aidFinding({ total: { given, received } }: Aid): string {
  return given + received === 0
    ? "No mutual or automatic aid was given or received"
    : `Aid was given on ${counted(given, "call")} and received on ${formatCount(received)}`;
}

export function aidGrid({ rows, total, by }: Aid, link?: (row: AidRow, side: AidSide) => string): Grid {
  const sides = Object.keys(AID_SIDES) as AidSide[];
  return gridOf<AidRow>(
    rows,
    [
      [dimensionOf(by).title, "text", (row) => row.label],
      ["Aid given", "count", (row) => row.given],
      ["Aid received", "count", (row) => row.received],
      ["Other aid given", "count", (row) => row.otherGiven],
    ],
    {
      total: { key: "", label: "Total", ...total },
      links: (row) =>
        link &&
        Object.fromEntries(sides.flatMap((side, index) => (row[side] > 0 ? [[index + 1, link(row, side)]] : []))),
    },
  );
}
