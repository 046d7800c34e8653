import { expect, test } from "vitest";
import { objectiveKey, objectivesIn, removeObjective, saveObjective } from "@/db/objectives";
import { readSettings, writeSettings, type Objective } from "@/db/settings";
import { describeUnit } from "@/db/unit-choices";
import { csv, madeUpStore, newStore, storeWith } from "@/test/stores";
import { totalOf } from "../../query/breakdown";
import { response } from "../response";
import { NFPA_OBJECTIVES, objectiveName } from "./names";
import { objectives, slowerThan } from "./objectives";
import { objectiveLines, objectivesNotes } from "./words";

const ALL: Objective = {
  interval: "response",
  seconds: 300,
  percent: 90,
  kinds: [],
  isEmergentOnly: false,
  people: null,
};
const FORCE: Objective = { ...ALL, interval: "force", people: 7, seconds: 480 };
const FILE = csv(
  "Incident Number,Incident Type,Priority,Alarm Time,Unit,Unit Arrived,Unit Crew",
  ...[
    [1, 1, "E1", 5, 4],
    [1, 1, "E2", 8, 3],
    [2, 1, "E1", 4, 4],
    [2, 1, "E2", 9, 4],
    [3, 2, "E1", 6, 4],
    [4, "", "M1", 3, ""],
    [4, "", "E1", 4, 4],
  ].map(
    ([number, priority, unit, minute, crew]) =>
      `${number},111,${priority},2025-03-0${number} 10:00:00,${unit},2025-03-0${number} 10:0${minute}:00,${crew}`,
  ),
);

test("a goal that a release stored is the first objective, and stays the goal until it is removed", () => {
  const store = newStore();
  writeSettings(store, { responseGoalSeconds: 300 });
  saveObjective(store, NFPA_OBJECTIVES[0]);
  expect(objectivesIn(readSettings(store)).map(objectiveName)).toEqual([
    "Response within 5:00 on 90% of all calls",
    "Turnout within 1:20 on 90% of emergent fire calls",
  ]);
  expect(response(store, {}, null).goalSeconds).toBe(300);
  expect(() => saveObjective(store, ALL)).toThrow("already have");
  expect(() => saveObjective(store, { ...FORCE, people: null })).toThrow("how many people");
  removeObjective(store, objectiveKey(ALL));
  expect(response(store, {}, null).goalSeconds).toBeNull();
});

test("an objective for emergent calls leaves out the other priorities, and says that it counts unmarked calls", async () => {
  const { store } = await storeWith(FILE);
  saveObjective(store, { ...ALL, isEmergentOnly: true });
  expect(objectives(store, {}, null).rows).toMatchObject([{ calls: 4, missed: 1, shareMet: 0.75, isMet: false }]);
  expect(objectivesNotes(objectives(store, {}, null)).join()).toContain("None of these calls is marked");
  writeSettings(store, { emergentPriorities: ["1"] });
  expect(objectives(store, {}, null).rows).toMatchObject([
    { calls: 3, p90Seconds: 300, isMet: true, ofUnknownUrgency: 1 },
  ]);
  expect(response(store, { urgency: ["emergent"] }, null).total.count).toBe(2);
});

test("a full force is timed to the arrival that makes up the number, and a call that never had one is missed", async () => {
  const { store } = await storeWith(FILE);
  saveObjective(store, FORCE);
  expect(objectives(store, {}, null).rows).toMatchObject([
    { calls: 3, missed: 2, neverReached: 1, unmeasured: 1, p90Seconds: null },
  ]);
  describeUnit(store, "M1", { crew: 3 });
  expect(objectives(store, {}, null).rows).toMatchObject([{ calls: 4, missed: 2, unmeasured: 0 }]);
  expect(["7:never", "7:240-240", "7:480-540"].map((force) => totalOf(store, { force }).calls)).toEqual([1, 1, 2]);
});

test("every figure of the table leads to just its calls", async () => {
  const store = await madeUpStore({ callsPerYear: 150, staffing: true });
  writeSettings(store, { emergentPriorities: ["1"] });
  const intervals = (["call-processing", "total"] as const).map((interval) => ({
    ...ALL,
    interval,
    seconds: interval === "total" ? 400 : 50,
  }));
  for (const objective of [ALL, { ...FORCE, people: 4 }, ...NFPA_OBJECTIVES, ...intervals])
    saveObjective(store, objective);
  const lines = objectiveLines(objectives(store, {}, "station"));
  expect(new Set(lines.filter(({ missed }) => missed > 0).map(({ row }) => row.key)).size).toBe(7);
  for (const { row, year, area, calls, missed } of lines) {
    const filter = { year: [year.key], station: area ? [area.key] : undefined };
    const behind = [0, row.objective.seconds].map(
      (seconds) => totalOf(store, slowerThan(filter, row.objective, seconds)).calls,
    );
    expect(behind, row.label).toEqual([calls, missed]);
  }
});
