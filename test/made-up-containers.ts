// Writers of the containers that hold rows: dBase, shapefiles, Parquet and Deflate64. And a reader of what one holds.
import { DuckDBInstance } from "@duckdb/node-api";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { onTestFinished } from "vitest";
import { readFileHead } from "@/lib/import/bytes/file-head";
import { fileInput, type Input } from "@/lib/import/bytes/input";
import { Scratch } from "@/lib/import/bytes/scratch";
import { FORMATS } from "@/lib/import/formats/table";
import type { Table } from "@/lib/import/table/table";
import { Clock } from "@/lib/text/clock";
import { tempFolder, type Content } from "./stores";

/** Each field is "NAME", for text as wide as it needs, or "NAME:TYPE:WIDTH". A row that begins with "*" is deleted. */
export function dbaseOf(fields: string[], rows: (string | Buffer)[][], { encoding = "cp1252", driver = 0 } = {}) {
  const records = rows.map((row) =>
    row.slice(row[0] === "*" ? 1 : 0).map((cell) => (typeof cell === "string" ? iconv.encode(cell, encoding) : cell)),
  );
  const described = fields.map((field, index) => {
    const [name, type = "C", given] = field.split(":");
    const width = Number(given ?? records.reduce((most, cells) => Math.max(most, cells[index].length), 1));
    const bytes = Buffer.alloc(32);
    bytes.write(name, 0, 10);
    bytes.write(type, 11);
    bytes.writeUInt16LE(width, 16);
    return { bytes, width };
  });
  const header = Buffer.alloc(32);
  header.set([3, 124, 3, 14]);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(33 + 32 * fields.length, 8);
  header.writeUInt16LE(
    described.reduce((total, { width }) => total + width, 1),
    10,
  );
  header[29] = driver;
  const body = records.flatMap((cells, index) => [
    Buffer.from(rows[index][0] === "*" ? "*" : " "),
    ...cells.flatMap((cell, column) => [cell, Buffer.alloc(described[column].width - cell.length, " ")]),
  ]);
  return Buffer.concat([header, ...described.map(({ bytes }) => bytes), Buffer.of(0x0d), ...body, Buffer.of(0x1a)]);
}

/** A .shp of points, with null for a record that has none. */
export function shapesOf(points: ([number, number] | null)[]) {
  const header = Buffer.alloc(100);
  header.writeUInt32BE(9994);
  header.writeUInt32LE(1, 32);
  const records = points.map((point, index) => {
    const record = Buffer.alloc(point ? 28 : 12);
    record.writeUInt32BE(index + 1);
    record.writeUInt32BE((record.length - 8) / 2, 4);
    record.writeUInt32LE(point ? 1 : 0, 8);
    point?.forEach((value, axis) => [
      record.writeDoubleLE(value, 12 + 8 * axis),
      header.writeDoubleLE(value, 36 + 8 * axis),
    ]);
    return record;
  });
  return Buffer.concat([header, ...records]);
}

/** A query's result as DuckDB writes it. */
export async function parquetOf(query: string, options = "compression snappy") {
  const file = path.join(tempFolder(), "made.parquet");
  const database = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
  const connection = await database.connect();
  await connection.run(`copy (${query}) to '${file.replaceAll("'", "''")}' (format parquet, ${options})`);
  connection.closeSync();
  database.closeSync();
  return readFileSync(file);
}

/**
 * A ZIP of `start` and then `length` bytes copied from `distance` back, as one match that only Deflate64 can write: it
 * is longer than 258 bytes, and from more than 49,152 bytes back.
 */
export function deflate64Of(start: Buffer, distance: number, length: number) {
  const whole = Buffer.concat([start, Buffer.alloc(length)]);
  for (let at = start.length; at < whole.length; at++) whole[at] = whole[at - distance];
  const code = (value: number, width: number) => [...value.toString(2).padStart(width, "0")];
  const number = (value: number, width: number) => code(value, width).reverse();
  const bits = [
    ...["1", ...number(1, 2)],
    ...[...start].flatMap((byte) => code(0x30 + byte, 8)),
    ...[...code(0xc5, 8), ...number(length - 3, 16), ...code(31, 5), ...number(distance - 49_153, 14)],
    ...code(0, 7),
  ];
  const packed = Uint8Array.from({ length: Math.ceil(bits.length / 8) }, (_, at) =>
    parseInt(
      bits
        .slice(8 * at, 8 * at + 8)
        .reverse()
        .join(""),
      2,
    ),
  );
  const zip = Buffer.from(zipSync({ "calls.csv": packed }, { level: 0 }));
  const checksum = Buffer.from(zipSync({ "calls.csv": whole })).readUInt32LE(14);
  for (const method of [8, zip.lastIndexOf("PK\x01\x02", undefined, "latin1") + 10]) {
    zip.writeUInt16LE(9, method);
    zip.writeUInt32LE(checksum, method + 6);
    zip.writeUInt32LE(whole.length, method + 14);
  }
  return zip;
}

/** The first table in a file, before any column is chosen. */
export async function tableIn(content: Content): Promise<Table> {
  const folder = tempFolder();
  writeFileSync(path.join(folder, "calls"), content);
  const scratch = new Scratch(folder);
  onTestFinished(() => scratch.release());
  const context = { options: {}, clock: new Clock("America/Chicago"), scratch, recall: () => null };
  async function open(input: Input): Promise<Table> {
    const file = await readFileHead(input, scratch);
    const contents = await FORMATS.find(({ detect }) => detect(file))?.open(file, context);
    if (contents && "files" in contents) return open(contents.files[0]);
    if (contents && "sheets" in contents) return contents.sheets[0];
    if (contents && "table" in contents) return contents.table;
    throw new Error(`no table in ${JSON.stringify(contents)}`);
  }
  return open(await fileInput(path.join(folder, "calls"), "calls"));
}

/** The cells of the first table in a file, and its notes. */
export async function cellsIn(content: Content) {
  const table = await tableIn(content);
  const cells: string[][] = [];
  for await (const rows of table.rows()) cells.push(...rows.map((row) => row.cells));
  return { cells, notes: (table.notes ?? []).join(" ") };
}
