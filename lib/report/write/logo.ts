import { crc32, inflateSync } from "node:zlib";
import { formatCount, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import type { Logo } from "../model";

const MOST_LOGO_BYTES = 2 * 1024 * 1024;
const LONGEST_SIDE = 5000;
const LONGEST_RATIO = 30;

type Size = Pick<Logo, "width" | "height">;

const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
/** By PNG colour type. */
const PNG_COLOURS: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
const PALETTED = 3;
type Pass = [left: number, top: number, across: number, down: number];
const ONE_PASS: Pass[] = [[0, 0, 1, 1]];
const INTERLACED_PASSES: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const JPEG = {
  commonFrames: [0xc0, 0xc1, 0xc2],
  rareFrames: [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf],
  quantisation: 0xdb,
  scan: 0xda,
  exif: 0xe1,
  end: Buffer.from("ffd9", "hex"),
};
const EXIF_ORIENTATION = 0x0112;

function check(isSound: unknown): asserts isSound {
  if (!isSound) throw new Error("Malformed picture");
}

function checkSize({ width, height }: Size): void {
  check(width > 0 && height > 0);
  const size = `The logo is ${formatCount(width)} by ${formatCount(height)} pixels.`;
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  if (long > LONGEST_SIDE) throw new Refusal(`${size} Use one of no more than ${formatCount(LONGEST_SIDE)} a side.`);
  if (long > short * LONGEST_RATIO) throw new Refusal(`${size} That is too thin to show on the cover.`);
}

function pngChunks(file: Buffer): { name: string; data: Buffer }[] {
  const chunks = [];
  for (let start = PNG_SIGNATURE.length; chunks.at(-1)?.name !== "IEND";) {
    const end = start + 8 + file.readUInt32BE(start);
    check(file.readUInt32BE(end) === crc32(file.subarray(start + 4, end)));
    chunks.push({ name: file.toString("latin1", start + 4, start + 8), data: file.subarray(start + 8, end) });
    start = end + 4;
  }
  return chunks;
}

/** Checks every chunk's sum, and that the pixels unpack to whole rows. */
function pngSize(file: Buffer): Size {
  const chunks = pngChunks(file);
  check(chunks[0]?.name === "IHDR");
  const header = chunks[0].data;
  const size = { width: header.readUInt32BE(0), height: header.readUInt32BE(4) };
  checkSize(size);
  const [depth, colourType, interlace] = [header.readUInt8(8), header.readUInt8(9), header.readUInt8(12)];
  const colours = PNG_COLOURS[colourType];
  check(colours && colours.depths.includes(depth) && header.readUInt16BE(10) === 0 && interlace <= 1);
  check(colourType !== PALETTED || chunks.some(({ name }) => name === "PLTE"));

  const rowLengths = (interlace ? INTERLACED_PASSES : ONE_PASS).flatMap(([left, top, across, down]) => {
    const [width, height] = [Math.ceil((size.width - left) / across), Math.ceil((size.height - top) / down)];
    return width > 0 && height > 0
      ? Array<number>(height).fill(1 + Math.ceil((width * colours.channels * depth) / 8))
      : [];
  });
  const packed = Buffer.concat(chunks.filter(({ name }) => name === "IDAT").map(({ data }) => data));
  const pixels = inflateSync(packed, { maxOutputLength: sum(rowLengths) });
  check(pixels.length === sum(rowLengths));
  let start = 0;
  for (const length of rowLengths) {
    check(pixels.readUInt8(start) <= 4);
    start += length;
  }
  return size;
}

/** Whether the EXIF data asks for the picture to be turned or mirrored, which some programs do and others do not. */
function isTurned(segment: Buffer): boolean {
  if (segment.toString("latin1", 0, 4) !== "Exif" || segment.length < 14) return false;
  const tiff = new DataView(segment.buffer, segment.byteOffset + 6, segment.length - 6);
  const isLittle = segment.toString("latin1", 6, 8) === "II";
  const directory = tiff.getUint32(4, isLittle);
  if (directory + 2 > tiff.byteLength) return false;
  const end = Math.min(tiff.byteLength, directory + 2 + 12 * tiff.getUint16(directory, isLittle));
  for (let entry = directory + 2; entry + 12 <= end; entry += 12) {
    if (tiff.getUint16(entry, isLittle) === EXIF_ORIENTATION) return tiff.getUint16(entry + 8, isLittle) > 1;
  }
  return false;
}

/** Checks the segments up to the pixels, and that the pixels come to an end. */
function jpegSize(file: Buffer): Size {
  const segments: { marker: number; data: Buffer }[] = [];
  let start = 2;
  while (segments.at(-1)?.marker !== JPEG.scan) {
    const [marker, end] = [file.readUInt8(start + 1), start + 2 + file.readUInt16BE(start + 2)];
    check(file[start] === 0xff && marker !== 0xff && end >= start + 4);
    segments.push({ marker, data: file.subarray(start + 4, end) });
    start = end;
  }
  check(file.includes(JPEG.end, start) && segments.some(({ marker }) => marker === JPEG.quantisation));
  const frame = segments.find(({ marker }) => JPEG.commonFrames.includes(marker) || JPEG.rareFrames.includes(marker));
  check(frame);
  if (JPEG.rareFrames.includes(frame.marker) || frame.data.readUInt8(0) !== 8) {
    throw new Refusal("The logo is a rare kind of JPEG that a PDF cannot show. Save it as a PNG.");
  }
  check([1, 3, 4].includes(frame.data.readUInt8(5)));
  const size = { width: frame.data.readUInt16BE(3), height: frame.data.readUInt16BE(1) };
  checkSize(size);
  if (segments.some(({ marker, data }) => marker === JPEG.exif && isTurned(data))) {
    throw new Refusal(
      "The logo is a photograph stored turned or mirrored, which Word may show that way. Save it as a PNG.",
    );
  }
  return size;
}

/** Knows a PNG or a JPEG by its content. Refuses anything that a writer could not put on the cover. */
export function readLogo(bytes: Uint8Array): Logo {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length === 0) throw new Refusal("The logo’s file is empty.");
  if (file.length > MOST_LOGO_BYTES) throw new Refusal("The logo is over 2 MB. Save a smaller copy of it.");
  const type = file.subarray(0, 8).equals(PNG_SIGNATURE)
    ? "png"
    : file.toString("hex", 0, 3) === "ffd8ff"
      ? "jpeg"
      : null;
  if (!type) throw new Refusal("The logo is not a PNG or a JPEG picture. Save it as one of those.");
  try {
    return { type, bytes, ...(type === "png" ? pngSize(file) : jpegSize(file)) };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`The logo is a damaged ${type.toUpperCase()} picture. Open it and save a fresh copy.`);
  }
}
