import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeSettings } from "@/db/settings";
import { fileOf, overlappingFiles } from "@/test/made-up-calls";
import { csv, importInto, newStore, storeWith } from "@/test/stores";
import { captionOf, parametersOf, parseFilter } from "./filter";
import { QUESTIONS } from "../questions/table";
import { RECORD_SORTS, recordRows } from "../questions/incidents";
import { totals } from "../questions/stats";

const FILE = csv(
  "Incident Number,Exposure,Alarm Time,Incident Type,Aid,Actions Taken,Property Loss,Contents Loss,Civilian Injuries,Firefighter Injuries,District",
  '1,0,2024-03-04 23:10,111,1,11;12,1000,200,1,1,"Hill, North"',
  "1,1,2024-03-04 23:20,131,1,11,50,,1,0,",
  "2,0,2024-03-10 08:00,111,3,11,9000,,5,2,",
  "3,0,2024-03-31 08:00,321,5,,,,7,0,",
  "4,0,2024-04-01 00:00,,,,,,,,",
);

describe("the counting rules", () => {
  test("count calls, exposures, loss and casualties as the manual says", async () => {
    const { total, rows } = totals((await storeWith(FILE)).store, {}, "series");
    expect(total).toEqual({
      calls: 4,
      exposures: 1,
      loss: 1250,
      lossReported: 2,
      civilianDeaths: 0,
      civilianInjuries: 2,
      firefighterDeaths: 0,
      firefighterInjuries: 3,
    });
    expect(rows.map(({ key, calls, loss }) => [key, calls, loss])).toEqual([
      ["100", 2, 1250],
      ["300", 1, null],
      ["unknown", 1, null],
    ]);
  });

  test("count a call under each action, and once in the total", async () => {
    const { total, rows } = totals((await storeWith(FILE)).store, {}, "action");
    expect([total.calls, rows.map(({ key, calls }) => `${key}:${calls}`)]).toEqual([4, ["11:2", "12:1", "unknown:2"]]);
  });

  test.each([
    [{ "exclude-aid-given": "true" }, 3],
    [{ from: "2024-03-10", to: "2024-03-31" }, 2],
    [{ weekday: "1", hour: "23,0" }, 2],
    [{ district: "Hill\\, North" }, 1],
    [{ action: "12", type: "111" }, 1],
    [{ search: "building" }, 2],
    [{ search: "%" }, 0],
    [{ station: "' or 1=1 --" }, 0],
  ])("under the filter %j give %i calls", async (parameters, calls) => {
    expect(totals((await storeWith(FILE)).store, parseFilter(parameters), "series").total.calls).toBe(calls);
  });

  test("file records that name no department under the store's own name", async () => {
    const { store } = await storeWith(FILE);
    writeSettings(store, { name: "Exampleton" });
    await importInto(store, csv("Date,Incident Type", "2024-05-01,111"), { department: "Exampleton" });
    expect(totals(store, {}, "department").rows).toMatchObject([{ key: "Exampleton", calls: 5 }]);
  });
});

describe("a filter", () => {
  test("comes back from its own parameters, and says what it is", () => {
    const filter = parseFilter({
      from: "2024-01-01",
      series: "100",
      type: "111",
      district: "A\\, B,C",
      "exclude-aid-given": "",
    });
    expect(parseFilter(parametersOf(filter))).toEqual(filter);
    expect(captionOf(filter)).toBe("From Jan 1, 2024 · Building fire (111) · District A, B or C · Aid given left out");
  });

  test.each([
    [{}, "All dates"],
    [{ weekday: "1" }, "All dates · Monday"],
    [{ year: "2024" }, "Year 2024"],
    [{ month: "2024-03" }, "Mar 2024"],
  ])("%j says all dates only where it has them", (parameters, caption) => {
    expect(captionOf(parseFilter(parameters))).toBe(caption);
  });

  test.each([
    [{ by: "series", from: "3/4/2024" }, "is not a date"],
    [{ by: "series", from: "2024-02-01", to: "2024-01-01" }, "is after the last"],
    [{ by: "series", series: "1" }, "is no series key"],
    [{ by: "series", seires: "100" }, "no parameter “seires”"],
    [{ by: "colour" }, "cannot be “colour”"],
    [{}, "“by” is missing"],
  ])("%j is refused", (parameters, message) => {
    expect(() => QUESTIONS.stats.answer(newStore(), parameters)).toThrow(message);
  });
});

test("paging by key meets every record once, forward and back, in every order", async () => {
  const { store, records } = await storeWith(fileOf(fc.sample(overlappingFiles, { seed: 3, numRuns: 2 }).flat(2)));
  for (const order of RECORD_SORTS.flatMap((sort) => [true, false].map((isDescending) => ({ sort, isDescending })))) {
    const pages = [recordRows(store, {}, { ...order, size: 7 })];
    for (let page = pages[0]; page.next !== null; pages.push(page))
      page = recordRows(store, {}, { ...order, size: 7, after: page.next });
    expect(pages.flatMap(({ rows }) => rows)).toEqual(recordRows(store, {}, { ...order, size: records.length }).rows);
    expect(recordRows(store, {}, { ...order, size: 7, before: Number(pages[1].previous) })).toEqual(pages[0]);
  }
});
