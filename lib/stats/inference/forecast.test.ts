import { expect, test } from "vitest";
import { cyclic, Random } from "@/lib/demo/made-up/random";
import { shiftMonth } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { forecastMonths } from "./forecast";

const SEASON = [80, 75, 90, 100, 115, 130, 140, 125, 105, 90, 75, 75];

function monthsOf(length: number, callsIn: (index: number) => number) {
  return Array.from({ length }, (_, index) => ({ month: shiftMonth("2020-01", index), calls: callsIn(index) }));
}

function forecastOf(length: number, callsIn: (index: number) => number) {
  const forecast = forecastMonths(monthsOf(length, callsIn));
  if (!forecast) throw new Error("No forecast");
  return forecast;
}

test("a forecast needs 24 months, and covers the twelve after the last", () => {
  expect(forecastMonths(monthsOf(23, () => 50))).toBeNull();
  expect(forecastOf(24, () => 50).months).toHaveLength(12);
  const { months } = forecastOf(29, () => 50);
  expect([months[0]?.month, months.at(-1)?.month]).toEqual(["2022-06", "2023-05"]);
});

test("years that repeat exactly are forecast as the same as last year", () => {
  const { method, months, errors } = forecastOf(30, (index) => cyclic(SEASON, index));
  expect(method).toBe("same as last year");
  expect(errors.sameAsLastYear).toBe(0);
  expect(months.map(({ calls }) => calls)).toEqual([...SEASON.slice(6), ...SEASON.slice(0, 6)]);
});

test("steady growth is carried on, with its season", () => {
  const rateIn = (index: number) => 10 * cyclic(SEASON, index) * 1.08 ** (index / 12);
  const { method, months, total } = forecastOf(48, (index) => Math.round(rateIn(index)));
  expect(method).toBe("seasonal");
  expect(total.calls / sum(months.map((_, index) => rateIn(48 + index)))).toBeCloseTo(1, 1);
  expect(months.toSorted((left, right) => right.calls - left.calls)[0]?.month).toBe("2024-07");
});

test("neither method sees the year on which its error is measured", () => {
  const { errors } = forecastOf(36, (index) => (index < 24 ? 100 : 200));
  expect(errors.sameAsLastYear).toBe(100);
  expect(errors.seasonal).toBeGreaterThan(95);
});

test.for([0, 0.3, 4, 40_000])("at %d calls a month, bands are whole, never negative, and hold their figure", (rate) => {
  const random = new Random(1, "sizes");
  const { months, total } = forecastOf(40, () => random.poisson(rate));
  expect(sum(months.map(({ calls }) => calls))).toBe(total.calls);
  for (const { low, calls, high } of [...months, total]) {
    expect([low, calls, high].every(Number.isInteger) && 0 <= low && low <= calls && calls <= high).toBe(true);
  }
});

test("about four months in five fall inside the band", () => {
  const random = new Random(1, "coverage");
  const callsIn = (index: number) => random.poisson(cyclic(SEASON, index) * random.logNormal(1, 0.1));
  const inside = Array.from({ length: 40 }, () => forecastOf(36, callsIn)).flatMap(({ months }) =>
    months.map(({ low, high }, index) => {
      const calls = callsIn(index);
      return Number(low <= calls && calls <= high);
    }),
  );
  expect(sum(inside) / inside.length).toBeGreaterThan(0.73);
  expect(sum(inside) / inside.length).toBeLessThan(0.88);
});
