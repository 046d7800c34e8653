import type { FileHead } from "../bytes/file-head";
import type { Input } from "../bytes/input";
import type { ReadingContext, Source } from "../source";
import type { Table } from "../table/table";
import type { Sheet } from "./sheet";

/** What a file turns out to hold. */
export type Contents =
  /** Rows whose columns are yet to be chosen. */
  | { table: Table }
  /** Tables of which only some hold the incidents. */
  | { sheets: Sheet[] }
  /** Records in a fixed layout. */
  | { source: Source }
  /** Further files, as in an archive. */
  | { files: Input[] }
  /** No incidents. It completes the sentence "The file is ...". */
  | { unusable: string };

export interface Format {
  detect(file: FileHead): boolean;
  open(file: FileHead, context: ReadingContext): Contents | Promise<Contents>;
}
