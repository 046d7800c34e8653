import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { undoImport } from "@/lib/import/history/undo";
import { breakdown, totalOf } from "@/lib/stats/query/breakdown";
import type { DimensionName } from "@/lib/stats/query/dimensions";
import { incidents } from "@/lib/stats/questions/incidents";
import { fieldRows, flags } from "@/lib/stats/questions/quality";
import { response } from "@/lib/stats/questions/response";
import { countingByWording, sortedShare, wordings } from "@/lib/stats/questions/wordings";
import { contentsOf, csv, importInto, newStore, storeWith, tempFolder } from "@/test/stores";
import { checkStore } from "./check";
import { chooseForWordings, type WordingChoice } from "./dispatch-kinds";
import { openSqlite } from "./driver";
import { releasedMigrations } from "./migrate";
import { storeFile, type Store } from "./store";

const HEADER = "Incident Number,Alarm Time,Arrival Time,Dispatch Type";
const LOG = csv(
  HEADER,
  "1,2025-01-05 10:00,2025-01-05 10:05,SICK PERSON",
  "2,2025-01-06 10:00,2025-01-06 10:04,TEST CALL",
  "3,2025-02-07 10:00,2025-02-07 09:00,TEST CALL",
  "4,2025-02-08 10:00,2025-02-08 10:15,AUTO AID BRUSH FIRE",
  "5,2025-02-09 10:00,2025-02-09 10:06,ZZQ7",
  "6,2025-02-10 10:00,2025-02-10 10:20,MUTUAL AID",
);

function callsBy(store: Store, by: DimensionName) {
  return Object.fromEntries(breakdown(store, {}, [by]).map(({ keys, calls }) => [keys[0], calls]));
}

function choose(store: Store, choices: Record<string, WordingChoice>) {
  chooseForWordings(store, new Map(Object.entries(choices)));
  expect(checkStore(store).wrongMonths).toEqual([]);
}

test("an import sorts wordings into kinds, and only suggests no call and aid given", async () => {
  const { store } = await storeWith(LOG);
  expect(callsBy(store, "kind")).toEqual({ medical: 1, "vegetation-fire": 1, unknown: 4 });
  expect([callsBy(store, "series"), callsBy(store, "aid")]).toEqual([{ unknown: 6 }, { unknown: 6 }]);
  expect(sortedShare(wordings(store))).toEqual({ calls: 6, sorted: 2 });
  expect(Object.fromEntries(wordings(store).map((row) => [row.dispatchType, row.suggestion]))).toEqual({
    "TEST CALL": "no-call",
    "AUTO AID BRUSH FIRE": "aid-given",
    "MUTUAL AID": "aid-given",
    "SICK PERSON": null,
    ZZQ7: null,
  });
});

test("the department's choices hold for later imports, and can be undone", async () => {
  const { store } = await storeWith(LOG);
  const before = contentsOf(store);
  choose(store, { ZZQ7: { kind: "alarm" }, "SICK PERSON": { kind: null }, "TEST CALL": { counting: "no-call" } });
  const later = ["ZZQ7", "SICK PERSON", "TEST CALL"].map((wording, at) => `1${at},2025-03-01 1${at}:00,,${wording}`);
  await importInto(store, csv(HEADER, ...later));
  expect(callsBy(store, "kind")).toEqual({ alarm: 2, "vegetation-fire": 1, unknown: 3 });
  undoImport(store, 2);
  choose(store, { ZZQ7: {}, "SICK PERSON": {}, "TEST CALL": {} });
  expect(callsBy(store, "kind")).toEqual({ medical: 1, "vegetation-fire": 1, unknown: 4 });
  expect(contentsOf(store)).toEqual(before);
});

test("an import's mix leaves out a wording that is marked as no call", async () => {
  const { store } = await storeWith(LOG);
  choose(store, { "TEST CALL": { counting: "no-call" } });
  const { mix } = await importInto(store, LOG, { dryRun: true });
  expect(mix?.map(({ label }) => label)).toEqual(["AUTO AID BRUSH FIRE", "MUTUAL AID", "SICK PERSON", "ZZQ7"]);
});

test("a record that is no call is in no figure, and can still be found", async () => {
  const { store } = await storeWith(LOG);
  choose(store, { "TEST CALL": { counting: "no-call" } });
  expect(store.sqlite.prepare("select sum(calls) from calls_by_month").pluck().get()).toBe(4);
  expect(response(store, {}, null)).toMatchObject({ total: { count: 4 }, excluded: { notAfterAlarm: 0 } });
  expect(fieldRows(store, {}).find(({ key }) => key === "number")).toMatchObject({ records: 4, filled: 4 });
  expect(flags(store, {}).rows.filter(({ flagged }) => flagged)).toEqual([]);
  const { total, rows } = incidents(store, { search: "test" }, { sort: "alarm", isDescending: false, size: 9 });
  expect([total.calls, rows.map(({ number, isNoCall }) => [number, isNoCall])]).toEqual([
    0,
    [
      ["2", 1],
      ["3", 1],
    ],
  ]);
  expect([1, 2].map((id) => countingByWording(store, id))).toEqual([null, "no-call"]);
  expect(wordings(store)[0]).toMatchObject({ dispatchType: "TEST CALL", calls: 0, leftOut: 2, suggestion: null });
});

test("aid given stays a call, and leaves response times and the department's own area", async () => {
  const { store } = await storeWith(LOG);
  choose(store, { "MUTUAL AID": { counting: "aid-given" }, "AUTO AID BRUSH FIRE": { counting: "aid-given" } });
  expect(callsBy(store, "aid")).toEqual({ 3: 1, 4: 1, unknown: 4 });
  expect(totalOf(store, { excludeAidGiven: true }).calls).toBe(4);
  expect(response(store, {}, null).excluded.aidGiven).toBe(2);
  expect(countingByWording(store, 6)).toBe("aid-given");
});

test("a report's own type and aid outrank its wording", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Date,Incident Type,Aid,Dispatch Type,Property Loss",
      "1,2025-01-05,111,N,MOVE UP,1",
      "2,2025-01-06,111,1,MUTUAL AID,10",
      "3,2025-01-07,111,,MUTUAL AID,100",
    ),
  );
  choose(store, { "MOVE UP": { kind: "service", counting: "no-call" }, "MUTUAL AID": { counting: "aid-given" } });
  expect(callsBy(store, "kind")).toEqual({ "structure-fire": 3 });
  expect([callsBy(store, "aid"), totalOf(store, {}).loss]).toEqual([{ N: 1, 1: 1, 3: 1 }, 11]);
});

test.each([1, 2])("the wordings in a database of format %i are sorted when it is opened", (version) => {
  const folder = tempFolder();
  const old = openSqlite(storeFile(folder));
  old.exec(releasedMigrations().slice(0, version).flat().join(";"));
  old.exec(readFileSync(`test/fixtures/store-${version}.sql`, "utf8"));
  old.exec(
    "update incidents set type_written = null, series = null, category = null, type = null, neris_type = null, dispatch_type = 'CARFIRE'",
  );
  old.close();
  expect(Object.keys(callsBy(newStore(folder), "kind"))).toEqual(["vehicle-fire"]);
});

test("a call's priority is stored as written, and the final one outranks the original", async () => {
  const { store } = await storeWith(
    csv("Date,Call Type,Original Priority,Final Priority", "2025-01-05,FALL,A,2", "2025-01-06,FALL,B,E"),
  );
  expect(callsBy(store, "priority")).toEqual({ 2: 1, E: 1 });
});
