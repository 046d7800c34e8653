import { describe, expect, it } from "vitest";
import type { CodeLevel } from "./code";
import { searchCodes } from "./search";

const found = (text: string, ...levels: CodeLevel[]): string[] => searchCodes(text, levels).map(({ key }) => key);

describe("searchCodes", () => {
  it.each([
    ["porta-potty", "123"],
    ["porta potty", "123"],
    ["Porta-Potties", "123"],
    ["dumpster", "154"],
    ["lift assist", "554"],
    ["car fire", "131"],
    ["wires down", "444"],
    ["lockout", "511"],
    ["lock in", "331"],
    ["cat stuck in a tree", "542"],
    ["carport", "111"],
    ["ANFO", "242"],
    ["111 building fire", "111"],
  ])('puts first, for "%s", incident type %s', (text, key) => {
    expect(found(text, "type")[0]).toBe(key);
  });

  it.each([
    ["escape room", "110"],
    ["townhouse", "429"],
    ["apartments", "429"],
    ["churches", "131"],
    ["grocery store", "519"],
    ["grocery store parking lot", "965"],
    ["nnn", "NNN"],
  ])('puts first, for "%s", property use %s', (text, key) => {
    expect(found(text, "property")[0]).toBe(key);
  });

  it("offers each code that an everyday phrase may turn out to be", () => {
    expect(found("CO alarm", "type").slice(0, 3).sort()).toEqual(["424", "736", "746"]);
    expect(found("MVA", "type").slice(0, 2).sort()).toEqual(["322", "324"]);
  });

  it.each([
    ["dumpstr", "154"],
    ["chimeny", "114"],
    ["electrocu", "371"],
  ])('reads the typo or fragment "%s" as %s', (text, key) => {
    expect(found(text, "type")[0]).toBe(key);
  });

  it("does not find a code by what it excludes", () => {
    expect(found("pedestrian", "type")).toEqual(["323"]);
    expect(found("liquor", "property")).toEqual(["519"]);
  });

  it("finds a code by its number, then the codes that begin with it", () => {
    expect(found(" 321 ", "type")).toEqual(["321"]);
    expect(found("14", "type", "category")).toEqual(["14", "140", "141", "142", "143"]);
  });

  it.each(["7351", "735a", "735.1"])("finds the national code behind the state code %s", (text) => {
    expect(found(text, "type")).toEqual(["735"]);
  });

  it("keeps to the levels asked for", () => {
    expect(new Set(searchCodes("fire", ["action", "series"]).map(({ level }) => level))).toEqual(
      new Set(["action", "series"]),
    );
  });

  it.each(["", "  ", "?!", "199", "zzzzqqq"])('finds nothing for "%s"', (text) => {
    expect(found(text, "type", "property")).toEqual([]);
  });
});
