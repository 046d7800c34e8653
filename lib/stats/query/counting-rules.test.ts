import { describe, expect, test } from "vitest";
import { writeSettings } from "@/db/settings";
import { csv, importInto, storeWith } from "@/test/stores";
import { parseFilter } from "./filter";
import { stats } from "../questions/stats";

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
    const { total, rows } = stats((await storeWith(FILE)).store, {}, "series");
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
    const { total, rows } = stats((await storeWith(FILE)).store, {}, "action");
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
    expect(stats((await storeWith(FILE)).store, parseFilter(parameters), "series").total.calls).toBe(calls);
  });

  test("file records that name no department under the store's own name", async () => {
    const { store } = await storeWith(FILE);
    writeSettings(store, { name: "Exampleton" });
    await importInto(store, csv("Date,Incident Type", "2024-05-01,111"), { department: "Exampleton" });
    expect(stats(store, {}, "department").rows).toMatchObject([{ key: "Exampleton", calls: 5 }]);
  });
});
