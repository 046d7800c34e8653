// The question "can these records be trusted, and who should fix what?".
import { sql, type SQL } from "drizzle-orm";
import type { Store } from "@/db/store";
import { gridOf, type Grid } from "@/lib/text/grid";
import { shareOf, sum } from "@/lib/text/numbers";
import { breakdown, type Cell } from "../query/breakdown";
import { CHECKS, FILLED_FIELDS, IS_COUNTED, type Check } from "../query/checks";
import type { Coverage } from "../query/coverage";
import { labelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { inDimensionOrder, isRecorded, type Keyed } from "./stats";
import { trend, trendFrame, type TrendPoint } from "./trend";
import { filterSql } from "../query/passing";

export interface FieldRow extends Keyed {
  filled: number;
  /** The records that ought to have it, and what they are. */
  records: number;
  of: string;
}

export interface CrewFlags extends Keyed {
  by: "station" | "shift";
  records: number;
  /** By check. */
  flagged: Record<string, number>;
}

export interface CheckRow extends Omit<Check, "fails" | "needs" | "isNfirsOnly"> {
  /** Null where the records lack the field that it needs, or it is for NFIRS reports and there are none. */
  flagged: number | null;
}

export interface Flags {
  records: number;
  /** Most frequent first. */
  rows: CheckRow[];
  crews: CrewFlags[];
}

export interface Quality extends Flags {
  caption: string;
  fields: FieldRow[];
  /** The months, of all dates, that the records do not wholly cover. */
  months: TrendPoint[];
}

function countColumns(conditions: SQL[]): SQL {
  return sql.join(
    conditions.map((condition) => sql`count(*) filter (where ${condition})`),
    sql`, `,
  );
}

export function fieldRows(store: Store, filter: Filter): FieldRow[] {
  // To a viewer, a hidden place would pass for a blank one.
  const fields = FILLED_FIELDS.filter(({ isPlace }) => !(isPlace && store.isRestricted));
  const conditions = fields.flatMap(({ among, isFilled }) => [among, sql`(${among}) and (${isFilled})`]);
  const [counts = []] = store.db.values<number[]>(
    sql`select ${countColumns(conditions)} from counted_rows where ${filterSql(store, filter)} and ${IS_COUNTED}`,
  );
  return fields.map(({ key, label, of }, index) => ({
    key,
    label,
    of,
    records: counts[2 * index] ?? 0,
    filled: counts[2 * index + 1] ?? 0,
  }));
}

function isEverFilled(store: Store, filter: Filter, key: string): boolean {
  const isFilled = FILLED_FIELDS.find((field) => field.key === key)?.isFilled ?? sql`1`;
  return (
    store.db.values(sql`select 1 from counted_rows where ${filterSql(store, filter)} and (${isFilled}) limit 1`)
      .length > 0
  );
}

/** Each check's count, in all and for each station and shift. */
export function flags(store: Store, filter: Filter): Flags {
  const filled = new Set(
    [...new Set(CHECKS.flatMap(({ needs }) => needs))].filter((key) => isEverFilled(store, filter, key)),
  );
  const hasNfirs = breakdown(store, filter, ["vocabulary"]).some(({ keys }) => keys[0] === "NFIRS");
  const made = CHECKS.filter(
    ({ needs, isNfirsOnly }) => (hasNfirs || !isNfirsOnly) && needs.every((key) => filled.has(key)),
  );
  const crewCells = breakdown(store, filter, ["station", "shift"]);
  const isFlagged = sql.join([sql`0`, ...made.map(({ fails }) => sql`(${fails})`)], sql` or `);
  const cells = store.db.values<[string, string, ...number[]]>(
    sql`select station, shift, ${countColumns([sql`1`, ...made.map(({ fails }) => fails)])} from counted_rows
      where ${filterSql(store, filter)} and ${IS_COUNTED} and (${isFlagged}) group by station, shift`,
  );
  const flaggedIn = (own: typeof cells): Record<string, number> =>
    Object.fromEntries(made.map(({ key }, index) => [key, sum(own.map((cell) => Number(cell[index + 3])))]));
  const recordsIn = (own: Cell[]): number => sum(own.map(({ calls, exposures }) => calls + exposures));

  const crews = (["station", "shift"] as const).flatMap((by, side) => {
    const keys = [...new Set(crewCells.map((cell) => cell.keys[side] ?? UNKNOWN))];
    const rows = keys.map((key) => ({
      by,
      key,
      label: labelOf(by, key),
      records: recordsIn(crewCells.filter((cell) => cell.keys[side] === key)),
      flagged: flaggedIn(cells.filter((cell) => cell[side] === key)),
    }));
    return isRecorded(rows) ? inDimensionOrder(rows, by, ({ records }) => records) : [];
  });
  const flagged = flaggedIn(cells);
  const rows = CHECKS.map(({ key, label, rule, lesson, isNfirsOnly }) => ({
    key,
    label,
    rule: isNfirsOnly ? `${rule} NFIRS reports only.` : rule,
    lesson,
    flagged: flagged[key] ?? null,
  }));
  return {
    records: recordsIn(crewCells),
    rows: rows.sort((left, right) => (right.flagged ?? -1) - (left.flagged ?? -1)),
    crews,
  };
}

export function quality(store: Store, coverage: Coverage, filter: Filter): Quality {
  const everything = { department: filter.department };
  const { rows } = trend(store, trendFrame(store, coverage, everything), everything, "month");
  return {
    caption: captionOf(filter),
    ...flags(store, filter),
    fields: fieldRows(store, filter),
    months: rows.filter(({ state }) => state !== "whole"),
  };
}

export function qualityGrid({ rows, records }: Flags, link?: (row: CheckRow) => string): Grid {
  return gridOf<CheckRow>(
    rows,
    [
      ["Check", "text", (row) => row.label],
      ["Flagged", "count", (row) => row.flagged],
      ["Share", "share", (row) => (row.flagged === null ? null : shareOf(row.flagged, records))],
      [
        "Rule",
        "text",
        (row) => (row.flagged === null ? `Not checked: these records don’t have what it needs. ${row.rule}` : row.rule),
      ],
    ],
    { links: (row) => (link && row.flagged ? { 1: link(row) } : undefined) },
  );
}
