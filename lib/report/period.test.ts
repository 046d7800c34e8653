import { expect, test } from "vitest";
import { parsePeriod, shiftPeriod } from "./period";

test.each([
  [{ year: "2025" }, "2023", "2023-01-01"],
  [{ month: "2025-03" }, "March 2023", "2023-03-01"],
  [{ year: "2025", quarter: "4" }, "Q4 2023", "2023-10-01"],
  [{ year: "2025", fiscal: "true" }, "FY 2023", "2022-07-01"],
  [{ year: "2025", fiscal: "true", quarter: "3" }, "Q3 FY 2023", "2023-01-01"],
])("two years before %j is %s", (parameters, label, from) => {
  expect(shiftPeriod(parsePeriod(parameters, 7), -2)).toMatchObject({ label, from });
});
