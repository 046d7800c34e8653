// Every table here is made up.
import { expect, test } from "vitest";
import { at, cycle, tableOf, type Cells } from "@/test/made-up-table";
import { csv, importInto, storeWith } from "@/test/stores";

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
});

test("where such rows name their unit, they are one call, in any order and on a second import", async () => {
  const file = tableOf({ ...UNIT_ROWS, Unit: cycle("E1", "L2", "M5") }, 90);
  const { store, result, records } = await storeWith(file);
  expect([result.added, result.merged, records[0].unitNames]).toEqual([30, 60, '["E1","L2","M5"]']);
  expect(result.warnings.join()).not.toContain(WARNING);
  const [header, ...rows] = file.trim().split("\n");
  const shuffled = csv(header, ...[2, 0, 1].flatMap((unit) => rows.filter((_, row) => row % 3 === unit)));
  expect(await importInto(store, shuffled)).toMatchObject({ added: 0, updated: 0, unchanged: 30 });
});

test("numbered rows, copies of a row, and a storm's calls at one time are not", async () => {
  expect(await notesOf({ ...UNIT_ROWS, Address, Arrived: (row) => at(300)(callOf(row)) })).not.toContain(WARNING);
  const numbered = { ...UNIT_ROWS, Address, "Incident Number": (row: number) => `25-${1000 + callOf(row)}` };
  expect(await notesOf(numbered)).not.toContain(WARNING);
  expect(await notesOf({ ...UNIT_ROWS, Address: (row) => `${10 + row} Elm St` })).not.toContain(WARNING);
});
