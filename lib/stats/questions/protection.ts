// The question "how did fires go with a working alarm, or with sprinklers, and without?". It covers the community's own structure fires.
import type { Store } from "@/db/store";
import { columnIf, gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatDollars, formatShare, shareOf, sum } from "@/lib/text/numbers";
import { totalOf } from "../query/breakdown";
import { UNKNOWN } from "../query/dimensions";
import { captionOf, dimensionsIn, ownFires, within, type Filter } from "../query/filter";
import type { Keyed } from "./stats";
import { dominantFire } from "../figures/loss-note";

const GROUPS = {
  detector: [
    ["operated", "Alarm operated", { detector: ["present", UNKNOWN], "detector-operation": ["operated"] }],
    [
      "too-small",
      "Fire too small to set it off",
      { detector: ["present", UNKNOWN], "detector-operation": ["too-small"] },
    ],
    ["failed", "Alarm failed", { detector: ["present", UNKNOWN], "detector-operation": ["failed"] }],
    ["none", "No alarm", { detector: ["none"] }],
  ],
  sprinkler: [
    ["present", "Sprinklers present", { sprinkler: ["present"] }],
    ["none", "No sprinklers", { sprinkler: ["none"] }],
  ],
} satisfies Record<string, [key: string, label: string, keys: Filter][]>;

export type Protector = keyof typeof GROUPS;
export const PROTECTORS = Object.keys(GROUPS) as [Protector, ...Protector[]];

export interface ProtectionRow extends Keyed {
  fires: number;
  civilianDeaths: number;
  civilianInjuries: number;
  loss: number | null;
  /** The reports that give a loss, zero included. */
  lossReported: number;
  averageLoss: number | null;
  /** The loss of a fire that is half or more of the row's. */
  dominantLoss: number | null;
}

export interface Protection {
  caption: string;
  by: Protector;
  structureFires: number;
  /** The fires that the rows rest on. */
  known: number;
  rows: ProtectionRow[];
}

function structureFiresIn(filter: Filter): Filter {
  return within(ownFires(filter), "kind", ["structure-fire"]);
}

/** The records of one row. */
export function protectionFilter(filter: Filter, by: Protector, key: string): Filter {
  const keys: Filter = GROUPS[by].find(([own]) => own === key)?.[2] ?? {};
  return dimensionsIn(keys).reduce(
    (narrowed, name) => within(narrowed, name, keys[name] ?? []),
    structureFiresIn(filter),
  );
}

export function protection(store: Store, filter: Filter, by: Protector): Protection {
  const rows = GROUPS[by].map(([key, label]) => {
    const { calls, civilianDeaths, civilianInjuries, loss, lossReported } = totalOf(
      store,
      protectionFilter(filter, by, key),
    );
    const dominantLoss = loss ? (dominantFire(store, protectionFilter(filter, by, key))?.loss ?? null) : null;
    const averageLoss = loss === null ? null : shareOf(loss, lossReported);
    return {
      key,
      label,
      fires: calls,
      civilianDeaths,
      civilianInjuries,
      loss,
      lossReported,
      averageLoss,
      dominantLoss,
    };
  });
  return {
    caption: captionOf({ ...filter, excludeAidGiven: true }),
    by,
    structureFires: totalOf(store, structureFiresIn(filter)).calls,
    known: sum(rows.map(({ fires }) => fires)),
    rows: rows.filter(({ fires }) => fires > 0),
  };
}

export function protectionFinding({ by, rows, known }: Protection): string {
  const without = sum(rows.filter(({ key }) => key === "none" || key === "failed").map(({ fires }) => fires));
  return `${formatCount(without)} of ${counted(known, "structure fire")} had no ${by === "detector" ? "working smoke alarm" : "sprinklers"} (${formatShare(without / known)})`;
}

export function protectionNotes({ structureFires, known, rows }: Protection): string[] {
  if (known === 0)
    return [
      "No structure fire says. Export your fires with “Detector present”, “Detector operation” and “Sprinklers” columns.",
    ];
  return [
    known < structureFires &&
      `For ${counted(structureFires - known, "other structure fire")}, the report does not say. It need not, for a fire that stays in a pan, a chimney or a bin.`,
    ...rows.map(
      ({ label, loss, dominantLoss }) =>
        dominantLoss !== null &&
        `One fire of ${formatDollars(dominantLoss)} is ${formatShare(dominantLoss / (loss ?? 1))} of the loss under “${label}”, so that average is far above the usual fire.`,
    ),
    rows.length > 1 && "The buildings differ in other ways too, so this does not prove what made the difference.",
  ].filter((note) => note !== false);
}

export function protectionGrid({ by, rows }: Protection, link?: (row: ProtectionRow) => string): Grid {
  return gridOf<ProtectionRow>(
    rows,
    [
      [by === "detector" ? "Smoke alarm" : "Sprinklers", "text", (row) => row.label],
      ["Fires", "count", (row) => row.fires],
      ["Civilian deaths", "count", (row) => row.civilianDeaths],
      ["Civilian injuries", "count", (row) => row.civilianInjuries],
      ...columnIf<ProtectionRow>(
        rows.some(({ loss }) => loss !== null),
        ["Average loss", "dollars", (row) => row.averageLoss],
        ["Reports with a loss figure", "count", (row) => row.lossReported],
      ),
    ],
    { links: (row) => link && { 1: link(row) } },
  );
}
