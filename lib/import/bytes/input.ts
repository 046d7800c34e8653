import { createReadStream } from "node:fs";
import { open as openFile, stat } from "node:fs/promises";
import { Refusal } from "@/lib/text/refusal";
import { checkFileSize } from "./limits";

/** A file or an archive's member. It can be read any number of times, each time from its start. */
export interface Input {
  name: string;
  /** Set where the bytes lie on disk as they are. */
  path?: string;
  /** In bytes, where that is known before it is read. */
  size?: number;
  /** The files that belong with it, by their endings in lower case, as a shapefile's do with its dBase table. */
  companions?: Map<string, Input>;
  /** How much of it the latest reading has covered, from 0 to 1. */
  progress(): number;
  open(): AsyncIterable<Buffer>;
}

/** Its text, and the arrays made of it, stay under 128 kB. V8 gives anything larger fresh memory pages, which slows an import by a fifth. */
export const CHUNK_BYTES = 32 * 1024;

export function inputOf(name: string, size: number, open: () => AsyncIterable<Buffer>): Input {
  let bytesRead = 0;
  return {
    name,
    size,
    progress: () => (size > 0 ? Math.min(1, bytesRead / size) : 1),
    async *open() {
      bytesRead = 0;
      for await (const chunk of open()) {
        bytesRead += chunk.length;
        yield chunk;
      }
    },
  };
}

export async function fileInput(path: string, name: string): Promise<Input> {
  const status = await stat(path);
  if (!status.isFile()) throw new Refusal(`${name} is not a plain file. Save it as one first.`);
  checkFileSize(name, status.size);
  return { ...inputOf(name, status.size, () => createReadStream(path, { highWaterMark: CHUNK_BYTES })), path };
}

/** The first `bytes` of the input, or all of it where it is shorter. */
export async function headOf(input: Input, bytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of input.open()) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= bytes) break;
  }
  return Buffer.concat(chunks).subarray(0, bytes);
}

/** The bytes of a file on disk from `start`, in memory of their own. Fewer than `length` where the file ends first. */
export async function bytesAt(path: string, start: number, length: number): Promise<Buffer<ArrayBuffer>> {
  const file = await openFile(path);
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, (await file.read(bytes, 0, length, start)).bytesRead);
  } finally {
    await file.close();
  }
}
