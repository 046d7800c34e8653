import { expect, test } from "vitest";
import { checkStore } from "@/db/check";
import type { Store } from "@/db/store";
import { stats } from "@/lib/stats/questions/stats";
import { contentsOf, csv, importInto, storeWith } from "@/test/stores";
import { undoImport } from "../history/undo";

const file = (month: number, ...keys: string[]) =>
  csv(
    "Incident Number,Alarm Time,Incident Type,Station,District",
    ...keys.map((key, at) => `25-${month}${at},2025-0${month}-01 10:0${at},111,${key},${key}`),
  );
const keysIn = (store: Store) =>
  (["station", "district"] as const).map((by) =>
    stats(store, {}, by)
      .rows.map(({ key, calls }) => `${key}: ${calls}`)
      .sort(),
  );
const both = (...keys: string[]) => [keys, keys];

test("04 and 4 are one key in one file, and other keys stay as written", async () => {
  const { store } = await storeWith(file(1, "04", "4", "05", "B01", "B1", "40", "1.04", "1.4"));
  expect(keysIn(store)).toEqual(both("05: 1", "1.04: 1", "1.4: 1", "40: 1", "4: 2", "B1: 2"));
});

test.each([
  ["04", "4"],
  ["4", "04"],
])("%s and then %s are one key, until either import is undone", async (first, second) => {
  for (const undone of [1, 2]) {
    const { store } = await storeWith(file(1, first));
    const before = contentsOf(store);
    await importInto(store, file(2, second));
    expect(await importInto(store, file(1, first))).toMatchObject({ unchanged: 1 });
    expect(keysIn(store)).toEqual(both("4: 2"));
    undoImport(store, undone);
    expect([keysIn(store), checkStore(store).wrongMonths]).toEqual([both(`${undone === 1 ? second : first}: 1`), []]);
    if (undone === 2) expect(contentsOf(store)).toEqual(before);
  }
});
