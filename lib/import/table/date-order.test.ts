// Every file here is made up, and its every date fits both orders.
import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";

const fileOf = (dates: string[]) =>
  csv("Incident Number,Alarm Time,Incident Type", ...dates.map((date, row) => `24-${100 + row},${date},111`));
const DAYS = ["02", "04", "05", "07", "11"];

test.each([
  ["America/Chicago", "2024-03-04", "month first, the US order"],
  ["Pacific/Honolulu", "2024-03-04", "month first, the US order"],
  ["UTC", "2024-03-04", "month first, the US order"],
  ["Europe/London", "2024-04-03", "day first, as is usual in your time zone"],
  ["Australia/Perth", "2024-04-03", "day first, as is usual in your time zone"],
  ["Pacific/Auckland", "2024-04-03", "day first, as is usual in your time zone"],
])("with nothing else to go by, a date in %s is %s", async (timeZone, date, said) => {
  const { records, result } = await storeWith(fileOf(["03/04/2024 10:00"]), { timeZone });
  expect([records[0].alarmDate, result.warnings.join()]).toEqual([date, expect.stringContaining(said)]);
});

test.each([
  ["America/Toronto", DAYS.map((day) => `${day}/03/2024 10:15`)],
  ["Europe/Berlin", DAYS.map((day) => `03/${day}/2024 10:15`)],
])("the order that gives one run of days outranks the zone %s", async (timeZone, dates) => {
  const { records, result } = await storeWith(fileOf(dates), { timeZone });
  expect(records.map(({ alarmDate }) => alarmDate)).toEqual(DAYS.map((day) => `2024-03-${day}`));
  expect(result.warnings.join()).toContain("one run of days");
});

test("calls that are dated only by the first of their month stay in their months", async () => {
  const { records } = await storeWith(fileOf(DAYS.map((month) => `${month}/01/2024`)));
  expect(records.map(({ alarmDate }) => alarmDate)).toEqual(DAYS.map((month) => `2024-${month}-01`));
});

test("a column of months, and the user's choice, outrank the zone", async () => {
  const file = csv("Alarm Time,Month,Incident Type", "03/04/2024 10:00,3,111");
  const timeZone = "Europe/London";
  expect((await storeWith(file, { timeZone })).records[0].alarmDate).toBe("2024-03-04");
  const chosen = await storeWith(fileOf(["03/04/2024 10:00"]), { timeZone, dateOrder: "month-first" });
  expect(chosen.records[0].alarmDate).toBe("2024-03-04");
});
