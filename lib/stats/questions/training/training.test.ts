import { expect, test } from "vitest";
import type { Store } from "@/db/store";
import { chooseTopic, logDrill } from "@/db/training-log";
import { findCode } from "@/lib/codes/book";
import { TOPICS } from "@/lib/codes/topics";
import { shiftDays, today } from "@/lib/text/calendar";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { coverageOf } from "../../query/coverage";
import { training } from "./training";

const rowsOf = (store: Store) => training(store, coverageOf(store), {}).rows;
const topicIn = (store: Store, key: string) => rowsOf(store).find((row) => row.key === key);

async function town() {
  const year = (rest: string) => daily("2021-01-01", "2021-12-31", 1, rest);
  const rows = [
    ...year("321,A"),
    ...year("735,B"),
    ...daily("2021-01-01", "2021-01-31", 1, "111,A"),
    "2021-12-21,354,B",
  ];
  return (await storeWith(csv("Date,Incident Type,Shift", ...rows))).store;
}

test("every topic's types exist, and none stands under two topics", () => {
  const types = TOPICS.flatMap((topic) => topic.types);
  expect(types.filter((type, index) => !findCode("type", type) || types.indexOf(type) !== index)).toEqual([]);
});

test("the severe and rare come first, and the daily call does not", async () => {
  const store = await town();
  expect(rowsOf(store)[0]).toMatchObject({ key: "trench", group: "drill first", calls: 1, daysSinceLastCall: 10 });
  expect([topicIn(store, "ice")?.group, topicIn(store, "medical")?.group]).toEqual([
    "confirm the hazard",
    "keep sharp",
  ]);
});

test("a call that is common for the department is still rare for a shift that never gets it", async () => {
  expect(topicIn(await town(), "structure-fire")).toMatchObject({
    group: "drill first",
    reason: expect.stringContaining("Shift B sees fewer than 4 a year"),
  });
});

test("a topic leaves the top once every shift has drilled it lately", async () => {
  const store = await town();
  logDrill(store, { topic: "trench", date: shiftDays(today(), -400), shift: null });
  logDrill(store, { topic: "trench", date: today(), shift: "A" });
  expect(topicIn(store, "trench")).toMatchObject({ group: "drill first", shiftsToDrill: ["B"] });
  logDrill(store, { topic: "trench", date: today(), shift: "B" });
  expect(topicIn(store, "trench")?.group).toBe("the rest");
  expect(() => logDrill(store, { topic: "trench", date: shiftDays(today(), 9), shift: null })).toThrow("future");
});

test("a rating moves a topic, and one that is switched off is not listed", async () => {
  const store = await town();
  chooseTopic(store, { topic: "trench", consequence: 2, isOff: false });
  chooseTopic(store, { topic: "ice", consequence: 5, isOff: true });
  expect([topicIn(store, "trench")?.group, topicIn(store, "ice")]).toEqual(["the rest", undefined]);
});

test("a file of fires alone is no evidence that rescues never happen", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2021-01-01", "2021-12-31", 1, "111")));
  expect(topicIn(store, "trench")).toMatchObject({ group: "the rest", isOutsideRecords: true });
});
