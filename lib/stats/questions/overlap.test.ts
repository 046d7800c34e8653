import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";
import { overlap } from "./overlap";

test("a call that clears as the next begins does not overlap it, and one left open for a day is left out", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Alarm Time,Cleared Time,Incident Type",
      "1,2024-03-14 23:00,2024-03-15 01:00,111",
      "2,2024-03-14 23:30,2024-03-15 00:10,321",
      "3,2024-03-15 00:05,2024-03-15 00:20,321",
      "4,2024-03-15 01:00,2024-03-15 01:20,321",
      "5,2024-03-14 08:00,2024-03-16 08:00,321",
    ),
  );
  expect(overlap(store, {})).toMatchObject({
    most: 3,
    leftOut: 1,
    overlapping: 2,
    rows: [{ calls: 2 }, { calls: 1 }, { calls: 1 }],
  });
});
