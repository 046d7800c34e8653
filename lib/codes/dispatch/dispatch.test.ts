import { describe, expect, test } from "vitest";
import { placeType } from "../placement";
import { findTopic } from "../topics";
import { DISPATCH_CLASSES, findDispatchClass, searchDispatchClasses } from "./classes";
import { classOfPhrase, likelyClasses } from "./classify";
import { RISK_OF_PROPERTY } from "./risk";
import { SEVERITY_NAMES, severityOfFinding } from "./severity";

const STRUCTURE = ["Residential Structure Fire", "High Risk Structure Fire"];

describe("the policy", () => {
  test("has 29 classes, with topics and severities that exist", () => {
    expect(new Set(DISPATCH_CLASSES.map(({ key }) => key)).size).toBe(29);
    expect(
      DISPATCH_CLASSES.filter(
        ({ topic, severity }) => (topic !== null && !findTopic(topic)) || !SEVERITY_NAMES[severity],
      ),
    ).toEqual([]);
  });

  test("classifies each of its names and phrases under that class", () => {
    for (const { key, phrases } of DISPATCH_CLASSES)
      for (const phrase of [key, ...phrases])
        expect(Object.values(classOfPhrase(phrase.toUpperCase()) ?? {}), phrase).toContain(key);
  });

  test("leaves four phrases to the property use", () => {
    const twins = DISPATCH_CLASSES.flatMap(({ phrases }) => phrases).filter(
      (phrase) => classOfPhrase(phrase)?.otherwise === null,
    );
    expect([...new Set(twins)]).toEqual([
      "Smoke Investigation Inside",
      "Structure Collapse",
      "Natural Gas Leak Inside",
      "Automatic Fire Alarm",
    ]);
    expect(classOfPhrase("structure  collapse.")).toEqual({
      residential: STRUCTURE[0],
      highRisk: STRUCTURE[1],
      otherwise: null,
    });
  });

  test.each([
    ["Motel Fire", "High Risk Structure Fire"],
    ["LZ", "Landing Zone Set Up"],
    ["Medical Assist for a fall", "Medical Assist"],
    ["Vehicle Accident w/ injuries", "Vehicle Accident w/ Injuries"],
    ["Fuel Spill (more than 55 gallons)", "Haz-Mat Response"],
    ["Fuel Spill", undefined],
    ["Fire: VEHICLE FIRE", undefined],
    ["", undefined],
  ])("takes “%s” for %s", (text, key) => {
    expect(classOfPhrase(text)?.otherwise).toBe(key);
  });

  test("is searched by its phrases and notes", () => {
    expect(searchDispatchClasses("mulch")[0]?.key).toBe("Brush Fire");
    expect(
      searchDispatchClasses("55 gallons")
        .map(({ key }) => key)
        .sort(),
    ).toEqual(["Haz-Mat Response", "Miscellaneous Fire"]);
  });

  test("calls houses residential, apartments and barns high risk, and streets neither", () => {
    expect(["419", "429", "819", "962", "UUU"].map((use) => RISK_OF_PROPERTY.get(use))).toEqual([
      "residential",
      "high-risk",
      "high-risk",
      undefined,
      undefined,
    ]);
  });
});

describe("another agency's wording", () => {
  test.each([
    ["MVA", "Vehicle Accident w/ Unknown Injuries"],
    ["MVC W/ INJ", "Vehicle Accident w/ Injuries"],
    ["MVA - pin in", "Vehicle Accident w/ Entrapment"],
    ["MVA injuries, no entrapment", "Vehicle Accident w/ Injuries"],
    ["EMS: VEHICLE ACCIDENT", "Vehicle Accident w/ Injuries"],
    ["Fire: VEHICLE ACCIDENT", "Vehicle Accident w/ Unknown Injuries"],
    ["AFA COMM", "Automatic Fire Alarm - High Risk"],
    ["CO ALARM", "Automatic Alarm Carbon Monoxide"],
    ["House fire", "Residential Structure Fire"],
    ["Fire at nursing home", "High Risk Structure Fire"],
    ["Fire: BURN VICTIM", "Medical Assist"],
    ["EMS: VEHICLE FIRE", "Vehicle Fire"],
    ["Fire: MEDICAL ALERT ALARM", "Medical Assist"],
    ["AUTO AID VEGETATION FIRE", "Brush Fire"],
    ["Auto-Aid: auto fire", "Vehicle Fire"],
    ["AUTO AID FIRE", null],
    ["MVA no injuries", null],
    ["Gas leak", null],
    ["Fire alarm test", null],
    ["Traffic: DISABLED VEHICLE -", null],
    ["52B1S", null],
  ])("“%s” suggests %s", (text, key) => {
    expect(likelyClasses(text)).toEqual(key === null ? [] : [key]);
  });

  test("that only the property could settle offers both classes", () => {
    expect(likelyClasses("Fire: BUILDING FIRE")).toEqual(STRUCTURE);
  });
});

test.each([
  ["Automatic Fire Alarm - Residential", "113", true],
  ["Automatic Fire Alarm - Residential", "745", false],
  ["Brush Fire", "111", true],
  ["Brush Fire", "142", false],
  ["Brush Fire", "11", false],
  ["Vehicle Accident w/ Unknown Injuries", "322", true],
  ["Vehicle Accident w/ Unknown Injuries", "324", false],
  ["Vehicle Accident w/ Injuries", "352", true],
  ["Residential Structure Fire", "111", false],
])("that %s was found to be %s is worse than dispatched: %s", (key, code, isWorse) => {
  const { series, category, type } = placeType(code);
  const found = severityOfFinding({
    series: series ?? "unknown",
    category: category ?? "unknown",
    type: type ?? "unknown",
  });
  expect((found ?? NaN) > (findDispatchClass(key)?.severity ?? NaN)).toBe(isWorse);
});
