import { expect, test } from "vitest";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { writeSettings } from "@/db/settings";
import { QUESTIONS } from "../questions/table";
import { coverageOf } from "./coverage";
import { readFilter } from "./read-filter";
import { openingSpan, seasonsIn } from "./relative-dates";

const storeOf = async (...rows: string[]) => (await storeWith(csv("Date,Incident Type", ...rows))).store;

test("relative dates run back from the latest record, a Wednesday", async () => {
  const store = await storeOf(...daily("2023-01-01", "2024-03-13", 2));
  writeSettings(store, { fiscalYearStart: 7 });
  const spanOf = (dates: string) => Object.values(readFilter(store, { dates })).join(" ");
  expect(spanOf("last-7-days")).toBe("2024-03-07 2024-03-13");
  expect(spanOf("last-week")).toBe("2024-03-04 2024-03-10");
  expect(spanOf("last-30-days")).toBe("2024-02-13 2024-03-13");
  expect(spanOf("last-month")).toBe("2024-02-01 2024-02-29");
  expect(spanOf("year-to-date")).toBe("2024-01-01 2024-03-13");
  expect(spanOf("fiscal-year-to-date")).toBe("2023-07-01 2024-03-13");
  expect(spanOf("latest-12-months")).toBe("2023-03-14 2024-03-13");
  expect(spanOf("all")).toBe("2023-01-01 2024-03-13");
  expect(QUESTIONS.stats.answer(store, { by: "day", dates: "last-7-days" }).json).toMatchObject({
    total: { calls: 14 },
  });
  expect(() => spanOf("lately")).toThrow("It takes last-7-days");
  expect(() => readFilter(store, { dates: "all", from: "2024-01-01" })).toThrow("not both");
  expect(seasonsIn(coverageOf(store), 2)).toEqual([
    { label: "Spring 2024", from: "2024-03-01", to: "2024-05-31" },
    { label: "Winter 2023–24", from: "2023-12-01", to: "2024-02-29" },
  ]);
});

test("a week or a month that has just ended is the last one", async () => {
  const store = await storeOf(...daily("2024-01-01", "2024-03-31", 2));
  expect(readFilter(store, { dates: "last-week" })).toEqual({ from: "2024-03-25", to: "2024-03-31" });
  expect(readFilter(store, { dates: "last-month" })).toEqual({ from: "2024-03-01", to: "2024-03-31" });
});

test("pages open on twelve months, however many of them a gap takes", async () => {
  const store = await storeOf(...daily("2020-01-01", "2020-12-31", 2), ...daily("2023-01-01", "2023-06-30", 2));
  expect(openingSpan(coverageOf(store))).toEqual({ from: "2022-07-01", to: "2023-06-30" });
});
