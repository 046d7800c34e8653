import { describe, expect, test } from "vitest";
import type { Store } from "@/db/store";
import { daily } from "@/test/daily-calls";
import { csv, madeUpStore, storeWith } from "@/test/stores";
import { totalOf } from "./breakdown";
import { changesBy, comparisonNote, isLossComparable, likeSpansOf } from "./comparison";
import { coverageOf } from "./coverage";
import { ranking, rowFilter } from "../figures/ranking";
import { nerisSwitchDay } from "./neris-switch";
import { training } from "../questions/training/training";
import { changes } from "../questions/changes";

const YEAR = { from: "2025-01-01", to: "2025-12-31" };
const spansIn = (store: Store) => likeSpansOf(coverageOf(store), YEAR);

describe("across the change to NERIS", () => {
  const options = { from: "2024-01-01", callsPerYear: 4000, unitRows: false, stories: false };

  test("the same calls in another vocabulary give no finding, and finer codes are not compared", async () => {
    const store = await madeUpStore(options, "2025-01-01");
    const spans = spansIn(store);
    expect([nerisSwitchDay(coverageOf(store)), spans?.break]).toEqual(["2025-01-01", "neris"]);
    expect(changes(store, YEAR, spans)).toMatchObject({ isCompared: true, rows: [] });
    const testsBy = (by: "type" | "kind") =>
      Object.fromEntries(
        [...((spans && changesBy(store, YEAR, spans, by)) ?? [])].map(([key, { isTested }]) => [key, isTested]),
      );
    expect(testsBy("type")).toEqual({ 113: false, 114: true, 412: true });
    expect(testsBy("kind")).toMatchObject({
      "structure-fire": true,
      "vehicle-fire": true,
      medical: false,
      alarm: false,
    });
    expect(comparisonNote(spans, { type: ["113"] })).toContain("other appliances");
    expect(
      spans && [...changesBy(store, YEAR, spans, "series")].filter(([, { isTested }]) => isTested).map(([key]) => key),
    ).toEqual(["100"]);
  });

  test("a drill-down lists NERIS values, and no bare unknown", async () => {
    const store = await madeUpStore({ ...options, from: "2025-01-01", callsPerYear: 500 }, "2025-01-01");
    const medical = ranking(store, { category: ["32"] }, "type");
    expect(medical.rows.map(({ key }) => key)).toContain("MEDICAL||INJURY||FALL");
    expect(medical.rows.map(({ key }) => key)).not.toContain("unknown");
    expect(medical.rows.map((row) => totalOf(store, rowFilter({ category: ["32"] }, medical, row)).calls)).toEqual(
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
