import { describe, expect, test } from "vitest";
import { writePropertyCount } from "@/db/property-counts";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { coverageOf } from "../query/coverage";
import { concentrationFinding, largeFireNote, prevention } from "./prevention";
import { stats } from "./stats";

describe("prevention targets", () => {
  const file = csv(
    "Date,Incident Type,Property Use,Aid,Property Loss",
    ...daily("2023-01-01", "2023-12-31", 1, "321,419,N,"),
    ...daily("2023-02-01", "2023-02-06", 1, "113,429,N,100"),
    ...daily("2023-03-01", "2023-03-03", 1, "114,419,N,1000"),
    ...daily("2023-04-01", "2023-04-09", 1, "111,419,3,900000"),
    ...daily("2023-05-01", "2023-05-05", 1, "735,449,N,"),
    ...daily("2023-05-01", "2023-05-05", 1, "735,962,N,"),
    "2023-06-01,111,891,N,96400",
  );

  test("rank uses by harm without aid given, name the step that fits, and say when one fire drives the loss", async () => {
    const { store } = await storeWith(file);
    const answer = prevention(store, coverageOf(store), {});
    expect(answer.rows.map(({ key, fires, steps }) => [key, fires, steps[0].key])).toEqual([
      ["429", 6, "cooking"],
      ["419", 3, "chimney"],
      ["891", 1, "sprinklers"],
      ["449", 0, "alarms"],
    ]);
    expect(concentrationFinding(answer)).toContain("had 60% of fires");
    expect(largeFireNote(answer)).toBe("One fire (warehouse), at $96,400, is 96% of all the loss.");
    expect(prevention(store, coverageOf(store), {}, "loss").rows[0].key).toBe("891");
  });

  test.each(["110", "FIRE||STRUCTURE_FIRE"])("name a step for a structure fire of unknown extent: %s", async (type) => {
    const { store } = await storeWith(csv("Date,Incident Type,Property Use", `2026-03-01,${type},419`));
    expect(prevention(store, coverageOf(store), {}).rows).toMatchObject([{ steps: [{ key: "building", count: 1 }] }]);
  });

  test("count a NERIS nursing home as high risk, though it has no one NFIRS group", async () => {
    const row = "2026-03-01,FIRE||STRUCTURE_FIRE,HEALTH_CARE||NURSING_HOME_ASSISTED_LIVING_RESIDENCE_ONSITE";
    const { store } = await storeWith(csv("Date,Incident Type,Property Use", row));
    for (const filter of [{}, { excludeAidGiven: true }])
      expect(stats(store, filter, "risk").rows).toMatchObject([{ key: "high-risk", calls: 1 }]);
    expect(store.sqlite.prepare("select risk from counted_records").pluck().all()).toEqual(["high-risk"]);
  });

  test("give a yearly rate where the planner has entered the properties, and split residential from high-risk", async () => {
    const { store } = await storeWith(file);
    writePropertyCount(store, "429", 200);
    expect(prevention(store, coverageOf(store), {}).rows[0].rate).toBeCloseTo(30, 1);
    expect(() => writePropertyCount(store, "429", 0.5)).toThrow("whole number");
    expect(stats(store, { series: ["100"], excludeAidGiven: true }, "risk").rows).toMatchObject([
      { key: "high-risk", calls: 7 },
      { key: "residential", calls: 3 },
    ]);
  });
});
