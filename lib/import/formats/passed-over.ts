// Files that a nightly folder gathers and that hold no calls. Each answer completes the sentence "The file is ...".
import type { FileHead } from "../bytes/file-head";
import type { SampledTable } from "../table/sample";

const SYSTEM_FILE = /(^|[/\\]| › )(desktop\.ini|(eh)?thumbs\.db|\.ds_store|icon\r|(~\$|\._|\.~lock\.)[^/\\]*)$/i;
/** No rows in JSON, or only the first two lines of an NFIRS flat file. */
const NO_ROWS = /^\s*(\[\s*\]|\^\s*\n[^\n]*)\s*$/;
const NO_CALLS =
  /^\W*(no (matching )?(records?|rows|data|calls|incidents|results)|0 (records|rows|calls|incidents)|(grand )?totals?\b[^1-9]*$)/i;

export function whySystemFile(name: string): string | null {
  return SYSTEM_FILE.test(name) ? "a system file" : null;
}

export function holdsNoRows({ text }: FileHead): boolean {
  return text !== null && (text.trim() === "" || NO_ROWS.test(text));
}

/** Whether the table has nothing but a header, or a line that says that there were no calls. */
export function isQuietTable({ sample, header }: SampledTable): boolean {
  const lines = sample.map(({ cells }) => cells.join(" ").trim()).filter((line) => line !== "");
  return (header !== undefined || lines.length > 0) && lines.every((line) => NO_CALLS.test(line));
}
