import fc from "fast-check";
import path from "node:path";
import { expect, test } from "vitest";
import { backUp } from "@/db/backups";
import { checkStore } from "@/db/check";
import { correctionsOf } from "@/db/corrections";
import { restrictToViewer } from "@/db/privacy/viewer";
import { restore } from "@/db/restore";
import type { Store } from "@/db/store";
import { reportFor } from "@/lib/report/request";
import { totalOf } from "@/lib/stats/query/breakdown";
import { correctedCount } from "@/lib/stats/query/corrected";
import type { DimensionName } from "@/lib/stats/query/dimensions";
import { parseFilter } from "@/lib/stats/query/filter";
import { recordCsv } from "@/lib/stats/questions/export";
import { response } from "@/lib/stats/questions/response";
import { stats } from "@/lib/stats/questions/stats";
import { contentsOf, csv, importInto, newStore, recordsOf, storeWith, tempFolder } from "@/test/stores";
import { overrideBridge } from "../edits/bridge-overrides";
import { joinDepartments } from "../edits/departments";
import { listImports } from "../history/history";
import { undoImport } from "../history/undo";
import { correctRecord, undoCorrection, type TypedValues } from "./correct";

const HEADER =
  "Incident Number,Exposure,Alarm Time,Arrival Time,Cleared Time,Incident Type,Property Use,Station,Property Loss,Firefighter Injuries,Address";
const ROWS = [
  "24-0001,0,2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,111,419,4,9000,1,12 Oak St",
  "24-0002,0,2024-03-15 23:58,2024-03-16 00:04,2024-03-16 00:30,321,429,2,,0,77 Secret Lane",
  "24-0003,0,2024-03-16 08:00,2024-03-16 08:07,2024-03-16 08:20,745,500,2,,0,3 Elm St",
];
const EXPOSURE = "24-0001,1,2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,131,962,4,500,0,14 Oak St";
const FILE = csv(HEADER, ...ROWS);
const UNNUMBERED = FILE.replace(/^[^,]*,[^,]*,/gm, "");
const EVERYTHING: TypedValues = {
  type: "113",
  property: "429",
  alarm: "2024-04-14 09:59",
  "property-loss": "$1,200",
  station: "2",
};
const [CHIMNEY, BURNS] = ["FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE", "MEDICAL||INJURY||BURNS_EXPLOSION"];

const filled = async (file = FILE) => (await storeWith(file)).store;
const correct = (store: Store, id: number, typed: TypedValues) =>
  correctRecord(store, id, typed, { author: "Chief Doe", reason: "Patient at 77 Secret Lane" });
const callsBy = (store: Store, by: DimensionName) =>
  Object.fromEntries(stats(store, {}, by).rows.flatMap(({ key, calls }) => (calls > 0 ? [[key, calls]] : [])));
const exported = (store: Store) => [...recordCsv(store, {}, { sort: "alarm", isDescending: false })].join("");
const expectSummed = (store: Store) => expect(checkStore(store)).toMatchObject({ damage: [], wrongMonths: [] });

test("every figure follows a correction, and undoing it leaves the database as it was", async () => {
  const store = await filled();
  const before = contentsOf(store);
  correct(store, 1, EVERYTHING);
  expect(recordsOf(store)[0]).toMatchObject({
    ...{ series: "100", category: "11", type: "113", property: "429", station: "2", propertyLoss: 1200 },
    ...{ alarmDate: "2024-04-14", arrivalAt: "2024-04-14 10:05:00", responseSeconds: 360, durationSeconds: 3660 },
  });
  expect(callsBy(store, "month")).toEqual({ "2024-03": 2, "2024-04": 1 });
  expect(response(store, { type: ["113"] }, "station").total.medianSeconds).toBe(360);
  expect(correctionsOf(store, 1)[0]).toMatchObject({ value: "113", original: "111", author: "Chief Doe" });
  expect(totalOf(store, parseFilter({ having: "corrections" })).calls).toBe(1);
  expectSummed(store);
  undoCorrection(store, 1, "alarm");
  expect(callsBy(store, "month")).toEqual({ "2024-03": 3 });
  undoCorrection(store, 1);
  expect(contentsOf(store)).toEqual(before);
  expect(() => undoCorrection(store, 1)).toThrow("undone already");
});

test.each([
  ["numbered", FILE],
  ["unnumbered", UNNUMBERED],
])("the same %s file again changes nothing, and its export adds nothing", async (_, file) => {
  const store = await filled(file);
  correct(store, 1, EVERYTHING);
  correct(store, 3, { "no-call": "yes" });
  const before = contentsOf(store);
  const again = await importInto(store, file, { removeAbsent: true });
  expect(again).toMatchObject({ unchanged: 3, absent: 0, isNothingNew: true });
  expect(again.warnings.join()).not.toMatch(/corrected in|Corrections/);
  expect([contentsOf(store), listImports(store).length]).toEqual([before, 1]);

  expect(exported(store)).toMatch(/,2024-04-14,2024-04-14 09:59:00,.*,113,.*Incident type; Property use; Alarm/);
  expect(exported(store)).toMatch(/,745,.*,Not a call/);
  expect(await importInto(store, exported(store))).toMatchObject({ added: 0 });
  expect(await importInto(store, file)).toMatchObject({ added: 0 });
  expect(callsBy(store, "month")).toEqual({ "2024-03": 1, "2024-04": 1 });
  expectSummed(store);
});

test("a later file changes the other fields, and the correction stands until it is undone", async () => {
  const store = await filled();
  correct(store, 1, { type: "113", alarm: "2024-04-14 10:00" });
  const before = contentsOf(store);
  const later = await importInto(store, FILE.replace("111,419,4,9000", "112,419,4,7000"));
  expect(later).toMatchObject({ updated: 1, unchanged: 2 });
  expect(later.warnings.join()).toContain("changes a value that was corrected in Runsheet, on 1 record: 24-0001");
  expect(totalOf(store, { month: ["2024-04"], type: ["113"] })).toMatchObject({ calls: 1, loss: 7000 });
  expect(correctionsOf(store, 1)[0]).toMatchObject({ original: "111", fileValue: "112" });
  expectSummed(store);
  undoImport(store, 2);
  expect(contentsOf(store)).toEqual(before);
  await importInto(store, FILE.replace("111,", "112,"));
  undoCorrection(store, 1, "type");
  expect(recordsOf(store)[0].type).toBe("112");
});

test("a file that has the corrected date finds the call, however little else agrees", async () => {
  const store = await filled();
  correct(store, 1, { alarm: "2024-04-14 10:00" });
  const moved = ROWS[0].replaceAll("03-14", "04-14").replace("111", "142").replace("12 Oak St", "9 Pine Rd");
  expect(await importInto(store, csv(HEADER, moved))).toMatchObject({ added: 0, updated: 1 });
  expect(recordsOf(store)[0]).toMatchObject({ alarmDate: "2024-04-14", arrivalAt: "2024-04-14 10:05:00" });
});

test("a correction comes back with its record, after a removal or an undone import", async () => {
  const store = await filled();
  correct(store, 2, { type: "554", alarm: "2024-05-15 23:58" });
  const removal = await importInto(store, csv(HEADER, ROWS[0], ROWS[2]), { removeAbsent: true });
  expect(removal.warnings.join()).toContain("removes 1 record that had been corrected");
  expect([callsBy(store, "month"), correctedCount(store, {}).records]).toEqual([{ "2024-03": 2 }, 0]);
  undoImport(store, 2);
  expect(callsBy(store, "type")).toEqual({ 111: 1, 554: 1, 745: 1 });
  undoImport(store, 1);
  expect(totalOf(store, {}).calls).toBe(0);
  expect((await importInto(store, FILE)).warnings.join()).toContain("apply again to 1 record");
  expect(totalOf(store, { month: ["2024-05"], type: ["554"] }).calls).toBe(1);
  expectSummed(store);
});

test("no figure counts a record that is no call, nor its exposures", async () => {
  const store = await filled(csv(HEADER, ...ROWS, EXPOSURE));
  correct(store, 1, { "no-call": "yes" });
  expect(totalOf(store, {})).toMatchObject({ calls: 2, exposures: 0, loss: null, firefighterInjuries: 0 });
  expect(response(store, {}, "station").total.count).toBe(2);
  expect(correctedCount(store, {})).toEqual({ records: 2, noCalls: 2 });
  expectSummed(store);
  correct(store, 1, { "no-call": "" });
  expect(totalOf(store, {})).toMatchObject({ calls: 3, exposures: 1, loss: 9500, firefighterInjuries: 1 });
});

test("an exposure follows its call's times and station, even one that comes later", async () => {
  const store = await filled();
  correct(store, 1, EVERYTHING);
  await importInto(store, csv(HEADER, ...ROWS, EXPOSURE));
  expect(recordsOf(store)[3]).toMatchObject({ alarmDate: "2024-04-14", station: "2", type: "131", propertyLoss: 500 });
  expect(await importInto(store, csv(HEADER, ...ROWS, EXPOSURE))).toMatchObject({ unchanged: 4 });
  expect(() => undoCorrection(store, 4, "station")).toThrow("Undo it there");
  undoCorrection(store, 1);
  expect(recordsOf(store)[3]).toMatchObject({ alarmDate: "2024-03-14", station: "4" });
  expectSummed(store);
});

test("an alarm corrected across midnight leaves the other times, and elapsed time allows for a clock change", async () => {
  const store = await filled();
  correct(store, 2, { alarm: "2024-03-16 00:01" });
  correct(store, 3, { alarm: "2024-03-10 01:58", arrival: "2024-03-10 03:02" });
  expect(recordsOf(store).map(({ responseSeconds }) => responseSeconds)).toEqual([300, 180, 240]);
});

test("the first unit's travel time follows a corrected arrival", async () => {
  const store = await filled(
    csv(
      "Incident Number,Alarm Time,Incident Type,Unit,Unit dispatched,Unit en route,Unit arrived",
      "1,2024-03-14 10:00,111,E1,2024-03-14 10:00,2024-03-14 10:01,2024-03-14 10:50",
    ),
  );
  correct(store, 1, { arrival: "2024-03-14 10:05" });
  expect(recordsOf(store)[0]).toMatchObject({ responseSeconds: 300, turnoutSeconds: 60, travelSeconds: 240 });
});

test.each<[TypedValues, string]>([
  [{ arrival: "2024-03-14 09:00" }, "would be before the alarm (Mar 14, 2024, 10:00:00)"],
  [{ alarm: "2024-03-14 10:06" }, "would be before the alarm"],
  [{ cleared: "2024-03-14 10:01" }, "before the first arrival"],
  [{ arrival: "2024-03-16 10:05" }, "a day or more after the alarm"],
  [{ alarm: "2024-02-30 10:00" }, "needs a real date"],
  [{ alarm: "" }, "needs a real date"],
  [{ alarm: "2024-03-14" }, "no time of day"],
  [{ alarm: "2924-03-14 10:00" }, "in the future"],
  [{ type: "199" }, "There is no NFIRS incident type"],
  [{ type: CHIMNEY }, "is from NERIS"],
  [{ property: "house" }, "There is no NFIRS property use"],
  [{ station: "9", "property-loss": "-5" }, "dollar amount of 0 or more"],
  [{ "contents-loss": "1,20" }, "dollar amount of 0 or more"],
  [{ type: "111" }, "Nothing was changed"],
])("%j is refused, and nothing is stored", async (typed, cause) => {
  const store = await filled();
  const before = contentsOf(store);
  expect(() => correct(store, 1, typed)).toThrow(cause);
  expect([contentsOf(store), correctionsOf(store, 1)]).toEqual([before, []]);
});

test("a correction needs an author and a record", async () => {
  const store = await filled();
  expect(() => correctRecord(store, 1, { type: "113" }, { author: " " })).toThrow("Enter your name");
  expect(() => correct(store, 9, { type: "113" })).toThrow("no longer in the database");
});

test("a corrected NERIS type counts by the department's bridge, and so does the file's once it is back", async () => {
  const store = await filled(csv("Incident Number,Alarm Time,NERIS type", `1,2026-03-01 10:00,${BURNS}`));
  correct(store, 1, { type: CHIMNEY });
  expect(callsBy(store, "type")).toEqual({ 114: 1 });
  overrideBridge(store, "type", CHIMNEY, "111");
  overrideBridge(store, "type", BURNS, "311");
  await importInto(store, csv("Incident Number,Alarm Time,NERIS type,Station", `1,2026-03-01 10:00,${BURNS},3`));
  expect([callsBy(store, "type"), callsBy(store, "neris-type")]).toEqual([{ 111: 1 }, { [CHIMNEY]: 1 }]);
  undoCorrection(store, 1);
  expect(callsBy(store, "type")).toEqual({ 311: 1 });
});

test("a corrected station takes the stored spelling, and 04 parts from 4 when the last 4 is corrected away", async () => {
  const file = FILE.replace("429,2", "429,04").replace("500,2", "500,02");
  const store = await filled(file);
  correct(store, 1, { station: "2" });
  expect(callsBy(store, "station")).toEqual({ "02": 2, "04": 1 });
  expect(await importInto(store, file)).toMatchObject({ isNothingNew: true });
  undoCorrection(store, 1);
  expect(callsBy(store, "station")).toEqual({ "02": 1, 4: 2 });
  expectSummed(store);
});

test("corrections follow a join of departments and its undoing, and a duplicate's mark does not lose the call", async () => {
  const store = newStore();
  await importInto(store, FILE, { department: "A" });
  await importInto(store, FILE, { department: "B" });
  correct(store, 4, EVERYTHING);
  correct(store, 2, { "no-call": "yes" });
  correct(store, 6, { "no-call": "yes" });
  const before = contentsOf(store);
  const { importId } = joinDepartments(store, "B", "A");
  await importInto(store, FILE, { department: "A" });
  expect(callsBy(store, "type")).toEqual({ 113: 1, 321: 1, 745: 1 });
  expectSummed(store);
  undoImport(store, importId);
  expect(contentsOf(store)).toEqual(before);
});

test("a viewer sees no place of a call corrected from or to a medical type, and no original or reason", async () => {
  const store = await filled();
  correct(store, 1, { type: "321" });
  correct(store, 2, { type: "111" });
  correct(store, 3, { type: "735", "property-loss": "5" });
  const viewer = restrictToViewer(newStore(store.folder));
  expect(recordsOf(viewer).map(({ address }) => address)).toEqual([null, null, "3 Elm St"]);
  const seen = JSON.stringify([viewer.sqlite.prepare("select * from corrections").all(), exported(viewer)]);
  expect(seen).not.toMatch(/Secret|Chief Doe|Oak St|\b745\b(?!Z)/);
  expect(correctedCount(viewer, {}).records).toBe(3);
  expect(totalOf(viewer, parseFilter({ search: "Secret" })).calls).toBe(0);
  expect(() => correct(viewer, 3, { station: "9" })).toThrow();
  expect(JSON.stringify(reportFor(store, { year: "2024" }))).not.toContain("Secret");
});

test("the report counts the corrected records, only where there are any", async () => {
  const store = await filled();
  const text = () => JSON.stringify(reportFor(store, { year: "2024" }));
  expect(text()).not.toContain("corrected");
  correct(store, 1, { type: "113" });
  correct(store, 3, { "no-call": "yes" });
  expect(text()).toMatch(/corrected 2 records in Runsheet.*includes 1 marked as not a call/);
});

test("a backup holds the corrections", async () => {
  const [store, folder] = [await filled(), tempFolder()];
  correct(store, 1, EVERYTHING);
  await backUp(store.sqlite, path.join(store.folder, "copy.sqlite"));
  await restore(folder, path.join(store.folder, "copy.sqlite"));
  const restored = newStore(folder);
  expect([correctionsOf(restored, 1), contentsOf(restored)]).toEqual([correctionsOf(store, 1), contentsOf(store)]);
});

test("whatever is corrected between imports and undos, the sums are right and the files' records are kept", async () => {
  const files = [
    FILE,
    csv(HEADER, ...ROWS, EXPOSURE).replace("321,429,2", "322,429,04"),
    csv(HEADER, ROWS[0].replaceAll("03-14", "02-14"), ROWS[1], ROWS[2]),
    csv(HEADER, ROWS[0], ROWS[2]),
  ];
  const typed = fc.constantFrom<TypedValues>(
    { ...EVERYTHING, arrival: "", cleared: "" },
    { alarm: "2024-01-02 07:00", arrival: "2024-01-02 07:05", cleared: "2024-01-02 08:00" },
    { "no-call": "yes" },
    { station: "9" },
  );
  const step = fc.oneof(fc.nat(files.length), fc.tuple(fc.integer({ min: 1, max: 4 }), typed));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 9 }), async (steps) => {
      const [store, plain] = [await filled(), await filled()];
      const take = async (each: Store, at: number) => {
        const newest = listImports(each).find(({ undoneAt }) => !undoneAt);
        if (!files[at]) return newest && undoImport(each, newest.id);
        const { added, updated, unchanged, absent } = await importInto(each, files[at], { removeAbsent: true });
        return [added, updated, unchanged, absent];
      };
      for (const each of steps) {
        if (typeof each === "number") expect(await take(store, each)).toEqual(await take(plain, each));
        else if (recordsOf(store).some(({ id }) => id === each[0]) && correctionsOf(store, each[0]).length === 0)
          correct(store, ...each);
        expectSummed(store);
      }
      for (const { id } of recordsOf(store))
        if (correctionsOf(store, id).some(({ callId }) => callId === null)) undoCorrection(store, id);
      expect(contentsOf(store)).toEqual(contentsOf(plain));
    }),
    { seed: 15, numRuns: 15 },
  );
});
