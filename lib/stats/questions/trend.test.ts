import { expect, test } from "vitest";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { changesBy, likeSpansOf } from "../query/comparison";
import { coverageOf } from "../query/coverage";
import { openingSpan } from "../query/relative-dates";
import { monthlyCalls, rollingYear, trend, trendFrame } from "./trend";

async function covered(...rows: string[][]) {
  const { store } = await storeWith(csv("Date,Incident Type", ...rows.flat()));
  return { store, coverage: coverageOf(store) };
}

test("a hole is a gap and not a zero, and part and thin months are marked", async () => {
  const { store, coverage } = await covered(
    daily("2020-01-01", "2020-03-31", 20),
    daily("2020-04-01", "2020-05-01", 10),
    daily("2020-08-01", "2020-08-03", 20),
  );
  const { rows } = trend(store, trendFrame(store, coverage, {}), {}, "month");
  expect(rows.map(({ state, calls }) => `${state} ${calls}`)).toEqual([
    "whole 620",
    "whole 580",
    "whole 620",
    "thin 300",
    "part 10",
    "gap null",
    "gap null",
    "part 60",
  ]);
  expect(openingSpan(coverage)).toEqual({ from: "2020-01-01", to: "2020-08-03" });
});

test("a month with records but none under the filter is a zero", async () => {
  const { store, coverage } = await covered(daily("2020-01-01", "2020-02-29", 2), ["2020-01-05,111"]);
  expect(
    trend(store, trendFrame(store, coverage, {}), { series: ["100"] }, "month").rows.map(({ calls }) => calls),
  ).toEqual([1, 0]);
});

test("a quiet department's empty weeks are no hole", async () => {
  const { coverage } = await covered(
    ["01-20", "02-11", "04-28", "05-02", "07-19", "08-30", "10-01", "12-09"].map((day) => `2020-${day},111`),
  );
  expect(coverage.spans).toEqual([{ from: "2020-01-01", to: "2020-12-31" }]);
});

test("a fiscal year is named for the year in which it ends", async () => {
  const { store, coverage } = await covered(daily("2020-07-01", "2021-09-30", 1));
  expect(trend(store, trendFrame(store, coverage, {}, 7), {}, "year").rows).toMatchObject([
    { label: "FY 2021", calls: 365, state: "whole" },
    { label: "FY 2022", calls: 92, state: "part" },
  ]);
});

test("a rolling year starts with the twelfth whole month", async () => {
  const { store, coverage } = await covered(daily("2021-01-01", "2022-02-10", 1));
  expect(
    rollingYear(trendFrame(store, coverage, {}), monthlyCalls(store, {})).map(({ key, calls }) => [key, calls]),
  ).toEqual([
    ["2021-12", 365],
    ["2022-01", 365],
  ]);
});

test("a comparison leaves out of both years the days that either lacks", async () => {
  const { store, coverage } = await covered(daily("2021-01-01", "2021-02-28", 3), daily("2021-04-01", "2022-06-10", 3));
  const spans = likeSpansOf(coverage, { year: ["2022"] });
  expect(spans?.before).toEqual([
    { from: "2021-01-01", to: "2021-02-28" },
    { from: "2021-04-01", to: "2021-06-10" },
  ]);
  expect(spans && changesBy(store, { year: ["2022"] }, spans).get("")).toMatchObject({
    now: { calls: 390 },
    change: 0,
    isBeyondChance: false,
  });
  expect(likeSpansOf(coverage, { year: ["2021"] })).toBeNull();
});
