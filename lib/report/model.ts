// The annual report as data. The page and every kind of file are drawn from this and nothing else.
import type { DimensionName } from "@/lib/stats/query/dimensions";
import type { CellFormat, Grid } from "@/lib/text/grid";

/** Ranked horizontal bars, each with its name and its figure beside it. */
export interface BarChart {
  kind: "bars";
  bars: { label: string; value: number; figure: string; color: string }[];
}

export interface Column {
  label: string;
  /** Null for a gap, which is never drawn as a zero. */
  value: number | null;
  /** A part period. It is drawn hollow. */
  isPart?: boolean;
  /** The same period a year before. It is drawn as a lesser mark. */
  before?: number | null;
}

/** Counts in order: years, months, weekdays or hours. */
export interface ColumnChart {
  kind: "columns";
  columns: Column[];
  color: string;
  /** Names for `value` and `before`, where both are drawn. */
  legend?: { now: string; before: string };
  /** Upright lines, each at the left edge of a column. */
  marks?: { column: number; label: string }[];
}

export type Position = [longitude: number, latitude: number];

export interface MapChart {
  kind: "map";
  /** A ring within another is a hole. */
  areas: { rings: Position[][]; fill: string; label?: string }[];
  stations: { label: string; at: Position }[];
  legend: { title: string; shades: { label: string; fill: string }[] };
}

export type Chart = BarChart | ColumnChart | MapChart;

export const EDITIONS = ["full", "council"] as const;
export type Edition = (typeof EDITIONS)[number];

export interface KeyFigure {
  label: string;
  value: number | null;
  format: CellFormat;
  note: string;
}

/** A key that a table names. The appendix defines it, if it is a code. */
export interface NamedKey {
  by: DimensionName;
  key: string;
}

export type Block =
  /** "own" is the department's own writing, "note" is small print, and "headline" heads the next paragraph. Line breaks in `text` are kept. */
  | { kind: "paragraph"; text: string; style?: "own" | "note" | "headline" }
  | { kind: "photo"; caption: string; width: number; height: number; jpeg: Uint8Array }
  | { kind: "list"; items: string[]; style?: "own" }
  | { kind: "figures"; figures: KeyFigure[] }
  /** `title` states the finding. `name` is short, and names the workbook's sheet. */
  | { kind: "table"; name: string; title: string; note?: string; grid: Grid; keys?: NamedKey[] }
  /** A chart, with its table. The workbook always has the table, and the other forms have it where `showsTable` is set. */
  | {
      kind: "chart";
      name: string;
      title: string;
      note?: string;
      grid: Grid;
      keys?: NamedKey[];
      chart: Chart;
      showsTable?: boolean;
    };

export type Exhibit = Extract<Block, { grid: Grid }>;

export function hasStyle(block: Block | undefined, style: "own" | "note" | "headline"): boolean {
  return block !== undefined && "style" in block && block.style === style;
}

export interface Section {
  key: string;
  title: string;
  blocks: Block[];
  /** It begins on a new page. */
  startsPage?: boolean;
}

export interface Report {
  edition: Edition;
  department: string;
  /** "Annual report", "Quarterly report" or "Monthly report". */
  title: string;
  /** "2024", "FY 2025", "Q1 2025" or "March 2025". */
  period: string;
  /** The period's first and last day, in words. */
  dates: string;
  /** What the cover must say, such as that the year is a part one. */
  cautions: string[];
  /** Every page then says that the figures are made up. */
  isMadeUp: boolean;
  /** A PNG or a JPEG file, as stored. */
  logo: Uint8Array | null;
  sections: Section[];
  /** The department's rewordings that are not printed, since the figures have changed. */
  outdated: { section: string; original: string; text: string }[];
}
