// The shapes that several sections share.
import { SERIES_COLORS } from "@/lib/codes/colors";
import { isKind, KINDS } from "@/lib/codes/kinds";
import { findNeris } from "@/lib/codes/neris/bridge";
import { dimensionOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { rankingHeading } from "@/lib/stats/figures/headings";
import { chanceVerdict, type RankedRow, type Ranking } from "@/lib/stats/figures/ranking";
import { FEWEST_FOR_PERCENT, formatCell, gridOf, type CellValue, type ColumnOf, type Grid } from "@/lib/text/grid";
import { counted, formatShare, shareOf, sum } from "@/lib/text/numbers";
import type { Block, Exhibit, NamedKey } from "./model";
import type { Change } from "@/lib/stats/query/comparison";

export const NEUTRAL = "#4b6177";
export const NO_VALUE = "#b5b8bd";
const MOST_BARS = 10;

export function printColor(code: string): string {
  return SERIES_COLORS[`${code.charAt(0)}00`]?.light ?? NEUTRAL;
}

function rowColor({ by, key }: RankedRow, otherwise: string): string {
  if (key === UNKNOWN) return NO_VALUE;
  if (by === "kind" && isKind(key)) return printColor(KINDS[key].series);
  if (by === "neris-type") return printColor(findNeris("type", key)?.nfirs ?? "");
  return ["series", "category", "type"].includes(by) ? printColor(key) : otherwise;
}

export function note(text: string): Block {
  return { kind: "paragraph", style: "note", text };
}

export function paragraph(...parts: Parameters<typeof sentences>): Block {
  return { kind: "paragraph", text: sentences(...parts) };
}

/** Null from so few calls that the counts say it better. */
export function percentChange(change: Change | undefined): number | null {
  return change && change.before.calls >= FEWEST_FOR_PERCENT ? change.change : null;
}

/** "4 minutes 5 seconds", for a reader who would take 4:05 for a time of day. */
export function minutesInWords(seconds: number | null): string {
  const whole = Math.round(seconds ?? 0);
  const [minutes, rest] = [Math.floor(whole / 60), whole % 60];
  return sentences(minutes > 0 && counted(minutes, "minute"), (rest > 0 || minutes === 0) && counted(rest, "second"));
}

/** `what` is plural. It keeps the last figure from running into one that opens the next sentence. */
export function topOf(shown: number, all: number, what: string): string | false {
  return shown < all && `The top ${shown} of ${all} ${what}.`;
}

/** A chart of a table's first two columns. One row alone makes no chart. */
export function barsOf(heading: Heading, grid: Grid, color: string, detail?: (cells: CellValue[]) => string): Exhibit {
  if (grid.rows.length < 2) return { kind: "table", ...heading, grid };
  const bars = grid.rows.map(({ cells }) => ({
    label: String(cells[0]),
    value: Number(cells[1]),
    figure: formatCell(cells[1] ?? null, grid.columns[1]?.format ?? "count") + (detail ? ` (${detail(cells)})` : ""),
    color,
  }));
  return { kind: "chart", ...heading, grid, chart: { kind: "bars", bars } };
}

/** Why the report cannot say that there was none of something. */
export function untypedNote(untyped: number, what: string): string {
  return `No call is reported as ${what}, but ${counted(untyped, "call has", "calls have")} no incident type.`;
}

/** Joins the sentences that there are. */
export function sentences(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** The first `most` rows, one for all the rest, and the total. */
function rankedRows({ by, measure, rows, spans, total }: Ranking, most: number): { grid: Grid; keys: NamedKey[] } {
  const shown = rows.length > most + 1 ? rows.slice(0, most) : rows;
  const rest = sum(rows.slice(shown.length).map(({ value }) => value));
  type Line = Pick<RankedRow, "label" | "value" | "change"> & Partial<RankedRow>;
  const nameOf = ({ label, key, by: own }: Line): string =>
    own && own !== by
      ? `${label} (NERIS)`
      : key && key !== UNKNOWN && dimensionOf(by).level
        ? `${key} ${label}`
        : label;
  const compared: ColumnOf<Line>[] = spans?.isWhole
    ? []
    : [["On days compared", "count", ({ change }) => change?.now.calls ?? null]];
  const comparison: ColumnOf<Line>[] = [
    ...compared,
    ["Year before", "count", ({ change }) => change?.before.calls ?? null],
    ["Change", "change", ({ change }) => percentChange(change)],
    ["Note", "text", ({ change }) => (change ? chanceVerdict(change) : null)],
  ];
  const grid = gridOf<Line>(
    rest > 0 ? [...shown, { label: `All ${rows.length - shown.length} others`, value: rest }] : shown,
    [
      [dimensionOf(by).title, "text", nameOf],
      [measure.header, measure.format, (row) => row.value],
      ["Share", "share", (row) => shareOf(row.value, total)],
      ...(spans ? comparison : []),
    ],
    { total: { label: "Total", value: total } },
  );
  return { grid, keys: shown.map((row) => ({ by: row.by, key: row.key })) };
}

/** It names a leader only where the lead is real. `what` is plural, or "fire loss". */
export function leaderHeading({ rows, total, by, measure }: Ranking, what: string): string {
  return rankingHeading(rows, total, by, { what, isDollars: measure.format === "dollars" });
}

export interface Heading {
  name: string;
  title: string;
  note?: string;
}

export function rankedTable(heading: Heading, ranking: Ranking, most: number): Block {
  return { kind: "table", ...heading, ...rankedRows(ranking, most) };
}

/** Bars for the leading rows. The table is printed too where it adds the year before. One row alone makes no chart. */
export function rankedChart(heading: Heading, ranking: Ranking, color = NEUTRAL, most = MOST_BARS): Block {
  const { rows, measure, spans } = ranking;
  if (rows.length < 2) return rankedTable(heading, ranking, most);
  const bars = rows.slice(0, most).map((row) => ({
    label: row.label,
    value: row.value,
    figure: `${formatCell(row.value, measure.format)} (${formatShare(row.share)})`,
    color: rowColor(row, color),
  }));
  const cut = rows.length > bars.length && `The chart has the first ${bars.length} of ${rows.length}.`;
  return {
    kind: "chart",
    ...heading,
    note: sentences(heading.note, cut) || undefined,
    ...rankedRows(ranking, most),
    chart: { kind: "bars", bars },
    showsTable: spans !== null,
  };
}
