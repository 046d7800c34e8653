// A dimension's keys ranked by one measure, with each one's share and its change on the year before.
import type { Store } from "@/db/store";
import { FEWEST_FOR_PERCENT, gridOf, type CellFormat, type ColumnOf, type Grid } from "@/lib/text/grid";
import { shareOf } from "@/lib/text/numbers";
import { changesBy, type Change, type LikeSpans } from "../query/comparison";
import { dimensionOf, shortLabelOf, UNKNOWN, type DimensionName } from "../query/dimensions";
import { within, type Filter } from "../query/filter";
import type { Part } from "./findings";
import { civilianCasualties, firefighterCasualties, type Measures } from "../query/measures";
import { ranked, stats, type TotalsRow } from "../questions/stats";

export interface Measure {
  header: string;
  /** For a chart, where there is little room. */
  shortHeader?: string;
  format: CellFormat;
  of(measures: Measures): number | null;
}

export const RANKED_BY = {
  calls: { header: "Calls", format: "count", of: (measures) => measures.calls },
  loss: { header: "Loss", format: "dollars", of: (measures) => measures.loss },
  civilians: { header: "Civilian casualties", shortHeader: "People", format: "count", of: civilianCasualties },
  firefighters: { header: "Firefighter casualties", shortHeader: "People", format: "count", of: firefighterCasualties },
} satisfies Record<string, Measure>;

export interface RankedRow extends Part {
  /** The ranking's own dimension, or the NERIS one for a value that has no NFIRS code at the ranking's level. */
  by: DimensionName;
  share: number | null;
  measures: Measures;
  /** In calls. Absent where there is no year before to compare with. */
  change?: Change;
}

export interface Ranking {
  by: DimensionName;
  measure: Measure;
  total: number;
  /** Largest first, with the unknown last. */
  rows: RankedRow[];
  spans: LikeSpans | null;
}

const NERIS_SIDE: Partial<Record<DimensionName, DimensionName>> = {
  category: "neris-type",
  type: "neris-type",
  "property-group": "neris-use",
  property: "neris-use",
};

/** The rows, with the unknown one split by NERIS value, so that a NERIS report never stands as a bare "unknown". */
function withNerisValues(
  store: Store,
  filter: Filter,
  by: DimensionName,
  rows: TotalsRow[],
): (TotalsRow & { by: DimensionName })[] {
  const side = NERIS_SIDE[by];
  return rows.flatMap((row) =>
    side && row.key === UNKNOWN
      ? stats(store, within(filter, by, [UNKNOWN]), side).rows.map((each) => ({
          ...each,
          by: each.key === UNKNOWN ? by : side,
        }))
      : [{ ...row, by }],
  );
}

/** The filter for one row's records. */
export function rowFilter(filter: Filter, { by, rows }: Ranking, row: RankedRow): Filter {
  const side = NERIS_SIDE[by];
  const isSplit =
    side !== undefined && (row.by === side || row.key === UNKNOWN) && rows.some((each) => each.by === side);
  return isSplit ? { ...filter, [by]: [UNKNOWN], [side]: [row.key] } : { ...filter, [by]: [row.key] };
}

export function ranking(
  store: Store,
  filter: Filter,
  by: DimensionName,
  spans: LikeSpans | null = null,
  measure: Measure = RANKED_BY.calls,
): Ranking {
  const all = stats(store, filter, by);
  const total = measure.of(all.total) ?? 0;
  const changes = spans && changesBy(store, filter, spans, by);
  const rows = ranked(withNerisValues(store, filter, by, all.rows), measure.of).map((row) => {
    const value = measure.of(row) ?? 0;
    const label = dimensionOf(row.by).level ? shortLabelOf(by, row.key) : row.label;
    return {
      by: row.by,
      key: row.key,
      label,
      value,
      share: shareOf(value, total),
      measures: row,
      change: changes?.get(row.key),
    };
  });
  return {
    by,
    measure,
    total,
    spans: rows.some(({ change }) => change) ? spans : null,
    rows: rows.sort((left, right) => Number(left.key === UNKNOWN) - Number(right.key === UNKNOWN)),
  };
}

/** Null for a change that chance could explain. */
export function chanceVerdict({ now, before, isTested, isBeyondChance }: Change): string | null {
  if (!isTested) return "Definitions differ";
  return isBeyondChance ? `Unusual ${now.calls > before.calls ? "rise" : "fall"}` : null;
}

export function rankingGrid({ by, measure, rows, spans }: Ranking, link?: (row: RankedRow) => string): Grid {
  const code: ColumnOf<RankedRow>[] = dimensionOf(by).level
    ? [["Code", "text", (row) => (row.key === UNKNOWN ? null : row.by === by ? row.key : "NERIS")]]
    : [];
  const comparison: ColumnOf<RankedRow>[] = [
    ...(spans?.isWhole
      ? []
      : [["Calls compared", "count", ({ change }) => change?.now.calls ?? null] satisfies ColumnOf<RankedRow>]),
    ["Year before", "count", ({ change }) => change?.before.calls ?? null],
    ["Change", "change", ({ change }) => (change && change.before.calls >= FEWEST_FOR_PERCENT ? change.change : null)],
    ["Note", "text", ({ change }) => (change ? chanceVerdict(change) : null)],
  ];
  return gridOf<RankedRow>(
    rows,
    [
      ...code,
      [dimensionOf(by).title, "text", (row) => row.label],
      [measure.header, measure.format, (row) => row.value],
      ["Share", "share", (row) => row.share],
      ...(spans ? comparison : []),
    ],
    { links: (row) => link && { [code.length]: link(row) } },
  );
}
