// Every file here is made up.
import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { cellsIn } from "@/test/made-up-containers";
import { csv, storeWith } from "@/test/stores";

const json = JSON.stringify;
const NAMES = ["alarm_time", "incident_number", "incident_type"];
const VALUES = [
  ["2024-03-14T10:00:00", "F1", 111],
  ["2024-03-15T11:00:00", "F2", 321],
];
const ROWS = VALUES.map((values) => Object.fromEntries(NAMES.map((name, index) => [name, values[index]])));
const [first, second] = ROWS;
const feature = (properties: object, coordinates?: number[]) => ({
  type: "Feature",
  properties,
  geometry: coordinates ? { type: "Point", coordinates } : null,
});
const byColumn = (column: (values: unknown[]) => unknown) =>
  json(Object.fromEntries(NAMES.map((name) => [name, column(ROWS.map((row) => row[name]))])));
const withUnits = ROWS.map((row) => ({ ...row, items: [{ type: "Engine", time: "2020-01-01 01:00" }] }));

test.each<[string, string | Uint8Array]>([
  ["an array", json(ROWS, null, 2)],
  ["JSON Lines", csv(json(first), "", json(second))],
  ["JSON Lines with lists of their own", csv(...withUnits.map((row) => json(row)))],
  ["an array with lists of its own", json(withUnits)],
  ["arrays in an array", json([[first], [second]])],
  ...["data", "incidents", "value", "FireCalls"].map((key): [string, string] => [
    `under ${key}`,
    json({ made: "2025-01-01", [key]: ROWS }),
  ]),
  ["an envelope with a type and a date of its own", json({ type: "calls", date: "2025-01-01", data: ROWS })],
  ["CKAN's answer", json({ success: true, result: { fields: NAMES.map((id) => ({ id })), records: ROWS, total: 2 } })],
  ["pages in an array", json([{ results: [first] }, { results: [second] }])],
  ["pages one after another", csv(json({ results: [first], next: "2" }), json({ results: [second], next: null }))],
  ["a list for each month", json({ march: [first], april: [second], stations: [{ name: "One" }] })],
  ["arrays under a header", json([NAMES, ...VALUES])],
  ["lines of arrays", csv(...[NAMES, ...VALUES].map((row) => json(row)))],
  ["a sheet's values", json({ range: "A1:C3", values: [NAMES, ...VALUES] })],
  ["pandas' split", json({ columns: NAMES, index: [0, 1], data: VALUES })],
  ["pandas' columns", byColumn((values) => ({ ...values }))],
  ["a list for each column", byColumn((values) => values)],
  ["objects by ID", json({ a1: first, a2: second })],
  ["objects by ID in an envelope", json({ ok: true, incidents: { a1: first, a2: second } })],
  ["GeoJSON", json({ type: "FeatureCollection", features: ROWS.map((row) => feature(row)) })],
  ["lines of features", csv(...ROWS.map((row) => json(feature(row, [-93.5, 41.5]))))],
  [
    "ArcGIS features",
    json({
      geometryType: "esriGeometryPoint",
      fields: [{ name: "a2024" }],
      features: ROWS.map((attributes) => ({ attributes })),
    }),
  ],
  ["UTF-16", Buffer.from(`\uFEFF${json(ROWS)}`, "utf16le")],
  [
    "gzip in a ZIP",
    zipSync({ "calls.json.gz": gzipSync(strToU8(json(ROWS))), "about.json": strToU8('{"made":"2025-01-01"}') }),
  ],
])("rows are read from %s", async (_, content) => {
  const { records, result } = await storeWith(content);
  expect(records).toMatchObject([
    { number: "F1", alarmDate: "2024-03-14", alarmTime: "10:00:00", type: "111" },
    { number: "F2", alarmDate: "2024-03-15", alarmTime: "11:00:00", type: "321" },
  ]);
  expect([result.rows, (await cellsIn(content)).notes]).toEqual([2, ""]);
});

test("a file of one call is that call, and not the lists in it", async () => {
  expect((await storeWith(json(withUnits[0]))).records).toMatchObject([{ number: "F1", type: "111" }]);
});

describe("the columns", () => {
  test("are the keys of every row, in one order whatever the order of the rows", async () => {
    const rows = [...Array(12_000).fill(first), { loss: 5, ...second, ":updated_at": "2025-01-01" }];
    const [forward, backward] = [await cellsIn(json({ data: rows })), await cellsIn(json({ data: rows.toReversed() }))];
    expect([forward.cells[0], backward.cells[0]]).toEqual([
      [...NAMES, "loss"],
      [...NAMES, "loss"],
    ]);
    expect([forward.cells.length, forward.cells[1][3], forward.cells.at(-1)?.[3]]).toEqual([12_002, "", "5"]);
  });

  test("keep a long number's digits, and join a list", async () => {
    const { cells } = await cellsIn(
      '[{"a":20240314000000001,"b":[11,86],"c":null,"d":{"e":true},"f":1.7104104e12},{"d":null}]',
    );
    expect(cells.slice(0, 2)).toEqual([
      ["a", "b", "c", "d.e", "f"],
      ["20240314000000001", "11;86", "", "true", "1710410400000"],
    ]);
  });

  test("of Socrata's rows.json leave out its bookkeeping, wherever the names stand", async () => {
    const columns = [
      { name: "created_at", dataTypeName: "meta_data" },
      { name: "Date" },
      { name: "Location", subColumnTypes: ["human_address", "latitude", "longitude"] },
    ];
    const { cells } = await cellsIn(
      json({ data: [[1700000000, "2024-03-14", ["{}", "41.5", "-93.5"]]], meta: { view: { columns } } }),
    );
    expect(cells).toEqual([
      ["Date", "Location"],
      ["2024-03-14", "POINT (-93.5 41.5)"],
    ]);
  });
});

describe("a point", () => {
  const arcgis = (wkid: number, x: number, y: number) => ({
    features: [{ attributes: { at: 1710410400000 }, geometry: { x, y } }],
    spatialReference: { wkid },
  });

  test.each([
    [[{ ...first, location: { latitude: "41.5", longitude: "-93.5", human_address: '{"city":"Ames"}' } }]],
    [[{ ...first, a_station: { lat: 40, lng: -90 }, place: { type: "Point", coordinates: [-93.5, 41.5] } }]],
    [{ type: "FeatureCollection", features: [feature(first, [-93.5, 41.5, 0])] }],
    [{ features: [{ attributes: { ...first, X: 1600000, Y: 580000 }, geometry: { x: -93.5, y: 41.5 } }] }],
  ])("inside a row is the call's (%#)", async (value) => {
    expect((await storeWith(json(value))).records).toMatchObject([{ latitude: 41.5, longitude: -93.5 }]);
  });

  test("in Web Mercator is X and Y, and in another projection is left out with a note", async () => {
    expect((await cellsIn(json(arcgis(102100, -10408000, 5086000)))).cells).toEqual([
      ["at", "X", "Y"],
      ["1710410400000", "-10408000", "5086000"],
    ]);
    expect(await cellsIn(json(arcgis(3418, 1600000, 580000)))).toEqual({
      cells: [["at"], ["1710410400000"]],
      notes: expect.stringContaining("not latitude and longitude"),
    });
  });
});

test.each([
  ["is only part of the data", { features: [{ attributes: first }], exceededTransferLimit: true }],
  ["is only part of the data", { features: [feature(first)], properties: { exceededTransferLimit: true } }],
  ["holds 2 of 900 rows", { result: { records: ROWS, total: 900 } }],
  ["exactly 1,000 rows", Array(1000).fill(first)],
  ["1 value that is not a row", [first, null, second]],
])("a note says: %s", async (note, value) => {
  expect((await storeWith(json(value))).result.warnings.join()).toContain(note);
});

test.each([
  ["cut short at line 1", json(ROWS).slice(0, -1)],
  ["cut short at line 2", `${json(first)}\n${json(second).slice(0, -4)}`],
  ["damaged at line 2", csv(json(first), "{oops}")],
  [
    "calls.json is JSON that is cut short",
    zipSync({ "a.json": strToU8(json(ROWS)), "calls.json": strToU8(json(ROWS).slice(0, -9)) }),
  ],
  [
    "calls.json is JSON that is damaged",
    zipSync({ "a.json": strToU8(json(ROWS)), "calls.json": strToU8(json(ROWS).replace("321", "?")) }),
  ],
  ["no rows with dates", json({ error: { code: 400, details: [] } })],
  ["no rows with dates", "[]"],
  [
    "different columns",
    csv(json({ columns: NAMES, data: VALUES }), json({ columns: NAMES.toReversed(), data: VALUES })),
  ],
  [
    "no NERIS incidents",
    json([{ type: 111, dispatch: { call_create: "2024-03-14 10:00", call_arrival: "2024-03-14 10:01" } }]),
  ],
])("a refusal says: %s", async (message, content) => {
  await expect(storeWith(content)).rejects.toThrow(message);
});

test("one call whose facts stand in an inner object is a row, and its list of units is not", async () => {
  const description = { incident_number: "F1", event_opened: "2024-03-14T10:00:00", type: "Fire alarm" };
  const apparatus = ["E1", "L1"].map((unit_id) => ({ unit_id, dispatched: "2024-03-14T10:01:00" }));
  expect((await storeWith(json({ description, apparatus }))).records).toMatchObject([
    { number: "F1", alarmTime: "10:00:00", dispatchType: "Fire alarm" },
  ]);
});
