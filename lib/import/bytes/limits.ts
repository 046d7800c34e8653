import { formatBytes } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";

/** Each lies above what departments bring, the national public release included, and keeps memory and time bounded. */
export const LIMITS = {
  fileBytes: 20e9,
  unpackedBytes: 40e9,
  /** Unpacked over packed size, once past `ratioFromBytes`. Incident files pack about 10 to 1. */
  packingRatio: 500,
  ratioFromBytes: 100e6,
  archiveMembers: 2000,
  archiveDepth: 3,
  lineCharacters: 1_000_000,
  columns: 2000,
  /** Of one stored text, such as an address. The rest is cut off. */
  textCharacters: 200,
  /** Of JSON between the end of one incident and the end of the next, which is held in memory. */
  jsonValueCharacters: 20_000_000,
  jsonDepth: 100,
  /** Of one call. NFIRS numbers them in three digits. */
  exposures: 999,
  /** XLS and the other workbooks that cannot be streamed. */
  wholeWorkbookBytes: 60e6,
  /** The table of an XLSX file's distinct texts, which is held in memory. */
  workbookTextBytes: 200e6,
  /** Of one sheet's ranges that are merged downward, which are held in memory. */
  mergedRanges: 2_000_000,
  /** Of one column of one row group, unpacked, which may be held in memory. */
  parquetColumnBytes: 500e6,
  /** A shapefile's points are held in memory. */
  shapeBytes: 300e6,
} as const;

export function checkFileSize(name: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new Refusal(
    `${name} is larger than the limit of ${formatBytes(LIMITS.fileBytes)}. Export it one year at a time.`,
  );
}

export function checkUnpackedSize(name: string, unpacked: number, packed: number): void {
  if (unpacked > LIMITS.unpackedBytes) {
    throw new Refusal(`${name} unpacks to more than the limit of ${formatBytes(LIMITS.unpackedBytes)}.`);
  }
  if (unpacked > LIMITS.ratioFromBytes && unpacked > packed * LIMITS.packingRatio) {
    throw new Refusal(
      `${name} unpacks to over ${LIMITS.packingRatio} times its size, the limit. No incident file does that.`,
    );
  }
}

export function lineTooLong(name: string, line: number): Refusal {
  const limit = LIMITS.lineCharacters.toLocaleString("en-US");
  return new Refusal(
    `Line ${line} of ${name} is longer than the limit of ${limit} characters. The file may not be a table.`,
  );
}

export function tooManyColumns(name: string): Refusal {
  const limit = LIMITS.columns.toLocaleString("en-US");
  return new Refusal(
    `${name} has more columns than the limit of ${limit}. Export only the columns that Runsheet reads.`,
  );
}
