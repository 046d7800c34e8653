import { expect, test } from "vitest";
import { checkStore } from "@/db/check";
import type { Store } from "@/db/store";
import { refreshSummaries } from "@/db/summaries";
import { overrideBridge } from "@/lib/import/edits/bridge-overrides";
import { undoImport } from "@/lib/import/history/undo";
import { contentsOf, csv, importInto, logWith, newStore, recordsOf, storeWith } from "@/test/stores";
import { QUESTIONS } from "../questions/table";
import { breakdown, scanBreakdown } from "./breakdown";

const HEADER = "Incident Number,Date,Incident Type,NERIS type,Dispatch Type,Address";
const ODOR = "HAZSIT||INVESTIGATION||ODOR";
const FILE = csv(
  HEADER,
  "1,2026-01-01,322,,ZZ1,1 Oak St",
  "2,2026-01-02,,MEDICAL||INJURY||MOTOR_VEHICLE_COLLISION,,1 Oak St",
  "3,2026-01-03,,RESCUE||OUTSIDE||NEW_VALUE,,",
  `4,2026-01-04,,${ODOR},,`,
  "5,2026-01-05,,,ZZ1,",
  "6,2026-01-06,,,ZZ2,",
  "7,2026-01-07,745,MEDICAL,,2 Elm St",
  "8,2026-01-08,735,,,2 Elm St",
);

function callsByKind(store: Store) {
  expect(breakdown(store, {}, ["kind", "subkind"])).toEqual(scanBreakdown(store, {}, ["kind", "subkind"]));
  return Object.fromEntries(breakdown(store, {}, ["kind"]).map(({ keys, calls }) => [keys[0], calls]));
}

test("a call's kind comes from its NFIRS type, else its NERIS type, else its dispatch wording", async () => {
  const store = await logWith(FILE, { ZZ1: "medical" });
  expect(callsByKind(store)).toEqual({ crash: 2, rescue: 1, "good-intent": 1, medical: 1, alarm: 2, unknown: 1 });
});

test("the department's override of the bridge changes the kind, until it is withdrawn", async () => {
  const { store } = await storeWith(FILE);
  const before = callsByKind(store);
  overrideBridge(store, "type", ODOR, "531");
  expect(callsByKind(store)).toEqual({ ...before, "good-intent": undefined, service: 1 });
  overrideBridge(store, "type", ODOR, null);
  expect(callsByKind(store)).toEqual(before);
});

test.each([
  [{}, 0],
  [{ kind: "false-alarms" }, 2],
  [{ kind: "crash" }, 2],
  [{ kind: "crash,alarm" }, 4],
  [{ kind: "crash,alarm", calls: "false-alarms" }, 2],
])("repeats with %o finds %i calls", async (parameters, repeatCalls) => {
  expect(QUESTIONS.repeats.answer((await storeWith(FILE)).store, parameters).json).toMatchObject({ repeatCalls });
});

test("records stored under an older bridge follow the new one when the store is opened, and after an undo", async () => {
  const fileAt = (address: string) =>
    csv(
      "Incident Number,Date,NERIS type,NERIS location use,Address",
      `1,2026-01-01,MEDICAL||INJURY||FALL,ROADWAY_ACCESS||PARKING_LOT_GARAGE,${address}`,
      "2,2026-02-01,HAZSIT||HAZARD_NONCHEM||ELEC_POWER_LINE_DOWN_ARCING_MALFUNC,,",
    );
  const { store, records } = await storeWith(fileAt("1 Oak St"));
  await importInto(store, fileAt("2 Oak St"));
  const right = contentsOf(store);
  for (const table of ["incidents", "replaced_incidents"])
    store.sqlite.exec(
      `update ${table} set category = null, property_group = '900', neris_type = replace(neris_type, 'ARCHING', 'ARCING')`,
    );
  store.sqlite.exec(`update incidents set property_group = null where neris_use is null; delete from bridge_entries`);
  refreshSummaries(store, ["2026-01", "2026-02"]);

  const reopened = newStore(store.folder);
  expect(contentsOf(reopened)).toEqual(right);
  undoImport(reopened, 2);
  expect(recordsOf(reopened)).toMatchObject(records.map(({ category, address }) => ({ category, address })));
  expect(records.map(({ category }) => category)).toEqual(["32", "44"]);
  expect(checkStore(reopened).wrongMonths).toEqual([]);
});
