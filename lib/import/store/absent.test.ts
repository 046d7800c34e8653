import { expect, test } from "vitest";
import { checkStore } from "@/db/check";
import { shiftDays } from "@/lib/text/calendar";
import { contentsOf, csv, importInto, recordsOf, storeWith } from "@/test/stores";
import { undoImport } from "../history/undo";

const HEADER = "Incident Number,Exposure,Alarm Time,Incident Type";
const ROWS = Array.from(
  { length: 60 },
  (_, at) =>
    `25-${at + 1},0,${shiftDays("2025-03-01", Math.floor(at / 2))} ${at % 2 ? 18 : "06"}:00,${at % 4 ? 321 : 111}`,
);
const without = (...places: number[]) => ROWS.filter((_, at) => !places.includes(at));

async function importOverAll(content: string) {
  const { store } = await storeWith(csv(HEADER, ...ROWS));
  const result = await importInto(store, content, { removeAbsent: true });
  return { absent: result.absent, stored: recordsOf(store).length - result.added, notes: result.warnings.join() };
}

test("a call that a newer export lacks is named, kept, and removed with its exposures only on request", async () => {
  const { store } = await storeWith(csv(HEADER, ...ROWS, ROWS[8].replace(",0,", ",1,")));
  const [before, newer] = [contentsOf(store), csv(HEADER, ...without(8))];
  const kept = await importInto(store, newer);
  expect([kept.absent, kept.deleted, kept.warnings.join()]).toEqual([
    1,
    0,
    expect.stringContaining("25-9 on Mar 5, 2025"),
  ]);
  expect(await importInto(store, newer, { removeAbsent: true, dryRun: true })).toMatchObject({ absent: 1, deleted: 2 });
  expect(contentsOf(store)).toEqual(before);
  const { importId } = await importInto(store, newer, { removeAbsent: true });
  expect([recordsOf(store).length, checkStore(store).wrongMonths]).toEqual([59, []]);
  undoImport(store, Number(importId));
  expect(contentsOf(store)).toEqual(before);
});

test.each([
  ["fires only", csv(HEADER, ...ROWS.filter((row) => row.endsWith("111"))), "has none of"],
  [
    "a late correction far before its dates",
    csv(HEADER, ROWS[2], ...ROWS.slice(50)),
    "dates that the export does not cover",
  ],
  [
    "a window that begins and ends in the middle of a day",
    csv(HEADER, ...ROWS.slice(21, 41)),
    "dates that the export does not cover",
  ],
  ["a rejected row", csv(HEADER, ...without(8), "25-9,0,soon,111"), "rejected row"],
  [
    "a dispatch log",
    csv(
      "Incident Number,Alarm Time,Dispatch Type",
      ...without(8).map((row) => row.replace(",0,", ",").replace(/\d+$/, "FALL")),
    ),
    "another system",
  ],
  [
    "other calls altogether",
    csv(HEADER, "E-901,0,2025-03-02 09:00,321", "E-902,0,2025-03-04 09:00,111"),
    "another export",
  ],
])("an export of %s lacks no call, and says why", async (_, content, reason) => {
  expect(await importOverAll(content)).toEqual({ absent: 0, stored: 60, notes: expect.stringContaining(reason) });
});

test("another department's calls are not absent", async () => {
  const { store } = await storeWith(csv(HEADER, ...ROWS), { department: "Town" });
  expect(await importInto(store, csv(HEADER, ...without(8)), { department: "City" })).toMatchObject({ absent: 0 });
});

test("nothing is removed while a rejected row could be the absent call", async () => {
  expect(await importOverAll(csv(HEADER, ...without(8), ",0,soon,111"))).toEqual({
    absent: 1,
    stored: 60,
    notes: expect.stringContaining("nothing can be removed"),
  });
});
