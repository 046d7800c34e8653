import { describe, expect, test } from "vitest";
import { checkStore } from "@/db/check";
import { contentsOf, csv, importInto, recordsOf, storeWith } from "@/test/stores";
import { listImports } from "../../history/history";
import { undoImport } from "../../history/undo";

const HEADER = "Incident Number,Alarm Time,Incident Type,Address";
const NEXT_YEAR = new Date().getFullYear() + 1;
const file = (...rows: string[]) => csv(HEADER, ...rows);

async function callsAfter(first: string[], second: string[]) {
  const { store } = await storeWith(file(...first));
  await importInto(store, file(...second));
  return recordsOf(store).length;
}

describe("a corrected date", () => {
  test("moves the call and its exposures, says so, and can be undone", async () => {
    const header = "Incident Number,Exposure,Alarm Time,Arrival Time,Incident Type,Address";
    const rows = [0, 1, 2].map((at) => `25-0101,${at},2025-04-01 10:00,2025-04-01 10:05,111,${at + 1} Oak St`);
    const { store } = await storeWith(csv(header, ...rows));
    const before = contentsOf(store);
    const corrected = rows.slice(0, 2).map((row) => row.replaceAll("04-01", "03-30"));
    const result = await importInto(store, csv(header, ...corrected));
    expect(result).toMatchObject({ added: 0, updated: 2, absent: 0 });
    expect(result.warnings.join()).toContain("25-0101: Apr 1, 2025 → Mar 30, 2025");
    expect(recordsOf(store)).toMatchObject(
      Array(3).fill({ incidentDate: "2025-03-30", alarmDate: "2025-03-30", responseSeconds: 300 }),
    );
    expect(checkStore(store).wrongMonths).toEqual([]);
    undoImport(store, Number(result.importId));
    expect(contentsOf(store)).toEqual(before);
  });

  test.each([
    ["a number with its year, and the time", "25-0101,2025-03-14 10:00,111,", "25-0101,2025-07-02 10:00,111,"],
    [
      "a number with its year, and the address",
      "25-7,2025-03-14 10:00,111,1 Oak St",
      "25-7,2025-03-12 16:20,111,1 Oak Street",
    ],
    ["a mistyped year", "25-0101,2015-03-14 10:00,111,", "25-0101,2025-03-14 10:00,111,"],
    ["a year still to come", `101,${NEXT_YEAR}-03-14 10:00,111,`, "101,2025-03-14 10:00,111,"],
    ["a count, over the turn of the year", "4002,2025-01-01 10:00,111,", "4002,2024-12-31 10:00,111,"],
  ])("is known by %s", async (_, first, second) => {
    expect(await callsAfter([first], [second])).toBe(1);
  });

  test("is known under a short number when the file holds the calls numbered next to it", async () => {
    const others = ["1,2025-01-03 08:00,321,", "3,2025-01-20 09:00,321,"];
    for (const wrong of ["2025-01-12", "2024-01-10"])
      expect(await callsAfter([...others, `2,${wrong} 10:00,111,`], [...others, "2,2025-01-10 10:00,111,"])).toBe(3);
  });

  test("stays corrected when a folder with both versions is imported again", async () => {
    const others = ["1,2025-01-03 08:00,321,", "3,2025-01-20 09:00,321,"];
    const folder = {
      "2025-01-21.csv": file("2,2025-01-12 10:00,111,"),
      "2025-01-20.csv": file(...others),
      "2025-01-22.csv": file(...others, "2,2025-01-10 10:00,111,"),
    };
    const { store, records } = await storeWith(folder);
    expect(records.map(({ alarmDate }) => alarmDate).sort()).toEqual(["2025-01-03", "2025-01-10", "2025-01-20"]);
    expect(await importInto(store, folder)).toMatchObject({ added: 0, updated: 0, importId: null });
    expect([recordsOf(store), listImports(store).length]).toEqual([records, 1]);
  });
});

describe("calls that share a number stay apart", () => {
  const run = (date: string, from: number, count: number) =>
    Array.from({ length: count }, (_, at) => `${from + at},${date} 10:00,321,1 Oak St`);

  test.each([
    ["each year", "2024-03-14", "2025-03-14"],
    ["each month", "2025-02-14", "2025-03-12"],
    ["each day", "2025-03-14", "2025-03-15"],
  ])("where it starts afresh %s, however alike they are", async (_, first, second) => {
    for (const from of [1, 11, 101]) expect(await callsAfter(run(first, from, 3), run(second, from, 3))).toBe(6);
    expect(await callsAfter(run(first, 1, 1), run(second, 1, 1))).toBe(2);
  });

  test("within one file, and when it is imported again", async () => {
    const rows = ["25-1,2025-03-14 10:00,111,1 Oak St", "25-1,2025-03-16 10:00,111,1 Oak St"];
    expect(await callsAfter(rows.slice(0, 1), rows)).toBe(2);
    expect(await callsAfter(rows, rows)).toBe(2);
  });

  test("in two departments", async () => {
    const { store } = await storeWith(file("25-1,2025-03-14 10:00,111,1 Oak St"), { department: "Town" });
    expect(await importInto(store, file("25-1,2025-03-16 10:00,111,1 Oak St"), { department: "City" })).toMatchObject({
      added: 1,
    });
  });

  test("where nothing else agrees, with a warning", async () => {
    const { store } = await storeWith(file("25-1,2025-03-14 10:00,321,1 Oak St"));
    const { added, warnings } = await importInto(store, file("25-1,2025-03-16 12:00,321,9 Elm St"));
    expect([added, warnings.join()]).toEqual([1, expect.stringContaining("both were kept")]);
  });
});

describe("a count alone and a full number", () => {
  test.each(["18-0000001", "2018000001", "F18-00001"])(
    "%s are one call in either order, under the full one",
    async (number) => {
      const files = [file("0000001,2018-03-13 12:00,111,"), file(`${number},2018-03-13 12:00,111,`)];
      for (const order of [files, files.toReversed()]) {
        const { store } = await storeWith(order[0]);
        expect(await importInto(store, order[1])).toMatchObject({ added: 0 });
        for (const each of order) expect(await importInto(store, each)).toMatchObject({ unchanged: 1 });
        expect(recordsOf(store)).toMatchObject([{ number }]);
      }
    },
  );

  test("are two calls at different times, as are two full numbers", async () => {
    expect(await callsAfter(["1,2018-03-13 12:00,111,"], ["18-1,2018-03-13 15:00,111,"])).toBe(2);
    expect(await callsAfter(["E18-1,2018-03-13 12:00,111,"], ["F18-1,2018-03-13 12:00,111,"])).toBe(2);
  });
});
