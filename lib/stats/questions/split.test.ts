// Every call here is made up.
import { expect, test } from "vitest";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { exploration } from "../figures/exploration";
import { readAgainst } from "../query/against";
import { coverageOf } from "../query/coverage";
import { QUESTIONS } from "./table";

const MARCH = { from: "2024-03-01", to: "2024-03-31" };

async function quarter() {
  const rows = [
    ...daily("2024-01-01", "2024-03-31", 1, "321,1"),
    ...daily("2024-01-01", "2024-01-31", 1, "745,2"),
    ...daily("2024-03-01", "2024-03-10", 2, "111,2"),
  ];
  return (await storeWith(csv("Date,Incident Type,Station", ...rows))).store;
}

test("a split divides each row, and other dates keep a row that only they have", async () => {
  const parameters = { ...MARCH, by: "station", split: "series", against: "2024-01-01..2024-01-31" };
  const { json, grid } = QUESTIONS.stats.answer(await quarter(), parameters);
  expect(json).toMatchObject({
    total: { calls: 51, before: { calls: 62 } },
    against: { from: "2024-01-01", to: "2024-01-31", notes: [] },
    rows: [
      { key: "1", calls: 31, before: { calls: 31 }, split: [{ key: "300", calls: 31 }] },
      {
        key: "2",
        calls: 20,
        split: [
          { key: "100", calls: 20, before: { calls: 0 } },
          { key: "700", calls: 0, before: { calls: 31 } },
        ],
      },
    ],
  });
  expect(grid.rows.at(-1)?.cells.slice(0, 4)).toEqual(["Station 2", "False Alarm and False Call", 0, 31]);
});

test("days and weeks are paired by their place, and “previous” is the month before a whole month", async () => {
  const store = await quarter();
  const { json, notes } = QUESTIONS.stats.answer(store, { ...MARCH, by: "day", against: "previous" });
  expect(json.rows).toHaveLength(31);
  expect([0, 28, 29].map((at) => [json.rows[at].key, json.rows[at].calls, json.rows[at].before.calls])).toEqual([
    ["2024-03-01", 3, 1],
    ["2024-03-29", 1, 1],
    ["2024-03-30", 1, 0],
  ]);
  expect(notes.join(" ")).toMatch(/Feb 1, 2024 to Feb 29, 2024.*31 days of one period and 29 of the other/);
  const weeks = QUESTIONS.stats.answer(store, { ...MARCH, by: "week" }).json.rows;
  expect(weeks.slice(0, 2)).toMatchObject([
    { key: "2024-02-26", calls: 9 },
    { key: "2024-03-04", calls: 21 },
  ]);
});

test.each([
  [{ against: "last winter" }, "“against” cannot be “last winter”"],
  [{ against: "2024-02-01..2024-01-01" }, "after its last"],
  [{ split: "station" }, "another dimension"],
  [{ week: "2024-03-05" }, "the date of its Monday"],
])("%o is refused", async (parameters, words) => {
  const store = await quarter();
  expect(() => QUESTIONS.stats.answer(store, { by: "station", ...parameters })).toThrow(words);
});

test("response times are split and compared too", async () => {
  const rows = ["01-10 10:00,2024-01-10 10:04,A", "03-10 10:00,2024-03-10 10:05,A", "03-11 10:00,2024-03-11 10:07,B"];
  const { store } = await storeWith(
    csv("Incident Type,Alarm Time,Arrival Time,Shift", ...rows.map((row) => `321,2024-${row}`)),
  );
  const parameters = {
    ...MARCH,
    by: "series",
    split: "shift",
    against: "2024-01-01..2024-01-31",
    interval: "response",
  };
  expect(QUESTIONS.response.answer(store, parameters).json).toMatchObject({
    total: { count: 2, p90Seconds: 420, before: { p90Seconds: 240 } },
    rows: [
      {
        split: [
          { key: "A", medianSeconds: 300, before: { count: 1 } },
          { key: "B", before: { p90Seconds: null } },
        ],
      },
    ],
  });
});

test("Explore tells a day with no such call from dates with no records", async () => {
  const store = await quarter();
  const [coverage, filter] = [coverageOf(store), { from: "2024-03-09", to: "2024-03-12", series: ["100"] }];
  const answerAgainst = (dates: string) =>
    exploration(store, coverage, filter, "calls", { by: "day", against: readAgainst(dates, coverage, filter) });
  expect(answerAgainst("2023-12-30..2024-01-02").rows.map(({ value, before }) => [value, before])).toEqual([
    [2, null],
    [2, null],
    [0, 0],
    [0, 0],
  ]);
  expect(answerAgainst("year-before").total).toMatchObject({ value: 4, before: null });
});

test("only dimensions that hold data are offered", async () => {
  const names = QUESTIONS.dimensions.answer(await quarter(), {}).json.rows.map(({ key }) => key);
  expect(names).toEqual([
    "kind",
    "subkind",
    "series",
    "category",
    "type",
    "station",
    "month",
    "week",
    "day",
    "weekday",
  ]);
});

test("a trend by day marks a first day that the export cut short", async () => {
  const rows = [...daily("2024-03-06", "2024-03-06", 10), ...daily("2024-03-07", "2024-03-18", 80)];
  const { store } = await storeWith(csv("Date,Incident Type", ...rows));
  const statesBy = (period: string) => QUESTIONS.trend.answer(store, { period }).json.rows.map(({ state }) => state);
  expect(statesBy("day").slice(0, 2)).toEqual(["part", "whole"]);
  expect(statesBy("week")).toEqual(["part", "whole", "part"]);
});
