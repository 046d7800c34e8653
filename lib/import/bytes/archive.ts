import { createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { crc32, createGunzip } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { sum } from "@/lib/text/numbers";
import { isRefusal, Refusal } from "@/lib/text/refusal";
import { checkUnpackedSize, LIMITS } from "./limits";
import { CHUNK_BYTES, inputOf, type Input } from "./input";
import type { Scratch } from "./scratch";

export interface Member extends Input {
  /** Its path inside the archive. */
  inner: string;
  size: number;
}

function damaged(name: string, error: unknown): Error {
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

const DEFLATE = 8;

async function* readMember(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw new Refusal(`${name} has a password. Unpack it first, then import what is inside.`);
  if (entry.compressionMethod !== 0 && entry.compressionMethod !== DEFLATE) {
    throw new Refusal(
      `${name} is packed by a method that Runsheet cannot unpack. Unpack it first, then import what is inside.`,
    );
  }
  try {
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error("its checksum is wrong");
  } catch (error) {
    throw damaged(name, error);
  }
}

/** A ZIP is read from its end, so one that lies inside another archive goes to disk first. */
async function pathOf(input: Input, scratch: Scratch): Promise<string> {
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
      const member = inputOf(name, entry.uncompressedSize, () => readMember(zip, entry, name));
      return { ...member, inner: entry.fileName, size: entry.uncompressedSize };
    });
}
