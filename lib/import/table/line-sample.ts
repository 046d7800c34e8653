// Draws a large text file's lines by their bytes, which takes a fraction of the time of decoding them all.
import { createReadStream } from "node:fs";
import { decodeHead, wideEncodingOf } from "../bytes/decode";
import type { Input } from "../bytes/input";
import { LIMITS } from "../bytes/limits";
import { ContentSample } from "./content-sample";

const [NEWLINE, RETURN] = [0x0a, 0x0d];
const CHUNK_BYTES = 2 ** 20;

interface Line {
  line: number;
  text: string;
}

function digestOfBytes(bytes: DataView, start: number, end: number): number {
  let [digest, at] = [0x811c9dc5, start];
  for (; at + 4 <= end; at += 4) digest = Math.imul(digest ^ (digest >>> 15) ^ bytes.getInt32(at, true), 0x9e3779b1);
  for (; at < end; at++) digest = Math.imul(digest ^ bytes.getUint8(at), 0x01000193);
  return Math.imul(digest ^ (digest >>> 15), 0x85ebca6b) >>> 0;
}

/** A `ContentSample` of the lines. Null where bytes do not show them: in UTF-16, or with no line feeds. */
export async function drawTextLines(input: Input): Promise<Line[] | null> {
  const sample = new ContentSample<Line>();
  let line = 0;
  /** Returns what follows the last line end. */
  function offerLines(bytes: Buffer): Buffer {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let start = 0;
    for (let next = bytes.indexOf(NEWLINE); next >= 0; start = next + 1, next = bytes.indexOf(NEWLINE, start)) {
      const end = bytes[next - 1] === RETURN ? next - 1 : next;
      const digest = digestOfBytes(view, start, end);
      line++;
      if (end > start && sample.wants(digest))
        sample.add({ line, text: decodeHead(bytes.subarray(start, next + 1)).replace(/\n+$/, "") }, digest);
    }
    return bytes.subarray(start);
  }

  let pending: Buffer = Buffer.alloc(0);
  const chunks = input.path ? createReadStream(input.path, { highWaterMark: CHUNK_BYTES }) : input.open();
  for await (const chunk of chunks as AsyncIterable<Buffer>) {
    if (line === 0 && pending.length === 0 && wideEncodingOf(chunk)) return null;
    const firstEnd = chunk.indexOf(NEWLINE) + 1;
    pending = Buffer.concat([pending, firstEnd > 0 ? chunk.subarray(0, firstEnd) : chunk]);
    if (pending.length > LIMITS.lineCharacters) return null;
    if (firstEnd === 0) continue;
    offerLines(pending);
    pending = offerLines(chunk.subarray(firstEnd));
  }
  offerLines(Buffer.concat([pending, Buffer.of(NEWLINE)]));
  return sample.take();
}
