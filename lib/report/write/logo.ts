// The department's logo: checked and turned upright when it is uploaded, and drawn afresh for each cover.
import { formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";

export interface Logo {
  type: "png" | "jpeg";
  bytes: Buffer;
  width: number;
  height: number;
}

const MOST_BYTES = 2 * 1024 * 1024;
const LONGEST_SIDE = 5000;
const LONGEST_RATIO = 30;
/** 360 pixels an inch at the cover's widest. */
const DRAWN_SIDE = 1200;

const SIGNATURES = { png: "89504e470d0a1a0a", jpeg: "ffd8ff" };

/** By the file's content. No other kind of picture reaches the decoder. */
export function logoType(bytes: Uint8Array): Logo["type"] {
  const start = Buffer.from(bytes.subarray(0, 8)).toString("hex");
  if (start.startsWith(SIGNATURES.png)) return "png";
  if (start.startsWith(SIGNATURES.jpeg)) return "jpeg";
  throw new Refusal("The logo is not a PNG or a JPEG picture. Save it as one of those.");
}

function checkSize({ width, height }: Pick<Logo, "width" | "height">): void {
  const size = `The logo is ${formatCount(width)} by ${formatCount(height)} pixels.`;
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  if (long > LONGEST_SIDE) throw new Refusal(`${size} Use one of no more than ${formatCount(LONGEST_SIDE)} a side.`);
  if (long > short * LONGEST_RATIO) throw new Refusal(`${size} That is too thin to show on the cover.`);
}

/** Upright, in 8-bit sRGB and without metadata, which PDF readers, Word and browsers all show alike. */
async function redraw(bytes: Uint8Array, { isStrict }: { isStrict: boolean }): Promise<Logo> {
  const type = logoType(bytes);
  const { default: sharp } = await import("sharp");
  try {
    // Only the header is read for the size, so a vast picture is refused before it takes any memory.
    if (isStrict) checkSize((await sharp(bytes, { limitInputPixels: false }).metadata()).autoOrient);
    const image = sharp(bytes, { autoOrient: true, failOn: isStrict ? "warning" : "none" })
      .resize(DRAWN_SIDE, DRAWN_SIDE, { fit: "inside", withoutEnlargement: true })
      .toColorspace("srgb");
    const encoded = type === "png" ? image.png() : image.jpeg({ quality: 92, chromaSubsampling: "4:4:4" });
    const { data, info } = await encoded.toBuffer({ resolveWithObject: true });
    return { type, bytes: data, width: info.width, height: info.height };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`The logo is a damaged ${type.toUpperCase()} picture. Open it and save a fresh copy.`);
  }
}

/** The bytes to store for an uploaded file. Refuses anything that a writer could not put on the cover. */
export async function acceptLogo(bytes: Uint8Array): Promise<Buffer> {
  if (bytes.length === 0) throw new Refusal("The logo’s file is empty.");
  if (bytes.length > MOST_BYTES) throw new Refusal("The logo is over 2 MB. Save a smaller copy of it.");
  return (await redraw(bytes, { isStrict: true })).bytes;
}

/** A stored logo, for a writer. Earlier releases stored the file as it came, so a flaw in it must not stop the report. */
export function coverLogo(stored: Uint8Array): Promise<Logo> {
  return redraw(stored, { isStrict: false });
}
