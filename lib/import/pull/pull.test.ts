// What a pull stores, and what the next one reads. All the data is made up.
import path from "node:path";
import { expect, test } from "vitest";
import { backUp } from "@/db/backups";
import { restore } from "@/db/restore";
import { departmentNames } from "@/db/schema/imports";
import { readSettings } from "@/db/settings";
import { unitsOf } from "@/db/unit-responses";
import { madeUpNerisEntity, madeUpNerisIncident } from "@/test/made-up-neris";
import { pullSetUp } from "@/test/neris-pull";
import { faultsOf } from "@/test/neris-schemas";
import { importInto, recordsOf, tempFolder } from "@/test/stores";
import { listImports } from "../history/history";
import { undoImport } from "../history/undo";
import { forgetLastPull } from "./last-pull";

const LATER = "2026-03-01T12:00:00.250000Z";
const LATEST = "2026-03-02T12:00:00Z";
const FIRE = "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE";

test("the test server's incidents and department fit the published schemas", async () => {
  const incidents = [
    madeUpNerisIncident(1),
    madeUpNerisIncident(2, { status: "DELETED", modified: LATER, type: FIRE }),
  ];
  expect(await faultsOf("ListIncidentsResponse.json", { incidents, next_cursor: "next" })).toEqual([]);
  expect(await faultsOf("DepartmentWithFeatureFlagsResponse.json", madeUpNerisEntity())).toEqual([]);
});

test("a first pull stores every page, with NERIS's names and time zone", async () => {
  const { store, server, pull } = await pullSetUp(5);
  expect(await pull()).toMatchObject({ rows: 5, added: 5, importId: 1, timeZone: "America/Chicago" });
  expect(recordsOf(store).map((record) => [record.station, unitsOf(record)[0]?.unit])).toEqual(
    Array(5).fill(["7", "E7"]),
  );
  expect(store.db.select().from(departmentNames).all()).toEqual([
    { department: server.department, name: "Made-up Fire Department" },
  ]);
  expect(server.asked.find(({ path }) => path === "/incident")?.query).toMatchObject({ geo_format: "geojson" });
});

test("the unit's name in the report stands, and so does a time zone that was asked for", async () => {
  const { store, server, pull } = await pullSetUp(1);
  Object.assign(server.incidents.get(1)?.dispatch.unit_responses[0] ?? {}, { reported_unit_id: "ENG7" });
  expect((await pull({ timeZone: "America/Denver" })).timeZone).toBe("America/Denver");
  expect(recordsOf(store)[0]?.firstUnit).toBe("ENG7");
});

test.each([0, 5])("with %i calls and nothing new, a pull succeeds and adds nothing to the history", async (calls) => {
  const { store, pull } = await pullSetUp(calls);
  await pull();
  const history = listImports(store);
  expect(await pull()).toMatchObject({ isNothingNew: true, importId: null, added: 0, updated: 0, warnings: [] });
  expect(listImports(store)).toEqual(history);
});

test("a later pull reads only the changes, and calls none of the other calls absent", async () => {
  const { store, server, pull } = await pullSetUp(9);
  await pull();
  server.put(2, { modified: LATER, type: FIRE });
  server.put(3, { modified: LATER, status: "DELETED" });
  server.put(10);
  expect(await pull()).toMatchObject({ rows: 4, added: 1, unchanged: 1, deleted: 1, absent: 0 });
  expect(recordsOf(store).filter(({ nerisType }) => nerisType === FIRE)).toHaveLength(1);
  expect(recordsOf(store)).toHaveLength(9);
  expect(await pull()).toMatchObject({ rows: 1, isNothingNew: true });
});

test("a deletion is found although it left last_modified as it was", async () => {
  const { server, pull } = await pullSetUp(5);
  await pull();
  server.put(1, { status: "DELETED" });
  expect((await pull()).deleted).toBe(1);
});

test("loss is summed over an analysis, and is unknown where none is given", async () => {
  const { store, server, pull } = await pullSetUp(3);
  server.putLoss(1, [20_000, 500], [1000, null]);
  server.putLoss(2, [0, null]);
  await pull();
  const loss = () => recordsOf(store).map(({ propertyLoss, contentsLoss }) => [propertyLoss, contentsLoss]);
  expect(loss()).toEqual([
    [null, null],
    [0, null],
    [21_000, 500],
  ]);
  await importInto(store, { "call.json": JSON.stringify(madeUpNerisIncident(1)) });
  expect(loss().at(-1)).toEqual([21_000, 500]);
});

test("names, loss and deletions that NERIS withholds are each noted, and the calls are stored", async () => {
  const { store, server, pull } = await pullSetUp(3);
  server.putLoss(1, [100, 100]);
  server.intercept = ({ path, query }) =>
    /entity|analysis/.test(path) || query.status ? { status: 403, body: { detail: "Forbidden" } } : undefined;
  const { added, warnings } = await pull();
  expect(added).toBe(3);
  expect(warnings.join()).toMatch(/names of the stations.*deleted incidents.*loss of 1 incident/);
  expect(recordsOf(store)[0]?.station).toBe("S001");
  server.intercept = () => undefined;
  expect((await pull()).updated).toBe(3);
});

test("a station that NERIS renames is renamed on its old calls too", async () => {
  const { store, server, pull } = await pullSetUp(3);
  await pull();
  server.entity = madeUpNerisEntity("North");
  await pull();
  expect(recordsOf(store).map(({ station }) => station)).toEqual(["North", "North", "North"]);
});

test.each([400, 422, 200])("a filter refused with %i gives way to reading down to the last pull", async (status) => {
  const { server, pull } = await pullSetUp(12);
  await pull();
  server.put(1, { modified: LATER, type: FIRE });
  server.put(13);
  server.asked.length = 0;
  server.intercept = ({ query }) => (query.last_modified ? { status, body: { detail: "No" } } : undefined);
  expect(await pull()).toMatchObject({ rows: 3, added: 1, updated: 1 });
  expect(server.asked.filter(({ query }) => query.cursor)).toHaveLength(1);
});

test("a call that changes during a pull, or at the very moment of the last change, comes with the next", async () => {
  const { store, server, pull } = await pullSetUp(6);
  server.intercept = ({ query }) => {
    if (query.cursor) server.put(1, { modified: LATER });
    if (query.status) server.put(6, { modified: LATEST, status: "DELETED" });
    return undefined;
  };
  await pull();
  server.intercept = () => undefined;
  expect((await pull()).added).toBe(1);
  server.put(7, { modified: LATER });
  expect((await pull()).added).toBe(1);
  expect(recordsOf(store)).toHaveLength(6);
});

test("a change that is stamped in the future, or listed late, hides no other", async () => {
  const { server, pull } = await pullSetUp(0);
  server.put(1, { modified: "2099-01-01T00:00:00Z" });
  await pull();
  server.put(2, { modified: new Date(Date.now() - 5 * 60_000).toISOString() });
  expect((await pull()).added).toBe(1);
});

test("an incident that cannot be read is rejected, and does not stop later pulls", async () => {
  const { server, pull } = await pullSetUp(1);
  Object.assign(server.incidents.get(1) ?? {}, { aids: "none" });
  expect(await pull()).toMatchObject({ rejected: 1, importId: 1 });
  expect((await pull()).isNothingNew).toBe(true);
});

test("what an undo takes away comes with the next pull", async () => {
  const { store, server, pull } = await pullSetUp(4);
  await pull();
  server.put(1, { modified: LATER, status: "DELETED" });
  server.put(5);
  server.put(6);
  await pull();
  await pull();
  undoImport(store, 2);
  expect(await pull()).toMatchObject({ added: 2, deleted: 1 });
  expect((await pull()).rows).toBe(1);
});

test("so do calls that a pull found already stored, once their file is undone", async () => {
  const { store, server, pull } = await pullSetUp(3);
  server.entity.stations = [];
  await importInto(store, { "calls.json": JSON.stringify([...server.incidents.values()]) });
  expect((await pull()).isNothingNew).toBe(true);
  undoImport(store, 1);
  expect((await pull()).added).toBe(3);
});

test("so does what is undone while a pull is downloading", async () => {
  const { store, server, pull } = await pullSetUp(4);
  await pull();
  server.intercept = ({ query }) => void (query.status && undoImport(store, 1));
  await pull();
  server.intercept = () => undefined;
  await pull();
  expect(recordsOf(store)).toHaveLength(4);
});

test("so does what a restored backup lacks", async () => {
  const { store, server, pull } = await pullSetUp(2);
  await pull();
  const backup = path.join(tempFolder(), "backup.sqlite");
  await backUp(store.sqlite, backup);
  for (const serial of [3, 4, 5]) server.put(serial);
  await pull();
  await restore(store.folder, backup);
  expect((await pull()).added).toBe(3);
});

test("each address has its own last pull, which can be forgotten", async () => {
  const { store, server, pull } = await pullSetUp(4);
  const other = await pullSetUp(4);
  await pull();
  expect((await pull({ url: other.server.url })).rows).toBe(4);
  expect((await pull({ url: `${server.url}/`, department: server.department.toLowerCase() })).rows).toBe(1);
  expect(readSettings(store).nerisPulls).toHaveLength(2);
  forgetLastPull(store, server.department, server.url);
  expect((await pull()).rows).toBe(4);
});
