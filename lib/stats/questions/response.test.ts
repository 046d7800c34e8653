import { describe, expect, test } from "vitest";
import { writeSettings } from "@/db/settings";
import { csv, storeWith } from "@/test/stores";
import { actions } from "./actions";
import { aid } from "./aid";
import { response } from "./response";

const HEADER =
  "Incident Number,Exposure,Alarm Time,Arrival Time,Cleared Time,Incident Type,Aid,Action Taken 1,Action Taken 2";

describe("response times", () => {
  const file = csv(
    HEADER,
    ...Array.from(
      { length: 10 },
      (_, index) => `${index + 1},0,2024-03-14 10:00,2024-03-14 10:${String(index + 1).padStart(2, "0")},,321,N,32,86`,
    ),
    "1,1,2024-03-14 10:00,2024-03-14 10:30,,111,N,,",
    "20,0,2024-03-14 10:00,,,611,3,,",
    "21,0,2024-03-14 10:00,,,611,N,,",
    "22,0,2024-03-14 10:00,,,321,1,,",
    "23,0,2024-03-14 10:00,2024-03-14 10:00,,321,5,,",
    "24,0,2024-03-14 10:00,2024-03-14 11:01,,321,N,,",
  );

  test("are nearest-rank, and each call left out counts under the first reason that fits", async () => {
    const { store } = await storeWith(file);
    expect(response(store, {}, "series")).toMatchObject({
      total: { count: 10, medianSeconds: 300, p90Seconds: 540, withinGoal: null },
      excluded: { aidGiven: 1, notResponding: 1, noArrival: 1, notAfterAlarm: 1, overLimit: 1 },
      rows: [{ key: "300", count: 10 }],
    });
    expect(response(store, {}, "action")).toMatchObject({
      total: { count: 10 },
      rows: [{ count: 10 }, { count: 10 }],
    });
  });

  test("follow the department's goal and limit without a new import", async () => {
    const { store } = await storeWith(file);
    writeSettings(store, { responseGoalSeconds: 240, responseLimitMinutes: 5 });
    expect(response(store, {}, null)).toMatchObject({
      total: { count: 5, withinGoal: 0.8 },
      excluded: { overLimit: 6 },
    });
  });

  test("are elapsed seconds across a clock change", async () => {
    const { store } = await storeWith(csv(HEADER, "1,0,2024-03-10 01:58,2024-03-10 03:03,,321,N,,"));
    expect(response(store, {}, null).total.medianSeconds).toBe(300);
  });

  test("give turnout and travel of the first unit to arrive", async () => {
    const { store } = await storeWith(
      csv(
        "Incident Number,Alarm Time,Incident Type,Unit,Unit Dispatched,Unit En Route,Unit Arrived",
        "1,2024-03-14 10:00,111,E1,2024-03-14 10:00,2024-03-14 10:01,2024-03-14 10:09",
        "1,2024-03-14 10:00,111,E2,2024-03-14 10:01,2024-03-14 10:03,2024-03-14 10:06",
      ),
    );
    expect(
      (["response", "turnout", "travel"] as const).map(
        (interval) => response(store, {}, null, interval).total.medianSeconds,
      ),
    ).toEqual([360, 120, 180]);
  });

  test("stand beside aid and actions", async () => {
    const { store } = await storeWith(file);
    expect(aid(store, {}).total).toEqual({ given: 1, received: 1, otherGiven: 1 });
    expect(actions(store, {}).rows).toMatchObject([{ key: "321", calls: 13, actions: [{ calls: 10 }, { calls: 10 }] }]);
  });
});
