// What an import and the thread that reads its files say to each other.
import type { ColumnChoices, ImportOptions, Source, SourcePreview } from "../source";
import type { Packed } from "./packing";

export interface ReadingJob {
  files: { path: string; name: string }[];
  options: ImportOptions;
  timeZone: string;
  scratchFolder: string;
  /** The columns that the user chose for earlier files, by header. */
  recalled: Map<string, ColumnChoices | null>;
}

/** The sources first; then, for each in turn, its batches and its end. The import answers each batch that it has stored. */
export type ReadingEvent =
  | { kind: "sources"; sources: (SourcePreview & Pick<Source, "choice" | "isUnitRows">)[]; notes: string[] }
  | { kind: "batch"; entries: Packed; progress: number }
  | { kind: "end"; remarks: string[]; departmentNames: Map<string, string> }
  | { kind: "failed"; message: string };
