import { describe, expect, it } from "vitest";
import { ancestorsOf, childrenOf, codesAt, definitionText, findCode, RULES, rulesFor } from "./book";
import { CATCH_ALLS } from "./nfirs/catch-alls";
import { CODE_LEVELS, type Code, type CodeLevel, type CodeRef } from "./code";
import { ALIASES } from "./nfirs/aliases";
import { KEYWORDS } from "./nfirs/keywords";
import { RULE_ENTRIES } from "./nfirs/rules";

const everyCode = CODE_LEVELS.flatMap(codesAt);
const keysOf = (codes: readonly CodeRef[]): string[] => codes.map(({ key }) => key);
const missingFrom = (refs: CodeRef[]): CodeRef[] => refs.filter(({ level, key }) => !findCode(level, key));
const ruleIds = (level: CodeLevel, key: string): string[] => rulesFor({ level, key }).map(({ id }) => id);

function code(level: CodeLevel, key: string): Code {
  const found = findCode(level, key);
  if (!found) throw new Error(`No ${level} ${key}`);
  return found;
}

describe("the code book", () => {
  it.each([
    ["series", 9],
    ["category", 58],
    ["type", 179],
    ["property-group", 12],
    ["property", 154],
    ["action", 66],
    ["aid", 6],
  ] as const)("holds each %s once, %i in all, in key order", (level, count) => {
    const keys = keysOf(codesAt(level));
    expect(keys).toHaveLength(count);
    expect(keys).toEqual([...new Set(keys)].sort());
  });

  it("resolves every parent, exclusion and look-alike", () => {
    const refs = everyCode.flatMap(({ level, parent, excludes, seeAlso }) => [
      ...(parent ? [parent] : []),
      ...excludes.flatMap(({ use }) => use),
      ...seeAlso.map((key) => ({ level, key })),
    ]);
    expect(missingFrom(refs)).toEqual([]);
  });

  it("attaches rules, keywords and aliases only to codes that exist", () => {
    const ruled = RULE_ENTRIES.flatMap(({ mentions, concerns }) => [...mentions, ...(concerns ?? [])]);
    const phrased = CODE_LEVELS.flatMap((level) =>
      Object.keys({ ...KEYWORDS[level], ...ALIASES[level] }).map((key) => ({ level, key })),
    );
    expect(missingFrom([...ruled, ...phrased])).toEqual([]);
  });

  it("links look-alikes both ways, and never a code to itself", () => {
    const broken = everyCode.filter(({ level, key, seeAlso }) =>
      seeAlso.some((other) => other === key || !code(level, other).seeAlso.includes(key)),
    );
    expect(broken).toEqual([]);
  });

  it("gives every code a short name that fits an axis and is unique at its level", () => {
    expect(everyCode.map(({ short }) => short).filter((short) => short.length > 32)).toEqual([]);
    expect(new Set(everyCode.map(({ level, short }) => `${level} ${short}`)).size).toBe(everyCode.length);
  });

  it("gives every code a summary that is a sentence and not its title", () => {
    const poor = everyCode.filter(({ label, summary }) => !summary.endsWith(".") || summary.startsWith(`${label}.`));
    expect(poor).toEqual([]);
  });

  it("sends a courthouse with cells to 155, not to the guide's misprinted 153", () => {
    expect(code("property", "361").seeAlso).toEqual(["155", "363", "365"]);
  });

  it("does not take on-site material 714 for a property use", () => {
    expect(code("property", "186").seeAlso).toEqual(["700"]);
  });

  it("does not find a state's code or an unknown one", () => {
    expect(findCode("property", "4191")).toBeUndefined();
    expect(findCode("type", "constructor")).toBeUndefined();
  });
});

describe("the hierarchy", () => {
  it("lists a type's series before its category", () => {
    expect(keysOf(ancestorsOf(code("type", "113")))).toEqual(["100", "11"]);
    expect(ancestorsOf(code("series", "100"))).toEqual([]);
  });

  it("keeps series and property groups with the same key apart", () => {
    expect(keysOf(childrenOf({ level: "series", key: "700" }))).toEqual(["70", "71", "72", "73", "74", "75"]);
    expect(keysOf(childrenOf({ level: "property-group", key: "700" }))).toEqual(["700"]);
  });

  it.each(["000", "NNN", "UUU"])("makes property use %s a group of one", (key) => {
    expect(keysOf(childrenOf({ level: "property-group", key }))).toEqual([key]);
  });

  it("leaves no heading empty", () => {
    const headings = (["series", "category", "property-group"] as const).flatMap(codesAt);
    expect(headings.filter((heading) => childrenOf(heading).length === 0)).toEqual([]);
  });
});

describe("rulesFor", () => {
  it("puts a code's own rules before its category's, and the general ones last", () => {
    expect(ruleIds("type", "132")).toEqual([
      "oregon-food-van",
      "vehicle-on-structure",
      "property-in-transit",
      "oregon-moving-property",
      "lowest-series",
      "found-not-dispatched",
      "oregon-lowest-code",
    ]);
  });

  it("hands a group's rule down to its uses and no others", () => {
    expect(ruleIds("property", "429")).toContain("residential-living-units");
    expect(ruleIds("property", "511")).not.toContain("residential-living-units");
  });

  it("has none for a code that does not exist", () => {
    expect(ruleIds("type", "199")).toEqual([]);
  });

  it("reaches every rule from some code, each under its own id", () => {
    const reached = new Set(everyCode.flatMap(rulesFor).map(({ id }) => id));
    expect([...reached].sort()).toEqual(RULES.map(({ id }) => id).sort());
  });
});

describe("definitionText", () => {
  it("is the summary alone where nothing is included or excluded", () => {
    expect(definitionText(code("type", "364"))).toBe(code("type", "364").summary);
  });

  it("adds inclusions, and exclusions with the codes to use", () => {
    expect(definitionText(code("type", "463"))).toBe(
      "The department's job at a crash was to make the road clear and safe. Includes being sent afterward to remove debris. " +
        "Excludes freeing people from a vehicle (use 352); spilled fuel or oil (use 411 or 413).",
    );
  });

  it("names a heading by its range of codes", () => {
    expect(definitionText(code("type", "812"))).toContain("(use the 360s)");
    expect(definitionText(code("property", "881"))).toContain("(use the 400s)");
  });
});

describe("the catch-alls", () => {
  it.each(["type", "property"] as const)("are each %s that NFIRS titles “…, other”", (level) => {
    const titled = codesAt(level).filter(({ label }) => label.endsWith(", other"));
    expect(CATCH_ALLS[level]).toEqual(titled.map(({ key }) => key));
  });
});
