import { describe, expect, test } from "vitest";
import { checkStore } from "@/db/check";
import { confirmDispatchClass } from "@/db/dispatch-classes";
import type { Store } from "@/db/store";
import { coverageOf } from "@/lib/stats/query/coverage";
import type { DimensionName } from "@/lib/stats/query/dimensions";
import { dispatched, dispatchWordings } from "@/lib/stats/questions/dispatched";
import { stats } from "@/lib/stats/questions/stats";
import { training } from "@/lib/stats/questions/training/training";
import { contentsOf, csv, importInto, recordsOf, storeWith } from "@/test/stores";
import { joinDepartments } from "./edits/departments";
import { overrideBridge, valuesUnder } from "./edits/bridge-overrides";
import { undoImport } from "./history/undo";

const ROOM_FIRE = "FIRE||STRUCTURE_FIRE||ROOM_AND_CONTENTS_FIRE";
const SMOKE = "HAZSIT||INVESTIGATION||SMOKE_INVESTIGATION";
const nfirs = (number: string, department = "") =>
  csv(
    "Incident Number,Alarm Time,Incident Type,Property Loss,Department",
    `${number},2025-12-31 23:58,121,5000,${department}`,
  );
const neris = (number: string, department = "", type = ROOM_FIRE, alarm = "2026-01-01 00:01") =>
  csv("Incident Number,Alarm Time,NERIS type,Shift,Department", `${number},${alarm},${type},B,${department}`);
const callsBy = (store: Store, by: DimensionName) =>
  Object.fromEntries(stats(store, {}, by).rows.map(({ key, calls }) => [key, calls]));

describe("a call in both systems", () => {
  test.each([
    ["25-4002", "25-4002"],
    ["0004002", "F25-004002"],
    ["4002", "2025004002"],
  ])(
    "numbered %s and %s counts once, in either order and imported twice, and keeps what each side has",
    async (old, own) => {
      const files = [nfirs(old), neris(own, "", ROOM_FIRE, "2025-12-31 23:59")];
      for (const order of [files, files.toReversed()]) {
        const { store } = await storeWith(order[0]);
        expect(await importInto(store, order[1])).toMatchObject({ added: 0, updated: 1 });
        for (const file of order) expect(await importInto(store, file)).toMatchObject({ unchanged: 1 });
        expect(recordsOf(store)).toMatchObject([{ type: "121", nerisType: ROOM_FIRE, propertyLoss: 5000, shift: "B" }]);
      }
    },
  );

  test("never takes its arrival by one clock and its alarm by another", async () => {
    const { store } = await storeWith(csv("Incident Number,Alarm Time,Incident Type", "7,2025-12-31 14:30,114"));
    const { warnings } = await importInto(
      store,
      csv("Incident Number,Alarm Time,Arrival Time,NERIS type", `7,2025-12-31 19:30,2025-12-31 19:35,${ROOM_FIRE}`),
    );
    expect([recordsOf(store).map(({ responseSeconds }) => responseSeconds), warnings.join()]).toEqual([
      [null],
      expect.stringContaining("Check the time zone"),
    ]);
  });

  test("under another department's key is pointed out on import", async () => {
    const { store } = await storeWith(nfirs("4002", "PA-67001"));
    expect((await importInto(store, neris("4002", "FD42133001"))).warnings.join()).toContain("join them in Settings");
  });

  test("is not confused with another call at the same time", async () => {
    expect((await storeWith({ "old.csv": nfirs("4002"), "new.csv": neris("26-0001") })).result.added).toBe(2);
  });

  test("counts once when its FDID and NERIS ID are joined, and so does a later file, until that is undone", async () => {
    const { store } = await storeWith({
      "old.csv": nfirs("4002", "PA-67001"),
      "new.csv": neris("4002", "FD42133001"),
      "more.csv": neris("4003", "FD42133001"),
    });
    const apart = contentsOf(store);
    const { importId, ...counts } = joinDepartments(store, "FD42133001", "PA-67001");
    expect(counts).toEqual({ moved: 1, merged: 1 });
    const later = await importInto(store, neris("4004", "FD42133001"));
    expect(callsBy(store, "department")).toEqual({ "PA-67001": 3 });
    expect(() => undoImport(store, importId)).toThrow("Undo import 3 first");
    for (const id of [later.importId, importId]) undoImport(store, Number(id));
    expect(contentsOf(store)).toEqual(apart);
  });
});

test("a NERIS call under its report's number and its dispatch's counts once, and keeps its finer type", async () => {
  const { store } = await storeWith(neris("26-1", "FD1", "MEDICAL||INJURY||FALL", "2026-01-05 10:00:17"));
  const second = csv(
    "Incident Number,Alarm Time,NERIS type,Department",
    "900,2026-01-05 10:00:17,MEDICAL,FD1",
    "901,2026-01-05 10:00:17,MEDICAL,FD1",
  );
  expect(await importInto(store, second)).toMatchObject({ added: 1, unchanged: 1 });
  expect(await importInto(store, second)).toMatchObject({ added: 0 });
  expect(recordsOf(store).map(({ nerisType }) => nerisType)).toEqual(["MEDICAL||INJURY||FALL", "MEDICAL"]);
});

test("an override of the bridge moves stored records and later ones, outlasts an undo, and can be withdrawn", async () => {
  const { store } = await storeWith(neris("1", "", SMOKE));
  expect(callsBy(store, "series")).toEqual({ 600: 1 });
  const corrected = await importInto(store, neris("1", "", ROOM_FIRE));
  overrideBridge(store, "type", SMOKE, "531");
  undoImport(store, Number(corrected.importId));
  await importInto(store, neris("2", "", SMOKE));
  expect(await importInto(store, neris("1", "", SMOKE))).toMatchObject({ unchanged: 1 });
  expect(callsBy(store, "type")).toEqual({ 531: 2 });
  expect(valuesUnder(store, { level: "category", key: "53" }).map(({ key }) => key)).toEqual([SMOKE]);
  overrideBridge(store, "type", SMOKE, null);
  expect(callsBy(store, "series")).toEqual({ 600: 2 });
  expect(checkStore(store).wrongMonths).toEqual([]);
  expect(() => overrideBridge(store, "type", SMOKE, "999")).toThrow("no NFIRS code");
});

describe("a dispatch log", () => {
  const log = csv(
    "Incident Number,Alarm Time,Dispatch Type",
    "101,2025-02-01 08:00,Automatic Fire Alarm",
    "102,2025-02-02 08:00,Automatic Fire Alarm",
    "103,2025-02-03 08:00,Fire: WOODS/FIELD FIRE",
  );

  test("has a suggestion for other wording, which stays unclassified until it is confirmed, and then feeds training", async () => {
    const { store } = await storeWith(log);
    expect(dispatchWordings(store)).toMatchObject([
      { standing: "policy", calls: 2 },
      { standing: "unclassified", suggestion: ["Brush Fire"] },
    ]);
    expect(callsBy(store, "dispatch-class")).not.toHaveProperty("Brush Fire");
    confirmDispatchClass(store, "Fire: WOODS/FIELD FIRE", ["Brush Fire"]);
    const answer = training(store, coverageOf(store), {});
    expect(answer.rows.find(({ key }) => key === "wildland")?.calls).toBe(1);
    expect(answer.caption).toContain("as dispatched");
    expect(callsBy(store, "series")).toEqual({ unknown: 3 });
  });

  test("meets reports by incident number: the property use decides the class, and a worse finding is counted", async () => {
    const { store } = await storeWith(log);
    await importInto(
      store,
      csv(
        "Incident Number,Alarm Time,Incident Type,Property Use",
        "101,2025-02-01 08:01,111,419",
        "102,2025-02-02 08:01,735,311",
      ),
    );
    expect(
      dispatched(store, {})
        .rows.map(({ key, calls, worse }) => [key, calls, worse])
        .sort(),
    ).toEqual([
      ["Automatic Fire Alarm - High Risk", 1, 0],
      ["Automatic Fire Alarm - Residential", 1, 1],
    ]);
  });
});
