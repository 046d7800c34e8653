import { describe, expect, test } from "vitest";
import { writePropertyCount } from "@/db/property-counts";
import { writeSettings } from "@/db/settings";
import { restrictToViewer } from "@/db/viewer";
import { areaText } from "@/lib/text/area";
import { daily } from "@/test/daily-calls";
import { csv, madeUpStore, storeWith } from "@/test/stores";
import { totalOf } from "../query/breakdown";
import { map } from "./map";
import { context } from "./context";
import { coverageOf } from "../query/coverage";
import { concentrationFinding, largeFireNote, prevention } from "./prevention";
import { repeats, repeatScope } from "./repeats";
import { totals } from "./stats";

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
      ["891", 1, "building"],
      ["449", 0, "alarms"],
    ]);
    expect(concentrationFinding(answer)).toContain("had 60% of fires");
    expect(largeFireNote(answer)).toBe("One fire (warehouse), at $96,400, is 96% of all the loss.");
    expect(prevention(store, coverageOf(store), {}, "loss").rows[0].key).toBe("891");
  });

  test("give a yearly rate where the planner has entered the properties, and split residential from high-risk", async () => {
    const { store } = await storeWith(file);
    writePropertyCount(store, "429", 200);
    expect(prevention(store, coverageOf(store), {}).rows[0].rate).toBeCloseTo(30, 1);
    expect(() => writePropertyCount(store, "429", 0.5)).toThrow("whole number");
    expect(totals(store, { series: ["100"], excludeAidGiven: true }, "risk").rows).toMatchObject([
      { key: "high-risk", calls: 7 },
      { key: "residential", calls: 3 },
    ]);
  });
});

test("repeat addresses fold spellings, keep towns and blocks apart, and lead to their own records", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Date,Incident Type,Address,City,Business Name",
      "1,2024-01-01,735,12 N. Main Street,Alton,The Grand",
      '2,2024-02-01,745,"12 North Main St, Apt 4",Alton,Grand',
      "3,2024-03-01,735,12 North Main St,Alton,",
      "4,2024-03-01,735,12 N Main St,Burke,",
      "5,2024-03-02,111,12 N Main St,Alton,",
      "6,2024-03-03,735,Oak St & Elm St,Alton,",
      "7,2024-03-04,735,ELM STREET / OAK STREET,Alton,",
    ),
  );
  const answer = repeats(store, {}, "false-alarms", "addresses");
  expect(answer).toMatchObject({
    places: { addresses: 1, businesses: 1, blocks: 1 },
    rows: [{ address: "12 North Main St", calls: 3, spellings: 3, lastCall: "2024-03-01" }],
  });
  expect(totalOf(store, { ...repeatScope({}, "false-alarms"), ...answer.rows[0].keys }).calls).toBe(3);
});

describe("the map", () => {
  test("leaves out and counts points at zero and far away", async () => {
    const near = Array.from({ length: 40 }, (_, index) => `2024-03-14,321,40.${400 + index},-79.9${index % 10}`);
    const { store } = await storeWith(
      csv(
        "Date,Incident Type,Latitude,Longitude",
        ...near,
        "2024-03-14,321,0,0",
        "2024-03-14,321,40.4,79.9",
        "2024-03-14,321,,",
      ),
    );
    const { mapped, leftOut, bounds } = map(store, {});
    expect([mapped, leftOut]).toEqual([40, { noPoint: 2, hidden: 0, farAway: 1 }]);
    expect(bounds && totalOf(store, { outside: areaText(bounds) }).calls).toBe(1);
  });

  test("has squares that each lead to exactly their own calls", async () => {
    const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 600 });
    const { rows } = map(store, {});
    expect(rows.length).toBeGreaterThan(20);
    expect(rows.map((square) => totalOf(store, { area: areaText(square) }).calls)).toEqual(
      rows.map(({ calls }) => calls),
    );
    const inner = map(store, { area: areaText(rows[0]) }).rows;
    expect(inner.map((square) => totalOf(store, { area: areaText(square) }).calls)).toEqual(
      inner.map(({ calls }) => calls),
    );
  });

  test("keeps its squares in place, so that leaving calls out never raises a count", async () => {
    const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 2500 });
    const [all, fewer] = [map(store, {}), map(store, { excludeAidGiven: true })];
    expect(map(store, { from: "2025-01-01" }).rows).toEqual(all.rows);
    const before = new Map(all.rows.map((square) => [areaText(square), square.calls]));
    expect(fewer.mapped).toBeLessThan(all.mapped);
    expect(fewer.rows.filter((square) => square.calls > (before.get(areaText(square)) ?? 0))).toEqual([]);
  });

  test("tells a viewer which calls are hidden, apart from those with no point", async () => {
    const { store } = await storeWith(
      csv(
        "Date,Incident Type,Latitude,Longitude",
        "2024-03-14,321,40.4,-79.9",
        "2024-03-14,111,40.4,-79.9",
        "2024-03-14,111,,",
      ),
    );
    expect(map(restrictToViewer(store), {})).toMatchObject({ mapped: 1, leftOut: { noPoint: 1, hidden: 1 } });
  });
});

test("context gives a yearly rate for one department, and sets several side by side over their own days", async () => {
  const header = "Date,Incident Type,Department";
  const { store } = await storeWith(csv(header, ...daily("2023-01-01", "2023-06-30", 2, "321,Alton")));
  writeSettings(store, { population: 10_000 });
  expect(context(store, coverageOf(store), {}).callsPerThousand).toBeCloseTo(73, 0);
  const { store: two } = await storeWith(
    csv(
      header,
      ...daily("2023-01-01", "2023-06-30", 2, "321,Alton"),
      ...daily("2023-01-01", "2023-01-31", 4, "111,Burke"),
    ),
  );
  writeSettings(two, { population: 10_000 });
  expect(context(two, coverageOf(two), {})).toMatchObject({
    callsPerThousand: null,
    departments: [
      { key: "Alton", callsPerYear: 730.5 },
      { key: "Burke", callsPerYear: 1461, fireShare: 1 },
    ],
  });
});
