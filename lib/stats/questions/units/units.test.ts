import { expect, test } from "vitest";
import { fillUnitKeys } from "@/db/fill-unit-keys";
import { describeUnit, joinUnits, separateUnit } from "@/db/unit-choices";
import { csv, madeUpStore, recordsOf, storeWith } from "@/test/stores";
import { breakdown, scanBreakdown } from "../../query/breakdown";
import { likelyStations, reliability } from "../reliability";
import { stats } from "../stats";
import { units } from "./units";
import { unitsFinding, unitsGrid, unitsNotes } from "./words";

const HEAD = "Incident Number,Incident Type,Station,Unit,Dispatched,En Route,Arrived,Cleared";
/** Times are on Monday, March 3, 2025, unless they have a date. */
const row = (number: number, station: number, unit: string, ...times: string[]) =>
  [number, 321, station, unit, ...times.map((time) => (time.length === 5 ? `2025-03-03 ${time}` : time))].join();
const FILE = csv(
  HEAD,
  row(1, 1, "E1", "10:30", "10:31", "10:35", "11:30"),
  row(1, 1, "M1", "10:30", "10:30", "10:40", "10:45"),
  row(2, 1, "E1", "11:00", "11:02", "11:10", "12:00"),
  row(2, 1, "E2", "11:00", "11:01", "11:06", "11:15"),
  row(3, 2, "ENG1", "23:30", "23:33", "23:40", "2025-03-04 00:30"),
  row(4, 2, "M1", "2025-03-04 09:00", "", "", "2025-03-05 09:00"),
);

test("a unit's overlapping calls count once, and times of zero or of a day are left out", async () => {
  const { store } = await storeWith(FILE);
  const { rows, staffedDays } = units(store, { from: "2025-03-03", to: "2025-03-04" });
  const [engine, medic] = ["E1", "M1"].map((key) => rows.find((each) => each.key === key));
  expect(engine).toMatchObject({ responses: 2, firstArrivals: 1, committedSeconds: 5400, utilization: 5400 / 172_800 });
  expect(engine?.turnout).toMatchObject({ count: 2, medianSeconds: 60, p90Seconds: 120 });
  expect(engine?.utilizationByHour.slice(9, 13)).toEqual([0, 0.25, 0.5, 0]);
  expect(medic).toMatchObject({ responses: 2, committedSeconds: 900, untimed: 1, turnout: { count: 0 } });
  expect(staffedDays).toBe(2);
});

test("Settings name a unit, limit its staffed time, and join its spellings in every figure", async () => {
  const { store } = await storeWith(FILE);
  const dates = { from: "2025-03-03", to: "2025-03-04" };
  joinUnits(store, "ENG1", "E1");
  describeUnit(store, "E1", { name: "Engine 1", staffedFrom: 20, staffedTo: 12, staffedDays: "1" });
  describeUnit(store, "M1", { isOtherAgency: true });
  const { rows } = units(store, dates);
  expect(rows).toMatchObject([
    {
      label: "Engine 1",
      responses: 3,
      firstArrivals: 2,
      atNight: 1,
      committedSeconds: 9000,
      unstaffedSeconds: 5400,
      utilization: 1 / 16,
    },
    { key: "E2" },
    { key: "M1", utilization: null },
  ]);
  expect(stats(store, { "first-unit": ["E1"] }, "unit")).toMatchObject({
    total: { calls: 2 },
    rows: [{ label: "Engine 1", calls: 2 }, { key: "M1" }],
  });
  expect(() => joinUnits(store, "E1", "ENG1")).toThrow("already one unit");
  expect(() => describeUnit(store, "E1", { crew: 2.5 })).toThrow("whole number");
  separateUnit(store, "ENG1");
  expect(units(store, dates).rows).toHaveLength(4);
});

test("committed time is right across a clock change", async () => {
  const { store } = await storeWith(csv(HEAD, row(1, 1, "E1", "2025-03-09 01:50", "", "", "2025-03-09 03:10")));
  expect(units(store, {}).rows[0].committedSeconds).toBe(1200);
});

test("utilization leaves out a month whose export had no units, and is not given for one shift's calls", async () => {
  const days = (month: string) =>
    Array.from({ length: 30 }, (_, day) => `2025-${month}-${String(day + 1).padStart(2, "0")}`);
  const { store } = await storeWith({
    "june.csv": csv(
      "Incident Number,Alarm Time,Incident Type",
      ...days("06").map((day, at) => `${at + 100},${day} 09:00,321`),
    ),
    "july.csv": csv(HEAD, ...days("07").map((day, at) => row(at + 1, 1, "E1", `${day} 09:00`, "", "", `${day} 10:00`))),
  });
  expect(units(store, { to: "2025-07-30" }).rows[0].utilization).toBeCloseTo(1 / 24);
  expect(units(store, { weekday: ["2"] }).rows[0].utilization).toBeNull();
});

test("a file with only a first unit, or with lists of units, claims no more than it knows", async () => {
  const head = "Incident Number,Alarm Time,Arrival Time,Incident Type";
  const [one, two] = ["1,2025-03-03 10:00,10:05,321", "2,2025-03-03 12:00,12:05,111"];
  const headersOf = (answer: ReturnType<typeof units>) => unitsGrid(answer).columns.map(({ header }) => header);
  const firsts = units((await storeWith(csv(`${head},First Unit`, `${one},E1`, `${two},E1`))).store, {});
  expect([unitsFinding(firsts), headersOf(firsts)]).toEqual(["E1 arrived first on 2 calls", ["Unit", "Arrived first"]]);
  expect(unitsNotes(firsts).join()).toContain("name only the first unit");
  const lists = units((await storeWith(csv(`${head},Units`, `${one},R1`, `${two},E1 R1`))).store, {});
  expect(lists.rows).toMatchObject([
    { key: "R1", responses: 2 },
    { key: "E1", responses: 1 },
  ]);
  expect(headersOf(lists)).toEqual(["Unit", "Responses"]);
});

test("a station is reliable where its own unit came first, and the others covered for it", async () => {
  const { store } = await storeWith(FILE);
  expect(reliability(store, {})).toMatchObject({ rows: [], stationsWithoutUnit: 2 });
  describeUnit(store, "E1", { station: "1" });
  expect(reliability(store, {})).toMatchObject({
    rows: [{ key: "1", calls: 2, ownFirst: 1, reliability: 0.5, coveredBy: [{ key: "E2", calls: 1 }] }],
    byUnplacedUnits: 1,
    stationsWithoutUnit: 1,
  });
});

test("the quick sums by unit equal a scan, and units that an earlier format stored get the same fields", async () => {
  const store = await madeUpStore({ callsPerYear: 400, staffing: true });
  joinUnits(store, "M2", "M1");
  for (const by of [["unit", "action"], ["first-unit", "urgency"], ["aid-partner"]] as const)
    expect(breakdown(store, { unit: ["M1", "E3"] }, [...by])).toEqual(
      scanBreakdown(store, { unit: ["M1", "E3"] }, [...by]),
    );
  expect(likelyStations(store).get("E3")).toBe("3");
  const imported = recordsOf(store);
  store.sqlite.exec(
    "update incidents set unit_names = null, first_unit = null, processing_seconds = null, total_seconds = null",
  );
  fillUnitKeys(store.sqlite);
  expect(recordsOf(store)).toEqual(imported);
});
