import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";
import { callsByHour, hoursFinding, week } from "./week";

test("the week counts a call with no time of day apart, and its busiest hours can run past midnight", async () => {
  const { store } = await storeWith(
    csv(
      "Alarm Time,Incident Type",
      "2024-03-17 23:10,321",
      "2024-03-18 04:10,321",
      "2024-03-18 12:00,321",
      "2024-03-18,321",
    ),
  );
  const answer = week(store, {});
  expect([answer.untimed, answer.rows[0].calls, answer.rows[6].hours[23]]).toEqual([1, 3, 1]);
  expect(hoursFinding(callsByHour(answer))).toBe("Calls by hour of the day");
  expect(hoursFinding(callsByHour(answer).map((calls) => calls * 20))).toBe("67% of calls came between 11 pm and 5 am");
});
