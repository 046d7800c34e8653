// Every table here is made up.
import { expect, test } from "vitest";
import { at, cycle, tableOf, type Cells } from "@/test/made-up-table";
import { storeWith } from "@/test/stores";

const WARNING = "This looks like a row for each unit";
const callOf = (row: number) => Math.floor(row / 3);
const UNIT_ROWS: Cells = {
  Alarm: (row) => at(17)(callOf(row)),
  Nature: (row) => cycle("FALL", "FIRE ALARM", "BRUSH FIRE")(callOf(row)),
  Arrived: (row) => at(300 + (row % 3) * 40)(callOf(row)),
};
const Address = (row: number) => `${10 + callOf(row)} Elm St`;

async function notesOf(columns: Cells) {
  return (await storeWith(tableOf(columns, 90))).result.warnings.join("\n");
}

test("a row for each unit, with no incident number, is said to overcount", async () => {
  expect(await notesOf({ ...UNIT_ROWS, Address })).toContain(WARNING);
  expect(await notesOf({ ...UNIT_ROWS, Unit: cycle("E1", "L2", "M5") })).toContain(WARNING);
});

test("numbered rows, copies of a row, and a storm's calls at one time are not", async () => {
  expect(await notesOf({ ...UNIT_ROWS, Address, Arrived: (row) => at(300)(callOf(row)) })).not.toContain(WARNING);
  const numbered = { ...UNIT_ROWS, Address, "Incident Number": (row: number) => `25-${1000 + callOf(row)}` };
  expect(await notesOf(numbered)).not.toContain(WARNING);
  expect(await notesOf({ ...UNIT_ROWS, Address: (row) => `${10 + row} Elm St` })).not.toContain(WARNING);
});
