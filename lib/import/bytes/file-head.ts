// The start of a file, from which its format is told.
import { zipMembers, type Member } from "./archive";
import { decodeHead } from "./decode";
import { headOf, type Input } from "./input";
import type { Scratch } from "./scratch";

const HEAD_BYTES = 64 * 1024;
const ZIP = /^504b(0304|0506)/;

export interface FileHead {
  input: Input;
  bytes: Buffer;
  /** The first 16 bytes, in hexadecimal. */
  signature: string;
  /** Null where the bytes are not text. */
  text: string | null;
  /** The files in it, where it is a ZIP. */
  members: Member[] | null;
}

function isText(text: string): boolean {
  return (text.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0) <= Math.max(4, text.trim().length / 25);
}

export async function readFileHead(input: Input, scratch: Scratch): Promise<FileHead> {
  const bytes = await headOf(input, HEAD_BYTES);
  const signature = bytes.toString("hex", 0, 16);
  if (ZIP.test(signature)) return { input, bytes, signature, text: null, members: await zipMembers(input, scratch) };
  const text = decodeHead(bytes);
  return { input, bytes, signature, text: isText(text) ? text : null, members: null };
}

export function hasMember({ members }: FileHead, path: RegExp): boolean {
  return members?.some(({ inner }) => path.test(inner)) ?? false;
}
