import { expect, test } from "vitest";
import { contentsOf, csv, importInto, newStore, recordsOf, storeWith } from "@/test/stores";
import { undoImport } from "../history/undo";

const ID = "FD42133001|C26-1|1772463607";

function version(
  day: number,
  { id = ID, number = "26-1", alarm = "2026-03-02T15:00:07Z", status = "APPROVED", exposures = 0, location = {} } = {},
) {
  return JSON.stringify({
    neris_id: id,
    last_modified: `2026-04-0${day}T00:00:00Z`,
    incident_status: { status },
    base: { department_neris_id: "FD42133001", incident_number: number, location },
    incident_types: [{ type: "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE" }],
    dispatch: { call_create: alarm },
    exposures: Array(exposures).fill({}),
  });
}

function ordersOf<Item>(items: Item[]): Item[][] {
  return items.length < 2
    ? [items]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

const CORRECTED = { number: "26-2", alarm: "2026-02-27T18:00:00Z", exposures: 1 };
const RESUBMITTED = { id: "FD42133001|C26-1|1772463000" };
const SAME_NUMBER = { id: "FD42133001|C26-9|1772480000", alarm: "2026-03-02T20:00:00Z" };

test.each([
  [
    "corrected",
    [version(1, { exposures: 2 }), version(2), version(3, CORRECTED)],
    ["26-2 2026-02-27 0", "26-2 2026-02-27 1"],
  ],
  ["deleted", [version(1, { exposures: 1 }), version(2, CORRECTED), version(3, { status: "DELETED" })], []],
  ["deleted and brought back", [version(1), version(2, { status: "DELETED" }), version(3)], ["26-1 2026-03-02 0"]],
  [
    "submitted again under another ID",
    [version(1), version(2, RESUBMITTED), version(3, { status: "DELETED" })],
    ["26-1 2026-03-02 0"],
  ],
  [
    "given another's number",
    [version(1), version(2, SAME_NUMBER), version(3, SAME_NUMBER)],
    ["26-1 2026-03-02 0", "26-1 2026-03-02 0"],
  ],
])("an incident that was %s ends the same in any order, in one file or several", async (_, versions, expected) => {
  for (const order of ordersOf(versions)) {
    for (const files of [order, [`[${order.join()}]`]]) {
      const store = newStore();
      for (const file of files) await importInto(store, file);
      for (const file of files) expect(await importInto(store, file)).toMatchObject({ importId: null });
      expect(
        recordsOf(store)
          .map((record) => `${record.number} ${record.incidentDate} ${record.exposure}`)
          .sort(),
      ).toEqual(expected);
    }
  }
});

test("a deletion that is undone no longer keeps the incident out", async () => {
  const store = newStore();
  const empty = contentsOf(store);
  undoImport(store, Number((await importInto(store, version(2, { status: "DELETED" }))).importId));
  expect(contentsOf(store)).toEqual(empty);
  expect(await importInto(store, version(1))).toMatchObject({ added: 1 });
});

test("a table's row is the incident of the same ID, whatever its number and time", async () => {
  const { store } = await storeWith(version(1));
  const table = csv("neris_id_incident,neris_id_dept,type_1,call_create", `${ID},FD42133001,FIRE,2026-03-02 09:03:00`);
  expect(await importInto(store, table)).toMatchObject({ added: 0 });
});

test("the ZIP code is read, and the geocoded point where none was reported", async () => {
  const point = { crs: 4326, geometry: { type: "Point", coordinates: [-76.7, 39.9] } };
  const { records } = await storeWith(version(1, { location: { postal_code: "17401", geocoded_location: { point } } }));
  expect(records).toMatchObject([{ zip: "17401", latitude: 39.9, longitude: -76.7 }]);
});
