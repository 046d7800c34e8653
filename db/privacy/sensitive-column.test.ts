import { expect, test } from "vitest";
import { sensitivityOf } from "./sensitive-column";

test.each([
  ["names", ["Officer in Charge", "CallerName", "completed_by", "LASTNAME", "Owner", "Name"]],
  ["notes", ["Narrative", "dispatch_notes", "Comments"]],
  ["addresses", ["Cross Street", "FULLADDRESS", "Apt", "Common location"]],
  ["personal details", ["Phone", "Patient disposition", "DOB", "E-mail"]],
  [null, ["supervisor_district", "Battalion", "Station Name", "Location Type", "Weather", "Neighborhood name"]],
])("a header can say %s", (expected, headers) => {
  for (const header of headers) expect(sensitivityOf(header, ["A", "B"], 100), header).toBe(expected);
});

test.each([
  ["names", ["Okafor, Chidi", "Lindqvist, Bo"]],
  ["names", ["J. Okafor", "B. Lindqvist"]],
  ["names", ["MARIA OKAFOR", "Bo Lindqvist"]],
  ["addresses", ["12 N Oak St", "None"]],
  ["addresses", ["Oak St & Elm Ave"]],
  ["addresses", ["1234 Broadway", "88 Larkspur"]],
  ["notes", ["Crew found a pot left on the stove", "Nothing found"]],
  ["personal details", ["555-201-3344", "None"]],
  [null, ["B01", "B02", "6", "Mission", "Nob Hill", "Snow, heavy", "2 - Unintentional"]],
  [null, []],
])("values can say %s (%#)", (expected, values) => {
  expect(sensitivityOf("Extra", values, values.length)).toBe(expected);
});

test("a count of people is no list of names, and a code's long title is no note", () => {
  expect(sensitivityOf("EMS personnel", ["2", "14"], 50)).toBeNull();
  expect(sensitivityOf("EMS personnel", ["Okafor", "2"], 50)).toBe("names");
  expect(sensitivityOf("Spread", ["10 - Structural component or finish, other"], 1)).toBeNull();
});
