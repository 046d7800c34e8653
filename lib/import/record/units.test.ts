import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { unitsOf } from "@/db/unit-responses";
import { contentsOf, csv, importInto, newStore, recordsOf, storeWith } from "@/test/stores";
import { undoImport } from "../history/undo";

const HEAD = "Incident Number,Alarm Time,Incident Type";
const callWith = async (header: string, cells: string) => {
  const { records, result } = await storeWith(csv(`${HEAD},${header}`, `1,2025-03-01 10:00:00,111,${cells}`));
  return { ...records[0], unused: result.unused };
};

test.each([
  ["Units Responding,Personnel", '"E1, M1",7', { unitNames: '["E1","M1"]', personnel: 7, firstUnit: null }],
  ["Apparatus,Personnel", '"E1, M1",3', { unitNames: '["E1","M1"]', personnel: 3 }],
  ["Apparatus,Personnel", "2,7", { unitNames: null, apparatus: 2, personnel: 7 }],
  ["Units,Total Personnel", "3,12", { unitNames: null, apparatus: 3, personnel: 12 }],
  ["first_unit_on_scene", "E11", { firstUnit: "E11", unitNames: '["E11"]', units: null }],
  ["On_Scene_Unit,Units", 'M1,"E1 M1"', { firstUnit: "M1", unitNames: '["E1","M1"]' }],
  ["suppression_units,suppression_personnel,ems_units,ems_personnel", "2,8,1,2", { apparatus: 3, personnel: 10 }],
  ["suppression_personnel,other_personnel", "0,0", { personnel: null }],
  ["per_supp,per_ems,per_rescue,app_supp,app_rescue", "4,2,3,1,1", { personnel: 9, apparatus: 2 }],
  ["1ST ARRIVING", "Engine 48", { firstUnit: "Engine 48" }],
  ["First In Unit,First Due Unit", "E6,E7", { firstUnit: "E6", unused: ["First Due Unit"] }],
  ["Apparatus Resource Vehicle Call Sign List", '"E1,E10"', { unitNames: '["E1","E10"]' }],
  ["Response Mode", "No Lights or Sirens", { responseMode: "non-emergent" }],
  ["Response Mode", "Code 3", { responseMode: null, unused: ["Response Mode"] }],
  ["ALS Unit", "true", { units: null, unused: ["ALS Unit"] }],
  ["Priority,Final Priority", "E,3", { priority: "3" }],
  ["Mutual Aid,Mutual Aid Dept", "3,Oak VFD; Ash VFD", { aid: "3", aidPartner: "Ash VFD; Oak VFD", department: "" }],
  ["Mutual Aid,Mutual Aid Dept", '3,"Oak VFD, Ash VFD"', { aidPartner: "Ash VFD; Oak VFD" }],
  ["Mutual Aid,Mutual Aid Dept", '3,"Oak Fire Company, Inc."', { aidPartner: "Oak Fire Company, Inc." }],
  ["Address,Unit", "1 Oak St,Apt 12", { unitNames: null, unused: ["Unit"] }],
  ["Call Received,Arrival Time", "09:59:00,10:05:00", { processingSeconds: 60, totalSeconds: 360 }],
])("the columns %s, holding %s, are read", async (header, cells, expected) => {
  expect(await callWith(header, cells)).toMatchObject(expected);
});

test("each unit row has its own crew and mode, and the call is emergent if any unit was", async () => {
  const { records } = await storeWith(
    csv(
      `${HEAD},Unit,Arrived,Personnel,Response Mode`,
      "1,2025-03-01 10:00:00,111,M1,10:04:00,2,Non-Emergent",
      "1,2025-03-01 10:00:00,111,E1,10:06:00,4,Emergent",
    ),
  );
  expect(records).toMatchObject([{ responseMode: "emergent", personnel: null, firstUnit: "M1" }]);
  expect(unitsOf(records[0])).toMatchObject([
    { unit: "M1", crew: 2, mode: "non-emergent" },
    { unit: "E1", crew: 4, mode: "emergent" },
  ]);
});

test("an apartment's number is no unit", async () => {
  const rows = ["2B", "", "", "", "", "14"].map((unit, at) => `${at + 1},2025-03-01 1${at}:00:00,321,1 Oak St,${unit}`);
  const { records, result } = await storeWith(csv(`${HEAD},Address,Unit`, ...rows));
  expect([records.map(({ units }) => units).filter(Boolean), result.unused]).toEqual([[], ["Unit"]]);
});

test("the flat file and the public release give apparatus, people and the other department", async () => {
  const expected = [{ apparatus: 3, personnel: 9, aidPartner: "WA-31D45" }];
  const key = "31D44^WA^20240309^101^0";
  const flat = csv(
    "^",
    "MADE^UP^",
    `${key}^1005^^111^^3^202403091200^^^^^^^11^^2^1^0^7^2^0${"^".repeat(13)}419^`,
    `${key}^1020^^31D45^WA^`,
  );
  expect((await storeWith(flat)).records).toMatchObject(expected);
  const [header, cells] = ["STATE^FDID^INC_DATE^INC_NO^EXP_NO", "WA^31D44^03092024^101^0"];
  const release = {
    "basicincident.txt": csv(`${header}^INC_TYPE^AID^SUP_APP^EMS_APP^SUP_PER^EMS_PER`, `${cells}^111^3^2^1^7^2`),
    "basicaid.txt": csv(`${header}^FDIDRECAID^FDIDSTREC`, `${cells}^31D45^WA`),
  };
  expect((await storeWith(release)).records).toMatchObject(expected);
});

test("a NERIS incident gives its receipt, its partners, and each unit's crew and mode", async () => {
  const at = (time: string) => `2026-03-01T${time}-06:00`;
  const incident = {
    base: { department_neris_id: "FD17000001", incident_number: "1" },
    incident_types: [{ type: "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE" }],
    aids: [{ aid_direction: "RECEIVED", department_neris_id: "FD17000002" }],
    dispatch: {
      call_arrival: at("09:59:00"),
      call_create: at("10:00:00"),
      unit_responses: [{ reported_unit_id: "E1", dispatch: at("10:00:30"), on_scene: at("10:05:00") }],
    },
    unit_responses: [{ reported_unit_id: "E1", staffing: 4, response_mode: "EMERGENT" }],
  };
  const { records } = await storeWith(JSON.stringify(incident));
  expect(records).toMatchObject([
    { processingSeconds: 90, totalSeconds: 360, responseMode: "emergent", aidPartner: "FD17000002", firstUnit: "E1" },
  ]);
  expect(unitsOf(records[0])).toMatchObject([{ crew: 4, mode: "emergent" }]);
});

describe("a separate file of unit rows", () => {
  const CALLS = csv(HEAD, "7,2024-03-01 23:58:00,111", "7,2025-03-01 10:00:00,321", "8,2025-03-01 23:57:00,111");
  const UNITS = csv(
    "Incident Number,Unit,Dispatched,Arrived,Crew Size",
    "007,E1,2024-03-01 23:58:00,2024-03-02 00:06:00,4",
    "007,M1,2025-03-01 10:00:00,2025-03-01 10:04:00,2",
    "007,L1,2024-03-02 00:01:00,2024-03-02 00:05:00,3",
  );

  test("joins each row to the call with its number and date, whichever file is named first", async () => {
    const { records, result } = await storeWith({ "a-units.csv": UNITS, "b-calls.csv": CALLS });
    expect(result).toMatchObject({ rows: 6, added: 3, merged: 3, rejected: 0 });
    expect(records).toMatchObject([
      { type: "111", alarmTime: "23:58:00", unitNames: '["E1","L1"]', firstUnit: "L1", responseSeconds: 420 },
      { type: "321", unitNames: '["M1"]', responseSeconds: 240 },
      { units: null },
    ]);
  });

  test("changes nothing the second time, survives the calls' file, and can be undone", async () => {
    const { store } = await storeWith(CALLS);
    const before = contentsOf(store);
    const first = await importInto(store, UNITS);
    const after = recordsOf(store);
    expect(first).toMatchObject({ added: 0, updated: 2, merged: 1, absent: 0 });
    expect(await importInto(store, UNITS)).toMatchObject({ updated: 0, unchanged: 2, isNothingNew: true });
    expect(await importInto(store, CALLS)).toMatchObject({ unchanged: 3 });
    expect(recordsOf(store)).toEqual(after);
    undoImport(store, first.importId ?? 0);
    expect(contentsOf(store)).toEqual(before);
  });

  test("with times of day only takes its call's date, and rejects a number that no call or several calls have", async () => {
    const { store } = await storeWith(CALLS);
    const rows = ["8,E1,23:58,00:04", "7,E1,10:00,10:05", "9,E1,10:00,10:05"];
    const { rejections } = await importInto(store, csv("Incident Number,Unit,Dispatched,Arrived", ...rows));
    expect(rejections.map(({ reason }) => reason.slice(0, 14))).toEqual(["Several stored", "No stored call"]);
    expect(unitsOf(recordsOf(store)[2])).toMatchObject([
      { dispatched: "2025-03-01 23:58:00", arrived: "2025-03-02 00:04:00" },
    ]);
  });

  test("for one unit leaves the call's other units", async () => {
    const { store } = await storeWith(CALLS);
    for (const unit of ["E1", "M1"]) await importInto(store, csv("Incident Number,Unit,Personnel", `8,${unit},3`));
    expect(recordsOf(store)[2].unitNames).toBe('["E1","M1"]');
  });

  test("can be a sheet beside the calls", async () => {
    const book = utils.book_new();
    for (const [name, text] of Object.entries({ Apparatus: UNITS, Calls: CALLS }))
      utils.book_append_sheet(book, utils.aoa_to_sheet(text.split("\n").map((line) => line.split(","))), name);
    const { result, records } = await storeWith({ "calls.xlsx": write(book, { type: "buffer" }) });
    expect([result.added, records[0].unitNames]).toEqual([3, '["E1","L1"]']);
  });

  test("is refused where its calls are not stored", async () => {
    await expect(importInto(newStore(), UNITS)).rejects.toThrow(/needs its calls imported first/);
  });
});
