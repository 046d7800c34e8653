import { describe, expect, test } from "vitest";
import type { Store } from "@/db/store";
import { daily } from "@/test/daily-calls";
import { csv, madeUpStore, storeWith } from "@/test/stores";
import { totalOf } from "../query/breakdown";
import { changesBy, isLossComparable, likeSpansOf } from "../query/comparison";
import { coverageOf } from "../query/coverage";
import { forecast } from "./forecast";
import { ranking, rowFilter } from "../figures/ranking";
import { nerisSwitchDay } from "../query/neris-switch";
import { training } from "./training/training";
import { findingFilter, changes } from "./changes";

const YEAR = { from: "2025-01-01", to: "2025-12-31" };
const spansIn = (store: Store) => likeSpansOf(coverageOf(store), YEAR);
const findingsIn = (store: Store) => changes(store, YEAR, spansIn(store));

test.each([undefined, "2025-01-01"])(
  "a planted rise is told in one sentence, which leads to its records (NERIS from %s)",
  async (changeover) => {
    const store = await madeUpStore({ from: "2024-01-01", callsPerYear: 5200, unitRows: false }, changeover);
    const finding = findingsIn(store).rows.find(({ keys }) => keys.type === "113");
    expect(finding?.sentence).toMatch(
      /^Confined cooking fires (in apartments )?rose from \d+ to \d+, more than chance explains\.$/,
    );
    for (const each of findingsIn(store).rows)
      expect(totalOf(store, findingFilter(YEAR, each)).calls, each.sentence).toBe(each.now);
  },
);

test("with no year before, nothing is compared, and a forecast says what it needs", async () => {
  const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 300 });
  expect(findingsIn(store)).toMatchObject({ isCompared: false, rows: [] });
  expect(forecast(store, coverageOf(store), {})).toMatchObject({
    forecast: null,
    note: expect.stringContaining("has 12"),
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

describe("across the change to NERIS", () => {
  const options = { from: "2024-01-01", callsPerYear: 4000, unitRows: false, stories: false };

  test("the same calls in another vocabulary give no finding, and finer codes are not compared", async () => {
    const store = await madeUpStore(options, "2025-01-01");
    const spans = spansIn(store);
    expect([nerisSwitchDay(coverageOf(store)), spans?.break]).toEqual(["2025-01-01", "neris"]);
    expect(findingsIn(store)).toMatchObject({ isCompared: true, rows: [] });
    expect(spans && [...changesBy(store, YEAR, spans, "type").keys()].sort()).toEqual(["113", "114", "412"]);
    expect(
      spans && [...changesBy(store, YEAR, spans, "series")].filter(([, { isTested }]) => isTested).map(([key]) => key),
    ).toEqual(["100"]);
  });

  test("a drill-down lists NERIS values, and no bare unknown", async () => {
    const store = await madeUpStore({ ...options, from: "2025-01-01", callsPerYear: 500 }, "2025-01-01");
    const medical = ranking(store, { series: ["300"] }, "category");
    expect(medical.rows.map(({ key }) => key)).toContain("MEDICAL||INJURY||FALL");
    expect(medical.rows.map(({ key }) => key)).not.toContain("unknown");
    expect(medical.rows.map((row) => totalOf(store, rowFilter({ series: ["300"] }, medical, row)).calls)).toEqual(
      medical.rows.map(({ value }) => value),
    );
  });

  test("each training topic counts the very records that it leads to", async () => {
    const store = await madeUpStore({ ...options, callsPerYear: 800 }, "2025-01-01");
    const { rows } = training(store, coverageOf(store), YEAR);
    expect(rows.find(({ key }) => key === "medical")?.calls).toBeGreaterThan(300);
    expect(rows.map(({ key }) => totalOf(store, { ...YEAR, topic: key }).calls)).toEqual(
      rows.map(({ calls }) => calls),
    );
  });

  test("a loss that NERIS does not carry is not held against the year before", async () => {
    const { store } = await storeWith(
      csv(
        "Date,Incident Type,Property Loss",
        ...daily("2024-01-01", "2025-02-28", 1, "114,500"),
        ...daily("2025-03-01", "2025-12-31", 1, "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE,"),
      ),
    );
    const isComparableUpTo = (to: string) => {
      const spans = likeSpansOf(coverageOf(store), { from: "2025-01-01", to });
      return spans && isLossComparable(store, {}, spans);
    };
    expect(["2025-12-31", "2025-02-28"].map(isComparableUpTo)).toEqual([false, true]);
  });
});
