// Reads dBase as a stream. The libraries that read it need a file on disk or all of it in memory.
import { counted, formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import type { FileHead } from "../../bytes/file-head";
import type { Input } from "../../bytes/input";
import type { Row, Table } from "../../table/table";
import type { Format } from "../format";
import { withPointNames } from "../point-columns";
import { cellReader, decoderOf } from "./cells";
import { isDbase, isDbase7, readDbaseHeader, type DbaseHeader } from "./header";
import { companionText, readPoints } from "./shapefile";

const MARKS = { kept: 0x20, deleted: 0x2a, unset: 0x00 };
/** FoxPro's own field, which no program shows. */
const NULL_FLAGS = "0";

function cutShort(name: string, { records }: DbaseHeader, found: number): Refusal {
  return new Refusal(
    `${name} is cut short: it should hold ${counted(records, "record")}, and ends after ${formatCount(found)}. Copy or export it again.`,
  );
}

/** The bytes after the header, in pieces of whole records. */
async function* wholeRecords(input: Input, { headerBytes, recordBytes }: DbaseHeader): AsyncGenerator<Buffer> {
  let toSkip = headerBytes;
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of input.open()) {
    const bytes = Buffer.concat([held, chunk.subarray(toSkip)]);
    toSkip = Math.max(0, toSkip - chunk.length);
    const end = bytes.length - (bytes.length % recordBytes);
    held = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
}

async function dbaseTable({ input, bytes: head }: FileHead): Promise<Table> {
  const { name, size } = input;
  const header = readDbaseHeader(name, head);
  const { records, headerBytes, recordBytes } = header;
  if (size !== undefined && size < headerBytes + records * recordBytes)
    throw cutShort(name, header, Math.floor((size - headerBytes) / recordBytes));

  const notes: string[] = [];
  const decode = decoderOf(header.languageDriver, await companionText(input, "cpg"));
  const fields = header.fields
    .filter(({ type }) => type !== NULL_FLAGS)
    .map((field) => ({ title: decode(field.name).trim(), read: cellReader(field, decode) }));
  const unread = fields.filter(({ read }) => !read).map(({ title }) => quoted(title));
  if (unread.length > 0) notes.push(`${name} has memo or binary columns, which were not read: ${someOf(unread, 10)}.`);
  const readers = fields.flatMap(({ read }) => read ?? []);
  let titles = fields.filter(({ read }) => read).map(({ title }) => title);
  const shapes = await readPoints(input, records);
  if (typeof shapes === "string") notes.push(shapes);
  const points = typeof shapes === "string" ? null : shapes;
  if (points) titles = withPointNames([...titles, "shape.x", "shape.y"], () => points.isProjected);

  /** The records in `bytes` that are not deleted. The first is the table's record `first`, from 0. */
  function rowsIn(bytes: Buffer, first: number): Row[] {
    const rows: Row[] = [];
    for (let at = 0, index = first; at + recordBytes <= bytes.length && index < records; at += recordBytes, index++) {
      if (bytes[at] === MARKS.deleted) continue;
      if (bytes[at] !== MARKS.kept && bytes[at] !== MARKS.unset)
        throw new Refusal(`${name} is damaged at record ${formatCount(index + 1)}. Copy or export it again.`);
      const record = bytes.subarray(at, at + recordBytes);
      const latin = record.toString("latin1");
      const cells = readers.map((read) => read(record, latin));
      if (points) cells.push(...points.at(index));
      rows.push({ line: index + 2, cells });
    }
    return rows;
  }

  async function* rows(): AsyncGenerator<Row[]> {
    yield [{ line: 1, cells: [...titles] }];
    let [found, kept, hasMore] = [0, 0, false];
    for await (const bytes of wholeRecords(input, header)) {
      const batch = rowsIn(bytes, found);
      hasMore ||= [MARKS.kept, MARKS.deleted].includes(bytes[(records - found) * recordBytes] ?? -1);
      found += bytes.length / recordBytes;
      kept += batch.length;
      yield batch;
    }
    if (found < records) throw cutShort(name, header, found);
    if (hasMore)
      throw new Refusal(
        `${name} is damaged: it should hold ${counted(records, "record")}, and has ${formatCount(found)}. Export it again.`,
      );
    const note = `${name} marks ${counted(records - kept, "record")} as deleted. Deleted records are not read.`;
    if (kept < records && !notes.includes(note)) notes.push(note);
  }

  return { name, format: "dBase", isSheet: true, notes, progress: () => input.progress(), rows };
}

export const DBASE: Format = {
  detect: ({ bytes }) => isDbase(bytes),
  open: async (file) => (isDbase7(file.bytes) ? { unusable: "a dBase 7 table" } : { table: await dbaseTable(file) }),
};
