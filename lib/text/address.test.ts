import { expect, test } from "vitest";
import { blockOf, foldedPlace, isBuilding } from "./address";

test.each([
  ["12 N. Main Street", "12 North Main St"],
  ["12 n main st, Apt 4B", "12 NORTH MAIN STREET #7"],
  ["400 Fifth Avenue", "400 5th Av."],
  ["25 03rd St.", "25 3RD ST"],
  ["Oak St & Elm Ave", "ELM AVENUE / OAK STREET"],
  ["The Peña Café, Inc.", "PENA CAFE"],
])("%s and %s are one place", (one, other) => expect(foldedPlace(one)).toBe(foldedPlace(other)));

test.each([
  ["12 N Main St", "12 S Main St"],
  ["12 Main St", "12 Main Ave"],
  ["12 Main St", "12 1/2 Main St"],
  ["12 Lot Rd", "12 Floor Rd"],
])("%s and %s are two places", (one, other) => expect(foldedPlace(one)).not.toBe(foldedPlace(other)));

test("a block, a crossing and a bare street are no building", () => {
  expect(["12B Main St", "1200 BLOCK OF MAIN ST", "Oak St & 12 Elm", "14th St"].map(isBuilding)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test.each([
  ["1234 Main St, Apt 2", "1200 block of Main St"],
  ["57A 5th Ave #3", "1–99 block of 5th Ave"],
  ["800 BLOCK OF PENN AVE, Pittsburgh", "800 block of PENN AVE"],
  ["4410 Route 30", "4400 block of Route 30"],
  ["14th St / Oak St", "14th St / Oak St"],
  ["Rear of 1234 Main St", null],
])("in public, %s is %s", (address, block) => expect(blockOf(address)).toBe(block));
