import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { dbaseOf, parquetOf, tableIn } from "@/test/made-up-containers";
import type { Content } from "@/test/stores";

const ROWS = 40_000;
const numbers = Array.from({ length: ROWS }, (_, index) => String(index));
const PADDING = "x".repeat(200);
/** Most of the file is inside quotes, in lines that look like rows. */
const NARRATIVES = [`\n${'-1,""said"",c\n'.repeat(16)}`, `${"-1,b,c\n".repeat(30)}end`, `a,${PADDING},`];
const text = (row: (number: string) => string) => ["number,notes,type", ...numbers.map(row), ""].join("\r\n");
const quoted = () => text((number) => `${number},"${NARRATIVES[Number(number) % 3]}",111`);

test.each<[string, number, () => Content | Promise<Content>]>([
  ["text with quoted line breaks", ROWS, quoted],
  ["UTF-16", ROWS, () => Buffer.from(`\uFEFF${quoted()}`, "utf16le")],
  [
    "text with short rows",
    ROWS,
    () => text((number) => `${number},${PADDING},111${number.endsWith("7") ? "\r\nTotal,5" : ""}`),
  ],
  [
    "dBase",
    ROWS,
    () =>
      dbaseOf(
        ["NUMBER", "NOTES", "TYPE"],
        numbers.map((number) => [number, PADDING, "111"]),
      ),
  ],
  ["JSON", ROWS, () => JSON.stringify(numbers.map((number) => ({ a: number, b: "2024-03-14", c: "111" })))],
  ["Parquet", 120_000, () => parquetOf("select range, 'b', 111 from range(120000)", "row_group_size 4096")],
])("a large file of %s gives sound rows from all over, in order", async (_, length, content) => {
  const rows = (await (await tableIn(await content())).spread?.(1000)) ?? [];
  const found = rows.map(({ cells }) => Number(cells[0]));
  expect(rows.length / 1000).toBeCloseTo(1, 1);
  expect(rows.filter(({ cells }) => cells.length !== 3 || cells[2] !== "111")).toEqual([]);
  expect(found).toEqual([...new Set(found)].sort((left, right) => left - right));
  expect(rows.every(({ line }, index) => line > (rows[index - 1]?.line ?? 1))).toBe(true);
  for (const quarter of [0, 1, 2, 3])
    expect(found.filter((number) => Math.floor((4 * number) / length) === quarter).length).toBeGreaterThan(200);
});

test("a small or packed file offers none", async () => {
  expect(await tableIn("a,b\n1,2\n")).not.toHaveProperty("spread");
  expect(await tableIn(gzipSync(quoted()))).not.toHaveProperty("spread");
});
