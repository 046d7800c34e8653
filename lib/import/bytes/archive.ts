import { createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { crc32, createGunzip } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { sum } from "@/lib/text/numbers";
import { isRefusal, Refusal } from "@/lib/text/refusal";
import { inflate64 } from "./deflate64";
import { checkUnpackedSize, LIMITS } from "./limits";
import { CHUNK_BYTES, inputOf, type Input } from "./input";
import type { Scratch } from "./scratch";

export interface Member extends Input {
  /** Its path inside the archive. */
  inner: string;
  size: number;
}

export function damaged(name: string, error: unknown): Error {
  if (isRefusal(error)) return error;
  return new Refusal(`${name} is damaged or cut short (${(error as Error).message}). Download or export it again.`);
}

export function gunzipped(input: Input): Input {
  return {
    name: input.name,
    progress: () => input.progress(),
    async *open() {
      const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
      // A failure on either side destroys `gunzip` with it, and so reaches the loop below.
      pipeline(Readable.from(input.open()), gunzip).catch(() => undefined);
      let unpacked = 0;
      try {
        for await (const chunk of gunzip as AsyncIterable<Buffer>) {
          unpacked += chunk.length;
          checkUnpackedSize(input.name, unpacked, gunzip.bytesWritten);
          yield chunk;
        }
      } catch (error) {
        throw damaged(input.name, error);
      }
    },
  };
}

const METHODS = { stored: 0, deflate: 8, deflate64: 9 };

async function* readMember(zip: ZipFile, path: string, entry: Entry, name: string): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw new Refusal(`${name} has a password. Unpack it first, then import what is inside.`);
  if (!Object.values(METHODS).includes(entry.compressionMethod)) {
    throw new Refusal(
      `${name} is packed by a method that Runsheet cannot unpack. Unpack it first, then import what is inside.`,
    );
  }
  try {
    let checksum = 0;
    let size = 0;
    const chunks: AsyncIterable<Buffer> =
      entry.compressionMethod === METHODS.deflate64
        ? inflate64(path, zip.fileSize, entry.relativeOffsetOfLocalHeader)
        : await zip.openReadStreamPromise(entry);
    for await (const chunk of chunks) {
      if ((size += chunk.length) > entry.uncompressedSize) throw new Error("it is longer than the archive says");
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error("its checksum is wrong");
  } catch (error) {
    throw damaged(name, error);
  }
}

/** ZIP and Parquet are read from their end, so one that lies inside an archive goes to disk first. */
export async function pathOf(input: Input, scratch: Scratch): Promise<string> {
  if (input.path) return input.path;
  const path = scratch.newPath();
  await pipeline(input.open(), createWriteStream(path));
  return path;
}

/** The files in a ZIP, in the order of their names. A member's name is only ever a label, never a path to write. */
export async function zipMembers(input: Input, scratch: Scratch): Promise<Member[]> {
  const path = await pathOf(input, scratch);
  const entries: Entry[] = [];
  let zip: ZipFile;
  try {
    zip = await yauzl.openPromise(path, { autoClose: false });
    scratch.onRelease(() => zip.close());
    if (zip.entryCount > LIMITS.archiveMembers) {
      throw new Refusal(
        `${input.name} holds more files than the limit of ${LIMITS.archiveMembers.toLocaleString("en-US")}.`,
      );
    }
    for await (const entry of zip.eachEntry()) entries.push(entry);
  } catch (error) {
    throw damaged(input.name, error);
  }
  checkUnpackedSize(input.name, sum(entries.map((entry) => entry.uncompressedSize)), zip.fileSize);
  return entries
    .filter(({ fileName }) => !/\/$|(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$)/.test(fileName))
    .sort((left, right) => left.fileName.localeCompare(right.fileName, "en", { numeric: true }))
    .map((entry) => {
      const name = `${input.name} › ${entry.fileName}`;
      const member = inputOf(name, entry.uncompressedSize, () => readMember(zip, path, entry, name));
      return { ...member, inner: entry.fileName, size: entry.uncompressedSize };
    });
}
