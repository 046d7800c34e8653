import { expect, test } from "vitest";
import { daily } from "@/test/daily-calls";
import { csv, madeUpStore, storeWith } from "@/test/stores";
import { coverageOf } from "../query/coverage";
import { forecast } from "./forecast";

test("with too few months, a forecast says what it needs", async () => {
  const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 300 });
  expect(forecast(store, coverageOf(store), {})).toMatchObject({
    forecast: null,
    note: expect.stringContaining("have 12"),
  });
});

test("a forecast begins after the last whole month", async () => {
  const store = await madeUpStore({ to: "2025-11-10", callsPerYear: 600 });
  expect(forecast(store, coverageOf(store), {}).forecast?.months[0].month).toBe("2025-11");
});

test("a forecast bridges a week's hole and a lone missing month, and says so", async () => {
  const spells = [
    ["2022-01-01", "2023-03-09"],
    ["2023-03-20", "2024-06-30"],
    ["2024-08-01", "2024-12-31"],
  ];
  const { store } = await storeWith(csv("Date,Incident Type", ...spells.flatMap(([from, to]) => daily(from, to, 2))));
  const { history, note } = forecast(store, coverageOf(store), {});
  expect(history.filter(({ key }) => ["2023-03", "2024-07"].includes(key)).map(({ calls }) => calls)).toEqual([62, 62]);
  expect([history.length, note]).toEqual([36, expect.stringContaining("2 months with missing days")]);
});

test("leaving the earliest years unread changes no figure, and the caption names the years used", async () => {
  const store = await madeUpStore({ from: "2017-01-01", to: "2025-12-31", callsPerYear: 300 });
  const [whole, brief] = [false, true].map((isBrief) => forecast(store, coverageOf(store), {}, isBrief));
  expect(whole.forecast?.total.calls).toBeGreaterThan(200);
  expect(brief.forecast).toEqual(whole.forecast);
  expect([whole.history.length, brief.history.length]).toEqual([108, 72]);
  expect(brief.caption).toContain("2020");
});
