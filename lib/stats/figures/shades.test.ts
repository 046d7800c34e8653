import { expect, test } from "vitest";
import { areaShades, opacityOf, squareShades } from "./shades";

test("areas are shaded in round steps, and whole counts never in fractions", () => {
  expect(areaShades(93, true).map(({ least }) => least)).toEqual([0, 20, 40, 60, 80]);
  expect(areaShades(2, true).map(({ least }) => least)).toEqual([0, 1, 2]);
});

test("the busiest square is darkest, and an empty one is clear", () => {
  const shades = squareShades(32);
  expect([0, 1, 32].map((calls) => opacityOf(shades, calls))).toEqual([0, 0.14, 0.88]);
});
