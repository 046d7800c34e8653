import { expect, test } from "vitest";
import { Random } from "@/lib/demo/made-up/random";
import { findShifts, type ShiftKeys, type Tally } from "./shifts";

/** Type, property use, station, and the calls before and now: a year's, spread evenly, or each month's. */
type Row = [string, string, string, number | number[], number | number[]];

const TOWN: Row[] = [
  ["321", "419", "1", 1200, 1200],
  ["321", "429", "2", 900, 900],
  ["311", "419", "2", 400, 400],
  ["322", "961", "3", 300, 300],
  ["611", "962", "3", 500, 500],
  ["745", "599", "1", 300, 300],
  ["111", "419", "3", 36, 36],
  ["113", "419", "1", 36, 36],
  ["131", "961", "2", 36, 36],
];

function inMonth(calls: number | number[], index: number) {
  if (Array.isArray(calls)) return calls[index] ?? 0;
  return Math.round((calls * (index + 1)) / 12) - Math.round((calls * index) / 12);
}

function talliesOf(rows: Row[], keysOf: (row: Row) => ShiftKeys, months = 12): Tally[] {
  return rows.flatMap((row) =>
    Array.from({ length: months }, (_, index) => ({
      keys: keysOf(row),
      month: `2025-${String(index + 1).padStart(2, "0")}`,
      before: inMonth(row[3], index),
      now: inMonth(row[4], index),
    })),
  );
}

function kindOf(type: string) {
  if (type === "unknown") return { series: type, category: type, type };
  return { series: `${type[0]}00`, category: type.slice(0, 2), type };
}

function shiftsIn(rows: Row[], months = 12) {
  return findShifts({
    byKind: talliesOf(rows, ([type, property]) => ({ ...kindOf(type), property }), months),
    byStation: talliesOf(rows, ([type, , station]) => ({ station, series: kindOf(type).series }), months),
  }).shifts;
}

function keysIn(rows: Row[], months = 12) {
  return shiftsIn(rows, months).map(({ keys }) => keys);
}

function grown(factorOf: (row: Row) => number, rows = TOWN): Row[] {
  return rows.map((row) => [row[0], row[1], row[2], row[3], Math.round(Number(row[4]) * factorOf(row))]);
}

test("no calls, or too few to tell, make no comparison", () => {
  expect(findShifts({ byKind: [], byStation: [] })).toEqual({ shifts: [], comparisons: 0 });
  const byKind = talliesOf([["111", "419", "1", 0, 8]], ([type]) => kindOf(type));
  expect(findShifts({ byKind, byStation: [] })).toEqual({ shifts: [], comparisons: 0 });
});

test("a type that doubles from 40 is the one finding, with its counts", () => {
  expect(shiftsIn([...TOWN, ["412", "419", "1", 20, 40], ["412", "429", "2", 20, 40]])).toEqual([
    { keys: kindOf("412"), before: 40, now: 80 },
  ]);
});

test("a change that would pass as a single comparison does not pass among many", () => {
  const rows: Row[] = [...TOWN, ["412", "419", "1", 40, 64]];
  const others = Array.from({ length: 20 }, (_, index): Row => [String(511 + index), "419", "1", 60, 60]);
  expect(keysIn(rows)).toEqual([kindOf("412")]);
  expect(keysIn([...rows, ...others])).toEqual([]);
});

test("a change that chance explains as a single comparison is never a finding", () => {
  expect(keysIn([...TOWN, ["412", "419", "1", 48, 68]])).toEqual([]);
});

test("a rise within one property use is named there, and not again in its parents", () => {
  expect(shiftsIn([...TOWN, ["113", "429", "2", 30, 100]])).toEqual([
    { keys: { ...kindOf("113"), property: "429" }, before: 30, now: 100 },
  ]);
});

test("a type that is nearly all of its series is named in place of the series", () => {
  const rows: Row[] = [...TOWN, ["554", "419", "1", 40, 130], ["511", "419", "1", 1, 3]];
  expect(keysIn(rows)).toEqual([kindOf("554")]);
});

test("when all calls grow 10%, that is the only finding", () => {
  const city = TOWN.map(([type, use, station, calls]): Row => [type, use, station, +calls * 50, +calls * 50]);
  expect(keysIn(grown(() => 1.1, city))).toEqual([{}]);
  expect(keysIn(grown(() => 1.04, city))).toEqual([]);
});

test("broad growth with noise is told as all calls, and seldom as anything else", () => {
  const random = new Random(1, "growth");
  const months = (calls: number) => Array.from({ length: 12 }, () => random.poisson(calls / 12));
  const found = Array.from({ length: 40 }, () =>
    keysIn(TOWN.map(([type, use, station, calls]) => [type, use, station, months(+calls * 4), months(+calls * 4.4)])),
  );
  expect(found.filter((keys) => JSON.stringify(keys) === "[{}]").length).toBeGreaterThanOrEqual(34);
});

test("a type that far outruns broad growth is told beside it", () => {
  const keys = keysIn([...grown(() => 1.2), ["412", "419", "1", 40, 160]]);
  expect(keys).toHaveLength(2);
  expect(keys).toEqual(expect.arrayContaining([{}, kindOf("412")]));
});

test("a series that grows throughout is told as the series", () => {
  expect(keysIn(grown(([type]) => (type.startsWith("3") ? 1.3 : 1)))).toEqual([{ series: "300" }]);
});

test("a station whose every kind of call grows is told as the station", () => {
  const rows = ["1", "2", "3"].flatMap((station) =>
    TOWN.map(([type, use, , calls]): Row => [type, use, station, calls, calls]),
  );
  expect(keysIn(grown(([, , station]) => (station === "2" ? 1.6 : 1), rows))).toEqual([{ station: "2" }]);
});

test("the stronger of two findings comes first, and a fall is found too", () => {
  expect(keysIn([...TOWN, ["412", "419", "1", 40, 90], ["554", "419", "2", 200, 40]])).toEqual([
    kindOf("554"),
    kindOf("412"),
  ]);
});

test("one month's storm is no finding, though the same calls spread over the year are", () => {
  expect(keysIn([...TOWN, ["813", "962", "1", 0, [0, 0, 0, 0, 0, 90]]])).toEqual([]);
  expect(keysIn([...TOWN, ["813", "962", "1", 0, 90]])).toEqual([kindOf("813")]);
});

test("months that swing widely need a larger change", () => {
  const before = [20, 2, 25, 1, 3, 22, 2, 18, 1, 3, 21, 2];
  const now = [3, 35, 2, 30, 28, 4, 33, 2, 29, 26, 3, 5];
  expect(keysIn([...TOWN, ["412", "419", "1", before, now]])).toEqual([]);
  expect(keysIn([...TOWN, ["412", "419", "1", 120, 200]])).toEqual([kindOf("412")]);
});

test("a single month can hold a finding", () => {
  expect(keysIn([...TOWN, ["412", "419", "1", [10], [70]]], 1)).toEqual([kindOf("412")]);
});

test.for([0, 1, 2])("field %i, mostly blank in one year and filled in the other, makes no finding", (field) => {
  for (const blankShare of [0.25, 0.7, 1]) {
    const rows = TOWN.flatMap((row): Row[] => {
      const blanks = Math.round(+row[3] * blankShare);
      const blanked = row.with(field, "unknown").with(3, blanks).with(4, 0) as Row;
      return [row.with(3, +row[3] - blanks) as Row, blanked];
    });
    expect(keysIn(rows)).toEqual([]);
    expect(keysIn(rows.map(([type, use, station, before, now]) => [type, use, station, now, before]))).toEqual([]);
  }
});

test("a property use newly filled in for one type makes no finding, and hides no other", () => {
  const filled: Row[] = [
    ["622", "unknown", "1", 200, 0],
    ["622", "963", "1", 10, 210],
  ];
  expect(keysIn([...TOWN, ...filled, ["412", "419", "1", 40, 90]])).toEqual([kindOf("412")]);
});

test("a rise in blanks is never a finding of its own", () => {
  expect(keysIn([...TOWN, ["unknown", "unknown", "unknown", 10, 80]])).toEqual([]);
});

test("coarse tallies are searched by the keys that they have", () => {
  const rows: Row[] = [...TOWN, ["412", "419", "1", 40, 100]];
  const coarse = ([type]: Row) => ({
    series: type.startsWith("1") ? "100" : "unknown",
    type: ["113", "412"].includes(type) ? type : "unknown",
  });
  expect(findShifts({ byKind: talliesOf(rows, coarse), byStation: [] }).shifts).toEqual([
    { keys: { type: "412" }, before: 40, now: 100 },
  ]);
  expect(
    findShifts({
      byKind: talliesOf(
        grown(() => 1.2),
        () => ({}),
      ),
      byStation: [],
    }),
  ).toMatchObject({
    shifts: [{ keys: {} }],
    comparisons: 1,
  });
});
