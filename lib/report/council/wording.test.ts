import { describe, expect, test } from "vitest";
import { addProgram } from "@/db/programs";
import { writeSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { targetParameters } from "@/lib/stats/questions/programs/target";
import { rowText } from "@/lib/text/grid";
import { daily, everyFewDays } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { reportFor } from "../request";
import { passagesOf } from "../rewording";

function councilOf(store: Store) {
  const report = reportFor(store, { year: "2025", edition: "council" });
  const blocks = (key: string) => report.sections.find((section) => section.key === key)?.blocks ?? [];
  return {
    blocks,
    text: (key: string) => [...(passagesOf(report).get(key) ?? [])].join(" "),
    /** The section's last table, with its header. */
    table(key: string) {
      const grid = blocks(key).findLast((block) => "grid" in block)?.grid;
      return grid
        ? [grid.columns.map(({ header }) => header), ...grid.rows.map(({ cells }) => rowText(grid, cells))]
        : [];
    },
  };
}

const read = async (...lines: string[]) => councilOf((await storeWith(csv(...lines))).store);

/** Calls on consecutive days of 2025, each reached in `minutes`, as "alarm,arrival,rest". */
const timed = (count: number, minutes: number, rest: string) =>
  everyFewDays("2025-01-01", 1, count, "").map(
    (row) => `${row.slice(0, 10)} 10:10,${row.slice(0, 10)} 10:${10 + minutes},${rest}`,
  );

describe("response", () => {
  test.each([
    [40, "The whole department fell short too, with 88%."],
    [30, "The whole department met it, with 91%."],
  ])("a station that misses the goal on %i calls is set beside the department's result", async (slow, result) => {
    const { store } = await storeWith(
      csv("Alarm time,Arrival time,Incident Type,Station", ...timed(300, 4, "321,1"), ...timed(slow, 12, "321,2")),
    );
    writeSettings(store, { responseGoalSeconds: 480 });
    expect(councilOf(store).text("stories")).toContain(
      `The goal is to arrive within 8 minutes of the alarm, on 90% of all calls. ${result}`,
    );
  });

  test("priorities of unknown meaning are timed apart, where they differ", async () => {
    const withRoutine = (minutes: number) =>
      read("Alarm time,Arrival time,Incident Type,Priority", ...timed(60, 4, "321,3"), ...timed(40, minutes, "321,2"));
    const report = await withRoutine(19);
    expect(report.text("stories")).toContain(
      "nine in ten calls of priority 3 were reached within 4 minutes, against 19 minutes for priority 2.",
    );
    expect(report.table("response").slice(1)).toEqual([
      ["Priority 3", "60", "4:00", "4:00"],
      ["Priority 2", "40", "19:00", "19:00"],
    ]);
    expect((await withRoutine(4)).text("response")).not.toContain("priority");
  });

  test.each([
    [5, "That is 1 minute slower than in 2024."],
    [4, "That is the same as in 2024."],
    [2, "That is 2 minutes faster than in 2024."],
  ])("%i minutes are set against last year's 4 in the very next sentence", async (minutes, change) => {
    const before = timed(365, 4, "321").map((row) => row.replaceAll("2025-", "2024-"));
    const report = await read("Alarm time,Arrival time,Incident Type", ...before, ...timed(365, minutes, "321"));
    expect(report.text("response")).toContain(`Nine in ten were reached within ${minutes} minutes. ${change}`);
  });

  test("the calls that are not timed are counted by reason", async () => {
    const report = await read(
      "Alarm time,Arrival time,Incident Type,Aid",
      ...timed(20, 4, "321,N"),
      ...timed(3, 5, "321,3"),
      ...timed(2, 6, "611,N"),
      "2025-01-05 11:00,,321,N",
    );
    expect(report.text("response")).toContain(
      "Left out: 3 calls in other departments’ areas, 2 calls canceled on the way or sent only to stand by and 1 call with no usable arrival time.",
    );
  });
});

test("where last year lacks a month, the report names it, and gives the whole year's unconfined fires too", async () => {
  const report = await read(
    "Date,Incident Type",
    ...daily("2024-01-01", "2024-05-31", 2, "151"),
    ...daily("2024-07-01", "2025-12-31", 2, "151"),
    ...everyFewDays("2024-01-01", 3, 20, "111"),
    ...everyFewDays("2025-01-01", 3, 35, "111"),
    ...everyFewDays("2025-06-02", 3, 6, "111"),
  );
  expect(report.text("stories")).toMatch(/rose from 20 to 35 on the days compared .* 2025 had 41\.(?! A swing)/);
  expect(report.text("glance")).toContain("There are no records for Jun 1, 2024 to Jun 30, 2024, so the comparison");
  expect(report.text("trend")).toMatch(/^Fire calls rose/);
  expect(report.text("trend")).toContain(
    "Each year counts only Jan 1 to May 31 and Jul 1 to Dec 31, the dates on record in both 2024 and 2025.",
  );
});

test("a part year's chart names its dates, which hold for a leap year too", async () => {
  const report = await read("Date,Incident Type", ...daily("2023-01-01", "2025-03-10", 2));
  expect(report.text("trend")).toMatch(/Each year counts only Jan 1 to Mar 10\.$/);
  expect(report.text("calls")).toContain("against the same days of 2024");
});

test.each([
  [[156, 139, 148, 153], "2025 had 153 calls, against 139 to 156 in the years before", false],
  [[100, 139, 190, 180], "Calls rose from 100 in 2022 to 180 in 2025", true],
])("%j calls a year are called a trend only where they make one", async (counts, heading, isTrend) => {
  const report = await read(
    "Date,Incident Type",
    ...counts.flatMap((count, at) => everyFewDays(`${2022 + at}-01-01`, 364 / count, count, "321")),
  );
  expect(report.text("trend")).toBe(heading);
  expect(report.text("stories").includes("since 2022")).toBe(isTrend);
});

test("a small department gets counts, and no chart or table of ones and twos", async () => {
  const report = await read(
    "Date,Incident Type,District",
    ...everyFewDays("2023-01-01", 3, 366, "321,A"),
    ...["2023-03-01,111,A", "2024-03-01,111,A", "2025-03-01,113,A", "2025-04-01,113,B", "2025-05-01,745,A"],
  );
  expect(report.blocks("glance")[0]).toMatchObject({
    figures: expect.arrayContaining([expect.objectContaining({ label: "Calls a week", value: (7 * 125) / 365 })]),
  });
  expect(report.table("calls").map((row) => row.slice(0, 4))).toContainEqual(["Structure fire", "2", "1", "Up 1"]);
  expect(report.text("stories")).toContain("2 fires, 2 of them in structures Each of those structure fires stayed");
  expect(report.text("fires")).not.toContain("unconfined");
  expect(report.blocks("map")).toEqual([]);
});

test("a short log says how short in its headline, names its part day, and calls no alarm false", async () => {
  const report = await read(
    "Date,Dispatch Type",
    ...daily("2025-04-01", "2025-04-14", 100, "FIRE ALARM"),
    "2025-04-15,SICK PERSON",
  );
  expect(report.text("stories")).toMatch(/^1,401 calls in 15 days of 2025/);
  expect(report.text("when")).toContain("only part of Apr 15.");
  expect(report.table("calls")[1]).toEqual([
    "Alarm",
    "1,400",
    "An alarm went off. These records don’t say which alarms were false.",
  ]);
});

test("one large fire is placed by month and use, and decides no average under smoke alarms", async () => {
  const report = await read(
    "Date,Incident Type,Property Use,Detector present,Detector operation,Property Loss,Civilian injuries",
    ...everyFewDays("2025-01-01", 20, 9, "113,429,1,2,1000,0"),
    "2025-08-05,111,891,N,,991000,1",
    "2025-08-06,111,,,,0,2",
  );
  expect(report.text("stories")).toContain(
    "that August fire at $991,000, out of $1,000,000 for all fires. The property is listed as “warehouse”.",
  );
  expect(report.table("protection")).toEqual([
    ["Smoke alarm", "Fires", "Share", "Civilian injuries"],
    ["Alarm operated", "9", "90%", "0"],
    ["No alarm", "1", "10%", "1"],
  ]);
  expect(report.text("protection")).toContain(
    "At least 1 structure fire had no working smoke alarm Left out: 1 of the 11 structure fires, where the report does not say if an alarm worked. Fires that are not in this table caused 2 civilian injuries.",
  );
  expect(report.table("fires")[1]?.[0]).toBe("Apartment or condo");
  expect(report.text("fires")).toContain("For 1 fire, the report does not say.");
});

test("training's figures are named for their span, and shared among crews only where those are known", async () => {
  const { store } = await storeWith(
    csv("Date,Incident Type", ...daily("2024-01-01", "2025-12-31", 1), ...everyFewDays("2024-01-01", 15, 48, "111")),
  );
  expect(councilOf(store).table("training").slice(0, 2)).toEqual([
    ["Topic", "Calls since Jan 2024", "Last call"],
    ["Unconfined structure fires", "48", "Dec 2025"],
  ]);
  writeSettings(store, { crews: 6 });
  expect(councilOf(store).table("training")[1]).toEqual(["Unconfined structure fires", "48", "4.0", "Dec 2025"]);
});

test.each([
  [[100, 100, 40], "Visits: it seems to have worked", "from Jan 1, 2023.", "An earlier time is used"],
  [[100, 40], "Visits: calls fell, but the program may not be why", "from Jan 1, 2024.", "too short to rule that out"],
])("a program with %j fires a year is told in counts, with no advice on the software", async (target, ...parts) => {
  const first = 2026 - target.length;
  const fires = (counts: number[], district: string) =>
    counts.flatMap((count, at) => everyFewDays(`${first + at}-01-01`, 364 / count, count, `111,${district}`));
  const { store } = await storeWith(
    csv(
      "Date,Incident Type,District",
      ...daily(`${first}-01-01`, "2025-12-31", 1, "321,B"),
      ...fires(target, "A"),
      ...fires(
        target.map(() => 200),
        "B",
      ),
    ),
  );
  addProgram(store, { name: "Visits", start: "2025-01-01", target: targetParameters({ district: ["A"] }) });
  const text = councilOf(store).text("programs");
  for (const part of [
    ...parts,
    "to reduce fires in District A. They fell from 100 to 40. Elsewhere, such calls stayed at 200.",
  ])
    expect(text).toContain(part);
  expect(text).not.toMatch(/Import|your/);
  const full = [...(passagesOf(reportFor(store, { year: "2025" })).get("programs") ?? [])].join(" ");
  expect(full).toMatch(/They fell from 100 to 40\..* there were 60% fewer \(likely/);
  expect(full).not.toMatch(/Import|your|target/);
});

test.each([
  [{ kind: ["alarm"], property: ["449"] }, "alarm calls at properties listed as “hotel or motel”."],
  [{ subkind: ["cooking-fire"], station: ["2"] }, "confined cooking fires in Station 2’s area."],
  [{ series: ["700"], shift: ["A"] }, "false alarms (shift A)."],
])("the target %j is put in a sentence", async (target, words) => {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2025-01-01", "2025-03-31", 1)));
  addProgram(store, { name: "Visits", start: "2025-03-01", target: targetParameters(target) });
  expect(councilOf(store).text("programs")).toContain(`to reduce ${words}`);
});

test("training calls no fire of unknown extent unconfined, and the full edition gives each crew's share", async () => {
  const fires = [...everyFewDays("2024-01-01", 15, 46, "111"), "2024-05-05,110", "2025-05-05,110", "2025-05-06,113"];
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2024-01-01", "2025-12-31", 1), ...fires));
  writeSettings(store, { crews: 6 });
  expect(councilOf(store).table("training")[1]?.slice(0, 2)).toEqual(["Structure fires, except confined ones", "48"]);
  expect(JSON.stringify(reportFor(store, { year: "2025" }))).toContain(
    "48 calls since Jan 2024, or 4.0 a year for each crew.",
  );
});

test("exposures make no second count of fires, and the last section says how they count", async () => {
  const fires = Array.from({ length: 20 }, (_, at) => `${at + 1},0,2025-03-14,111,${at < 2 ? 900 : 0}`);
  const report = await read(
    "Incident Number,Exposure,Date,Incident Type,Property Loss",
    ...fires,
    "1,1,2025-03-14,111,0",
  );
  expect(report.text("glance")).toContain("Only 2 fire reports show a loss above $0");
  expect(report.text("fires")).toContain("Only 2 fire reports show a loss above $0");
  expect(report.text("appendix")).toContain("A fire that spread counts as one fire");
});

test("a file of fires with no loss or casualties says that it lacks them", async () => {
  const report = await read("Date,Incident Type", ...daily("2025-01-01", "2025-01-31", 1, "111"));
  expect(report.text("appendix")).toContain("what the fires cost or whether anyone was hurt.");
});

test("areas with no clear leader are told by their range", async () => {
  const fires = Object.entries({ North: 9, South: 8, West: 5, East: 5 }).flatMap(([district, count]) =>
    everyFewDays("2025-01-01", 3, count, `111,${district}`),
  );
  expect((await read("Date,Incident Type,District", ...fires)).text("map")).toContain(
    "The areas had from 5 to 9 fires each",
  );
});

test.each([
  [[5, 4], "North had 5 fires, and South had 4"],
  [[5, 2], "No area had more than 5 fires"],
])("among many areas led by %j, none is picked out of a tie", async ([north = 0, south = 0], heading) => {
  const report = await read(
    "Date,Incident Type,District",
    ...everyFewDays("2025-01-01", 3, north, "111,North"),
    ...everyFewDays("2025-01-01", 3, south, "111,South"),
    ...[..."ABCDEFGHIJKL"].flatMap((district) => everyFewDays("2025-01-01", 3, 2, `111,${district}`)),
  );
  expect(report.text("map")).toContain(heading);
});

test("a slower year on few calls is told as slower, and as maybe chance", async () => {
  const year = (slow: number) => [...timed(slow, 9, "321"), ...timed(365, 4, "321").slice(slow)];
  const textWith = async (slow: number) =>
    (
      await read(
        "Alarm time,Arrival time,Incident Type",
        ...year(30).map((row) => row.replaceAll("2025-", "2024-")),
        ...year(slow),
      )
    ).text("response");
  expect(await textWith(40)).toContain("5 minutes slower than in 2024. A swing of this size can be chance.");
  expect(await textWith(90)).toContain("5 minutes slower than in 2024. These times");
});

test("stations' times say so where they mix priorities", async () => {
  const report = await read(
    "Alarm time,Arrival time,Incident Type,Priority,Station",
    ...timed(60, 4, "321,3,1"),
    ...timed(40, 19, "321,2,2"),
  );
  expect(report.text("stations")).toContain("an area with more routine calls can look slower");
});

test("a leap day is told of where it explains much of the change", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2023-01-01", "2025-03-31", 3)));
  const storiesOf = (month: string) => JSON.stringify(reportFor(store, { month, edition: "council" }).sections[0]);
  for (const month of ["2024-02", "2025-02"])
    expect(storiesOf(month)).toContain("February 2024 had an extra day, Feb 29.");
  expect(storiesOf("2025-03")).not.toContain("Feb 29");
});

test("a file of fires alone names no most common call, and says what training can't count", async () => {
  const report = await read(
    "Date,Incident Type",
    ...daily("2025-01-01", "2025-12-31", 1, "151"),
    ...everyFewDays("2025-01-01", 60, 5, "111"),
  );
  expect(report.text("calls")).toContain("Most common kind of fire: other fire");
  expect(report.text("training")).toContain("The records hold only fires, so other dangerous calls are not counted.");
});

test("no hazard that the department has never met is put to the council as a priority", async () => {
  const report = await read(
    "Date,Incident Type",
    ...daily("2025-01-01", "2025-12-31", 1),
    ...everyFewDays("2025-01-01", 60, 5, "111"),
  );
  expect(report.table("training").map(([topic]) => topic)).toEqual(["Topic", "Unconfined structure fires"]);
});

test("a log does not claim that each event counts once, and its full edition says what its yearly rates rest on", async () => {
  const { store } = await storeWith(
    csv("Date,Dispatch Type", ...daily("2025-04-01", "2025-04-14", 2, "BUILDING FIRE")),
  );
  expect(councilOf(store).text("stories")).toContain("on the 14 days of 2025 that they cover. One event may");
  expect(councilOf(store).text("appendix")).not.toContain("counts once");
  expect(JSON.stringify(reportFor(store, { year: "2025" }))).toContain("scaled up from 14 days of records");
});

test("the stories tell of the largest fire once", async () => {
  const report = await read(
    "Date,Incident Type,Property Loss",
    ...everyFewDays("2025-01-01", 20, 9, "113,1000"),
    "2025-08-05,111,51000",
  );
  expect(report.text("stories")).toContain("Reported fire loss was $60,000");
  expect(report.text("stories").match(/85%/g)).toHaveLength(1);
});

test("the full edition has one most common kind of call", async () => {
  const { store } = await storeWith(
    csv(
      "Date,Incident Type,Aid",
      ...["321,N", "321,N", "321,3", "554,N"].flatMap((rest) => daily("2025-01-01", "2025-03-31", 1, rest)),
    ),
  );
  const shares = JSON.stringify(reportFor(store, { year: "2025" })).match(/kind of call: [\w ]+ \(\d+%/g);
  expect([...new Set(shares)]).toEqual(["kind of call: rescue and EMS (75%"]);
});

test("the station of a story is in the table, though it is not among the busiest", async () => {
  const busiest = Array.from({ length: 13 }, (_, at) => timed(110, 4, `321,${at + 1}`)).flat();
  const report = await read("Alarm time,Arrival time,Incident Type,Station", ...busiest, ...timed(100, 9, "321,19"));
  expect(report.text("stories")).toContain("Station 19’s area waited longest");
  expect(report.text("stations")).toContain("The top 12 of 14 stations. Station 19 is listed too");
  expect(report.table("stations").at(-1)).toEqual(["Station 19", "100", "6.5%", "9:00"]);
});
