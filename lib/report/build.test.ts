import { expect, test } from "vitest";
import { readReportEdits, writeReportEdits } from "@/db/report-edits";
import { sectionsOf } from "./editions";
import { writeSettings } from "@/db/settings";
import { totalOf } from "@/lib/stats/query/breakdown";
import { spanOfYear } from "@/lib/text/calendar";
import { daily } from "@/test/daily-calls";
import { csv, logWith, madeUpStore, storeWith } from "@/test/stores";
import type { Report } from "./model";
import { reportFor } from "./request";

function gridNamed({ sections }: Report, name: string) {
  const block = sections.flatMap(({ blocks }) => blocks).find((each) => "name" in each && each.name === name);
  if (!block || !("grid" in block)) throw new Error(`There is no table ${name}.`);
  return block.grid;
}
const cellsOf = (report: Report, name: string) => gridNamed(report, name).rows.map(({ cells }) => cells);

test("a full year has every section, and the worksheet's rows sum to the totals", async () => {
  const store = await madeUpStore({ staffing: true, fireDetails: true }, "2025-10-01");
  writeSettings(store, { responseGoalSeconds: 480 });
  const report = reportFor(store, { year: "2025" });
  const keys = report.sections.map(({ key }) => key);
  expect(
    sectionsOf("full")
      .map(([key]) => key)
      .filter((key) => !keys.includes(key)),
  ).toEqual(["highlights", "programs"]);
  const { calls, loss } = totalOf(store, { year: ["2025"] });
  const sumOf = (column: number) =>
    cellsOf(report, "Worksheet").reduce((total, cells) => total + Number(cells[column]), 0);
  expect([sumOf(2), sumOf(5)]).toEqual([calls, loss]);
  expect(report.cautions.join()).toContain("changed from NFIRS to NERIS on Oct 1, 2025");
  expect(JSON.stringify(report)).toContain("NERIS begins");
});

test("a part year says so, and is held against the same days of other years", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2023-01-01", "2025-03-10", 2)));
  const report = reportFor(store, { year: "2025" });
  expect(report.cautions[0]).toContain("part year. The records cover 69 of its 365 days");
  expect(cellsOf(report, "Five years")).toEqual([
    ["2023", 138],
    ["2024", 140],
    ["2025", 138],
  ]);
});

test("a casualty figure that no record gives is never stated as zero", async () => {
  const { store } = await storeWith(
    csv(
      "Date,Incident Type,Civilian Injuries,Firefighter Deaths",
      "2024-03-01,111,2,",
      "2024-03-02,111,,",
      "2024-03-03,321,,0",
    ),
  );
  const report = reportFor(store, { year: "2024" });
  expect(cellsOf(report, "Casualties").map((cells) => cells.slice(1))).toEqual([
    [null, 2],
    [0, null],
  ]);
  expect(gridNamed(report, "Worksheet").columns.map(({ header }) => header)).not.toContain("Civilian deaths");
  const text = JSON.stringify(report);
  expect(text).toContain(
    "2 civilian injuries in fires, and 0 firefighter deaths on all calls. They give no figure for civilian deaths or firefighter injuries.",
  );
  expect(text).not.toMatch(/Civilian fire deaths|Firefighter injuries/);
});

test("a weekday that the records do not cover is a gap", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", "2024-03-01,321", "2024-03-03,321", "2024-03-03,111"));
  const report = reportFor(store, { year: "2024" });
  expect(cellsOf(report, "Weekdays").map(([, calls]) => calls)).toEqual([null, null, null, null, 1, 0, 2]);
  expect(JSON.stringify(report)).toContain("from 0 on Saturdays to 2 on Sundays");
});

test("a section without data is left out, and the appendix says why", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2024-01-01", "2024-12-31", 1, "111")));
  const report = reportFor(store, { year: "2024" });
  expect(report.sections.map(({ key }) => key)).not.toContain("response");
  expect(Object.fromEntries(cellsOf(report, "Left out"))).toMatchObject({
    "Response times": expect.stringContaining("no arrival time"),
    "Loss and casualties": expect.any(String),
  });
  expect(JSON.stringify(report)).not.toContain("civilian deaths");
});

test("no address of a medical call is printed, and a fire's only by its block", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Date,Incident Type,Address,Business Name,Property Loss",
      "1,2024-03-14,321,77 Private Lane,Care Home,90000",
      "2,2024-03-14,111,1234 Oak St,Oak Diner,5000",
    ),
  );
  const text = JSON.stringify(reportFor(store, { year: "2024" }));
  expect(text).toContain("1200 block of Oak St");
  expect(text).not.toMatch(/Private|1234|Care Home|Oak Diner/);
});

test("a log with no codes gives a report that says it is as dispatched", async () => {
  const { store } = await storeWith(
    csv("Date,Dispatch Type", ...daily("2024-01-01", "2024-01-31", 1, "Brush Fire"), "2024-01-05,Vehicle Fire"),
  );
  const report = reportFor(store, { month: "2024-01" });
  expect(report).toMatchObject({ title: "Monthly report", cautions: [expect.stringContaining("as dispatched")] });
  expect(cellsOf(report, "As dispatched")[0].slice(0, 2)).toEqual(["Brush Fire", 31]);
  expect(report.sections.map(({ key }) => key)).not.toContain("fires");
});

const KINDS = { ZZ1: "medical", ZZ2: "structure-fire" } as const;
const LOG = [...daily("2024-01-01", "2024-01-31", 3, "ZZ1,"), "2024-01-05,ZZ2,", "2024-01-06,Brush Fire,"];

test("a log's report leads with kinds, and says neither that most calls were unclassified nor that there was no fire", async () => {
  const store = await logWith(csv("Date,Dispatch Type,Incident Type", ...LOG), KINDS);
  const report = reportFor(store, { month: "2024-01" });
  expect(report.sections.find(({ key }) => key === "calls")?.blocks[0]).toMatchObject({
    title: "Most common kind of call: medical (98%), as dispatched",
  });
  expect(JSON.stringify(report)).toContain("1 call was dispatched as a fire");
  expect(JSON.stringify(report)).not.toMatch(/Unclassified|hold no/);
});

test("a few reports among a log's calls do not pass for all of them", async () => {
  const store = await logWith(csv("Date,Dispatch Type,Incident Type", ...LOG, "2024-01-07,ZZ1,321"), KINDS);
  const text = JSON.stringify(reportFor(store, { month: "2024-01" }));
  expect(text).toContain("95 of 96 calls have no incident type");
  expect(text).not.toMatch(/hold no|hold only/);
});

test("a structure fire of unknown extent is not called unconfined, and a confined one saves no value", async () => {
  const { store } = await storeWith(
    csv(
      "Date,Incident Type,Property Loss,Property Value",
      "2026-03-01,110,,",
      "2026-03-02,FIRE||STRUCTURE_FIRE,,",
      "2026-03-03,113,100,900000",
      "2026-03-04,111,1000,5000",
    ),
  );
  const text = JSON.stringify(reportFor(store, { year: "2026" }));
  expect(text).toContain("and 1 was not confined. For 2, the report does not say how far the fire spread.");
  expect(text).toContain('"label":"Value saved","value":4000');
});

test("a first NERIS year is compared by kind, with a note on the kinds that are defined differently", async () => {
  const { store } = await storeWith(
    csv(
      "Date,Incident Type",
      ...daily("2025-01-01", "2025-12-31", 1, "143"),
      ...daily("2025-01-01", "2025-12-31", 1, "321"),
      ...daily("2026-01-01", "2026-12-31", 2, "FIRE||OUTSIDE_FIRE||VEGETATION_GRASS_FIRE"),
      ...daily("2026-01-01", "2026-12-31", 1, "MEDICAL||INJURY||FALL"),
    ),
  );
  const report = reportFor(store, { year: "2026" });
  expect(cellsOf(report, "Kinds of call")).toMatchObject([
    ["Vegetation fire", 730, 2 / 3, 365, 1, "Unusual rise"],
    ["Medical", 365, 1 / 3, 365, 0, "Definitions differ"],
  ]);
  expect(cellsOf(report, "NFIRS against NERIS").map(([kind]) => kind)).toEqual(["Medical"]);
  expect(JSON.stringify(report)).toContain("Vegetation fires rose from 365 to 730");
});

test("a fiscal year and its quarters begin in the month that is set, and edits are kept for each period", async () => {
  const store = await madeUpStore({ callsPerYear: 100 });
  writeSettings(store, { fiscalYearStart: 7 });
  expect(reportFor(store, { year: "2025", fiscal: "true", quarter: "1" })).toMatchObject({
    period: "Q1 FY 2025",
    dates: "Jul 1, 2024 to Sep 30, 2024",
  });
  writeReportEdits(store, spanOfYear(2025, 7), {
    letter: "First.\n\nSecond.",
    comments: { calls: "A comment." },
    sectionsOff: ["aid"],
  });
  const { sections } = reportFor(store, { year: "2025", fiscal: "true" });
  expect(sections[0].blocks).toMatchObject([{ text: "First." }, { text: "Second." }]);
  expect(sections.find(({ key }) => key === "calls")?.blocks[0]).toMatchObject({ text: "A comment." });
  expect(sections.map(({ key }) => key)).not.toContain("aid");
  expect(readReportEdits(store, spanOfYear(2025)).letter).toBe("");
  expect(() => reportFor(store, { year: "2019" })).toThrow("There are no records for 2019. The records run from");
});
