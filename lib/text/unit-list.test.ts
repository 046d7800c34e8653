import { expect, test } from "vitest";
import { unitsNamedIn } from "./unit-list";

test.each([
  ["E1, M1", ["E1", "M1"]],
  ["E25 L10 M1", ["E25", "L10", "M1"]],
  ["E1/T2; Brush", ["E1", "T2", "Brush"]],
  ["Engine 1 and Medic 2", ["Engine 1", "Medic 2"]],
  ["Engine 1 Medic 2A", ["Engine 1", "Medic 2A"]],
  ["['E1', 'M1', 'E1']", ["E1", "M1"]],
  ["4410 4422", ["4410", "4422"]],
  [">E9 E34*", ["E9", "E34"]],
  ["Engine 1", ["Engine 1"]],
  ["Engine/Tanker 1", ["Engine/Tanker 1"]],
  ["Station 1 Engine 2", ["Station 1 Engine 2"]],
  ["E 14-2", ["E 14-2"]],
  ["", []],
])("%s names %j", (cell, names) => expect(unitsNamedIn(cell)).toEqual(names));

test.each([
  ["e1, E1, ENGINE 2", ["E1", "Engine 2"]],
  ["None", []],
  ["E1 POV", ["E1", "POV"]],
  ["POV 12", ["POV 12"]],
  ["E1=10:04:00 M2=10:05:30", ["E1", "M2"]],
])("%s is tidied into %j", (cell, names) => {
  expect(unitsNamedIn(cell)).toEqual(names);
});
