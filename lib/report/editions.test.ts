import { describe, expect, test } from "vitest";
import { addPhoto, readReportEdits, writeReportEdits } from "@/db/report-edits";
import { writeSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { spanOfYear } from "@/lib/text/calendar";
import { daily, everyFewDays } from "@/test/daily-calls";
import { pdfPages } from "@/test/read-report";
import { labelsWithTwoValues } from "@/test/report-labels";
import { csv, importInto, madeUpStore, storeWith } from "@/test/stores";
import { EDITIONS, type Report } from "./model";
import { reportFor } from "./request";
import { passageKey, passagesOf, withRewordings } from "./rewording";
import { writePdf } from "./write/pdf/document";
import { chooseForWordings } from "@/db/dispatch-kinds";

const council = (store: Store, year = "2025") => reportFor(store, { year, edition: "council" });
const textOf = (report: Report, key: string) => [...(passagesOf(report).get(key) ?? [])];
const YEAR = spanOfYear(2025);

async function townStore() {
  const store = await madeUpStore(
    { from: "2021-01-01", to: "2026-12-31", callsPerYear: 2500, staffing: true, fireDetails: true },
    "2026-01-01",
  );
  writeSettings(store, { responseGoalSeconds: 480 });
  return store;
}

test(
  "a town's report has no label with two values, and its council edition is 8 to 12 pages with no codes",
  { timeout: 120_000 },
  async () => {
    const store = await townStore();
    for (const year of ["2025", "2026"]) {
      for (const edition of EDITIONS)
        expect(labelsWithTwoValues(reportFor(store, { year, edition })), `${year} ${edition}`).toEqual([]);
      const pages = await pdfPages(await writePdf(council(store, year)));
      expect(pages.length).toBeGreaterThanOrEqual(8);
      expect(pages.length).toBeLessThanOrEqual(12);
      expect(pages.join()).not.toMatch(/\b(111|113|321|419|429) [A-Z]\w+ [a-z]|series|exposure|percentile/);
      expect(pages.join().match(/NERIS/g)?.length ?? 0).toBe(year === "2026" ? 1 : 0);
    }
  },
);

test("fires with and without aid given have different names, and the check notices when they do not", async () => {
  const { store } = await storeWith(
    csv("Date,Incident Type,Aid", "2025-01-01,111,N", "2025-01-02,111,3", "2025-01-03,321,N", "2025-01-04,121,N"),
  );
  for (const edition of EDITIONS) expect(labelsWithTwoValues(reportFor(store, { year: "2025", edition }))).toEqual([]);
  const unnamed = JSON.stringify(reportFor(store, { year: "2025" })).replaceAll(", with aid given", "");
  expect(labelsWithTwoValues(JSON.parse(unnamed))).toContainEqual(expect.stringMatching(/^fire: /));
});

describe("the stories", () => {
  test("say that calls rose, and for how many years running", async () => {
    const years = [2021, 2022, 2023, 2024, 2025].flatMap((year, at) => [
      ...daily(`${year}-01-01`, `${year}-12-31`, 1),
      ...everyFewDays(`${year}-01-01`, 3, 10 * at, "745"),
    ]);
    const [headline, text] = textOf(council((await storeWith(csv("Date,Incident Type", ...years))).store), "stories");
    expect(headline).toBe("Calls rose 2.3%, to 405");
    expect(text).toContain("9 more than in 2024 (up 2.3%), and the fourth rise in a row. Calls are up 11% since 2021.");
  });

  test("tell of a rise in unconfined fires, but not where the reports leave their extent open", async () => {
    const storiesWith = async (earlierType: string) => {
      const rows = [
        ...daily("2024-01-01", "2025-12-31", 1),
        ...everyFewDays("2024-01-01", 5, 20, "111"),
        ...everyFewDays("2024-01-02", 5, 12, earlierType),
        ...everyFewDays("2025-01-01", 5, 32, "111"),
      ];
      return textOf(council((await storeWith(csv("Date,Incident Type", ...rows))).store), "stories").join(" ");
    };
    expect(await storiesWith("113")).toMatch(
      /Unconfined structure fires rose from 20 to 32 .* 12 more than in 2024. A swing of this size can be chance/,
    );
    expect(await storiesWith("110")).not.toContain("Unconfined");
  });

  test("tell of a death, a slow station and one address's false alarms, and name no address", async () => {
    const calls = (rest: string, minutes: number, count: number) =>
      everyFewDays("2025-01-01", 3, count, "").map((day) =>
        `${day.slice(0, 10)} 10:00,${day.slice(0, 10)} 10:${minutes + 10},${rest}`.replace(" 10:00", " 10:10"),
      );
    const { store } = await storeWith(
      csv(
        "Alarm time,Arrival time,Incident Type,Station,Address,Property Use,Civilian deaths",
        ...calls("321,1,1 Oak St,419,0", 4, 100),
        ...calls("745,2,9 Grand Ave,449,0", 12, 40),
        ...calls("111,1,2 Oak St,419,1", 4, 1),
      ),
    );
    writeSettings(store, { responseGoalSeconds: 480 });
    const stories = textOf(council(store), "stories");
    expect(stories).toEqual(
      expect.arrayContaining([
        "1 civilian died in a fire",
        "Station 2 missed the response goal, with 0% of its calls in time",
        "One address had 40 of the 40 false alarms",
      ]),
    );
    expect(JSON.stringify(council(store))).not.toMatch(/Grand|Oak/);
  });
});

test("where last year lacks a month, the chart counts the days that the text does, and says which month", async () => {
  const { store } = await storeWith(
    csv(
      "Date,Incident Type",
      ...daily("2024-01-01", "2024-05-31", 3),
      ...daily("2024-07-01", "2024-12-31", 3),
      ...daily("2025-01-01", "2025-12-31", 2),
      ...daily("2025-06-01", "2025-06-30", 12),
    ),
  );
  const report = council(store);
  expect(textOf(report, "stories")[0]).toMatch(/^Calls fell/);
  expect(report.sections.find(({ key }) => key === "trend")?.blocks).toMatchObject([
    { chart: { columns: [{ value: 1008 }, { value: 670 }] } },
  ]);
  expect(textOf(report, "when").join()).toContain("lack all or part of Jun 2024");
});

test("a log's council edition has no raw wording, owns up to a test call until it is marked, and denies nothing", async () => {
  const { store } = await storeWith(
    csv(
      "Date,Dispatch Type",
      ...daily("2025-01-01", "2025-12-31", 1, "SICK PERSON 26A1"),
      "2025-03-01,STRUCTURE FIRE",
      "2025-03-02,TEST CALL",
    ),
  );
  expect(council(store).cautions.join()).toContain("1 call is worded like a test");
  chooseForWordings(store, new Map([["TEST CALL", { counting: "no-call" }]]));
  const text = JSON.stringify(council(store));
  expect(text).toContain("dispatch records hold 366 calls");
  expect(text).not.toMatch(/26A1|SICK|hold no|like a test/);
});

test("a log's likely tests have a row of their own, in both years, and are no fires", async () => {
  const { store } = await storeWith(
    csv(
      "Date,Dispatch Type",
      ...daily("2024-01-01", "2025-12-31", 1, "SICK PERSON"),
      ...["2024-03-01,TEST CALL", "2025-03-01,STRUCTURE FIRE", "2025-03-02,TEST CALL", "2025-03-03,MOVE UP"],
      "2025-03-04,STRUCTURE FIRE TEST CALL",
    ),
  );
  const report = council(store);
  const table = report.sections.find(({ key }) => key === "calls")?.blocks.findLast((block) => "grid" in block);
  expect(table?.grid.rows.map(({ cells }) => cells.slice(0, 3))).toEqual([
    ["Medical", 365, 366],
    ["Structure fire", 1, 0],
    ["Likely tests and move-ups", 3, 1],
  ]);
  expect(textOf(report, "stories").join(" ")).toMatch(
    /Without the 3 calls .* there were 366\..* 1 call was dispatched as a fire/,
  );
  expect(labelsWithTwoValues(report)).toEqual([]);
});

test("highlights, photographs and the order of sections are the department's", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2025-01-01", "2025-12-31", 1)));
  writeReportEdits(store, YEAR, {
    highlights: "A new engine\n\nA grant",
    sectionOrder: { council: ["when", "highlights"] },
  });
  for (const section of ["when", "fires"])
    addPhoto(store, YEAR, { section, caption: `By ${section}`, width: 1, height: 1, jpeg: Buffer.of(1) });
  const [first, second] = council(store).sections;
  expect([first.key, first.blocks.at(-1)]).toMatchObject(["when", { caption: "By when" }]);
  expect(second.blocks).toMatchObject([{ items: ["A new engine", "A grant"] }, { caption: "By fires" }]);
  expect(reportFor(store, { year: "2025" }).sections[0].key).toBe("stories");
});

test("a rewording is printed until its figures change, and then is flagged and kept", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2025-01-01", "2025-12-31", 1)));
  const passage = passageKey({ section: "stories", original: "365 calls in 2025" });
  const reword = (text: string) =>
    writeReportEdits(store, YEAR, {
      rewordings: withRewordings(readReportEdits(store, YEAR).rewordings, new Map([[passage, text]]), "council"),
    });
  reword("We ran 365 calls");
  expect([textOf(council(store), "stories")[0], council(store).outdated]).toEqual(["We ran 365 calls", []]);
  await importInto(store, { "more.csv": csv("Date,Incident Type", "2025-05-05,111") });
  expect(textOf(council(store), "stories")[0]).toBe("366 calls in 2025");
  expect(council(store).outdated).toMatchObject([{ text: "We ran 365 calls" }]);
  reword("");
  expect(council(store).outdated).toEqual([]);
});

test("a station's number has no leading zero, however the file pads it", async () => {
  const stations = ["03", "03", "03", "1", "07", "7"].flatMap((key) =>
    daily("2025-01-01", "2025-01-31", 1, `321,${key}`),
  );
  const { store } = await storeWith(csv("Date,Incident Type,Station", ...stations));
  for (const edition of EDITIONS) {
    const names = JSON.stringify(reportFor(store, { year: "2025", edition })).match(/Station \d+/g);
    expect(new Set(names)).toEqual(new Set(["Station 3", "Station 1", "Station 7"]));
  }
});
