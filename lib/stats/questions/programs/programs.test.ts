import { expect, test } from "vitest";
import { shareSaidToWork } from "@/bench/inference/program-trials";
import { addProgram } from "@/db/programs";
import { daily, everyFewDays } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { programs } from "./programs";
import { targetParameters } from "./target";
import { programSentence } from "./words";

/** Fires a year up to 2025, in district A and in B. */
async function judged(target: number[], rest: number[], start = "2025-01-01", unplaced: number[] = []) {
  const first = 2026 - target.length;
  const fires = (counts: number[], district: string) =>
    counts.flatMap((count, at) => everyFewDays(`${first + at}-01-01`, 364 / count, count, `111,${district}`));
  const { store } = await storeWith(
    csv(
      "Date,Incident Type,District",
      ...daily(`${first}-01-01`, "2025-12-31", 1, "321,B"),
      ...fires(target, "A"),
      ...fires(rest, "B"),
      ...fires(unplaced, ""),
    ),
  );
  addProgram(store, { name: "Visits", start, target: targetParameters({ district: ["A"] }) });
  return { store, ...programs(store).rows[0] };
}

test.each([
  ["a fall in the target alone", [100, 100, 40], [200, 200, 200], "worked"],
  ["a fall everywhere", [100, 100, 50], [200, 200, 100], "unclear"],
  ["a return from one bad year", [40, 100, 40], [200, 200, 200], "unclear"],
  ["a fall with no earlier year to go by", [100, 40], [200, 200], "unproven"],
  ["a rise", [40, 40, 100], [200, 200, 200], "rose"],
  ["a handful of fires", [5, 5, 1], [200, 200, 200], "too-few"],
  ["no records from before", [50], [200], "no-before"],
])("%s", async (_, target, rest, verdict) => {
  expect((await judged(target, rest)).verdict).toBe(verdict);
});

test("fires that lose their district are no rise in the rest of the town", async () => {
  expect((await judged([100, 100, 50], [200, 200, 100], "2025-01-01", [1, 1, 150])).verdict).toBe("unclear");
});

test("the sentence gives both counts and a range", async () => {
  expect(programSentence(await judged([100, 100, 40], [200, 200, 200]))).toMatch(
    /from 100 to 40, and the rest of the town from 200 to 200.*60% fewer calls \(likely \d+% to \d+% fewer\)/,
  );
});

test("under 180 days is too early, and a name is used once", async () => {
  const { store, verdict } = await judged([100, 100, 40], [200, 200, 200], "2025-09-01");
  expect(verdict).toBe("too-early");
  expect(() => addProgram(store, { name: " visits", start: "2025-01-01", target: {} })).toThrow("already");
});

test("a target picked for its bad year is seldom said to have worked, and a real halving mostly is", () => {
  const trial = { pick: "worst last year", years: 2, swing: 0 } as const;
  expect(shareSaidToWork(1, 300, { ...trial, effect: 1 })).toBeLessThanOrEqual(0.1);
  expect(shareSaidToWork(1, 300, { ...trial, effect: 0.5 })).toBeGreaterThan(0.5);
});
