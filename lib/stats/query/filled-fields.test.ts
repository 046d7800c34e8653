import { expect, test } from "vitest";
import { storeWith } from "@/test/stores";
import { isFilled, type FilledField } from "./filled-fields";

const COLUMNS: [FilledField, header: string, cell: string][] = [
  ["timeOfDay", "Alarm Time", "10:00"],
  ["arrival", "Arrival Time", "10:05"],
  ["cleared", "Cleared Time", "10:45"],
  ["address", "Address", "12 Oak St"],
  ["business", "Business Name", "Made-up Diner"],
  ["point", "Latitude,Longitude", "41.5,-93.5"],
  ["propertyUse", "Property Use", "419"],
  ["aid", "Aid", "N"],
  ["action", "Action Taken", "11"],
  ["dispatchType", "Dispatch Type", "STRUCTURE FIRE"],
  ["unit", "Unit", "E1"],
];
const FIELDS = COLUMNS.map(([field]) => field);

test("a file of dates and types fills no other field", async () => {
  const { store } = await storeWith("Date,Incident Type\n2024-03-14,111\n2024-03-15,321\n");
  expect([...FIELDS, "nerisUse" as const].filter((field) => isFilled(store, field))).toEqual([]);
});

test("one record in one month fills a field for the whole database", async () => {
  const { store } = await storeWith({
    "bare.csv": "Date,Incident Type\n2023-03-14,111\n",
    "full.csv": `Date,Incident Type,${COLUMNS.map(([, header]) => header)}\n2024-03-14,111,${COLUMNS.map(([, , cell]) => cell)}\n`,
  });
  expect(FIELDS.filter((field) => !isFilled(store, field))).toEqual([]);
});
