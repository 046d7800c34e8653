import { describe, expect, test } from "vitest";
import { findCode } from "../book";
import { placeProperty, placeType } from "../placement";
import { findTopic, topicOfType } from "../topics";
import { findNeris, nerisTypesOfTopic, nerisValues, readNerisValue, searchNeris } from "./bridge";
import { ENTRIES } from "./entries";
import { LEVEL_NAMES } from "./level-names";
import { DIVIDED_USES } from "./uses";
import { NERIS_LISTS } from "./value";

const CHIMNEY = "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE";

describe("the bridge", () => {
  test("gives every type a series, and only codes that exist", () => {
    for (const { key, nfirs } of ENTRIES.type) {
      const { series, category, type } = placeType(nfirs);
      const finest = [
        series && findCode("series", series),
        category && findCode("category", category),
        type && findCode("type", type),
      ][(nfirs?.length ?? 0) - 1];
      expect(finest, key).toBeTruthy();
    }
    for (const { key, nfirs } of ENTRIES.use.filter((entry) => entry.nfirs !== null)) {
      const { propertyGroup, property } = placeProperty(nfirs);
      expect(
        property ? findCode("property", property) : findCode("property-group", propertyGroup ?? ""),
        key,
      ).toBeDefined();
    }
    for (const { key, nfirs } of ENTRIES.action.filter((entry) => entry.nfirs !== null))
      expect(findCode("action", nfirs ?? ""), key).toBeDefined();
  });

  test.each([
    [/^FIRE/, "1"],
    [/^HAZSIT\|\|OVERPRESSURE/, "2"],
    [/^MEDICAL|^RESCUE(?!.*AVIATION_STANDBY)/, "3"],
    [/^MEDICAL\|\|ILLNESS(?!.*WELL_PERSON)|FALL|INTERFACILITY/, "32"],
    [/AVIATION_STANDBY/, "462"],
    [/NONCHEM\|\|MOTOR/, "324"],
    [/HAZARDOUS_MATERIALS/, "4"],
    [/GAS_LEAK/, "412"],
    [/LIFT_ASSIST/, "554"],
    [/LAWENFORCE/, "5"],
    [/CANCELLED/, "611"],
    [/GOOD_INTENT|SMOKE_INVESTIGATION/, "6"],
    [/\|FALSE_ALARM|ALARMS_NONMED/, "7"],
    [/CHIMNEY/, "114"],
    [/COOKING/, "113"],
  ])("puts %s under %s", (pattern, code) => {
    const codes = ENTRIES.type.filter(({ key }) => pattern.test(key)).map(({ nfirs }) => nfirs?.slice(0, code.length));
    expect([...new Set(codes)]).toEqual([code]);
  });

  test.each(NERIS_LISTS)("gives each %s its own label, and each of its headings an entry", (list) => {
    expect(new Set(ENTRIES[list].map(({ label }) => label)).size).toBe(ENTRIES[list].length);
    const headings = ENTRIES[list].flatMap(({ key }) => /^.*(?=\|\|)/.exec(key) ?? []);
    expect(headings.filter((key) => findNeris(list, key)?.key !== key)).toEqual([]);
  });

  test("gives a type with a code the topic of that code", () => {
    for (const { key, nfirs, topic } of nerisValues("type")) {
      if (topic) expect(findTopic(topic), key).toBeDefined();
      expect(topic, key).toBe(topicOfType(nfirs ?? "")?.key ?? topic);
    }
    expect(nerisTypesOfTopic("medical")).toContain("MEDICAL");
  });

  test("gives no group to a use that NFIRS divides among several", () => {
    const without = nerisValues("use").filter(({ nfirs }) => nfirs === null);
    expect(without.map(({ key }) => key)).toEqual(Object.keys(DIVIDED_USES));
  });

  test("finds the nearest heading for an unknown leaf, and nothing for an unknown heading", () => {
    expect(findNeris("type", "RESCUE||WATER||ICE")?.nfirs).toBe("36");
    expect(findNeris("type", "FLOOD||WATER")).toBeUndefined();
  });

  test("is searched by words, best match first", () => {
    expect(searchNeris("type", "battery")[0]?.key).toBe("FIRE||SPECIAL_FIRE||ESS_FIRE");
    expect(searchNeris("type", "chimney")[0]?.key).toBe(CHIMNEY);
    expect(searchNeris("type", " ")).toEqual([]);
  });
});

describe("a value's spelling", () => {
  test.each(NERIS_LISTS)("as a key reads as that %s", (list) => {
    expect(ENTRIES[list].filter(({ key }) => readNerisValue(list, key) !== key)).toEqual([]);
  });

  test.each(["GARAGE", "SINGLE_FAMILY_DWELLING"])("of schema 1.5 reads as the older one of a detached %s", (use) => {
    expect(readNerisValue("use", `RESIDENTIAL||DETACHED_${use}`)).toBe(`RESIDENTIAL||DETATCHED_${use}`);
  });

  test("has other names only for levels that exist", () => {
    const levels = NERIS_LISTS.flatMap((list) => ENTRIES[list].flatMap(({ key }) => key.split("||")));
    expect(Object.keys(LEVEL_NAMES).filter((level) => !levels.includes(level))).toEqual([]);
  });

  test.each([
    ["fire: structure fire: chimney fire", CHIMNEY],
    ["Chimney fire", CHIMNEY],
    ["Hazardous Situation > Hazardous Materials > Gas Leak / Gas Odor", "HAZSIT||HAZARDOUS_MATERIALS||GAS_LEAK_ODOR"],
    ["RESCUE||OUTSIDE||BACKOUNTRY_RESCUE", "RESCUE||OUTSIDE||BACKCOUNTRY_RESCUE"],
    ["rescue|water|thin ice", "RESCUE||WATER||THIN_ICE"],
    [
      "HAZSIT||HAZARD_NONCHEM||ELEC_POWER_LINE_DOWN_ARCING_MALFUNC",
      "HAZSIT||HAZARD_NONCHEM||ELEC_POWER_LINE_DOWN_ARCHING_MALFUNC",
    ],
    ["MOTOR_VEHICLE_COLLISION", null],
    ["Fire: BUILDING FIRE", null],
    ["Structure", null],
    ["111", null],
    ["", null],
  ])("“%s” reads as %s", (text, key) => {
    expect(readNerisValue("type", text)).toBe(key);
  });
});
