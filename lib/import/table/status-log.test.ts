// Every log here is made up.
import { expect, test } from "vitest";
import { unitsOf } from "@/db/unit-responses";
import { at, cycle, tableOf, type Cells } from "@/test/made-up-table";
import { csv, importInto, storeWith } from "@/test/stores";

const CHANGES = [
  ["E1", "Dispatched", 0],
  ["M2", "Dispatched", 10],
  ["E1", "En Route", 60],
  ["M2", "En Route", 100],
  ["M2", "On Scene", 280],
  ["E1", "On Scene", 300],
  ["E1", "Available", 900],
  ["M2", "At Hospital", 1500],
  ["M2", "Available", 2400],
] as const;
const callOf = (row: number) => Math.floor(row / CHANGES.length);
const changeOf = (row: number) => CHANGES[row % CHANGES.length];
const LOG: Cells = {
  Nature: (row) => cycle("FALL", "FIRE ALARM", "BRUSH FIRE")(callOf(row)),
  Address: (row) => `${10 + callOf(row)} Elm St`,
  Unit: (row) => changeOf(row)[0],
  Status: (row) => changeOf(row)[1],
  Timestamp: (row) => at(changeOf(row)[2])(callOf(row)),
};
const NUMBERED: Cells = { ...LOG, "Incident Number": (row) => `25-${1000 + callOf(row)}` };

test.each([3, 600])("%i calls take their times from their rows' statuses, in any order", async (calls) => {
  const file = tableOf(NUMBERED, calls * CHANGES.length);
  const { store, records } = await storeWith(file);
  expect(records).toHaveLength(calls);
  expect(records[0]).toMatchObject({
    responseSeconds: 280,
    durationSeconds: 2400,
    turnoutSeconds: 90,
    travelSeconds: 180,
  });
  expect(unitsOf(records[0]).map(({ unit }) => unit)).toEqual(["M2", "E1"]);
  const [header, ...rows] = file.trim().split("\n");
  expect(await importInto(store, csv(header, ...rows.reverse()))).toMatchObject({ added: 0, updated: 0 });
});

test("the call's own time stays its alarm", async () => {
  const { records } = await storeWith(tableOf({ ...NUMBERED, "Alarm Time": (row) => at(-30)(callOf(row)) }, 90));
  expect(records[0]).toMatchObject({ responseSeconds: 310, turnoutSeconds: 90 });
});

test("such a log without incident numbers is refused", async () => {
  await expect(storeWith(tableOf(LOG, 90))).rejects.toThrow(
    "a row for each change of “Status”, and no incident number",
  );
});

test("a list of calls with their present status is no such log", async () => {
  const { records } = await storeWith(
    tableOf({ ...NUMBERED, "Incident Number": (row) => `25-${1000 + row}`, Timestamp: at(0) }),
  );
  expect(records.map(({ arrivalAt }) => arrivalAt)).toEqual(Array(40).fill(null));
});

const statusRows = (call: number, changes: (readonly [unit: string, status: string, seconds: number])[]) =>
  changes.map(([unit, status, seconds]) => `25-${1000 + call},FALL,${unit},${status},${at(seconds)(call)}`);
const STATUS_HEADER = "Incident Number,Nature,Unit,Status,Timestamp";
const ORDERS: [string, (rows: string[]) => string[]][] = [
  ["as they happened", (rows) => rows],
  ["newest first", (rows) => rows.toReversed()],
  ["by status", (rows) => rows.toSorted((left, right) => left.split(",")[3].localeCompare(right.split(",")[3]))],
];
const responseAt = (unit: string, ...seconds: (number | null)[]) => {
  const [dispatched, enRoute, arrived, cleared] = seconds.map((each) => (each === null ? null : at(each)(0)));
  return { unit, dispatched, enRoute, arrived, cleared };
};

test.each(ORDERS)("a unit that is sent again after it cleared has two responses, with rows %s", async (_, ordered) => {
  const rows = [0, 1, 2].flatMap((call) =>
    statusRows(call, [
      ["E1", "Dispatched", 0],
      ["E1", "Canceled", 50],
      ["M2", "Dispatched", 0],
      ["M2", "Dispatched", 30],
      ["M2", "En Route", 60],
      ["M2", "On Scene", 300],
      ["M2", "At Hospital", 1500],
      ["M2", "Available", 2000],
      ["E1", "Dispatched", 1000],
      ["E1", "En Route", 1070],
      ["E1", "On Scene", 1300],
      ["E1", "Available", 1800],
      ["E1", "Dispatched", 1800],
      ["E1", "Available", 1900],
    ]),
  );
  const { records, store } = await storeWith(csv(STATUS_HEADER, ...ordered(rows)));
  const first = records.find(({ number }) => number === "25-1000");
  expect(first).toMatchObject({ responseSeconds: 300, turnoutSeconds: 60, durationSeconds: 2000 });
  expect(unitsOf({ units: first?.units ?? null })).toEqual([
    responseAt("M2", 0, 60, 300, 2000),
    responseAt("E1", 1000, 1070, 1300, 1800),
    responseAt("E1", 0, null, null, 50),
    responseAt("E1", 1800, null, null, 1900),
  ]);
  expect(await importInto(store, csv(STATUS_HEADER, ...rows))).toMatchObject({ added: 0, updated: 0 });
});

test.each(ORDERS)("each of 60 units on one call has one whole response, with rows %s", async (_, ordered) => {
  const units = Array.from({ length: 60 }, (_, index) => `E${10 + index}`);
  const steps = Object.entries({ Dispatched: 0, "En Route": 60, "On Scene": 300, Available: 900 });
  const rows = [0, 1].flatMap((call) =>
    statusRows(
      call,
      steps.flatMap(([status, seconds]) =>
        (call === 0 ? units : ["M2"]).map((unit) => [unit, status, seconds] as const),
      ),
    ),
  );
  const { records } = await storeWith(csv(STATUS_HEADER, ...ordered(rows)));
  expect(records.filter(({ number }) => number === "25-1000").flatMap(unitsOf)).toEqual(
    units.map((unit) => responseAt(unit, 0, 60, 300, 900)),
  );
});
