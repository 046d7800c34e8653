import fc from "fast-check";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkStore } from "@/db/check";
import { listKeptColumns, stopKeeping } from "@/db/kept-columns";
import { restrictToViewer } from "@/db/privacy/viewer";
import type { Store } from "@/db/store";
import { breakdown, scanBreakdown } from "@/lib/stats/query/breakdown";
import type { DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf, parametersOf, parseFilter, type Filter, type Parameters } from "@/lib/stats/query/filter";
import { keptDimensions } from "@/lib/stats/query/kept-columns";
import { recordCsv } from "@/lib/stats/questions/export";
import { QUESTIONS } from "@/lib/stats/questions/table";
import { csvLines } from "@/lib/text/csv";
import { contentsOf, csv, importInto, newStore, recordsOf, storeWith } from "@/test/stores";
import { fileInput } from "../bytes/input";
import { rejectedTable } from "../history/history";
import { undoImport } from "../history/undo";
import { runImport } from "../run";
import { neededBy } from "@/test/made-up-patients";

const HEADER = "Incident Number,Alarm Time,Incident Type";
const CALLS = csv(
  `${HEADER},Weather,Hydrant Color`,
  "1,2024-03-14 10:00,111,Rain,Red",
  "2,2024-03-15 11:00,321,Rain,Blue",
  '3,2024-04-16 12:00,321,"Snow, heavy",Red',
  "4,2024-05-17 13:00,745,,",
);
const UNNUMBERED = CALLS.replace(/^[^,\n]*,/gm, "");
const WEATHER = { Rain: 2, "Snow, heavy": 1, unknown: 1 };
const keep = ["Weather"];

function callsBy(store: Store, by: string, filter: Parameters = {}) {
  const { rows } = QUESTIONS.stats.answer(store, { by, ...filter }).json as { rows: { key: string; calls: number }[] };
  return Object.fromEntries(rows.map(({ key, calls }) => [key, calls]));
}

const exportOf = (store: Store) => [...recordCsv(store, {}, { sort: "alarm", isDescending: false }, true)].join("");
const manyRows = (count: number, valueOf: (row: number) => string) =>
  csv(
    `${HEADER},Weather`,
    ...Array.from({ length: count }, (_, row) => `${100 + row},2024-06-01 10:00,111,${valueOf(row)}`),
  );

describe("a choice", () => {
  test("is needed: without one, nothing is kept", async () => {
    const { store, records, result } = await storeWith(CALLS);
    expect([records.map(({ keptValues }) => keptValues), keptDimensions(store)]).toEqual([
      [null, null, null, null],
      [],
    ]);
    expect(result.sources[0].table?.own.map(({ name }) => name)).toEqual(["Weather", "Hydrant Color"]);
    expect(() => callsBy(store, "column:Weather")).toThrow("There is no kept column named “Weather”");
    expect(() => QUESTIONS.incidents.answer(store, { where: "Weather=Rain" })).toThrow("no kept column");
    expect(() => callsBy(store, "column:")).toThrow("column:NAME");
  });

  test.each(["Weather", "weather", "#4"])("of %s makes a dimension", async (choice) => {
    const { store, result } = await storeWith(CALLS, { keep: [choice] });
    expect([callsBy(store, "column:Weather"), result.unused]).toEqual([WEATHER, ["Hydrant Color"]]);
  });

  test("is offered for a column that only a few rows fill", async () => {
    const { result } = await storeWith(
      manyRows(3000, (row) => (row === 5 ? "Hail" : "")),
      { dryRun: true },
    );
    expect(result.sources[0].table?.own).toMatchObject([{ name: "Weather", values: 0, obstacle: null }]);
  });

  test("holds for a file that is read on a thread of its own", async () => {
    const { store } = await storeWith(csv(`${HEADER},Weather`, "9,2024-06-01 10:00,111,Fog"), { keep });
    const file = path.join(store.folder, "calls.csv");
    writeFileSync(file, CALLS);
    await runImport(store, [await fileInput(file, "calls.csv")], { keep: ["Hydrant Color"] }, { threadFromBytes: 0 });
    expect(callsBy(store, "column:Weather", { where: "Hydrant Color=Red" })).toEqual({ Rain: 1, "Snow, heavy": 1 });
  });

  test("in a preview stores nothing", async () => {
    expect(keptDimensions((await storeWith(CALLS, { keep, dryRun: true })).store)).toEqual([]);
  });

  test.each([
    ["Wind", CALLS, "calls.csv has no such column. You can keep “Weather” and “Hydrant Color”."],
    ["#9", CALLS, "has no such column"],
    ["Incident Type", CALLS, "already reads it as the incident type"],
    ["Weather", manyRows(501, (row) => `w${row}`), "more than 500 different values"],
    // The sample has fewer than 500.
    ["Weather", manyRows(4000, (row) => (row % 7 ? "Rain" : `w${row}`)), "more than 500 different values"],
  ])("of %s is refused with the reason (%#)", async (choice, file, reason) => {
    const store = newStore();
    await expect(importInto(store, file, { keep: [choice] })).rejects.toThrow(reason);
    expect([recordsOf(store), keptDimensions(store)]).toEqual([[], []]);
  });

  test("is refused for a fixed layout", async () => {
    const incident = {
      base: { department_neris_id: "FD47051001", incident_number: "1" },
      incident_types: [{ type: "FIRE||OUTSIDE_FIRE||TRASH_RUBBISH_FIRE" }],
      dispatch: { call_create: "2026-03-14T10:00:00Z" },
    };
    await expect(storeWith(JSON.stringify([incident]), { keep })).rejects.toThrow("has a fixed layout");
  });

  test("holds for files that spell the header differently, and for the second of two alike", async () => {
    const files = { "a.csv": CALLS, "b.csv": csv(`${HEADER},WEATHER,WEATHER`, "9,2024-06-01 10:00,111,Fog,Cold") };
    const { store } = await storeWith(files, { keep: ["weather", "WEATHER (2)"] });
    expect(callsBy(store, "column:Weather")).toEqual({ ...WEATHER, Fog: 1 });
    expect(callsBy(store, "column:WEATHER (2)")).toEqual({ Cold: 1, unknown: 4 });
  });
});

describe("a later file", () => {
  test.each([CALLS, UNNUMBERED])("fills in the same calls, and undo takes that back (%#)", async (file) => {
    const { store } = await storeWith(file);
    const before = contentsOf(store);
    expect(await importInto(store, file, { keep })).toMatchObject({ added: 0, updated: 3, unchanged: 1, importId: 2 });
    expect(callsBy(store, "column:Weather")).toEqual(WEATHER);
    expect(await importInto(store, file)).toMatchObject({ unchanged: 4, isNothingNew: true });
    undoImport(store, 2);
    expect([contentsOf(store), keptDimensions(store)]).toEqual([before, []]);
  });

  test("changes only the columns that it has", async () => {
    const { store } = await storeWith(CALLS, { keep: ["Weather", "Hydrant Color"] });
    expect(await importInto(store, csv(HEADER, "1,2024-03-14 10:00,111"))).toMatchObject({ unchanged: 1 });
    await importInto(store, csv(`${HEADER},hydrant_color`, "1,2024-03-14 10:00,111,Green", "2,2024-03-15 11:00,321,"));
    expect(callsBy(store, "column:Weather")).toEqual(WEATHER);
    expect(callsBy(store, "column:Hydrant Color")).toEqual({ Green: 1, Red: 1, unknown: 2 });
  });

  test("of another kind adds its own column, and blanks nothing", async () => {
    const { store } = await storeWith(CALLS, { keep });
    const log = csv("Incident Number,Alarm Time,Dispatch Type,Weather,Channel", "1,2024-03-14 10:00,House fire,,Tac 2");
    await importInto(store, log, { keep: ["Channel"] });
    expect(recordsOf(store)[0].keptValues).toBe('{"Channel":"Tac 2","Weather":"Rain"}');
  });

  test("with too many values is imported without them", async () => {
    const { store } = await storeWith(CALLS, { keep });
    const { warnings } = await importInto(
      store,
      manyRows(501, (row) => `w${row}`),
    );
    expect(warnings).toContainEqual(expect.stringContaining("“Weather” was not kept from calls.csv"));
    expect(callsBy(store, "column:Weather")).toEqual({ ...WEATHER, unknown: 502 });
  });

  test("keeps the column when the import that began it is undone", async () => {
    const { store } = await storeWith(CALLS, { keep });
    await importInto(
      store,
      manyRows(1, () => "Fog"),
    );
    undoImport(store, 1);
    expect(callsBy(store, "column:Weather")).toEqual({ Fog: 1 });
    undoImport(store, 2);
    expect(keptDimensions(store)).toEqual([]);
  });
});

test("rows of one call that differ give the first unit's value, and a note", async () => {
  const { records, result } = await storeWith(
    csv(`${HEADER},Weather`, "1,2024-03-14 10:01,111,Fog", "1,2024-03-14 10:00,111,Rain"),
    { keep },
  );
  expect(records.map(({ keptValues }) => keptValues)).toEqual(['{"Weather":"Rain"}']);
  expect(result.warnings).toContainEqual(expect.stringContaining("differ in a column that you keep"));
});

test("a rejected row keeps its value, for when it is fixed", async () => {
  const { store } = await storeWith(`${CALLS}5,someday,111,Fog,Red\n`, { keep });
  await importInto(store, csvLines(rejectedTable(store, 1)).replaceAll("someday", "2024-06-01 10:00"));
  expect(callsBy(store, "column:Weather")).toEqual({ ...WEATHER, Fog: 1 });
});

test("a column that is no longer kept is gone from every table, also after an undo", async () => {
  const { store } = await storeWith(`${CALLS}5,someday,111,Rain,Red\n`, { keep: ["Weather", "Hydrant Color"] });
  await importInto(store, CALLS.replace("111,Rain", "113,Fog"));
  expect(stopKeeping(store, "Weather")).toBe(3);
  undoImport(store, 2);
  expect(JSON.stringify([contentsOf(store), rejectedTable(store, 1)])).not.toMatch(/Rain|Fog|Weather/);
  expect(await importInto(store, CALLS)).toMatchObject({ unchanged: 4, unused: ["Weather"] });
  expect([keptDimensions(store), checkStore(store).wrongMonths]).toEqual([["column:Hydrant Color"], []]);
});

describe("the filter", () => {
  test("takes any of a column's values, in every column named", async () => {
    const { store } = await storeWith(CALLS, { keep: ["Weather", "Hydrant Color"] });
    const seriesWhere = (where: string) => callsBy(store, "series", { where });
    expect(seriesWhere("Weather=Rain,Hydrant Color=Red")).toEqual({ 100: 1 });
    expect(seriesWhere("Weather=Snow\\, heavy,Weather=unknown")).toEqual({ 300: 1, 700: 1 });
    expect(callsBy(store, "series", { "column:Hydrant Color": "Blue,unknown" })).toEqual({ 300: 1, 700: 1 });
    expect(() => seriesWhere("Weather=Snow, heavy")).toThrow("as Snow\\, heavy");
    for (const where of ["Weather", "Weather=", "=Rain"])
      expect(() => seriesWhere(where)).toThrow("such as Zone=North");
  });

  test("is carried in links and captions", () => {
    const filter = parseFilter({ where: "council_ward=5,6" });
    expect([parametersOf(filter), captionOf(filter)]).toEqual([
      { "column:council_ward": "5,6" },
      "All dates · Council ward: 5 or 6",
    ]);
  });
});

test("odd names and values stay text, sum alike from packs and records, and survive an export", async () => {
  const names = ['it\'s "odd" \\ $.a[0]?', "__proto__", "2024", "Größe, in m²".normalize("NFKC")];
  const values = ["", "=1+1", 'say "hi"', "a\\b", "x,y", "07", "7", "O'Hara", "🚒"];
  const cells = fc.sample(fc.array(fc.constantFrom(...values), { minLength: 4, maxLength: 4 }), {
    seed: 1,
    numRuns: 90,
  });
  const rows = cells.map((own, row) => [
    row + 1,
    `2024-0${1 + (row % 3)}-1${row % 9} 10:00`,
    row % 2 ? 111 : 321,
    ...own,
  ]);
  const { store } = await storeWith(csvLines([[...HEADER.split(","), ...names], ...rows]), { keep: names });
  await importInto(store, csv(HEADER, "900,2024-08-01 10:00,111"));
  const dimensions = names.map((name): DimensionName => `column:${name}`);
  for (const [at, name] of dimensions.entries()) {
    expect(callsBy(store, name)["a\\b"]).toBe(cells.filter((own) => own[at] === "a\\b").length);
    for (const value of values) {
      const filter: Filter = { from: "2024-01-13", [dimensions[(at + 1) % 4]]: [value || "unknown"] };
      expect(breakdown(store, filter, [name, "series"])).toEqual(scanBreakdown(store, filter, [name, "series"]));
    }
  }
  expect(checkStore(store).wrongMonths).toEqual([]);
  expect(exportOf((await storeWith(exportOf(store))).store)).toBe(exportOf(store));
  expect(await importInto(store, exportOf(store))).toMatchObject({ unchanged: 91, isNothingNew: true });
});

test("an export's kept column is never taken for a field", async () => {
  const file = csv(`${HEADER},Station`, "1,2024-03-14 10:00,111,7");
  const { store } = await storeWith(file, { map: { station: "" }, keep: ["Station"] });
  expect((await storeWith(exportOf(store))).records).toMatchObject([{ station: null, keptValues: '{"Station":"7"}' }]);
});

describe("a viewer", () => {
  const file = csv(
    `${HEADER},Weather,Officer`,
    "1,2024-03-14 10:00,111,Rain,Secret",
    "2,2024-03-15 11:00,321,Fog,Secret",
  );

  test("gets nothing of a hidden column from any table, question or export", async () => {
    const { store, result } = await storeWith(`${file}3,someday,111,Fog,Secret\n`, { keep: ["Weather", "Officer"] });
    await importInto(store, file.replace("111", "113"));
    expect(result.warnings).toContainEqual(expect.stringContaining("“Officer” looks like names"));
    const viewer = restrictToViewer(newStore(store.folder));
    const tables = store.sqlite
      .prepare<[], string>(
        "select name from sqlite_schema where type in ('table', 'view') and name <> 'packed_columns'",
      )
      .pluck()
      .all();
    const leaks = ({ sqlite }: Store) =>
      tables.filter((name) => /Secret|Officer/.test(JSON.stringify(sqlite.prepare(`select * from ${name}`).all())));
    expect(leaks(store)).toEqual(expect.arrayContaining(["incidents", "counted_records", "kept_column_values"]));
    expect([leaks(viewer), keptDimensions(viewer)]).toEqual([[], ["column:Weather"]]);
    expect(exportOf(viewer)).not.toMatch(/Secret|Officer/);
    expect(callsBy(viewer, "column:Weather", { search: "fire" })).toEqual({ Rain: 1 });
    expect(callsBy(viewer, "series", { search: "Secret" })).toEqual({});
    expect(() => breakdown(viewer, {}, ["column:Officer"])).toThrow("no kept column");
    for (const [name, question] of Object.entries(QUESTIONS).filter(([, { takesFilter }]) => takesFilter)) {
      const own = neededBy(name);
      expect(() => question.answer(viewer, { ...own, where: "Officer=Secret" }), name).toThrow("no kept column");
    }
    expect(listKeptColumns((await storeWith(exportOf(store))).store)[0]).toMatchObject({
      name: "Officer",
      hiddenAs: "names",
    });
  });

  test("loses a column once a later file puts addresses in it, and does not get it back", async () => {
    const { store } = await storeWith(file, { keep });
    const viewer = restrictToViewer(newStore(store.folder));
    expect(callsBy(viewer, "column:Weather")).toEqual({ Rain: 1, Fog: 1 });
    await importInto(store, csv(`${HEADER},Address,Weather`, "5,2024-06-01 10:00,321,1 Elm St,77 Secret Lane"));
    await importInto(store, file);
    expect([keptDimensions(viewer), recordsOf(viewer).map(({ keptValues }) => keptValues)]).toEqual([
      [],
      [null, null, null],
    ]);
  });
});
