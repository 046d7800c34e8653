import { expect, test } from "vitest";
import { inDateOrder } from "./file-order";

const ordered = (names: string[]) => inDateOrder(names.map((name) => ({ name }))).map(({ name }) => name);

test.each([
  [["12-31-2025.csv", "01-02-2026.csv"]],
  [["calls_9_30_25.csv", "calls_10_1_25.csv", "calls_1_2_26.csv"]],
  [["30.01.2026.csv", "01.02.2026.csv", "02.02.2026.csv"]],
  [["11-01-2026.csv", "12-01-2026.csv", "01-02-2026.csv"]],
  [["z 20251231.csv", "a 2026-01-02.csv", "m 2026_1_10.csv"]],
  [["12312025.csv", "01022026.csv", "1032026.csv"]],
  [["123025.csv", "123125.csv", "010226.csv"]],
  [["251230.csv", "251231.csv", "260101.csv"]],
  [["Dec 31, 2025.csv", "January 2nd 2026.csv", "3 Feb 2026.csv", "01APR26.csv"]],
  [["December 2025.xlsx", "Feb2026.xlsx", "2026-03.xlsx", "04-2026.xlsx"]],
  [["b 2024.csv", "a 2025.csv"]],
  [["b 2026-01-02 9.30 AM.csv", "a 2026-01-02 1.15 PM.csv", "20260102T180000.csv"]],
  [["Station 12 01-05-2026.csv", "Station 3 01-06-2026.csv"]],
  [["2025-06-01 to 2025-06-30.csv", "2025-01-01 to 2025-12-31.csv"]],
  [["2026.zip › 12-31-2025.csv", "2026.zip › 01-02-2026.csv"]],
])("%j are put in this order", (names) => {
  expect(ordered(names.toReversed())).toEqual(names);
});

test("files with no date keep their places", () => {
  expect(ordered(["b.csv", "2026-01-02.csv", "a.csv", "2025-01-02.csv"])).toEqual([
    "b.csv",
    "2025-01-02.csv",
    "a.csv",
    "2026-01-02.csv",
  ]);
});
