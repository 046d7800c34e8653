import iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import type { Input } from "./input";

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";

const NEWLINE = 0x0a;
const RETURN = 0x0d;

/** UTF-16 shows by its mark, or by the zero byte beside nearly every character of a Western text. */
export function wideEncodingOf(head: Buffer): Encoding | null {
  if (head[0] === 0xff && head[1] === 0xfe) return "UTF-16LE";
  if (head[0] === 0xfe && head[1] === 0xff) return "UTF-16BE";
  const start = head.subarray(0, 400);
  const zerosAt = (side: number): number => start.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zerosAt(1) > start.length / 3 && zerosAt(0) < start.length / 10) return "UTF-16LE";
  return zerosAt(0) > start.length / 3 && zerosAt(1) < start.length / 10 ? "UTF-16BE" : null;
}

/** How many bytes at the end may be the start of a UTF-8 character that the next chunk completes. */
function unfinishedBytes(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte >= 0xc0) return back;
    if (byte < 0x80) break;
  }
  return 0;
}

/** UTF-8, but for each line that is not valid UTF-8: files pasted together can hold both. */
function decodeNarrow(bytes: Buffer, onEncoding: (encoding: Encoding) => void): string {
  if (isUtf8(bytes)) return bytes.toString();
  onEncoding("Windows-1252");
  let text = "";
  for (let start = 0, end = 1; start < bytes.length; end++) {
    if (end < bytes.length && bytes[end - 1] !== NEWLINE && bytes[end - 1] !== RETURN) continue;
    const line = bytes.subarray(start, end);
    text += isUtf8(line) ? line.toString() : iconv.decode(line, "windows-1252");
    start = end;
  }
  return text;
}

interface Decoder {
  write(chunk: Buffer): string;
  end(): string | undefined;
}

function decoderFor(head: Buffer, onEncoding: (encoding: Encoding) => void): Decoder {
  const wide = wideEncodingOf(head);
  onEncoding(wide ?? "UTF-8");
  if (wide) return iconv.getDecoder(wide);
  let held: Buffer = Buffer.alloc(0);
  return {
    write(chunk) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      const end = bytes.length - unfinishedBytes(bytes);
      held = bytes.subarray(end);
      return decodeNarrow(bytes.subarray(0, end), onEncoding);
    },
    end: () => decodeNarrow(held, onEncoding),
  };
}

/** Makes every line end "\n", and drops byte-order marks, NULs and the DOS end-of-file mark. */
function withPlainLineEnds(text: string): string {
  const bare = ["\0", "\uFEFF", "\x1a"].reduce(
    (rest, mark) => (rest.includes(mark) ? rest.replaceAll(mark, "") : rest),
    text,
  );
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}

export function decodeHead(head: Buffer): string {
  return withPlainLineEnds(decoderFor(head, () => undefined).write(head));
}

/** The input as text, in pieces that may end anywhere. */
export async function* decode(
  input: Input,
  onEncoding: (encoding: Encoding) => void = () => undefined,
): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let heldReturn = "";
  for await (const chunk of input.open()) {
    decoder ??= decoderFor(chunk, onEncoding);
    const text: string = heldReturn + decoder.write(chunk);
    heldReturn = text.endsWith("\r") ? "\r" : "";
    yield withPlainLineEnds(heldReturn ? text.slice(0, -1) : text);
  }
  yield withPlainLineEnds(heldReturn + (decoder?.end() ?? ""));
}
