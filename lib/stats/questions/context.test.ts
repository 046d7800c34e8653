import { expect, test } from "vitest";
import { writeSettings } from "@/db/settings";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { context } from "./context";
import { coverageOf } from "../query/coverage";

test("context gives a yearly rate for one department, and sets several side by side over their own days", async () => {
  const header = "Date,Incident Type,Department";
  const { store } = await storeWith(csv(header, ...daily("2023-01-01", "2023-06-30", 2, "321,Alton")));
  writeSettings(store, { population: 10_000 });
  expect(context(store, coverageOf(store), {}).callsPerThousand).toBeCloseTo(73, 0);
  for (const part of [{ shift: ["unknown"] }, { zip: ["unknown"] }])
    expect(context(store, coverageOf(store), part).callsPerThousand).toBeNull();
  const { store: two } = await storeWith(
    csv(
      header,
      ...daily("2023-01-01", "2023-06-30", 2, "321,Alton"),
      ...daily("2023-01-01", "2023-01-31", 4, "111,Burke"),
    ),
  );
  writeSettings(two, { population: 10_000 });
  expect(context(two, coverageOf(two), {})).toMatchObject({
    callsPerThousand: null,
    departments: [
      { key: "Alton", callsPerYear: 730.5 },
      { key: "Burke", callsPerYear: 1461, fireShare: 1 },
    ],
  });
});
