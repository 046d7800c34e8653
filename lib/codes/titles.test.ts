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
    ["property", "Courthouse. Includes courtrooms", "155"],
    ["type", "Motor vehicle accident with no injuries.", "324"],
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

  it.each([
    ["Cooking fire, confined to cont", "113"],
    ["Smoke detector activation, no fire - ", "743"],
    ["Dispatched & cancelled enrou", "611"],
    ["No incident found on arrival", "622"],
    ["Passenger veh…", "131"],
    ["Power line d...", "444"],
  ])('reads "%s", which shows that it was cut, as %s', (text, key) => {
    expect(matchTitle("type", text)).toBe(key);
  });

  it.each([
    ["Overpressure rupture of pressure or process vessel", "2"],
    ["Motor vehicle accident with", "32"],
    ["Extrication of victim(s) fr", "35"],
    ["Animal problem...", "54"],
    ["Unintentional system/detector operation (no ", "74"],
  ])('reads "%s", which was cut before it names one code, as the heading %s', (text, key) => {
    expect(matchTitle("type", text)).toBe(key);
  });

  it.each([
    ["type", "Fire", "1"],
    ["type", "Structure Fire", "11"],
    ["type", "Natural vegetation fire", "14"],
    ["type", "Fire in mobile property used as a fixed structure", "12"],
    ["type", "Overpressure Rupture, Explosion, Overheat(no fire)", "2"],
    ["type", "Rescue & Emergency Medical Service Incident", "3"],
    ["type", "Emergency medical service (EMS) Incident", "32"],
    ["type", "False Alarm & False Call", "7"],
    ["type", "Severe Weather & Natural Disaster", "8"],
    ["property", "Health Care, Detention & Correction", "3"],
  ] as const)('reads the %s heading "%s" as %s', (level, text, key) => {
    expect(matchTitle(level, text)).toBe(key);
  });

  it("prefers a code's own title to a heading's", () => {
    expect(matchTitle("type", "Medical assist")).toBe("311");
    expect(matchTitle("property", "Manufacturing, processing")).toBe("700");
  });

  it("places every heading's title in its own series or group", () => {
    const strays = (["series", "category", "property-group"] as const).flatMap((level) =>
      codesAt(level)
        .flatMap(({ key, label }) => [label, ...(ALIASES[level]?.[key] ?? [])].map((text) => ({ key, text })))
        .filter(({ key, text }) => matchTitle(level === "property-group" ? "property" : "type", text)?.[0] !== key[0]),
    );
    expect(strays).toEqual([]);
  });

  it("never gives another code for a title cut at 40 characters or more", () => {
    const cuts = everyTitle.flatMap((title) =>
      Array.from({ length: Math.max(0, title.text.length - 40) }, (_, extra) => ({
        ...title,
        text: title.text.slice(0, 40 + extra),
      })),
    );
    expect(cuts.filter(({ level, key, text }) => !key.startsWith(matchTitle(level, text) ?? key))).toEqual([]);
  });

  it.each([
    "FIRE_OTHER",
    "STRUCTURE_FIRE",
    "Fire alarm",
    "Medical",
    "Smoke detector activation",
    "Carbon monoxide detector activation",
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
