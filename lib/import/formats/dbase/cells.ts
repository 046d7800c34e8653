// A dBase record's fields as text.
import iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import { DAY_SECONDS } from "@/lib/text/calendar";
import type { DbaseField } from "./header";

/** The language drivers that stand for each code page. 0x57 is left out: it means whichever the computer had. */
const DRIVERS: Record<string, number[]> = {
  cp437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  cp850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  cp852: [0x1f, 0x22, 0x23, 0x40, 0x64],
  cp860: [0x24],
  cp863: [0x1c, 0x6c],
  cp865: [0x08, 0x17, 0x66],
  cp866: [0x26, 0x65],
  cp1250: [0xc8],
  cp1251: [0xc9],
  cp1252: [0x03, 0x58, 0x59],
  macintosh: [0x04],
};

export type Decode = (bytes: Buffer) => string;

/** By the code page that a .cpg file names, else by the header's. With neither, UTF-8 where valid, else Windows-1252. */
export function decoderOf(languageDriver: number, named: string): Decode {
  const label = named
    .trim()
    .replace(/^(ansi|oem) */i, "")
    .replace(/^8859/, "iso8859")
    .replace(/^65001$/, "utf8");
  const codePage = iconv.encodingExists(label)
    ? label
    : Object.keys(DRIVERS).find((page) => DRIVERS[page]?.includes(languageDriver));
  return (bytes) => iconv.decode(bytes, codePage ?? (isUtf8(bytes) ? "utf8" : "cp1252"));
}

/** Asterisks stand for no number. Digits are kept as written, but for the zeros that pad the decimals. */
function dbaseNumberText(text: string): string {
  if (text.startsWith("*")) return "";
  if (/^[-+]?[\d.]+e[-+]?\d+$/i.test(text)) return String(Number(text));
  return text.includes(".") ? text.replace(/\.0*$|(\.\d*[1-9])0+$/, "$1") || "0" : text;
}

const JULIAN_DAY_OF_1970 = 2_440_588;

function dateTimeText(bytes: Buffer): string {
  const day = bytes.readInt32LE(0);
  const moment = new Date(
    (day - JULIAN_DAY_OF_1970) * DAY_SECONDS * 1000 + Math.round(bytes.readInt32LE(4) / 1000) * 1000,
  );
  return day === 0 || Number.isNaN(moment.getTime()) ? "" : moment.toISOString().slice(0, 19);
}

/** FoxPro's binary fields, by type and width. */
const BINARY: Record<string, (bytes: Buffer) => string> = {
  I4: (bytes) => String(bytes.readInt32LE()),
  B8: (bytes) => String(bytes.readDoubleLE()),
  Y8: (bytes) => String(Number(bytes.readBigInt64LE()) / 10_000),
  T8: dateTimeText,
};

const WRITTEN: Record<string, (text: string) => string> = {
  C: (text) => text,
  N: dbaseNumberText,
  F: dbaseNumberText,
  D: (text) => (/^0*$/.test(text) ? "" : text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")),
  L: (text) => (/^[TY]/i.test(text) ? "true" : /^[FN]/i.test(text) ? "false" : ""),
};

/** `latin` is the record as Latin-1, from which plain ASCII is cut much sooner than it is decoded. */
export type CellReader = (record: Buffer, latin: string) => string;

/** Null for a field whose value is not in the record, such as a memo. */
export function cellReader({ type, start, end }: DbaseField, decode: Decode): CellReader | null {
  const binary = BINARY[`${type}${end - start}`];
  if (binary) return (record) => binary(record.subarray(start, end));
  const written = WRITTEN[type];
  if (!written) return null;
  return (record, latin) => {
    const text = latin.slice(start, end);
    const isPlain = !/[^ -~]/.test(text);
    return written((isPlain ? text : decode(record.subarray(start, end)).replace(/\0.*/s, "")).trim());
  };
}
