import { describe, expect, test } from "vitest";
import { MADE_UP_HEADER, madeUpRows, type MadeUpOptions } from "./rows";

type Row = string[];

const DEMO: MadeUpOptions = {
  seed: 1,
  from: "2020-07-01",
  to: "2026-06-30",
  callsPerYear: 5200,
  unitRows: false,
  stories: true,
};

const generate = (changes: Partial<MadeUpOptions>): Row[] => [...madeUpRows({ ...DEMO, ...changes })];
const cell = (row: Row, column: string): string => row[MADE_UP_HEADER.indexOf(column)] ?? "";
const where = (rows: Row[], column: string, pattern: RegExp): Row[] =>
  rows.filter((row) => pattern.test(cell(row, column)));
const ofType = (rows: Row[], start: string): Row[] => where(rows, "Incident Type", new RegExp(`^${start}`));
const seconds = (row: Row, column: string): number => Date.parse(`${cell(row, column).replace(" ", "T")}Z`) / 1000;
const loss = (row: Row): number => Number(cell(row, "Property Loss")) + Number(cell(row, "Contents Loss"));

/** The twelve months that end in June of `year`. */
function yearTo(rows: Row[], year: number): Row[] {
  return rows.filter((row) => cell(row, "Alarm Time") >= `${year - 1}-07` && cell(row, "Alarm Time") < `${year}-07`);
}

/** Largest group first. */
function groups(rows: Row[], column: string): Row[][] {
  const byValue = new Map<string, Row[]>();
  for (const row of rows) {
    const group = byValue.get(cell(row, column)) ?? [];
    byValue.set(cell(row, column), group);
    group.push(row);
  }
  return [...byValue.values()].sort((one, other) => other.length - one.length);
}

function medianResponse(rows: Row[]): number {
  const times = where(rows, "Arrival Time", /./).map(
    (row) => seconds(row, "Arrival Time") - seconds(row, "Alarm Time"),
  );
  return times.sort((one, other) => one - other)[times.length >> 1] ?? NaN;
}

function expectBetween(value: number, low: number, high: number): void {
  expect(value).toBeGreaterThanOrEqual(low);
  expect(value).toBeLessThanOrEqual(high);
}

const records = generate({});
const calls = where(records, "Exposure", /^0$/);

describe("the rows", () => {
  test("are the same for one seed and differ for another", () => {
    const month = { from: "2026-06-01" };
    expect(generate(month)).toEqual(generate(month));
    expect(generate({ ...month, seed: 2 })).not.toEqual(generate(month));
  });

  test("fill the header and run in alarm order from the first day to the last", () => {
    const alarms = records.map((row) => cell(row, "Alarm Time"));
    expect(records.every((row) => row.length === MADE_UP_HEADER.length)).toBe(true);
    expect(alarms).toEqual(alarms.toSorted());
    expect(alarms[0]).toMatch(/^2020-07-01 \d\d:\d\d:\d\d$/);
    expect(alarms.at(-1)).toMatch(/^2026-06-30 /);
  });

  test("number each call once, starting again each year", () => {
    expect(groups(calls, "Incident Number")).toHaveLength(calls.length);
    expect(cell(where(calls, "Alarm Time", /^2024/)[0] ?? [], "Incident Number")).toBe("24-000001");
  });

  test.each(["2024-03-10", "2024-11-03"])("have no alarm between one and three on %s", (day) => {
    const rows = generate({ from: day, to: day, callsPerYear: 100_000 });
    expect(where(rows, "Alarm Time", / 0[12]:/)).toEqual([]);
    expect(where(rows, "Alarm Time", / 03:/)).not.toEqual([]);
  });

  test("hold the same records with unit rows, arriving with the first unit", () => {
    const year = { from: "2025-07-01" };
    const recordCells = (row: Row): string => row.slice(0, MADE_UP_HEADER.indexOf("Unit")).join();
    const unitRows = generate({ ...year, unitRows: true });
    expect([...new Set(unitRows.map(recordCells))]).toEqual(generate(year).map(recordCells));
    for (const units of groups(where(unitRows, "Exposure", /^0$/), "Incident Number")) {
      const first = units[0] ?? [];
      expect(units.map((row) => cell(row, "Unit Arrived")).sort()[0]).toBe(cell(first, "Arrival Time"));
      expect(groups(units, "Unit")).toHaveLength(units.length);
      if (cell(first, "Incident Type") === "111") expectBetween(units.length, 4, 5);
    }
  });

  test("come at the rate asked for, in a village and in a city", () => {
    expectBetween(generate({ callsPerYear: 40 }).length / 6, 32, 48);
    const week = generate({ callsPerYear: 1_000_000, from: "2026-06-24", stories: false });
    expectBetween(week.length, 16_000, 24_000);
    expect(groups(week, "Address").length).toBeGreaterThan(11_000);
  });

  test.each([{ from: "2024-02-30" }, { to: "soon" }, { to: "2019-01-01" }, { callsPerYear: 0 }, { callsPerYear: NaN }])(
    "are refused for %o",
    (changes) => expect(() => generate(changes)).toThrow(RangeError),
  );
});

describe("the department", () => {
  test("runs a mix like the national one", () => {
    expectBetween(calls.length / 6, 5100, 5300);
    for (const [series, percent] of Object.entries({ 1: 4, 3: 65, 4: 4, 5: 7, 6: 10, 7: 9 })) {
      expectBetween((100 * ofType(calls, series).length) / calls.length, percent - 1, percent + 1);
    }
    expectBetween(groups(calls, "Incident Type").length, 85, 100);
  });

  test("has few technical rescues, and no surf, aircraft or radiation", () => {
    for (const type of ["351", "354", "355", "356", "362"]) expectBetween(ofType(calls, type).length, 0, 3);
    expect(ofType(calls, "(364|135|462|43)")).toEqual([]);
  });

  test("has chimney fires in winter and brush fires in spring", () => {
    expect(where(ofType(calls, "114"), "Alarm Time", /-(11|12|01|02|03)-/).length).toBeGreaterThan(
      ofType(calls, "114").length * 0.6,
    );
    expect(where(ofType(calls, "14"), "Alarm Time", /-0[345]-/).length).toBeGreaterThan(
      ofType(calls, "14").length * 0.4,
    );
  });

  test("arrives in about five minutes, and never when cancelled", () => {
    expectBetween(medianResponse(calls), 270, 340);
    expect(where(ofType(calls, "611"), "Arrival Time", /./)).toEqual([]);
  });

  test("enters a loss for most fires and nothing else, never above the value", () => {
    const withLoss = where(records, "Property Loss", /./);
    expect(ofType(withLoss, "[2-9]")).toEqual([]);
    expectBetween(withLoss.length / ofType(records, "1").length, 0.75, 0.85);
    expect(withLoss.filter((row) => Number(cell(row, "Property Loss")) > Number(cell(row, "Property Value")))).toEqual(
      [],
    );
    expectBetween(records.length - calls.length, 5, 40);
  });

  test("keeps each address in one place, and spells a few in two ways", () => {
    const located = where(calls, "Latitude", /^42/);
    expect(groups(located, "Address").every((rows) => groups(rows, "Longitude").length === 1)).toBe(true);
    expectBetween(where(calls, "Address", / (St|Ave)$/).length / calls.length, 0.005, 0.06);
  });

  test("makes a few coding faults, most of them on shift C", () => {
    const faults = [
      calls.filter((row) => seconds(row, "Arrival Time") < seconds(row, "Alarm Time")),
      where(ofType(calls, "611"), "Action Taken 1", /^(?!93)/),
      where(calls, "Property Use", /^$/),
      ofType(calls, ".00"),
      where(calls, "Latitude", /^0$/),
    ];
    for (const rows of faults) {
      expectBetween(rows.length / calls.length, 0.001, 0.02);
      expect(cell(groups(rows, "Shift")[0]?.[0] ?? [], "Shift")).toBe("C");
    }
  });
});

describe.each([1, 2, 3])("the stories, with seed %d", (seed) => {
  const rows = generate({ seed });

  test("cooking fires in apartments about double", () => {
    const fires = where(ofType(rows, "113"), "Property Use", /429/);
    expectBetween(yearTo(fires, 2025).length, 26, 44);
    expectBetween(yearTo(fires, 2026).length, 68, 88);
  });

  test("lift assists climb at one home", () => {
    const home = groups(where(ofType(rows, "554"), "Property Use", /459/), "Business Name")[0] ?? [];
    expect(yearTo(home, 2026).length).toBeGreaterThan(5 * yearTo(home, 2024).length);
  });

  test("one hotel has most of the alarm malfunctions until its repair", () => {
    const hotel = groups(ofType(rows, "735"), "Business Name")[0] ?? [];
    expect(yearTo(hotel, 2024).length).toBeGreaterThan(0.6 * yearTo(ofType(rows, "735"), 2024).length);
    expect(yearTo(hotel, 2026).length).toBeLessThan(5);
  });

  test("a warehouse fire is most of the last year's loss", () => {
    const year = yearTo(rows, 2026).sort((one, other) => loss(other) - loss(one));
    const largest = year[0] ?? [];
    expect(cell(largest, "Property Use")).toBe("891");
    expect(loss(largest)).toBeGreaterThan(year.reduce((sum, row) => sum + loss(row), 0) / 2);
  });

  test("station 4 is slower by more than a minute", () => {
    expect(
      medianResponse(where(rows, "Station", /4/)) - medianResponse(where(rows, "Station", /[123]/)),
    ).toBeGreaterThan(75);
  });
});

test("without stories there is no growth, no great fire and no slow station", () => {
  const rows = generate({ stories: false });
  expectBetween(yearTo(rows, 2026).length / yearTo(rows, 2021).length, 0.94, 1.06);
  expect(rows.filter((row) => loss(row) > 1_000_000)).toEqual([]);
  expect(medianResponse(where(rows, "Station", /4/)) - medianResponse(rows)).toBeLessThan(30);
});
