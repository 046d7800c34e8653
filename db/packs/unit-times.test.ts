import fc from "fast-check";
import { expect, test } from "vitest";
import { wallText } from "@/lib/text/clock";
import { unitTimesIn } from "./unit-times";

const wall = fc.option(fc.integer({ min: 0, max: 2e9 }));
const response = fc.record({
  unit: fc.oneof(fc.constantFrom("E1", "", "E1, M2", 'The "Beast"', "a\\", '},{"unit":"'), fc.string()),
  dispatched: wall,
  enRoute: wall,
  arrived: wall,
  cleared: wall,
  crew: fc.option(fc.oneof(fc.nat(99), fc.constant(2.5))),
});

test("a stored list gives back its units' times and crews, however it is written", () => {
  fc.assert(
    fc.property(fc.array(response), fc.boolean(), fc.boolean(), (responses, hasMode, isReversed) => {
      const stored = responses.map(({ unit, crew, ...times }) => {
        const entries = [
          ["unit", unit],
          ...Object.entries(times).map(([key, time]) => [key, time === null ? null : wallText(time)]),
          ["crew", crew ?? undefined],
          ["mode", hasMode ? "non-emergent" : undefined],
        ];
        return Object.fromEntries(isReversed ? entries.reverse() : entries);
      });
      expect(unitTimesIn(JSON.stringify(stored))).toEqual(responses);
    }),
    { seed: 19, numRuns: 300 },
  );
  expect(unitTimesIn("")).toEqual([]);
});
