// The annual report as data. The page, the PDF, the Word file and the workbook are each drawn from this and nothing else.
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

export type Chart = BarChart | ColumnChart;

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
  /** "own" is the department's own writing, and "note" is small print. Line breaks in `text` are kept. */
  | { kind: "paragraph"; text: string; style?: "own" | "note" }
  | { kind: "list"; items: string[] }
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

export interface Section {
  key: string;
  title: string;
  blocks: Block[];
  /** It begins on a new page. */
  startsPage?: boolean;
}

export interface Report {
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
}
