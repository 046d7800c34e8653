import { describe, expect, test } from "vitest";
import { writeSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { chooseTopic, logDrill } from "@/db/training-log";
import { findCode } from "@/lib/codes/book";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { findNeris } from "@/lib/codes/neris/bridge";
import { TOPICS } from "@/lib/codes/topics";
import { shiftDays, today } from "@/lib/text/calendar";
import { daily, everyFewDays } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { totalOf } from "../../query/breakdown";
import { coverageOf } from "../../query/coverage";
import type { Filter } from "../../query/filter";
import { training } from "./training";

const rowsOf = (store: Store, filter: Filter = {}) => training(store, coverageOf(store), filter).rows;
const topicIn = (store: Store, key: string, filter?: Filter) => rowsOf(store, filter).find((row) => row.key === key);
const firstIn = (store: Store, filter?: Filter) =>
  rowsOf(store, filter).flatMap(({ key, group }) => (group === "drill first" ? [key] : []));
const spread = (count: number, rest: string, year = 2021) => everyFewDays(`${year}-01-02`, 360 / count, count, rest);

/** Two shifts at two stations, through 2021. Each further row gives a type, a shift and a station. */
async function town(...rows: string[]) {
  const routine = ["321,A,1", "735,B,1", "611,A,2", "321,B,2"].flatMap((rest) =>
    daily("2021-01-01", "2021-12-31", 1, rest),
  );
  return (await storeWith(csv("Date,Incident Type,Shift,Station", ...routine, ...rows))).store;
}

const FIRES = [...spread(10, "111,A,1"), ...spread(10, "111,B,2")];

test("every topic's types and signs exist, and no type stands under two topics", () => {
  const types = TOPICS.flatMap((topic) => topic.types);
  expect(types.filter((type, index) => !findCode("type", type) || types.indexOf(type) !== index)).toEqual([]);
  const strays = TOPICS.flatMap(({ types: own, signs }) => [
    ...(signs?.types ?? []).filter((type) => !own.includes(type)),
    ...(signs?.nerisTypes ?? []).filter((key) => findNeris("type", key)?.key !== key),
    ...(signs?.dispatchClasses ?? []).filter((key) => !findDispatchClass(key)),
  ]);
  expect(strays).toEqual([]);
});

describe("the ranking", () => {
  test("says that structure fires leave out confined ones, where there are any", async () => {
    const reasons = [await town(...FIRES), await town(...FIRES, ...spread(8, "113,A,1"))].map(
      (store) => topicIn(store, "structure-fire")?.reason,
    );
    expect(reasons.map((reason) => reason?.includes("That leaves out confined fires."))).toEqual([false, true]);
  });

  test("puts the likelier first, and one stray record last", async () => {
    const store = await town(...FIRES, "2021-12-21,362,B,1", ...spread(8, "352,A,1"));
    expect(firstIn(store)).toEqual(["structure-fire", "extrication", "ice"]);
    expect(topicIn(store, "ice")).toMatchObject({
      daysSinceLastCall: 10,
      reason: "The department ran 1 call in 12 months of records, in December 2021.",
    });
    expect(["trench", "medical"].map((key) => topicIn(store, key)?.group)).toEqual([
      "confirm the hazard",
      "keep sharp",
    ]);
  });

  test("shares the department's calls among its crews", async () => {
    expect(topicIn(await town(...FIRES), "structure-fire")).toMatchObject({
      group: "drill first",
      reason: "The department ran 20 calls a year, about 5 for each of 4 crews.",
    });
  });

  test("sees a shift that never gets a call that is common on average", async () => {
    expect(topicIn(await town(...spread(30, "111,A,1"), ...spread(30, "111,A,2")), "structure-fire")).toMatchObject({
      group: "drill first",
      reason: expect.stringContaining("On Shift B, a crew gets fewer than 12 a year."),
    });
  });

  test("counts a scare as a sign of the hazard, and not as practice", async () => {
    const store = await town(...FIRES, ...spread(60, "721,A,1"), ...spread(60, "461,B,2"), ...spread(60, "555,B,2"));
    expect(topicIn(store, "bombs")).toMatchObject({
      group: "drill first",
      calls: 0,
      signs: { calls: 60 },
      reason: expect.stringContaining("not counted as practice: bomb scares and threats (60 in 12 months)."),
    });
    expect(["collapse", "machinery"].map((key) => topicIn(store, key)?.calls)).toEqual([0, 0]);
    expect(firstIn(store)[0]).toBe("structure-fire");
    expect([totalOf(store, { topic: "bombs" }).calls, totalOf(store, { "topic-signs": "bombs" }).calls]).toEqual([
      0, 60,
    ]);
  });

  test("moves a topic up for a rise, and for a firefighter's injury", async () => {
    const { store } = await storeWith(
      csv(
        "Date,Incident Type,Station,Firefighter Injuries",
        ...["321,1,", "611,2,", "735,3,"].flatMap((rest) => daily("2020-01-01", "2021-12-31", 1, rest)),
        ...[2020, 2021].flatMap((year) => [...spread(9, "412,1,", year), ...spread(7, "422,1,", year)]),
        "2021-03-03,422,2,2",
        ...spread(2, "352,1,", 2020),
        ...spread(12, "352,1,"),
      ),
    );
    expect(firstIn(store)).toEqual(["hazmat", "extrication", "gas"]);
    expect(topicIn(store, "extrication")?.reason).toContain("rose from 2 to 12 in the 12 months through December 2021");
    expect(topicIn(store, "hazmat")?.reason).toContain("2 firefighter injuries");
  });

  test("takes the department's number of crews where the records name none", async () => {
    const rows = ["412", "111", "321"].flatMap((type) => spread(60, type));
    const { store } = await storeWith(csv("Date,Incident Type", ...rows));
    expect([topicIn(store, "gas")?.group, firstIn(store)]).toEqual(["keep sharp", ["structure-fire"]]);
    writeSettings(store, { crews: 12 });
    expect(topicIn(store, "gas")).toMatchObject({
      group: "drill first",
      reason: expect.stringContaining("about 5 for each of 12 crews"),
    });
  });
});

describe("under a filter", () => {
  test("a reason speaks of that shift or station", async () => {
    const store = await town(...FIRES, ...spread(6, "111,B,1"));
    expect(topicIn(store, "structure-fire", { shift: ["B"] })?.reason).toBe(
      "Shift B ran 16 calls a year, about 8 for each of 2 crews.",
    );
    expect(topicIn(store, "structure-fire", { shift: ["B"], station: ["1"] })?.reason).toMatch(
      /^Shift B at Station 1 ran 6 calls in 12 months/,
    );
  });

  test("what the department has met and the shift has not comes first, unless it is one stray record", async () => {
    const store = await town(...FIRES, ...spread(3, "356,A,1"), "2021-12-21,362,A,1");
    expect(firstIn(store, { shift: ["B"] })).toEqual(["rope", "structure-fire", "ice"]);
    expect(topicIn(store, "rope", { shift: ["B"] })?.reason).toBe(
      "Shift B had no such call in 12 months of records. In all its records the department has 3, the last in August 2021.",
    );
  });

  test("a hazard met on other dates is still there", async () => {
    const store = await town("2021-02-01,354,A,1");
    expect(topicIn(store, "trench", { from: "2021-07-01" })).toMatchObject({ group: "drill first", calls: 0 });
  });

  test("another shift's drill does not count", async () => {
    const store = await town(...FIRES);
    logDrill(store, { topic: "structure-fire", date: today(), shift: "A" });
    expect(topicIn(store, "structure-fire", { shift: ["B"] })).toMatchObject({ group: "drill first", lastDrill: null });
    expect(topicIn(store, "structure-fire", { shift: ["A"] })?.group).toBe("the rest");
  });
});

test("a topic leaves the top once every shift has drilled it lately", async () => {
  const store = await town("2021-12-21,354,B,1");
  logDrill(store, { topic: "trench", date: shiftDays(today(), -400), shift: null });
  logDrill(store, { topic: "trench", date: today(), shift: "A" });
  expect(topicIn(store, "trench")).toMatchObject({ group: "drill first", shiftsToDrill: ["B"] });
  logDrill(store, { topic: "trench", date: today(), shift: "B" });
  expect(topicIn(store, "trench")?.group).toBe("the rest");
  expect(() => logDrill(store, { topic: "trench", date: shiftDays(today(), 9), shift: null })).toThrow("future");
});

test("as of an earlier day, as in a past year's report, a later drill does not count", async () => {
  const store = await town(...FIRES);
  const groupAtYearEnd = () =>
    training(store, coverageOf(store), {}, undefined, "2021-12-31").rows.find(({ key }) => key === "structure-fire")
      ?.group;
  logDrill(store, { topic: "structure-fire", date: today(), shift: null });
  expect(groupAtYearEnd()).toBe("drill first");
  logDrill(store, { topic: "structure-fire", date: "2021-11-01", shift: null });
  expect(groupAtYearEnd()).toBe("the rest");
});

test("a rating moves a topic, and one that is switched off is not listed", async () => {
  const store = await town("2021-12-21,354,B,1");
  chooseTopic(store, { topic: "trench", consequence: 2, isOff: false });
  chooseTopic(store, { topic: "ice", consequence: 5, isOff: true });
  expect([topicIn(store, "trench")?.group, topicIn(store, "ice")]).toEqual(["the rest", undefined]);
});

describe("what the records cannot say", () => {
  test("a file of fires alone is no evidence that rescues or ruptures never happen", async () => {
    const { store } = await storeWith(csv("Date,Incident Type", ...daily("2021-01-01", "2021-12-31", 1, "111")));
    for (const key of ["trench", "explosion"])
      expect(topicIn(store, key)).toMatchObject({ group: "the rest", isOutsideRecords: true });
  });

  test("NFIRS has no type for a battery fire, so only the NERIS months count", async () => {
    expect(topicIn(await town(), "battery-fire")).toMatchObject({
      isOutsideRecords: true,
      reason: expect.stringContaining("NFIRS has no incident type for this"),
    });
    const store = await town(
      ...daily("2022-01-01", "2022-06-30", 4, "MEDICAL||INJURY||FALL,A,1"),
      "2022-03-01,FIRE||SPECIAL_FIRE||ESS_FIRE,A,1",
      "2022-04-01,FIRE||TRANSPORTATION_FIRE||POWERED_MOBILITY_DEVICE_FIRE,A,1",
    );
    expect(topicIn(store, "battery-fire")?.reason).toContain("2 calls in 6 months of NERIS records");
    expect(topicIn(store, "mass-casualty")?.reason).toContain("Neither NFIRS nor NERIS");
  });

  test.each([
    ["Gas Leak (Natural and LP Gases)", "gas"],
    ["WIRES DOWN", "electrical"],
    ["Fuel Spill", "hazmat"],
    ["Elevator / Escalator Rescue", "machinery"],
    ["ICE RESCUE", "ice"],
    ["Dumpster Fire", "outside-fire"],
    ["ELEVATOR MALFUNCTION", undefined],
    ["SUSPICIOUS PACKAGE", undefined],
  ])("calls dispatched as %s are practice at %s, and the topic's link finds them", async (wording, topic) => {
    const { store } = await storeWith(csv("Date,Dispatch Type", ...spread(7, wording), ...spread(90, "CHEST PAIN")));
    const practiced = rowsOf(store).filter(({ key, calls }) => key !== "medical" && calls > 0);
    expect(practiced.map(({ key, calls }) => [key, calls, totalOf(store, { topic: key }).calls])).toEqual(
      topic ? [[topic, 7, 7]] : [],
    );
  });

  test("a dispatch log counts by kind, and claims nothing of the rest", async () => {
    const { store } = await storeWith(
      csv("Date,Dispatch Type", ...spread(40, "STRUCTURE FIRE"), ...spread(90, "CHEST PAIN"), ...spread(9, "RESCUE")),
    );
    expect(["structure-fire", "medical"].map((key) => topicIn(store, key)?.calls)).toEqual([40, 90]);
    expect(totalOf(store, { topic: "medical" }).calls).toBe(90);
    expect(rowsOf(store).filter(({ calls, reason }) => calls === 0 && !reason.includes("not known"))).toEqual([]);
  });
});

test("a heading, a new NERIS type and an unknown one each count where their records are found", async () => {
  const types = [
    "11",
    "RESCUE||WATER||ICE_RESCUE",
    "RESCUE||WATER||NOT_YET_INVENTED",
    "NOEMERG||FALSE_ALARM||BOMB_SCARE",
  ];
  const store = await town(...types.map((type) => `2021-05-05,${type},A,1`));
  const keys = ["structure-fire", "ice", "water", "bombs"];
  expect(keys.map((key) => topicIn(store, key)?.calls)).toEqual([1, 1, 1, 0]);
  expect(keys.map((topic) => totalOf(store, { topic }).calls)).toEqual([1, 1, 1, 0]);
});
