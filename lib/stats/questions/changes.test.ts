import { expect, test } from "vitest";
import type { Store } from "@/db/store";
import { madeUpStore } from "@/test/stores";
import { totalOf } from "../query/breakdown";
import { likeSpansOf } from "../query/comparison";
import { coverageOf } from "../query/coverage";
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

test("with no year before, nothing is compared", async () => {
  const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 300 });
  expect(findingsIn(store)).toMatchObject({ isCompared: false, rows: [] });
});
