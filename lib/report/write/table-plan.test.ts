import { expect, test } from "vitest";
import { sum } from "@/lib/text/numbers";
import { madeUpGrid } from "@/test/made-up-report";
import { TEXT_WIDTH } from "./house-style";
import { planTable } from "./table-plan";

const measure = (text: string, size: number) => (text.length * size) / 2;

test("long text takes the room that figures and short text do not need", () => {
  const grid = madeUpGrid({ Term: "text", Loss: "dollars", Definition: "text" }, [
    ["Structure fire", 1_000_000, "word ".repeat(80)],
  ]);
  const { columns, size } = planTable(grid, 9, measure);
  const [term, loss, definition] = columns.map(({ width, padLeft, padRight }) => width - padLeft - padRight);
  expect(size).toBe(9);
  expect(term).toBeCloseTo(measure("Structure fire", 9));
  expect(loss).toBeCloseTo(measure("$1,000,000", 9));
  expect(definition).toBeGreaterThan(TEXT_WIDTH / 2);
  expect(sum(columns.map(({ width }) => width))).toBeCloseTo(TEXT_WIDTH);
});

test("nine wide figures make the type smaller, and none has to wrap", () => {
  const headers = Object.fromEntries([..."ABCDEFGHI"].map((header) => [header, "dollars" as const]));
  const { columns, size } = planTable(madeUpGrid(headers, [Array<number>(9).fill(123_456_789)]), 9, measure);
  expect(size).toBeLessThan(9);
  for (const { width, padLeft, padRight } of columns)
    expect(width - padLeft - padRight).toBeGreaterThanOrEqual(measure("$123,456,789", size));
});

test("a long table keeps three rows together at each end, and a short one is never split", () => {
  const breaks = (length: number) =>
    planTable(
      madeUpGrid(
        { Row: "count" },
        Array.from({ length }, (_, index) => [index + 1]),
        [99],
      ),
      9,
      measure,
    )
      .rows.filter(({ keepsWithNext }) => !keepsWithNext)
      .map(({ cells }) => cells[0]);
  expect(breaks(9)).toEqual(["3", "4", "5", "6", "99"]);
  expect(breaks(7)).toEqual(["99"]);
});
