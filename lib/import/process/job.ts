// What the server and the process that runs an import for it say to each other.
import type { ImportProgress, ImportResult } from "../run";
import type { ImportOptions, SourcePreview } from "../source";

export interface ImportJob {
  folder: string;
  files: { path: string; name: string }[];
  options: ImportOptions;
  localTimeZone?: string;
  scratchFolder: string;
}

/** A job ends with "done", "failed" or, after the server has sent "cancel", "cancelled". */
export type JobEvent =
  | { kind: "sources"; sources: SourcePreview[] }
  | { kind: "progress"; progress: ImportProgress }
  | { kind: "done"; result: ImportResult }
  | { kind: "cancelled" }
  | { kind: "failed"; message: string };
