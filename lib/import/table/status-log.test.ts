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
