import fc from "fast-check";
import { expect, test } from "vitest";
import { listedSeconds, rankSeconds } from "./ranked-seconds";

const seconds = fc.oneof(fc.integer({ min: 0, max: 40 }), fc.integer({ min: 0, max: 5000 }), fc.constant(1e9));

function partlyTallied(part) {
  const tally = new Int32Array(30).map((_, seconds) => part.filter((each) => each === seconds).length);
  return { count: part.length, listed: new Int32Array(part.filter((each) => each >= tally.length)), tally };
}

test("percentiles and counts below a limit equal those of the sorted times", () => {
  fc.assert(
    fc.property(fc.array(fc.array(seconds, { size: "medium" })), seconds, (parts, limit) => {
      const sorted = parts.flat().sort((left, right) => left - right);
      const [percents, limits] = [
        [50, 90, 100],
        [0, limit, 16 * sorted.length, Infinity],
      ];
      expect(
        rankSeconds(
          parts.map((part) => (part.length % 2 ? listedSeconds(part) : partlyTallied(part))),
          percents,
          limits,
        ),
      ).toEqual({
        count: sorted.length,
        percentiles: percents.map((percent) => sorted[Math.ceil((percent * sorted.length) / 100) - 1] ?? null),
        below: limits.map((below) => sorted.filter((each) => each < below).length),
      });
    }),
    { seed: 19, numRuns: 200 },
  );
});
