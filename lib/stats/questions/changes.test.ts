import { expect, test } from "vitest";
import type { Store } from "@/db/store";
import { daily } from "@/test/daily-calls";
import { csv, logWith, madeUpStore } from "@/test/stores";
import { totalOf } from "../query/breakdown";
import { likeSpansOf } from "../query/comparison";
import { coverageOf } from "../query/coverage";
import { findingFilter, changes } from "./changes";

const YEAR = { from: "2025-01-01", to: "2025-12-31" };
const spansIn = (store: Store) => likeSpansOf(coverageOf(store), YEAR);
const findingsIn = (store: Store) => changes(store, YEAR, spansIn(store));

test.each([
  [undefined, "Confined cooking fires"],
  ["2025-01-01", "Structure fires"],
])(
  "a planted rise is told in one sentence, which leads to its records (NERIS from %s)",
  async (changeover, subject) => {
    const store = await madeUpStore({ from: "2024-01-01", callsPerYear: 5200, unitRows: false }, changeover);
    const finding = findingsIn(store).rows.find(({ sentence }) => sentence.startsWith(subject));
    expect(finding?.sentence).toMatch(/ fires (in apartments )?rose from \d+ to \d+, an unusual rise\.$/);
    for (const each of findingsIn(store).rows)
      expect(totalOf(store, findingFilter(YEAR, each)).calls, each.sentence).toBe(each.now);
  },
);

test("a dispatch log's changes are found by kind, and are said to be as dispatched", async () => {
  const log = csv(
    "Date,Dispatch Type",
    ...daily("2024-01-01", "2025-12-31", 9, "ZZ1"),
    ...daily("2024-01-01", "2024-12-31", 1, "ZZ2"),
    ...daily("2025-01-01", "2025-12-31", 2, "ZZ2"),
  );
  const store = await logWith(log, { ZZ1: "medical", ZZ2: "alarm" });
  const [finding] = findingsIn(store).rows;
  expect(finding.sentence).toMatch(/^Calls dispatched as “Alarm” rose from 366 to 730/);
  expect(totalOf(store, findingFilter(YEAR, finding)).calls).toBe(730);
});

test("with no year before, nothing is compared", async () => {
  const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 300 });
  expect(findingsIn(store)).toMatchObject({ isCompared: false, rows: [] });
});
