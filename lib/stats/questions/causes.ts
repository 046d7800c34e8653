// The question "what starts our fires?". Aid given is left out.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { fireDetail, FIRE_DETAIL_NAMES, isNerisDetail, type FireDetailName } from "@/lib/codes/fire/details";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatCount, formatRate, formatShare, shareOf, sum } from "@/lib/text/numbers";
import { lowerFirst } from "@/lib/text/words";
import { CLEAR_DEVIATIONS, deviationsApart } from "../inference/chance";
import { breakdown } from "../query/breakdown";
import { UNKNOWN } from "../query/dimensions";
import { captionOf, ownFires, type Filter } from "../query/filter";
import { ranked, stats, type Keyed } from "./stats";
import { filterSql } from "../query/passing";

export interface CauseRow extends Keyed {
  fires: number;
  /** Of the fires where the field is known. */
  share: number | null;
  loss: number | null;
}

export interface Causes {
  caption: string;
  by: FireDetailName;
  fires: number;
  /** The fires that the rows rest on. */
  known: number;
  /** Undetermined, or still under investigation. */
  undetermined: number;
  /** The most fires first. */
  rows: CauseRow[];
  /** Null where no fire gives them. */
  acres: { burned: number; fires: number } | null;
}

/** Those that some fire under the filter has. */
export function recordedDetails(store: Store, filter: Filter): FireDetailName[] {
  const cells = breakdown(store, ownFires(filter), FIRE_DETAIL_NAMES).filter(({ calls }) => calls > 0);
  return FIRE_DETAIL_NAMES.filter((_, at) => cells.some(({ keys }) => keys[at] !== UNKNOWN));
}

export function acresBurned(store: Store, filter: Filter): Causes["acres"] {
  const [[burned = 0, fires = 0] = []] = store.db.values<number[]>(
    sql`select total(acres), count(*) from counted_rows where ${filterSql(store, filter)} and calls and acres > 0`,
  );
  return fires > 0 ? { burned, fires } : null;
}

export function causes(store: Store, filter: Filter, by: FireDetailName): Causes {
  const { rows: all, total } = stats(store, ownFires(filter), by);
  const isUndetermined = ({ key }: Keyed): boolean => fireDetail(by).undetermined.includes(key);
  const rows = ranked(all, (row) => (row.key === UNKNOWN || isUndetermined(row) ? 0 : row.calls));
  const known = sum(rows.map(({ calls }) => calls));
  return {
    caption: captionOf({ ...filter, excludeAidGiven: true }),
    by,
    fires: total.calls,
    known,
    undetermined: sum(all.filter(isUndetermined).map(({ calls }) => calls)),
    rows: rows.map(({ key, label, calls, loss }) => ({ key, label, fires: calls, share: shareOf(calls, known), loss })),
    acres: acresBurned(store, ownFires(filter)),
  };
}

/** No leader is named among NFIRS codes and NERIS values together, since each system splits the fires its own way. */
export function causesFinding({ by, rows, known }: Causes): string {
  const [[first, second], { title }] = [rows, fireDetail(by)];
  const isMixed = new Set(rows.map(({ key }) => isNerisDetail(key))).size > 1;
  const leads = first && !isMixed && deviationsApart(first.fires, second?.fires ?? 0, 1) >= CLEAR_DEVIATIONS;
  if (!leads) return `${title}, for the ${counted(known, "fire")} where it is known`;
  const [label, share] = [
    first.label.replace(" (NERIS)", ""),
    `${formatShare(first.share)} of ${counted(known, "fire")}`,
  ];
  return ["cause", "origin", "heat-source", "first-item"].includes(by)
    ? `Most common ${lowerFirst(title)}: ${lowerFirst(label)} (${share})`
    : `${label}: ${share} where this is known`;
}

export function causesNotes({ by, fires, known, undetermined, rows }: Causes): string[] {
  const blank = fires - known - undetermined;
  if (fires > 0 && blank === fires)
    return [`No fire has this. Export your fires with a “${fireDetail(by).title}” column.`];
  const parts = [
    blank > 0 && `${formatCount(blank)} with a blank`,
    undetermined > 0 && `${formatCount(undetermined)} undetermined`,
  ].filter(Boolean);
  return [
    parts.length > 0 &&
      `Shares are of the ${formatCount(known)} of ${counted(fires, "fire")} where this is known. Left out: ${parts.join(", and ")}.`,
    by === "origin" &&
      rows.some(({ key }) => isNerisDetail(key)) &&
      "Since the change of reporting system, this is recorded only for structure fires.",
    new Set(rows.map(({ key }) => isNerisDetail(key))).size > 1 &&
      "NFIRS and NERIS use different lists, so each is shown as it was reported. Choose one year to compare like with like.",
  ].filter((note) => note !== false);
}

export function causesGrid({ by, rows }: Causes, link?: (row: CauseRow) => string): Grid {
  return gridOf<CauseRow>(
    rows,
    [
      [fireDetail(by).title, "text", (row) => row.label],
      ["Fires", "count", (row) => row.fires],
      ["Share", "share", (row) => row.share],
      ["Loss", "dollars", (row) => row.loss],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}

export function acresSentence({ acres }: Causes): string | null {
  return acres && `${counted(acres.fires, "fire")} gave a burned area, of ${formatRate(acres.burned)} acres in all.`;
}
