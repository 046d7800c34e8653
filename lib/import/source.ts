// What every format gives to the store: a source of entries.
import type { Incident } from "@/db/schema/incidents";
import type { KeptColumn } from "@/db/schema/kept-columns";
import type { Scratch } from "./bytes/scratch";
import type { OwnColumn } from "./kept/kept-column";
import type { Columns, Field } from "./record/inputs";
import type { Remarks } from "./result/remarks";
import type { Clock } from "@/lib/text/clock";

/** The user's choice of columns: for each field a header, "#" and a position from 1, or "" for none. */
export type ColumnChoices = Partial<Record<Field, string>>;

export interface ImportOptions {
  /** Becomes the store's zone, if it has none. */
  timeZone?: string;
  /** Files every record under this name. */
  department?: string;
  /** STATE, STATE-FDID or a NERIS ID. Other departments' rows are skipped. */
  only?: string;
  dateOrder?: "month-first" | "day-first";
  /** "local" reads every time as written, whatever zone it is marked with. "utc" reads unmarked times as UTC. */
  times?: "local" | "utc";
  /** The one sheet to read from each workbook. */
  sheet?: string;
  /** For every table. */
  map?: ColumnChoices;
  /** For single tables, by their source's name. */
  mapBySource?: Record<string, ColumnChoices>;
  /** Columns to keep as the department's own: each a header, or "#" and a position from 1. */
  keep?: string[];
  /** Those that the store keeps already. The import fills this in. */
  keptBefore?: KeptColumn[];
  /** The files are a folder's, and so may have no calls. Several files always count as a folder. */
  isFolder?: boolean;
  /** Removes the stored calls that are `absent` from the files. */
  removeAbsent?: boolean;
  /**
   * Set for a pull from NERIS, which brings only changes, and maybe none. `names` are those of the department, its
   * stations and its units, by NERIS ID. `notes` join the import's warnings.
   */
  pull?: { names: Record<string, string>; notes: string[] };
  dryRun?: boolean;
}

export interface ReadingContext {
  options: ImportOptions;
  clock: Clock;
  scratch: Scratch;
  /** The columns that the user last chose for a header, by its key. */
  recall(headerKey: string): ColumnChoices | null;
}

/** What a source is able to say. Where it is silent, a stored record keeps what it has. */
export interface Scope {
  keys: readonly (keyof Incident)[];
  /** The names of the department's own columns that it has. */
  keptNames?: readonly string[];
  /** How many actions it has room for. */
  actionSlots: number;
  /** Whether its rows are units' responses, so that several may belong to one call. */
  hasUnitRows: boolean;
  /** Whether each row gives only one of its unit's times. */
  hasStatusRows?: boolean;
  /** How many exposures the call has, where a NERIS report lists them all. */
  exposures?: number;
}

export type Entry =
  /** A "row" adds to earlier rows of its call in the same source, a "report" replaces them, and an "amendment" only alters a record that exists. A "unit" adds one unit to the stored call with its number. */
  | { kind: "row" | "report" | "amendment" | "unit"; line: number; record: Incident; scope: Scope }
  | { kind: "deletion"; line: number; record: Incident }
  | { kind: "skipped" }
  | { kind: "rejected"; line: number; reason: string; cells: Partial<Record<Field, string>> };

export const SKIPPED: Entry = { kind: "skipped" };

export interface ColumnPreview {
  /** The header, or "Column 3" in a file that has none. */
  name: string;
  examples: string[];
}

/** Something to ask or tell about one field. */
export interface ColumnQuestion {
  field: Field;
  text: string;
  /** The positions, from 0, of the columns that may answer it. */
  columns: number[];
}

export interface TablePreview {
  /** Close calls between columns. The first column of each is the one in use. */
  questions: ColumnQuestion[];
  /** What the department will miss for want of a column. */
  missing: ColumnQuestion[];
  hasHeader: boolean;
  columns: ColumnPreview[];
  chosen: Columns;
  /** The names of the columns that are not read. */
  unused: string[];
  /** The columns that are kept as the department's own, or are offered for that. */
  own: OwnColumn[];
  /** A few values of each field that has a column, as written and as understood. */
  examples: Partial<Record<Field, { written: string; understood: string; isUnderstood: boolean }[]>>;
}

export interface SourcePreview {
  name: string;
  format: string;
  /** Absent for a format whose layout is fixed. */
  table?: TablePreview;
  /** For a format whose layout is fixed, the names of the columns that are not read. */
  unused?: string[];
  /** Why it cannot be imported with these columns. */
  problem?: string;
}

export interface Source extends SourcePreview {
  remarks: Remarks;
  /** Its rows are units, with no incident type, and belong to calls from other files. */
  isUnitRows?: boolean;
  /** Set where the user chose columns, so that the choice is remembered for this header. */
  choice?: { headerKey: string; columns: ColumnChoices };
  /** Names of departments by key. Complete once the entries have been read. */
  departmentNames: Map<string, string>;
  progress(): number;
  entries(): AsyncIterable<Entry[]>;
}
