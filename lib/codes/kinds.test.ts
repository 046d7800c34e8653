import { expect, test } from "vitest";
import { codesAt } from "./book";
import { kindOfNeris, kindOfNfirs, SUBKINDS, subkindOfNeris, subkindOfNfirs } from "./kinds";
import { ENTRIES } from "./neris/entries";

test.each([
  ["structure-fire", "11 12 110 111 118 123 1111"],
  ["vehicle-fire", "13 130 138"],
  ["vegetation-fire", "14 140 143"],
  ["other-fire", "1 100 151 163 173 199"],
  ["crash", "322 323 324"],
  ["rescue", "33 331 352 371 381"],
  ["medical", "3 32 300 311 320 321 325"],
  ["hazard", "2 251 4 412 482"],
  ["service", "5 554 571"],
  ["good-intent", "611 672"],
  ["alarm", "7 721 735A"],
  ["other", "813 911"],
  [null, "UUU NNN 0 fire"],
])("the NFIRS codes of the kind %s include %s", (kind, codes) => {
  expect(codes.split(" ").filter((code) => kindOfNfirs(code) !== kind)).toEqual([]);
});

test("every type has a kind, and every NERIS value named is in the code book", () => {
  expect(codesAt("type").filter(({ key }) => !kindOfNfirs(key))).toEqual([]);
  expect(ENTRIES.type.filter(({ key }) => !kindOfNeris(key))).toEqual([]);
  const named = Object.values(SUBKINDS).flatMap(({ neris }) => neris);
  expect(ENTRIES.type.map(({ key }) => key)).toEqual(expect.arrayContaining(named));
});

test("a NERIS type's kind is that of its bridged code, except where it means more than that code can say", () => {
  const differing = ENTRIES.type.filter(({ key, nfirs }) => kindOfNeris(key) !== kindOfNfirs(nfirs ?? ""));
  const outsideRescues = differing.filter(({ key, nfirs }) => !(key.startsWith("RESCUE") && nfirs === "3"));
  expect(outsideRescues.map(({ key }) => [key, kindOfNeris(key)])).toEqual([
    ["MEDICAL||INJURY||ELECTROCUTION", "medical"],
    ["MEDICAL||INJURY||MOTOR_VEHICLE_COLLISION", "crash"],
    ["MEDICAL||OTHER||STANDBY_REQUEST", "medical"],
  ]);
});

test("a structure fire that does not say how far it spread is neither confined nor unconfined", () => {
  const unknown = [
    ...["110", "11"].map(subkindOfNfirs),
    ...["FIRE||STRUCTURE_FIRE", "FIRE||STRUCTURE_FIRE||NEW_VALUE"].map((key) => subkindOfNeris(key)),
  ];
  expect(new Set(unknown)).toEqual(new Set(["structure-fire"]));
  expect(subkindOfNfirs("121")).toBe("unconfined-fire");
});

test("a department's override moves a type, unless it only names a heading above it", () => {
  expect(kindOfNeris("HAZSIT||INVESTIGATION||ODOR", "531")).toBe("service");
  expect(kindOfNeris("RESCUE||OUTSIDE||TRENCH", "3")).toBe("rescue");
});
