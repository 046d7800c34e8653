// Every table here is made up.
import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";

test.each([
  ["years across", ["Region,2021,2022,2023", "North,41,52,47", "South,18,25,31"]],
  ["months across", ["Calls in 2024,,,", "Type,Jan,Feb,Mar", "Fire,4,5,7", "EMS,80,75,91"]],
  ["months down", ["Month,Fire,EMS", "January,4,80", "February,5,75", "March,7,91"]],
  ["a count", ["Year,Incident Type,Incidents", "2023,Building fire,14", "2023,Grass fire,31", "2024,Grass fire,9"]],
  ["a total for each day", ["Date,Fire,EMS,Total", "3/14/2024,1,8,9", "3/15/2024,0,6,6"]],
  [
    "a count for each day and type",
    ["Date,Incident Type,Incident Count", "3/14/2024,False Alarm,19", "3/14/2024,Medical,88", "3/15/2024,Medical,71"],
  ],
  ["a total row and no header", ["Fires,14", "Medical,310", "Alarms,52", "Total,376"]],
])("a table with %s is refused as one of totals", async (_, [header, ...rows]) => {
  await expect(storeWith(csv(header, ...rows))).rejects.toThrow("calls.csv looks like a table of totals.");
});

test.each([
  ["times", ["Alarm Time,Total", "3/14/2024 10:05,4", "3/15/2024 11:20,6"]],
  ["numbers", ["Incident Number,Year,Loss", "240001,2024,500", "240002,2024,0"]],
  ["addresses", ["Month,Address,Count", "March,1 Elm St,2", "April,9 Oak Ave,3"]],
])("a list of calls with %s is told which column it lacks", async (_, [header, ...rows]) => {
  await expect(storeWith(csv(header, ...rows))).rejects.toThrow("has no column for the incident type");
});

test("a file with no header is not told that its columns are Column 1 and Column 2", async () => {
  await expect(storeWith(csv("3/14/2024 10:05,4,9", "3/15/2024 11:20,6,2"))).rejects.toThrow(
    "It has no header row to name its columns.",
  );
});

test.each([
  ["times of day", ["3/14/2024 10:05,Medical,4", "3/14/2024 11:20,Brush fire,2", "3/15/2024 9:10,Medical,7"]],
  ["a running count", [1, 2, 3, 4, 5, 6].map((count) => `3/${13 + count}/2024,Medical,${count}`)],
])("calls with a count beside them and %s are imported", async (_, rows) => {
  expect((await storeWith(csv("Date,Nature,Count", ...rows))).result.added).toBe(rows.length);
});
