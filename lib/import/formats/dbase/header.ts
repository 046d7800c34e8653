// The header of a dBase III, IV or FoxPro table.
import { Refusal } from "@/lib/text/refusal";
import { LIMITS, tooManyColumns } from "../../bytes/limits";

export interface DbaseField {
  name: Buffer;
  /** A letter: C for text, N for a number, D for a date, and so on. */
  type: string;
  /** Its place in a record, which begins with the mark of deletion. */
  start: number;
  end: number;
}

export interface DbaseHeader {
  records: number;
  headerBytes: number;
  recordBytes: number;
  /** Stands for a code page. */
  languageDriver: number;
  fields: DbaseField[];
}

const VERSIONS = [0x03, 0x04, 0x05, 0x30, 0x31, 0x32, 0x43, 0x63, 0x83, 0x8b, 0x8c, 0xcb, 0xf5, 0xfb];
const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;

function hasFieldAt(bytes: Buffer, name: number, type: number): boolean {
  return (bytes[name] ?? 0) > 0x20 && /[A-Z@+]/.test(bytes.toString("latin1", type, type + 1));
}

/** Text cannot pass for it: the month and the day are control characters, and bytes 12 and 13 are zero. */
function beginsAsDbase(bytes: Buffer): boolean {
  const [version = 0, , month = 0, day = 0] = bytes;
  return bytes.length >= 64 && VERSIONS.includes(version) && month <= 12 && day <= 31 && bytes.readUInt16LE(12) === 0;
}

/** Its fields are described otherwise. */
export function isDbase7(bytes: Buffer): boolean {
  return (
    beginsAsDbase(bytes) &&
    ((bytes[0] ?? 0) & 7) === 4 &&
    bytes.readUInt16LE(8) % 48 === 21 &&
    hasFieldAt(bytes, 68, 100)
  );
}

export function isDbase(bytes: Buffer): boolean {
  return isDbase7(bytes) || (beginsAsDbase(bytes) && bytes.readUInt16LE(8) > 64 && hasFieldAt(bytes, 32, 43));
}

/** `bytes` are the file's first 64 kB, which hold any header. */
export function readDbaseHeader(name: string, bytes: Buffer): DbaseHeader {
  const [headerBytes, recordBytes] = [bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  if (bytes.length < headerBytes)
    throw new Refusal(`${name} is cut short in its dBase header. Copy or export it again.`);
  if (bytes[15] === 1) throw new Refusal(`${name} has a password. Save a copy without one.`);
  const described: Buffer[] = [];
  for (
    let at = FIELD_BYTES;
    at + FIELD_BYTES <= headerBytes && bytes[at] !== END_OF_FIELDS && bytes[at] !== 0;
    at += FIELD_BYTES
  )
    described.push(bytes.subarray(at, at + FIELD_BYTES));
  if (described.length > LIMITS.columns) throw tooManyColumns(name);

  // Clipper and FoxPro use the count of decimals as the high byte of a text's width.
  for (const hasLongTexts of [false, true]) {
    let end = 1;
    const fields = described.map((field) => {
      const type = field.toString("latin1", 11, 12).toUpperCase();
      const start = end;
      end += hasLongTexts && type === "C" ? field.readUInt16LE(16) : field.readUInt8(16);
      return { name: field.subarray(0, Math.min(11, field.indexOf(0) >>> 0)), type, start, end };
    });
    if (end === recordBytes)
      return { records: bytes.readUInt32LE(4), headerBytes, recordBytes, languageDriver: bytes.readUInt8(29), fields };
  }
  throw new Refusal(`${name} is damaged: the widths of its dBase columns do not add up. Copy or export it again.`);
}
