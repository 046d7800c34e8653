// Reads Parquet one row group at a time, and a large group in parts, so that memory does not grow with the file.
import { stat } from "node:fs/promises";
import type { AsyncBuffer, FileMetaData } from "hyparquet";
import * as z from "zod";
import { formatBytes, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import { damaged, pathOf } from "../../bytes/archive";
import { bytesAt } from "../../bytes/input";
import { checkUnpackedSize, LIMITS, tooManyColumns } from "../../bytes/limits";
import type { ImportOptions } from "../../source";
import type { Row, Table } from "../../table/table";
import type { Format } from "../format";
import { withPointNames } from "../point-columns";
import { parquetColumns } from "./columns";
import { departmentFilter } from "./wanted-rows";

/** How many values are decoded at once. */
const PART_CELLS = 6_000_000;
const KEPT_CELLS = 2_000_000;
const BATCH_ROWS = 250;

interface Part {
  rowStart: number;
  rowEnd: number;
}

async function fileAt(path: string): Promise<AsyncBuffer> {
  const { size } = await stat(path);
  return {
    byteLength: size,
    async slice(start, end = size) {
      if (!(start >= 0 && start <= end && end <= size)) throw new Error("a part of it lies beyond its end");
      return (await bytesAt(path, start, end - start)).buffer;
    },
  };
}

function checkSizes(name: string, { row_groups: groups, num_rows: rows }: FileMetaData, fileBytes: number): void {
  if (sum(groups.map((group) => Number(group.num_rows))) !== Number(rows)) throw new Error("its rows do not add up");
  const sizes = groups.flatMap(({ columns }) =>
    columns.map(({ meta_data }) => Number(meta_data?.total_uncompressed_size)),
  );
  // A column of one value takes next to no room, so each row counts as a byte at least.
  checkUnpackedSize(name, Math.max(sum(sizes), Number(rows)), fileBytes);
  if (sizes.some((size) => size > LIMITS.parquetColumnBytes))
    throw new Refusal(
      `${name} has a column larger than the limit of ${formatBytes(LIMITS.parquetColumnBytes)} in one row group. Save it with smaller row groups, or as CSV.`,
    );
}

const PANDAS_NOTES = z.object({ columns: z.array(z.object({ name: z.unknown(), pandas_type: z.unknown() })) });

/** The columns whose times pandas says have no zone. Its older writers mark them as UTC all the same. */
function naiveColumns({ key_value_metadata: notes }: FileMetaData): unknown[] {
  const pandas = PANDAS_NOTES.safeParse(JSON.parse(notes?.find(({ key }) => key === "pandas")?.value ?? "null"));
  return (pandas.data?.columns ?? []).filter((column) => column.pandas_type === "datetime").map(({ name }) => name);
}

function partsToRead({ row_groups: groups }: FileMetaData, width: number): Part[] {
  const most = Math.floor(PART_CELLS / Math.max(width, 20));
  const parts: Part[] = [];
  let rowStart = 0;
  for (const group of groups) {
    const groupEnd = rowStart + Number(group.num_rows);
    for (; rowStart < groupEnd; rowStart = Math.min(groupEnd, rowStart + most))
      parts.push({ rowStart, rowEnd: Math.min(groupEnd, rowStart + most) });
  }
  return parts;
}

async function parquetTable(name: string, path: string, options: ImportOptions): Promise<Table> {
  const { parquetMetadataAsync, parquetScan, parquetSchema } = await import("hyparquet");
  const { compressors } = await import("hyparquet-compressors");
  const file = await fileAt(path);
  const metadata = await parquetMetadataAsync(file, { geoparquet: false });
  checkSizes(name, metadata, file.byteLength);
  const naive = naiveColumns(metadata);
  const columns = parquetSchema(metadata).children.flatMap((tree) =>
    parquetColumns(tree, naive.includes(tree.element.name)),
  );
  if (columns.length > LIMITS.columns) throw tooManyColumns(name);
  const titles = withPointNames(columns.map((column) => column.path.join(".")));
  const parts = partsToRead(metadata, columns.length);
  const total = Number(metadata.num_rows);
  const parsers = { timestampFromNanoseconds: (nanoseconds: bigint) => nanoseconds };
  const scan = await parquetScan({ file, metadata, compressors, parsers, utf8: false });

  /** Decodes a part, and gives a function that makes its rows, by their position in it. */
  async function readPart(part: Part): Promise<(index: number) => Row> {
    const values: ArrayLike<unknown>[] = [];
    // The scan keeps each column's latest values, so a struct is decoded once for all its fields.
    for (const {
      path: [column = ""],
    } of columns)
      values.push(await scan.readColumn({ column, ...part }));
    if (values.some(({ length }) => length !== part.rowEnd - part.rowStart)) throw new Error("a column lacks rows");
    return (index) => ({
      line: part.rowStart + index + 2,
      cells: columns.map(({ text }, column) => text(values[column]?.[index])),
    });
  }

  /** For each part, the positions of the rows that `--only` may want. Null where all are to be read. */
  async function wantedRows(): Promise<number[][] | null> {
    const filter = departmentFilter(titles, options);
    const judged = filter && columns[filter.index];
    if (!judged) return null;
    const wanted: number[][] = [];
    for (const part of parts) {
      const values = await scan.readColumn({ column: judged.path[0] ?? "", ...part });
      const positions: number[] = [];
      for (let index = 0; index < part.rowEnd - part.rowStart; index++)
        if (filter.mayBeWanted(judged.text(values[index]))) positions.push(index);
      wanted.push(positions);
    }
    // One row of another department lets the import say that none is this one's.
    return wanted.some(({ length }) => length > 0) ? wanted : wanted.map((_, at) => (at === 0 ? [0] : []));
  }

  const wanted = await wantedRows();
  const wantedCount = wanted ? sum(wanted.map(({ length }) => length)) : total;
  // A table is read more than once, and one department's rows are few enough to keep.
  const kept = wanted && wantedCount * columns.length <= KEPT_CELLS ? new Map<number, Row[]>() : null;
  let rowsRead = 0;
  async function* rows(): AsyncGenerator<Row[]> {
    yield [{ line: 1, cells: [...titles] }];
    try {
      for (const [at, part] of parts.entries()) {
        const positions = wanted?.[at] ?? Array.from({ length: part.rowEnd - part.rowStart }, (_, index) => index);
        if (positions.length === 0) continue;
        const known = kept?.get(at);
        if (known) {
          rowsRead = part.rowEnd;
          yield [...known];
          continue;
        }
        const rowAt = await readPart(part);
        kept?.set(at, positions.map(rowAt));
        for (let first = 0; first < positions.length; first += BATCH_ROWS) {
          const batch = positions.slice(first, first + BATCH_ROWS);
          rowsRead = part.rowStart + (batch.at(-1) ?? 0) + 1;
          yield batch.map(rowAt);
        }
      }
    } catch (error) {
      throw damaged(name, error);
    }
  }

  const unzoned = metadata.schema.filter(({ type }) => type === "INT96").map((element) => quoted(element.name));
  const note = `${name} does not say whether the times in ${someOf(unzoned, 5)} are local or UTC. They were read as local: check a call's hour.`;
  return {
    name,
    format: "Parquet",
    isSheet: true,
    notes: unzoned.length > 0 ? [note] : [],
    skippedRows: total - wantedCount,
    progress: () => (total > 0 ? rowsRead / total : 1),
    rows,
  };
}

export const PARQUET: Format = {
  // "PAR1" and the first byte of a page's header or of the footer, or "PARE" where it is encrypted.
  detect: ({ signature, text }) => /^5041523115/.test(signature) || (/^504152(31|45)/.test(signature) && text === null),
  async open({ input, signature }, { scratch, options }) {
    if (signature.startsWith("50415245")) throw new Refusal(`${input.name} has a password. Save a copy without one.`);
    const path = await pathOf(input, scratch);
    try {
      return { table: await parquetTable(input.name, path, options) };
    } catch (error) {
      throw damaged(input.name, error);
    }
  },
};
