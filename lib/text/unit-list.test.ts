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
