import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { chooseTopic, logDrill } from "@/db/training-log";
import { daily, everyFewDays } from "@/test/daily-calls";
import { csv, importInto, storeWith } from "@/test/stores";
import { QUESTIONS } from "../table";
import { calendarFile } from "./calendar-file";
import { plan, startPlan, type Plan } from "./plan";

const HEADER = "Date,Incident Type,Shift,Station,Incident Number,Address,Firefighter Injuries";
const setToday = (day: string) => vi.setSystemTime(new Date(`${day}T12:00:00`));
beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"] });
  setToday("2022-01-20");
});
afterEach(() => void vi.useRealTimers());

async function town(...rows: string[]) {
  const all = [
    ...["321,A,1", "735,B,1"].flatMap((rest) => daily("2021-01-01", "2021-12-31", 1, rest)),
    ...everyFewDays("2021-01-05", 60, 6, "111,A,1"),
    ...everyFewDays("2021-01-09", 60, 6, "611,B,1"),
    ...everyFewDays("2021-01-07", 60, 6, "111,B,1"),
    ...rows,
  ];
  const lines = all.map((row, index) => (row.split(",").length === 4 ? `${row},${index + 1},12 Elm St,` : row));
  return (await storeWith(csv(HEADER, ...lines))).store;
}

const monthsOf = ({ rows }: Plan, topic: string) => rows.filter((row) => row.topic === topic).map(({ month }) => month);
const statusesOf = (store: Store, shift: string) =>
  plan(store, { shift: [shift] })
    .rows.filter(({ topic }) => topic === "structure-fire")
    .map(({ shifts }) => shifts[0].status);

describe("a draft", () => {
  test("gives each shift twelve months of the drills allowed, with structure fires spread through them", async () => {
    const store = await town(...everyFewDays("2021-02-01", 50, 4, "356,A,1"));
    for (const drills of [1, 2, 3, 4]) {
      const draft = plan(store, {}, { drills });
      const slots = draft.rows.flatMap(({ month, shifts }) => shifts.map(({ shift }) => `${month} ${shift}`));
      expect(new Set(slots).size).toBe(24);
      expect(slots.filter((slot) => slots.filter((other) => other === slot).length > drills)).toEqual([]);
    }
    const draft = plan(store, { shift: ["A"] });
    expect(draft).toMatchObject({
      isDraft: true,
      start: "2022-02",
      end: "2023-01",
      counts: { overdue: 0, planned: 24 },
    });
    expect(monthsOf(draft, "structure-fire")).toEqual(["2022-02", "2022-06", "2022-10"]);
    expect(new Set(draft.rows.filter(({ topic }) => topic === "structure-fire").map(({ skills }) => skills)).size).toBe(
      3,
    );
  });

  test("puts a drill before the department's own season, or else before the usual one", async () => {
    const store = await town(
      ...everyFewDays("2021-07-01", 3, 30, "142,A,1"),
      "2021-01-08,362,A,1",
      "2021-02-08,362,B,1",
    );
    const draft = plan(store, {}, { drills: 1 });
    const seasonal = (topic: string) =>
      draft.rows.filter((row) => row.topic === topic).map((row) => [row.month, row.season]);
    expect(seasonal("wildland")).toEqual([["2022-06", "Your calls peak from July to September."]]);
    expect(seasonal("ice")).toEqual([["2022-11", "Season assumed to start in December."]]);
    expect(seasonal("weather")).toEqual([["2022-03", "Season assumed to start in April."]]);
  });

  test("leaves out a hazard with one stray record until it is confirmed", async () => {
    const store = await town("2021-01-08,362,A,1");
    expect(plan(store, {}).leftOut).toContainEqual(expect.objectContaining({ key: "ice", why: "unconfirmed" }));
    chooseTopic(store, { topic: "ice", consequence: 5, isOff: false });
    expect(monthsOf(plan(store, {}), "ice")).toEqual(["2022-11"]);
  });

  test("offers the call that hurt a firefighter for review, and no place", async () => {
    const draft = plan(await town("2021-01-03,111,A,1,9001,77 Secret Ln,1"), {});
    expect(draft.rows.find(({ topic }) => topic === "structure-fire")?.review).toMatchObject([
      { date: "2021-01-03", number: "9001" },
      { date: "2021-11-03" },
    ]);
    expect(JSON.stringify(draft)).not.toMatch(/secret|elm st/i);
  });

  test("is for all crews where the records name no shifts, and refuses what it cannot plan", async () => {
    const { store } = await storeWith(csv("Date,Incident Type", ...daily("2021-01-01", "2021-03-31", 1, "111")));
    expect(plan(store, {}).rows[0]).toMatchObject({ topic: "structure-fire", shifts: [{ shift: null }] });
    expect(() => plan(store, { shift: ["A"] })).toThrow("no shift “A”");
    expect(() => QUESTIONS.plan.answer(store, { start: "2022-13" })).toThrow("a year and a month");
    expect(() => QUESTIONS.plan.answer(store, { drills: "0" })).toThrow("from 1 to 4");
  });
});

describe("a plan that is started", () => {
  test("keeps its months through drills, imports and time", async () => {
    const store = await town();
    startPlan(store, {}, { drills: 1 });
    const keys = plan(store, {}).rows.map(({ key }) => key);
    logDrill(store, { topic: "structure-fire", date: "2022-01-20", shift: null });
    await importInto(store, csv(HEADER, ...daily("2022-01-01", "2022-01-15", 1, "354,A,1,,,")));
    setToday("2022-08-01");
    expect(plan(store, {}).rows.map(({ key }) => key)).toEqual(keys);
    expect(monthsOf(plan(store, {}, { drills: 1 }), "trench")).not.toEqual([]);
    expect(readSettings(store).drillsAMonth).toBe(1);
  });

  test("is ticked off by each shift's own drills, and shows what is overdue", async () => {
    const store = await town();
    startPlan(store, {}, {});
    setToday("2022-05-20");
    const log = (date: string, shift: string | null) => logDrill(store, { topic: "structure-fire", date, shift });
    log("2021-06-01", null);
    expect(statusesOf(store, "A")).toEqual(["overdue", "due", "planned", "planned"]);
    log("2022-05-10", "A");
    log("2022-05-10", "A");
    expect(statusesOf(store, "A")).toEqual(["overdue", "done", "planned", "planned"]);
    expect(statusesOf(store, "B")).toEqual(["overdue", "due", "planned", "planned"]);
    log("2022-05-15", null);
    log("2022-05-16", "A");
    expect(statusesOf(store, "A")).toEqual(["done", "done", "planned", "planned"]);
    expect(statusesOf(store, "B")).toEqual(["overdue", "done", "planned", "planned"]);
  });

  test("drops a topic that is switched off", async () => {
    const store = await town();
    startPlan(store, {}, {});
    chooseTopic(store, { topic: "structure-fire", consequence: 5, isOff: true });
    expect(monthsOf(plan(store, {}), "structure-fire")).toEqual([]);
  });
});

test("the calendar file has an all-day event for each row, with the same ids each time, and keeps users' text as text", async () => {
  const draft = plan(await town(), {});
  const linesOf = () => calendarFile(draft, "Elm; Oak, Co\r\nBEGIN:VEVENT").replaceAll("\r\n ", "").split("\r\n");
  const [lines, idsIn] = [linesOf(), (all: string[]) => all.filter((line) => line.startsWith("UID:"))];
  expect(lines.filter((line) => line === "BEGIN:VEVENT")).toHaveLength(draft.rows.length);
  expect(lines).toContain("SUMMARY:Drill this month: Structure fires (Shift A and Shift B)");
  expect(lines.filter((line) => /^DT(START|END)/.test(line)).slice(0, 2)).toEqual([
    "DTSTART;VALUE=DATE:20220201",
    "DTEND;VALUE=DATE:20220202",
  ]);
  expect(lines.join("\n")).toContain(String.raw`Elm\; Oak\, Co BEGIN:VEVENT`);
  expect([new Set(idsIn(lines)).size, idsIn(linesOf())]).toEqual([draft.rows.length, idsIn(lines)]);
});
