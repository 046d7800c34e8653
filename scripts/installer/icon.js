import path from "node:path";
import sharp from "sharp";
import { ROOT } from "../run.js";

const SIZES = [16, 32, 48, 256];

/** @returns {Promise<Buffer>} The pages' icon as a Windows icon, which is a list of PNG pictures. */
export async function windowsIcon() {
  const header = Buffer.alloc(6 + 16 * SIZES.length);
  header.writeUInt16LE(1, 2);
  header.writeUInt16LE(SIZES.length, 4);
  /** @type {Buffer[]} */
  const parts = [header];
  for (const [index, size] of SIZES.entries()) {
    const picture = await sharp(path.join(ROOT, "app", "icon.svg"))
      .resize(size)
      .png()
      .toBuffer();
    const entry = header.subarray(6 + 16 * index);
    // Width, height, no palette, one plane, 32 bits a pixel.
    entry.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(picture.length, 8);
    entry.writeUInt32LE(Buffer.concat(parts).length, 12);
    parts.push(picture);
  }
  return Buffer.concat(parts);
}
