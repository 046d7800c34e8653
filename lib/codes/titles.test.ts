import { describe, expect, it } from "vitest";
import { codesAt } from "./book";
import { ALIASES } from "./nfirs/aliases";
import { matchTitle } from "./titles";

const everyTitle = (["type", "property", "action", "aid"] as const).flatMap((level) =>
  codesAt(level).flatMap(({ key, label }) =>
    [label, ...(ALIASES[level]?.[key] ?? [])].map((text) => ({ level, key, text })),
  ),
);

describe("matchTitle", () => {
  it("matches every official title and alias to its own code", () => {
    expect(everyTitle.filter(({ level, key, text }) => matchTitle(level, text) !== key)).toEqual([]);
  });

  it.each([
    ["type", "EMS call, excluding vehicle accident with injury", "321"],
    ["type", "Dispatched & cancelled enroute", "611"],
    ["type", "  BUILDING FIRES ", "111"],
    ["type", "Smoke detector activation, no fire - unintentional", "743"],
    ["type", "Bldg/structure weakened or collapsed", "461"],
    ["type", "Citizen complaint", "911"],
    ["property", "1 or 2 family dwelling", "419"],
    ["property", "None", "NNN"],
    ["action", "Salvage and overhaul", "12"],
    ["aid", "Mutual aid given", "3"],
    ["aid", "Automatic aid recv.", "2"],
    ["aid", "None", "N"],
  ] as const)('reads the %s "%s" as %s', (level, text, key) => {
    expect(matchTitle(level, text)).toBe(key);
  });

  it("accepts a long title that was cut off", () => {
    expect(matchTitle("property", "Residential street, road or residential dr")).toBe("962");
  });

  it("refuses a cut title that could be several codes", () => {
    expect(matchTitle("type", "Overpressure rupture of pressure or process vessel")).toBeUndefined();
  });

  it("never gives another code for a title cut at 40 characters or more", () => {
    const cuts = everyTitle.flatMap((title) =>
      Array.from({ length: Math.max(0, title.text.length - 40) }, (_, extra) => ({
        ...title,
        text: title.text.slice(0, 40 + extra),
      })),
    );
    expect(cuts.filter(({ level, key, text }) => (matchTitle(level, text) ?? key) !== key)).toEqual([]);
  });

  it.each([
    "Structure fire",
    "Fire alarm",
    "Medical",
    "Fire",
    "Vehicle fire",
    "Motor vehicle accident",
    "CO alarm",
    "Buidling fire",
    "Dumpster".padEnd(50, "."),
    "",
    "-",
  ])('does not guess at "%s"', (text) => {
    expect(matchTitle("type", text)).toBeUndefined();
  });
});
