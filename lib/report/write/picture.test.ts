import { unzipSync } from "fflate";
import sharp from "sharp";
import { extractImages, getDocumentProxy } from "unpdf";
import { expect, test } from "vitest";
import { Refusal } from "@/lib/text/refusal";
import { madeUpPng, madeUpReport } from "@/test/made-up-report";
import { REPORT_FORMS } from "./forms";
import { acceptLogo, coverLogo } from "./picture";

const PNG = madeUpPng(30, 20);

/** 48 by 32 pixels: white, with a black top left quarter. */
function marked() {
  const pixels = Uint8Array.from({ length: 48 * 32 }, (_, at) => (at % 48 < 24 && at < 48 * 16 ? 0 : 255));
  return sharp(pixels, { raw: { width: 48, height: 32, channels: 1 } });
}

/** The picture's size and its dark quarters, by its pixels alone, as a reader that ignores EXIF would show it. */
async function look(image: sharp.Sharp) {
  const { data, info } = await image
    .flatten({ background: "white" })
    .grayscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const dark = ["top left", "top right", "bottom left", "bottom right"].filter(
    (_, at) => data[(at < 2 ? 1 : 3) * (height / 4) * width + (at % 2 === 0 ? 1 : 3) * (width / 4)] < 100,
  );
  return `${width} by ${height}, ${dark.join()}`;
}

async function looksOnCovers(logo: Uint8Array) {
  const report = madeUpReport({ logo, sections: [] });
  const pdf = await getDocumentProxy(new Uint8Array(await REPORT_FORMS.pdf.write(report)), { verbosity: 0 });
  const [{ data, width, height, channels }] = await extractImages(pdf, 1);
  const parts = Object.entries(unzipSync(await REPORT_FORMS.docx.write(report)));
  const inWord = parts.find(([name]) => /^word\/media\/.+\.(png|jpg)$/.test(name))?.[1];
  return [await look(sharp(data, { raw: { width, height, channels } })), await look(sharp(inWord))];
}

test.each([
  [1, "48 by 32, top left"],
  [2, "48 by 32, top right"],
  [3, "48 by 32, bottom right"],
  [4, "48 by 32, bottom left"],
  [5, "32 by 48, top left"],
  [6, "32 by 48, top right"],
  [7, "32 by 48, bottom right"],
  [8, "32 by 48, bottom left"],
])(
  "a photograph with EXIF orientation %i is upright when stored, in the PDF and in Word",
  async (orientation, upright) => {
    const stored = await acceptLogo(await marked().withMetadata({ orientation }).jpeg().toBuffer());
    expect((await sharp(stored).metadata()).exif).toBeUndefined();
    expect([await look(sharp(stored)), ...(await looksOnCovers(stored))]).toEqual([upright, upright, upright]);
  },
);

test.each([
  ["a PNG with a palette", () => marked().png({ palette: true, colors: 2 })],
  ["an interlaced PNG of 16 bits", () => marked().toColorspace("rgb16").png({ progressive: true })],
  ["a PNG whose white is transparent", () => marked().toColorspace("srgb").unflatten().png()],
  ["a progressive JPEG", () => marked().jpeg({ progressive: true })],
  ["a CMYK JPEG", () => marked().toColorspace("cmyk").jpeg()],
])("%s, stored as it came, reaches both covers", async (_, picture) => {
  expect(await looksOnCovers(await picture().toBuffer())).toEqual(["48 by 32, top left", "48 by 32, top left"]);
});

test("a JPEG with some pixels missing is refused as an upload, and still drawn once stored", async () => {
  const whole = await marked().jpeg().toBuffer();
  const flawed = Buffer.concat([whole.subarray(0, -12), whole.subarray(-2)]);
  await expect(acceptLogo(flawed)).rejects.toThrow("damaged JPEG");
  expect(await coverLogo(flawed)).toMatchObject({ width: 48, height: 32 });
});

test("a large picture is stored at the size that print needs", async () => {
  const stored = await acceptLogo(await marked().resize(4800, 3200).png().toBuffer());
  expect(await look(sharp(stored))).toBe("1200 by 800, top left");
});

test.each([
  ["an empty file", new Uint8Array(), /empty/],
  ["an SVG", Buffer.from("<svg/>"), /not a PNG or a JPEG/],
  ["a file over 2 MB", Buffer.concat([PNG, Buffer.alloc(2 * 1024 * 1024)]), /over 2 MB/],
  ["a vast picture", madeUpPng(60_000, 60_000, new Uint8Array(9)), /60,000 by 60,000 pixels/],
  ["a sliver", madeUpPng(400, 2), /too thin/],
  ["a PNG with no width", madeUpPng(0, 4), /damaged PNG/],
  ["a PNG with too few pixels", madeUpPng(4, 4, new Uint8Array(19)), /damaged PNG/],
  ["a PNG with an unknown row filter", madeUpPng(4, 4, new Uint8Array(20).fill(9)), /damaged PNG/],
])("%s is refused with the cause", async (_, bytes, cause) => {
  await expect(acceptLogo(bytes)).rejects.toThrow(cause);
});

test("a picture that is cut short, or a PNG with a byte changed, is refused unless every pixel survives", async () => {
  const jpeg = await marked().jpeg().toBuffer();
  for (const whole of [PNG, jpeg]) {
    const expected = await acceptLogo(whole);
    const cut = Array.from(whole, (_, length) => whole.subarray(0, length));
    const changed =
      whole === PNG ? Array.from(PNG, (byte, place) => PNG.map((each, at) => (at === place ? byte ^ 0x40 : each))) : [];
    for (const bytes of [...cut, ...changed]) {
      const outcome = await acceptLogo(bytes).catch((error: unknown) => error);
      if (!(outcome instanceof Refusal)) expect(outcome).toEqual(expected);
    }
  }
});
