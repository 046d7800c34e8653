import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { cellsIn, deflate64Of } from "@/test/made-up-containers";
import { csv, storeWith } from "@/test/stores";

const lines = Array.from({ length: 2000 }, (_, index) => `${10_000 + index},2024-03-14 10:00,111`);
const [distance, length] = [2000, 500].map((count) => count * (lines[0].length + 1));
const zip = () => deflate64Of(Buffer.from(csv("Incident Number,Alarm Time,Incident Type", ...lines)), distance, length);

test("a ZIP with Deflate64's long and far matches is unpacked, inside another too", async () => {
  expect((await cellsIn(zip())).cells.slice(1, 2501).map((cells) => cells.join())).toEqual([
    ...lines,
    ...lines.slice(0, 500),
  ]);
  expect((await storeWith(zipSync({ "inner.zip": zip() }))).result).toMatchObject({ rows: 2500, added: 2000 });
});

test.each<[string, (bytes: Buffer, listing: number) => unknown]>([
  ["checksum is wrong", (bytes, listing) => [14, listing + 16].map((at) => bytes.writeUInt32LE(1, at))],
  ["is damaged", (bytes) => bytes.fill(0xff, 39, 60)],
  ["is damaged", (bytes, listing) => [22, listing + 24].map((at) => bytes.writeUInt32LE(100, at))],
])("a damaged one is refused: %s (%#)", async (message, damage) => {
  const bytes = zip();
  damage(bytes, bytes.lastIndexOf("PK\x01\x02", undefined, "latin1"));
  await expect(storeWith(bytes)).rejects.toThrow(message);
});
