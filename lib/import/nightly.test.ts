import { describe, expect, test } from "vitest";
import { likeSpansOf } from "@/lib/stats/query/comparison";
import { coverageOf } from "@/lib/stats/query/coverage";
import { openingSpan } from "@/lib/stats/query/relative-dates";
import { recordCsv } from "@/lib/stats/questions/export";
import { shiftDays, today } from "@/lib/text/calendar";
import { csv, importInto, newStore, recordsOf, storeWith } from "@/test/stores";
import { listImports } from "./history/history";

const HEADER = "Incident Number,Alarm Time,Incident Type,Property Loss";
const CALL = "25-1,2025-12-30 10:00,111,";

describe("a folder", () => {
  const quiet = {
    "header.csv": csv(HEADER),
    "none.csv": csv(HEADER, "No records found"),
    "empty.csv": "",
    "rows.json": "[]",
    "desktop.ini": "[.ShellClassInfo]",
    "Thumbs.db": new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]),
    "~$calls.xlsx": new Uint8Array(20),
  };

  test("names its quiet days and system files, and passes over them", async () => {
    const { result } = await storeWith({ ...quiet, "calls.csv": csv(HEADER, CALL) });
    expect(result.added).toBe(1);
    for (const name of Object.keys(quiet)) expect(result.warnings.join()).toContain(`${name} was passed over`);
  });

  test("of quiet days alone adds nothing, though one such file by itself is refused", async () => {
    const store = newStore();
    expect(await importInto(store, quiet)).toMatchObject({ rows: 0, importId: null });
    expect(await importInto(store, csv(HEADER), { isFolder: true })).toMatchObject({ rows: 0 });
    await expect(importInto(store, csv(HEADER))).rejects.toThrow("no rows");
    expect(listImports(store)).toEqual([]);
  });

  test.each([["PK\x03\x04 cut short"], ["<html>Sign in</html>"], [csv("Name,Phone", "A,1")]])(
    "fails on the broken export %j",
    async (broken) => {
      await expect(storeWith({ "a.csv": csv(HEADER, CALL), "b.csv": broken })).rejects.toThrow("b.csv");
    },
  );

  test("gives the last word to the latest file, names two that disagree, and is stored once", async () => {
    const folder = {
      "01-02-2026.csv": csv(HEADER, `${CALL}75000`, "25-2,soon,321,"),
      "12-31-2025.csv": csv(HEADER, `${CALL}0`),
    };
    const { store, result, records } = await storeWith(folder);
    expect(records).toMatchObject([{ propertyLoss: 75000 }]);
    expect(result.warnings.join()).toContain("12-31-2025.csv and 01-02-2026.csv disagree on 1 call (25-1)");
    expect(await importInto(store, folder)).toMatchObject({
      unchanged: 1,
      rejected: 1,
      importId: null,
      isNothingNew: true,
    });
    expect([recordsOf(store), listImports(store).length]).toEqual([records, 1]);
    expect(
      await importInto(store, { ...folder, "01-03-2026.csv": csv(HEADER, CALL + 75000, "25-3,later,321,") }),
    ).toMatchObject({ importId: 2 });
  });

  test("that deletes a report and sends it again is stored once", async () => {
    const line = (transaction: string) => `99001^IL^20250301^1^0^1005^${transaction}^111^^N^202503011000^\n`;
    const folder = { "1.txt": `^\nVendor^\n${line("")}`, "2.txt": `^\nVendor^\n${line("2")}${line("")}` };
    const { store, records } = await storeWith(folder);
    expect(await importInto(store, folder)).toMatchObject({ added: 0, updated: 0, deleted: 0, importId: null });
    expect([recordsOf(store), records.length]).toEqual([records, 1]);
  });
});

test.each([
  [shiftDays(today(), 60), 540],
  ["2013-03-14", 540],
  ["2013-03-14", 90],
  ["2024-11-14", 540],
  ["2025-03-14", 540],
])(
  "one call dated %s is pointed out, and does not move the dates that %i days of calls open on",
  async (date, days) => {
    const rows = Array.from({ length: days }, (_, at) => `${at + 1},${shiftDays("2023-01-01", at)} 10:00,321,`);
    const { store } = await storeWith(csv(HEADER, ...rows));
    const openings = () => {
      const coverage = coverageOf(store);
      return [openingSpan(coverage), likeSpansOf(coverage, {}), coverage.usual];
    };
    const before = openings();
    const { warnings } = await importInto(store, csv(HEADER, `9001,${date} 11:00,111,`));
    expect(warnings.join()).toMatch(/far from all the others: 9001 on/);
    expect(openings()).toEqual(before);
  },
);

test("an export keeps the elapsed times of the hour that autumn repeats", async () => {
  const { store, records } = await storeWith(
    csv(
      "Incident Number,Alarm Time,Arrival Time,Cleared Time,Incident Type,Unit",
      "25-1,2025-11-02T06:10:00Z,2025-11-02T06:15:00Z,2025-11-02T07:40:00Z,111,E1",
      "25-2,2025-11-02T06:50:00Z,2025-11-02T07:55:00Z,2025-11-02T08:30:00Z,111,E2",
      "25-3,2025-11-02T07:10:00Z,2025-11-02T07:15:00Z,2025-11-02T08:40:00Z,111,E3",
      "25-4,2025-11-02T05:50:00Z,2025-11-02T07:05:00Z,2025-11-02T07:20:00Z,111,E4",
    ),
  );
  expect(records.map(({ responseSeconds }) => Number(responseSeconds) / 60)).toEqual([5, 65, 5, 75]);
  const timesOf = (list: typeof records) =>
    list.map((each) => [each.number, each.alarmTime, each.responseSeconds, each.durationSeconds].join()).sort();
  for (const hasUnitRows of [false, true]) {
    const exported = [...recordCsv(store, {}, { sort: "alarm", isDescending: false }, hasUnitRows)].join("");
    expect(timesOf((await storeWith(exported)).records)).toEqual(timesOf(records));
  }
});
