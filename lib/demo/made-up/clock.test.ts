import { expect, test } from "vitest";
import { calendarDay, DAY, HOUR, parseDay, shiftAt, timeWriter } from "./clock";

test("the clocks change on the second Sunday of March and the first of November", () => {
  const year = Array.from({ length: 365 }, (_unused, index) => calendarDay(parseDay("2026-01-01") + index));
  expect(year.filter((date) => date.clockChange).map((date) => date.text)).toEqual(["2026-03-08", "2026-11-01"]);
});

test("a time in the skipped hour is written as three o'clock", () => {
  const write = timeWriter();
  expect(write(parseDay("2026-03-08") * DAY + 2.5 * HOUR)).toBe("2026-03-08 03:00:00");
  expect(write(parseDay("2026-03-12") * DAY + 2.5 * HOUR + 7)).toBe("2026-03-12 02:30:07");
});

test("shifts change at seven and come round every three days", () => {
  const seven = parseDay("2026-01-01") * DAY + 7 * HOUR;
  expect(shiftAt(seven - 1)).not.toBe(shiftAt(seven));
  expect(shiftAt(seven + DAY - 1)).toBe(shiftAt(seven));
  expect(shiftAt(seven + 3 * DAY)).toBe(shiftAt(seven));
});
