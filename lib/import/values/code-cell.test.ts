import { expect, test } from "vitest";
import {
  continuesTitle,
  isKnownAction,
  isPropertyHeading,
  isTypeHeading,
  readActionCodes,
  readAidCode,
  readPropertyCode,
  readTypeCode,
} from "./code-cell";

test.each([
  ["Structure Fire", "11"],
  ["11 Structure fire", "11"],
  ["100 - Fire", "1"],
  ["600 Good Intent Calls", "6"],
  ["300 Series", "3"],
  ["Series 700", "7"],
  ["110 series", "11"],
  ["3xx", "3"],
  ["32X - EMS", "32"],
  ["400's", "4"],
  ["100-199 Fires", "1"],
  ["140 to 143", "14"],
])("%s is the heading %s", (cell, heading) => {
  expect([readTypeCode(cell), isTypeHeading(cell)]).toEqual([heading, true]);
});

test.each([
  ["100 - Fire, other", "100"],
  ["100", "100"],
  ["111X", "111X"],
  ["300 - Fire", "300"],
  ["Medical assist", "311"],
  ["11", "11"],
  ["1 - Northside", "1"],
  ["FIRE_OTHER", null],
])("%s reads as %s, and is no sign of a column of headings", (cell, code) => {
  expect([readTypeCode(cell), isTypeHeading(cell)]).toEqual([code, false]);
});

test("a property group is read by its title", () => {
  const cells = ["Residential", "800 - Storage", "700 - Manufacturing, processing", "0"];
  expect(cells.map(readPropertyCode)).toEqual(["4", "8", "700", "000"]);
  expect(cells.map(isPropertyHeading)).toEqual([true, true, false, false]);
});

test("action 90 is known by its code and by its title", () => {
  expect(["90", "90A", "Fill-in, standby, other"].map(isKnownAction)).toEqual([true, true, true]);
});

test("a wrapped title goes on in the next row, and a footer does not", () => {
  expect(continuesTitle("Smoke detector activation, no fire - ", "unintentional")).toBe(true);
  expect(continuesTitle("114 - Chimney or flue fire, confined to chimney or", "flue")).toBe(true);
  expect(continuesTitle("111 - Building fire", "Total")).toBe(false);
  expect(continuesTitle("", "Building fire")).toBe(false);
});

test.each([
  ["Mutual aid given", "3"],
  ["MA Given", "3"],
  ["Given", "3"],
  ["Aid given to Elm Township", "3"],
  ["Mutual aid given to other department", "3"],
  ["MUTUAL_AID_GIVEN", "3"],
  ["AA given", "4"],
  ["Other aid given", "5"],
  ["Auto Aid Rec'd", "2"],
  ["M/A Recv.", "1"],
  ["Received", "1"],
  ["None", "N"],
  ["No", "N"],
  ["N - None", "N"],
  ["No mutual aid given", "N"],
  ["None given or received", "N"],
  ["Yes", null],
  ["Mutual aid", null],
  ["Not given", null],
  ["Mutual aid not received", null],
  ["First aid given", null],
  ["Call received", null],
])("the aid %s is %s", (cell, code) => expect(readAidCode(cell)).toBe(code));

test("a title is read through a web page's escapes", () => {
  expect(readActionCodes("Salvage &amp; overhaul; Investigate")).toEqual(["12", "86"]);
  expect(readTypeCode("Dispatched &amp; canceled en route")).toBe("611");
  expect(readActionCodes("Salvage &zzz; Investigate")).toEqual([null, "86"]);
});

test("a dwelling may be called a residence", () => {
  expect(["1 or 2 family residence", "Multi-family residence"].map(readPropertyCode)).toEqual(["419", "429"]);
});
