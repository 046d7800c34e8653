import { expect, test } from "vitest";
import { dbaseOf, parquetOf, tableIn } from "@/test/made-up-containers";
import type { Content } from "@/test/stores";
import { sampleTable, wholeSampleOf } from "./sample";

const ROWS = 40_000;
const PADDING = "x".repeat(200);
/** Most of the file is inside quotes, in lines that look like rows. */
const NARRATIVES = [`\n${'-1,""said"",c\n'.repeat(16)}`, `${"-1,b,c\n".repeat(30)}end`, `a,${PADDING},`];
const text = (numbers: string[], row: (number: string) => string) =>
  ["number,notes,type", ...numbers.map(row), ""].join("\r\n");
const plain = (numbers: string[]) => text(numbers, (number) => `${number},"a, ${PADDING}",111`);

test.each<[string, (numbers: string[]) => Content | Promise<Content>]>([
  ["text", plain],
  ["text with old Mac line ends", (numbers) => plain(numbers).replaceAll("\n", "")],
  ["UTF-16", (numbers) => Buffer.from(`\uFEFF${plain(numbers)}`, "utf16le")],
  ["text with quoted line breaks", (all) => text(all, (number) => `${number},"${NARRATIVES[Number(number) % 3]}",111`)],
  [
    "text with subtotals",
    (all) => text(all, (number) => `${number},${PADDING},111${number.endsWith("7") ? `\r\nTotal,${number}` : ""}`),
  ],
  [
    "dBase",
    (numbers) =>
      dbaseOf(
        ["NUMBER", "NOTES", "TYPE"],
        numbers.map((number) => [number, PADDING, "111"]),
      ),
  ],
  [
    "JSON",
    (numbers) => JSON.stringify(numbers.map((number) => ({ a_number: number, date: "2024-03-14", type: "111" }))),
  ],
  [
    "Parquet",
    ([first]) =>
      parquetOf(
        `select range as number, 'b' as notes, 111 as type from range(${ROWS}) order by 1 ${first === "0" ? "asc" : "desc"}`,
        "row_group_size 4096",
      ),
  ],
])("a large file of %s gives the same sound rows from all over, in either order", async (_, contentOf) => {
  const numbers = Array.from({ length: ROWS }, (_, index) => String(index));
  const drawnFrom = async (order: string[]) => {
    const { rows } = await wholeSampleOf(await sampleTable(await tableIn(await contentOf(order))));
    expect(rows.filter(({ cells }) => cells.length !== 3 || cells[2] !== "111")).toEqual([]);
    return rows.map(({ cells }) => Number(cells[0]));
  };
  const found = await drawnFrom(numbers);
  expect((await drawnFrom(numbers.toReversed())).toReversed()).toEqual(found);
  for (const quarter of [0, 1, 2, 3])
    expect(found.filter((number) => Math.floor((4 * number) / ROWS) === quarter).length).toBeGreaterThan(180);
});
