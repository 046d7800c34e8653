import { expect, test } from "vitest";
import { Refusal } from "@/lib/text/refusal";
import { madeUpPng, madeUpReport } from "@/test/made-up-report";
import { REPORT_FORMS } from "./forms";
import { readLogo } from "./logo";

/** 16 by 8 pixels of red. */
const JPEG = Buffer.from(
  "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAFA3PEY8MlBGQUZaVVBfeMiCeG5uePWvuZHI////////////////////////////////" +
    "////////////////////2wBDAVVaWnhpeOuCguv/////////////////////////////////////////////////////////////" +
    "////////////wAARCAAIABADASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAP/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/8QA" +
    "FQEBAQAAAAAAAAAAAAAAAAAAAwT/xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oADAMBAAIRAxEAPwCQA1j/2Q==",
  "base64",
);
const PNG = madeUpPng(30, 20);

function withOrientation(orientation: number) {
  const exif = `ffe100224578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`;
  return Buffer.concat([JPEG.subarray(0, 2), Buffer.from(exif, "hex"), JPEG.subarray(2)]);
}

test("a PNG and a JPEG are known by their content, with their sizes", () => {
  expect(readLogo(PNG)).toMatchObject({ type: "png", width: 30, height: 20 });
  expect(readLogo(JPEG)).toMatchObject({ type: "jpeg", width: 16, height: 8 });
  expect(readLogo(withOrientation(1)).type).toBe("jpeg");
});

test.each([
  ["an empty file", new Uint8Array(), /empty/],
  ["an SVG", Buffer.from("<svg/>"), /not a PNG or a JPEG/],
  ["a file over 2 MB", Buffer.concat([PNG, Buffer.alloc(2 * 1024 * 1024)]), /over 2 MB/],
  ["a vast picture", madeUpPng(60_000, 60_000, new Uint8Array(9)), /60,000 by 60,000 pixels/],
  ["a sliver", madeUpPng(400, 2), /too thin/],
  ["a PNG with no width", madeUpPng(0, 4), /damaged PNG/],
  ["a PNG with too few pixels", madeUpPng(4, 4, new Uint8Array(19)), /damaged PNG/],
  ["a PNG with too many pixels", madeUpPng(4, 4, new Uint8Array(21)), /damaged PNG/],
  ["a PNG with an unknown row filter", madeUpPng(4, 4, new Uint8Array(20).fill(9)), /damaged PNG/],
  ["a JPEG stored on its side", withOrientation(6), /turned or mirrored/],
])("%s is refused with the cause", (_, bytes, cause) => {
  expect(() => readLogo(bytes)).toThrow(cause);
});

test("a picture cut short anywhere is refused", () => {
  for (const bytes of [PNG, JPEG]) {
    for (let length = 0; length < bytes.length; length += 1)
      expect(() => readLogo(bytes.subarray(0, length))).toThrow(Refusal);
  }
});

test("a PNG with any byte changed is refused", () => {
  for (let place = 0; place < PNG.length; place += 1) {
    expect(() => readLogo(Uint8Array.from(PNG, (byte, index) => (index === place ? byte ^ 0x40 : byte)))).toThrow(
      Refusal,
    );
  }
});

test("either kind of logo reaches the PDF and the Word file", async () => {
  for (const [bytes, ending] of [
    [PNG, "png"],
    [JPEG, "jpg"],
  ] as const) {
    const report = madeUpReport({ logo: readLogo(bytes), sections: [] });
    expect(Buffer.from(await REPORT_FORMS.pdf.write(report)).includes("/Subtype /Image")).toBe(true);
    expect(Buffer.from(await REPORT_FORMS.docx.write(report)).toString("latin1")).toMatch(
      new RegExp(`word/media/\\w+\\.${ending}`),
    );
  }
});
