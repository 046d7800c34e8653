import { expect, test } from "vitest";
import { Choice, Random, Trickle } from "./random";

test.each([0.3, 12, 400])("Poisson counts with mean %d have that mean and that variance", (mean) => {
  const random = new Random(1, "test");
  const counts = Array.from({ length: 20_000 }, () => random.poisson(mean));
  const average = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  expect(average(counts) / mean).toBeCloseTo(1, 1);
  expect(average(counts.map((count) => (count - mean) ** 2)) / mean).toBeCloseTo(1, 1);
});

test("a choice follows its weights and never draws a weight of zero", () => {
  const random = new Random(1, "test");
  const choice = new Choice([
    ["never", 0],
    ["often", 3],
    ["seldom", 1],
  ]);
  const drawn = Array.from({ length: 4000 }, () => choice.draw(random));
  expect(drawn).not.toContain("never");
  expect(drawn.filter((item) => item === "often").length / drawn.length).toBeCloseTo(0.75, 1);
});

test("a trickle stays within one of its expected total", () => {
  const trickle = new Trickle(new Random(1, "test"));
  let total = 0;
  for (let step = 1; step <= 500; step++) {
    total += trickle.step(0.3);
    expect(Math.abs(total - step * 0.3)).toBeLessThan(1);
  }
});
