import { expect, test } from "vitest";
import { readAmount } from "./amount";
import { Clock, dayText, timeText, wallOfText } from "@/lib/text/clock";
import { numberKeyOf } from "./incident-number";
import { readStamp, US_CONVENTIONS, type StampConventions } from "./stamp";

function read(text: string, conventions: Partial<StampConventions> = {}) {
  const stamp = readStamp(text, { ...US_CONVENTIONS, ...conventions });
  if (!stamp) return null;
  const { day, second, offset } = stamp;
  return [day !== null && dayText(day), second !== null && timeText(second), offset !== null && `${offset / 3600}h`]
    .filter(Boolean)
    .join(" ");
}

test.each([
  ["2016-07-20T16:55:57", "2016-07-20 16:55:57"],
  ["2016-07-20T16:55:57.123Z", "2016-07-20 16:55:57 0h"],
  ["2016-07-20 16:55:57-04:00", "2016-07-20 16:55:57 -4h"],
  ["2016/09/29 11:46:41+00", "2016-09-29 11:46:41 0h"],
  ["07/20/2016 04:55:57 PM", "2016-07-20 16:55:57"],
  ["7/20/2016 12:05 a.m.", "2016-07-20 00:05:00"],
  ["7/20/2016 1655", "2016-07-20 16:55:00"],
  ["7/20/2016 4:55 PM EDT", "2016-07-20 16:55:00 -4h"],
  ["10/1/18 0:15", "2018-10-01 00:15:00"],
  ["1/2/99", "1999-01-02"],
  ["January, 1 2020", "2020-01-01"],
  ["Wednesday, March 4th, 2020 at 3:07 PM", "2020-03-04 15:07:00"],
  ["04MAR2020:15:07:00", "2020-03-04 15:07:00"],
  ["2020 Mar 04 03:07:00 PM", "2020-03-04 15:07:00"],
  ["1583334420000", "2020-03-04 15:07:00 0h"],
  ["1583334420", "2020-03-04 15:07:00 0h"],
  ["43894.5", "2020-03-04 12:00:00"],
  ["20200304", "2020-03-04"],
  ["20200304150709", "2020-03-04 15:07:09"],
  ["30420201507", "2020-03-04 15:07:00"],
  ["2024-03-03T24:22:00+0000", "2024-03-03 00:22:00 0h"],
  ["7/20/2016 4:55 PM ET", "2016-07-20 16:55:00 -4h"],
  ["1/20/2016 4:55 PM Central Time", "2016-01-20 16:55:00 -6h"],
  ["2016-07-20 16:55 Pacific Daylight Time", "2016-07-20 16:55:00 -7h"],
  ["2016-07-20 16:55 AKDT", "2016-07-20 16:55:00 -8h"],
  ["2016-07-20 16:55:00 America/Phoenix", "2016-07-20 16:55:00 -7h"],
  ["2016-07-20T16:55:00-05:00[America/Chicago]", "2016-07-20 16:55:00 -5h"],
  ["Wed Jul 20 2016 16:55:00 GMT-0400 (Eastern Daylight Time)", "2016-07-20 16:55:00 -4h"],
  ["Wed Jul 20 16:55:00 EDT 2016", "2016-07-20 16:55:00 -4h"],
  ["4:55 PM 7/20/2016", "2016-07-20 16:55:00"],
  ["/Date(1583334420000)/", "2020-03-04 15:07:00 0h"],
  ["1655 hrs", "16:55:00"],
  ["0:08", "00:08:00"],
  ["1899-12-30 18:05:00", "18:05:00"],
])("%s is read as %s", (text, expected) => expect(read(text)).toBe(expected));

test.each([
  "2/30/2024",
  "13/13/2024",
  "2024-02-30 10:00:00",
  "1/1/1900",
  "1970-01-01",
  "3/4/2204",
  "25:00",
  "3",
  "soon",
  "2016-07-20 16:55 America/Nowhere",
  "2016-07-20 16:55 sharp",
  "1/2/2024 at some point",
])("%s is no date or time", (text) => expect(read(text)).toBeNull());

test("bare digits are a time only where the column says so", () => {
  expect([
    read("1805"),
    read("1805", { clockDigits: 4 }),
    read("5", { clockDigits: 4 }),
    read("80530", { clockDigits: 6 }),
  ]).toEqual([null, "18:05:00", "00:05:00", "08:05:30"]);
});

test.each([
  ["2024-03-10 01:58:00", "2024-03-10 03:03:00", 300],
  ["2024-11-03 01:58:00", "2024-11-03 01:03:00", 300],
  ["2024-11-03 01:58:00", "2024-11-03 02:03:00", 300],
  ["2024-11-03 00:30:00", "2024-11-03 02:30:00", 3 * 3600],
  ["2024-06-01 10:05:00", "2024-06-01 10:00:00", -300],
])("from %s to %s, %i seconds pass in Chicago", (from, to, seconds) => {
  expect(new Clock("America/Chicago").elapsed(wallOfText(from), wallOfText(to))).toBe(seconds);
});

test.each([
  ["$1,200.50", 1200.5],
  ["1.200,50", 1200.5],
  ["1 200", 1200],
  ["1.5E+3", 1500],
  ["$47.5K", 47500],
  ["1.2 M", 1200000],
  ["$ -", 0],
  ["-500", null],
  ["(500)", null],
  ["about 500", null],
  ["1,2,3", null],
  ["$", null],
])("the amount %s is %s", (text, amount) => expect(readAmount(text)).toBe(amount));

test.each([
  ["0000101", "101"],
  ["f24-00012", "F24-12"],
  ["18114686.0", "18114686"],
  ["1.8114686E+07", "18114686"],
  ["1.81147E+07", ""],
  ["000", ""],
  ["#VALUE!", ""],
])("the incident number %s identifies as '%s'", (text, key) => expect(numberKeyOf(text)).toBe(key));
