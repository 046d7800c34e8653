// The department's logo and photographs: checked, turned upright and drawn afresh, which drops their dates and locations.
import { formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";

export interface Picture {
  type: "png" | "jpeg";
  bytes: Buffer;
  width: number;
  height: number;
}

/** `drawnSide` is at least 240 pixels an inch at the widest that it is printed. */
const USES = {
  logo: { megabytes: 2, longestSide: 5000, longestRatio: 30, drawnSide: 1200, quality: 92 },
  photograph: { megabytes: 11, longestSide: 10_000, longestRatio: 6, drawnSide: 1600, quality: 80 },
};
type Use = keyof typeof USES;

const SIGNATURES = { png: "89504e470d0a1a0a", jpeg: "ffd8ff" };

/** By the file's content. No other kind of picture reaches the decoder. */
function pictureType(bytes: Uint8Array, use: Use = "logo"): Picture["type"] {
  const start = Buffer.from(bytes.subarray(0, 8)).toString("hex");
  if (start.startsWith(SIGNATURES.png)) return "png";
  if (start.startsWith(SIGNATURES.jpeg)) return "jpeg";
  throw new Refusal(`The ${use} is not a PNG or a JPEG picture. Save it as one of those.`);
}

export function dataAddress(bytes: Uint8Array): string {
  return `data:image/${pictureType(bytes)};base64,${Buffer.from(bytes).toString("base64")}`;
}

function checkSize({ width, height }: Pick<Picture, "width" | "height">, use: Use): void {
  const { longestSide, longestRatio } = USES[use];
  const size = `The ${use} is ${formatCount(width)} by ${formatCount(height)} pixels.`;
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  if (long > longestSide) throw new Refusal(`${size} Use one of no more than ${formatCount(longestSide)} a side.`);
  if (long > short * longestRatio) throw new Refusal(`${size} That is too thin to show on a page.`);
}

/** Upright, in 8-bit sRGB and without metadata, which PDF readers, Word and browsers all show alike. */
async function redraw(bytes: Uint8Array, use: Use, { isStrict }: { isStrict: boolean }): Promise<Picture> {
  const [given, { drawnSide, quality }] = [pictureType(bytes, use), USES[use]];
  const type = use === "logo" ? given : "jpeg";
  const { default: sharp } = await import("sharp");
  try {
    // Only the header is read for the size, so a vast picture is refused before it takes any memory.
    if (isStrict) checkSize((await sharp(bytes, { limitInputPixels: false }).metadata()).autoOrient, use);
    const image = sharp(bytes, { autoOrient: true, failOn: isStrict ? "warning" : "none" })
      .resize(drawnSide, drawnSide, { fit: "inside", withoutEnlargement: true })
      .toColorspace("srgb");
    const encoded =
      type === "png"
        ? image.png()
        : image.flatten({ background: "white" }).jpeg({ quality, chromaSubsampling: "4:4:4" });
    const { data, info } = await encoded.toBuffer({ resolveWithObject: true });
    return { type, bytes: data, width: info.width, height: info.height };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`The ${use} is a damaged ${given.toUpperCase()} picture. Open it and save a fresh copy.`);
  }
}

/** What to store for an uploaded file. Refuses anything that a writer could not print. A photograph becomes a JPEG. */
export async function acceptPicture(bytes: Uint8Array, use: Use): Promise<Picture> {
  const { megabytes } = USES[use];
  if (bytes.length === 0) throw new Refusal(`The ${use}’s file is empty.`);
  if (bytes.length > megabytes * 1024 * 1024)
    throw new Refusal(`The ${use} is over ${megabytes} MB. Save a smaller copy of it.`);
  return redraw(bytes, use, { isStrict: true });
}

export async function acceptLogo(bytes: Uint8Array): Promise<Buffer> {
  return (await acceptPicture(bytes, "logo")).bytes;
}

/** A stored logo, for a writer. Earlier releases stored the file as it came, so a flaw in it must not stop the report. */
export function coverLogo(stored: Uint8Array): Promise<Picture> {
  return redraw(stored, "logo", { isStrict: false });
}
