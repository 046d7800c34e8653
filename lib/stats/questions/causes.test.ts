import { expect, test } from "vitest";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { coverageOf } from "../query/coverage";
import { causes, causesFinding, causesNotes } from "./causes";
import { prevention } from "./prevention";
import { protection, protectionFinding } from "./protection";

const FILE = csv(
  "Date,Incident Type,Aid,Cause of ignition,Detector present,Detector operation,Property Loss,Civilian injuries",
  ...daily("2025-01-01", "2025-01-20", 1, "111,N,2,1,2,1000,0"),
  "2025-02-01,111,N,1,N,,50000,2",
  "2025-02-02,111,N,U,1,3,,0",
  "2025-02-03,111,N,,,,,0",
  "2025-02-04,111,3,1,N,,9000,0",
);

test("shares of a cause are of the department's own fires where it is known", async () => {
  const answer = causes((await storeWith(FILE)).store, {}, "cause");
  expect(answer).toMatchObject({
    fires: 23,
    known: 21,
    undetermined: 1,
    rows: [
      { key: "2", fires: 20 },
      { key: "1", fires: 1, loss: 50_000 },
    ],
  });
  expect(causesFinding(answer)).toBe("Most common cause: unintentional (95% of 21 fires)");
  expect(causesNotes(answer)[0]).toContain("21 of 23 fires");
});

test("fires are split by whether an alarm worked, and a blank loss is no zero", async () => {
  const answer = protection((await storeWith(FILE)).store, {}, "detector");
  expect(answer.rows).toMatchObject([
    { key: "operated", fires: 20, averageLoss: 1000 },
    { key: "failed", fires: 1, averageLoss: null },
    { key: "none", fires: 1, civilianInjuries: 2 },
  ]);
  expect(protectionFinding(answer)).toContain("2 of 22 structure fires had no working smoke alarm");
});

test.each([
  ["111,891,,", "sprinklers"],
  ["111,419,,", "building"],
  ["111,419,2,13", "electrical"],
  ["111,891,1,", "set"],
  ["111,429,2,61", "smoking"],
  ["424,419,,", "carbon-monoxide"],
  ["554,311,,", "falls"],
])("the step for %s is %s", async (call, key) => {
  const { store } = await storeWith(
    csv("Date,Incident Type,Property Use,Cause of ignition,Heat source", ...daily("2025-01-01", "2025-01-06", 1, call)),
  );
  expect(prevention(store, coverageOf(store), {}).rows[0].steps[0].key).toBe(key);
});
