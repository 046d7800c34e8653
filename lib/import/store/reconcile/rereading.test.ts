import { describe, expect, test } from "vitest";
import { checkStore } from "@/db/check";
import type { Store } from "@/db/store";
import { contentsOf, csv, importInto, recordsOf, storeWith } from "@/test/stores";
import { undoImport } from "../../history/undo";
import type { ColumnChoices } from "../../source";

const HEADER = "Row,Run,Case,Day,Serial Day,Received,Paged,Zulu,Code,Nature,Class,Street,Place";
const CODES = ["111", "321", "745", "554"];

function rowOf(at: number) {
  const [day, minute] = [String(10 + Math.floor(at / 3)), String(10 + ((at * 7) % 40))];
  const time = (hour: number, late = 0) =>
    `2025-03-${day} ${String(hour + (at % 3) * 4).padStart(2, "0")}:${Number(minute) + late}`;
  const misread = new Date(Date.UTC(1899, 11, 30 + Number(`3${day}25`))).toISOString().slice(0, 10);
  const place = `${100 + at} ${["Oak", "Elm", "Ash"][at % 3]} St`;
  return [
    at + 1,
    at + 2,
    `25-${500 + at}`,
    `2025-03-${day}`,
    misread + time(1).slice(10),
    time(1),
    time(1, 2),
    time(8),
    CODES[at % 4],
    `Nature ${at % 5}`,
    `Class ${at % 2}`,
    place.slice(4),
    place,
  ].join();
}

const fileOf = (from: number, to: number) =>
  csv(HEADER, ...Array.from({ length: to - from }, (_, at) => rowOf(from + at)));

const NONE: ColumnChoices = {
  number: "",
  date: "",
  alarm: "",
  received: "",
  "unit-dispatched": "",
  arrival: "",
  cleared: "",
  type: "",
  "dispatch-type": "",
  address: "",
  street: "",
  business: "",
};
const BEST: ColumnChoices = { alarm: "Paged", "dispatch-type": "Nature", address: "Place" };

/** A store as the first release left it, had that chosen these columns. */
async function releasedStore(content: string, map?: ColumnChoices) {
  const { store } = await storeWith(content, { map });
  store.sqlite.exec("update sources set reader_version = null, header_key = null, chosen_columns = null");
  return store;
}

const valuesIn = (
  store: Store,
  keys = ["number", "incidentDate", "alarmTime", "type", "dispatchType", "address"] as const,
) =>
  recordsOf(store)
    .map((record) => keys.map((key) => record[key]).join())
    .sort();

const CHANGES: [string, old: ColumnChoices, now: ColumnChoices][] = [
  ["another number column", { number: "Row" }, { number: "Case" }],
  ["a number column with the same numbers on other rows", { number: "Row" }, { number: "Run" }],
  ["a number where there was none", { alarm: "Received" }, { number: "Case" }],
  ["no number where there was one", { number: "Row", alarm: "Received" }, {}],
  ["another alarm column", { alarm: "Received" }, {}],
  ["another clock", { alarm: "Zulu" }, { alarm: "Received" }],
  ["another clock and column", { alarm: "Zulu" }, {}],
  ["a time where there was only a date", { alarm: "", date: "Day", "dispatch-type": "Class" }, {}],
  ["a date that was misread by years", { alarm: "Serial Day" }, { alarm: "Received" }],
  ["another dispatch type", { "dispatch-type": "Class" }, {}],
  ["a type where there was wording", { alarm: "Received" }, { type: "Code", "dispatch-type": "" }],
  ["wording where there was a type", { type: "Code", "dispatch-type": "" }, {}],
  ["a fuller address", { address: "Street" }, {}],
];

describe.each(CHANGES)("with %s", (_, old, now) => {
  const [oldMap, map] = [old, now].map((own) => ({ ...NONE, ...BEST, ...own }));

  test("the same file gives what it gives in a new store, once, and can be undone", async () => {
    const store = await releasedStore(fileOf(0, 18), oldMap);
    const before = contentsOf(store);
    const result = await importInto(store, fileOf(0, 18), { map });
    expect(result).toMatchObject({ added: 0, updated: 18, absent: 0 });
    expect(valuesIn(store)).toEqual(valuesIn((await storeWith(fileOf(0, 18), { map })).store));
    expect(await importInto(store, fileOf(0, 18), { map })).toMatchObject({ unchanged: 18, importId: null });
    expect(checkStore(store).wrongMonths).toEqual([]);
    undoImport(store, Number(result.importId));
    expect(contentsOf(store)).toEqual(before);
  });

  test("a newer export under another name adds only its new calls", async () => {
    const store = await releasedStore(fileOf(0, 18), oldMap);
    const newer = { "newer.csv": fileOf(5, 24) };
    expect(await importInto(store, newer, { map })).toMatchObject({ added: 6, deleted: 0 });
    expect(await importInto(store, newer, { map })).toMatchObject({ added: 0 });
    expect(recordsOf(store)).toHaveLength(24);
  });

  test("the next days' file of the same name is other calls", async () => {
    const store = await releasedStore(fileOf(0, 12), oldMap);
    expect(await importInto(store, fileOf(12, 24), { map })).toMatchObject({ added: 12, deleted: 0 });
  });
});

test("units' rows and totals that the release took for calls are removed", async () => {
  const rows = [1, 2, 3].flatMap((call) =>
    ["E1", "L1"].map((unit, late) => `25-${call},${unit},2025-03-1${call} 10:0${late},111,${call} Oak St`),
  );
  const content = csv("Incident Number,Unit,Alarm Time,Incident Type,Address", ...rows);
  const store = await releasedStore(content, { number: "" });
  store.sqlite.exec(
    "insert into incidents (department, incident_date, alarm_date, number_key, exposure, source_id, source_line) values ('', '2025-03-13', '2025-03-13', '#total', 0, 1, 8)",
  );
  expect(await importInto(store, content)).toMatchObject({ added: 0, updated: 3, merged: 3, deleted: 4 });
  expect(recordsOf(store).map(({ number }) => number)).toEqual(["25-1", "25-2", "25-3"]);
});

test("a log of bare dates is known again by its name and lines, though its type is read from another column", async () => {
  const bare = { ...NONE, date: "Day" };
  const store = await releasedStore(fileOf(0, 12), { ...bare, "dispatch-type": "Class" });
  const map = { ...bare, type: "Code" };
  expect(await importInto(store, fileOf(0, 12), { map })).toMatchObject({ added: 0, updated: 12 });
  expect(valuesIn(store)).toEqual(valuesIn((await storeWith(fileOf(0, 12), { map })).store));

  const other = await releasedStore(fileOf(0, 12), { ...bare, "dispatch-type": "Class" });
  expect(await importInto(other, fileOf(3, 15), { map })).toMatchObject({ added: 12 });
});

test("a narrower export of the same name leaves the fields that it lacks", async () => {
  const rows = [1, 2, 3].map((call) => `25-${call},2025-03-1${call} 10:00,111`);
  const header = "Incident Number,Alarm Time,Incident Type";
  const store = await releasedStore(csv(`${header},Property Loss`, ...rows.map((row) => `${row},500`)));
  expect(await importInto(store, csv(header, ...rows))).toMatchObject({ unchanged: 3, importId: null });
  expect(recordsOf(store)).toMatchObject(
    Array(3).fill({ propertyLoss: 500, numberKey: expect.stringMatching(/^25-/) }),
  );
});

test("a dispatch log of the same calls leaves the reports' types", async () => {
  const store = await releasedStore(fileOf(0, 9), { ...NONE, number: "Case", alarm: "Paged", type: "Code" });
  const log = fileOf(0, 9).replace(/,(111|321|745|554),Nature/g, ",,Nature");
  await importInto(store, { "log.csv": log }, { map: { ...NONE, ...BEST, number: "Case", alarm: "Received" } });
  expect(recordsOf(store).map(({ type, dispatchType }) => [type, dispatchType])).toEqual(
    Array.from({ length: 9 }, (_, at) => [CODES[at % 4], `Nature ${at % 5}`]),
  );
});

test("a neighbor's file that shares one fire is other calls", async () => {
  const header = "Incident Number,Alarm Time,Incident Type,Address";
  const rowsOf = (first: number, street: string) => [
    `${first},2025-03-10 10:00,111,1 Main St`,
    ...[1, 2, 3].map((at) => `${first + at},2025-03-1${at} 10:00,321,${at} ${street} St`),
  ];
  const store = await releasedStore(csv(header, ...rowsOf(100, "Oak")));
  expect(await importInto(store, { "next-town.csv": csv(header, ...rowsOf(700, "Elm")) })).toMatchObject({ added: 4 });
});

test("records that the release filed under a department's name are found under its FDID", async () => {
  const rows = [1, 2, 3].map((call) => `IL,99001,Town,25-${call},2025-03-1${call} 10:00,111`);
  const content = csv("State,FDID,Department,Incident Number,Alarm Time,Incident Type", ...rows);
  const store = await releasedStore(content, { fdid: "" });
  expect(await importInto(store, content)).toMatchObject({ added: 0, updated: 3 });
  expect(recordsOf(store)).toMatchObject(Array(3).fill({ department: "IL-99001" }));
});

test("a renamed file clears a field that the release filled from a column that is now unused", async () => {
  const store = await releasedStore(fileOf(0, 9), { ...NONE, ...BEST, type: "Code" });
  await importInto(store, { "renamed.csv": fileOf(0, 9) }, { map: { ...NONE, ...BEST } });
  expect(recordsOf(store)).toMatchObject(Array(9).fill({ type: null }));
});

test.each([
  ["the next day", "2025-03-10", "2025-03-11", "Text separated by commas"],
  ["1,462 days later", "2021-03-10", "2025-03-11", "Text separated by commas"],
  ["1,462 days after a workbook", "2021-03-10", "2025-03-11", "Excel workbook (XLSX)"],
])("frequent callers who call again %s are new calls", async (_, first, second, format) => {
  const header = "Incident Number,Alarm Time,Incident Type,Address";
  const rowsOf = (day: string, hour: string, number: number, street: string) =>
    [1, 2, 3, 4, 5, 6].map((at) => `${number + at},${day} ${hour}:0${at},321,${at} ${at < 3 ? "Main" : street} St`);
  const store = await releasedStore(csv(header, ...rowsOf(first, "20", 100, "Oak")));
  store.sqlite.prepare("update sources set format = ?").run(format);
  const later = { "later.csv": csv(header, ...rowsOf(second, "08", 700, "Elm")) };
  expect(await importInto(store, later)).toMatchObject({ added: 6, updated: 0 });
});

test("a renamed workbook whose days the release counted from 1900 moves its calls to their own dates", async () => {
  const header = "Incident Number,Alarm Time,Incident Type,Address";
  const rowsOf = (day: string) => [1, 2, 3].map((at) => `${at},${day} 10:0${at},321,${at} Oak St`);
  const store = await releasedStore(csv(header, ...rowsOf("2021-03-10")));
  store.sqlite.exec("update sources set format = 'Workbook'");
  const again = { "again.csv": csv(header, ...rowsOf("2025-03-11")) };
  expect(await importInto(store, again)).toMatchObject({ added: 0, updated: 3 });
});

test("a call that the release dated by a column a day earlier is known by its file, line and number", async () => {
  const rows = [1, 2, 3, 4].map(
    (call) => `25-10${call},2025-03-1${call} 10:00,2025-03-1${call === 4 ? "5 11" : `${call} 10`}:02,Nature ${call}`,
  );
  const content = csv("Case,Received,Paged,Nature", ...rows);
  const map = { ...NONE, number: "Case", "dispatch-type": "Nature" };
  const store = await releasedStore(content, { ...map, alarm: "Received" });
  expect(await importInto(store, content, { map: { ...map, alarm: "Paged" } })).toMatchObject({ added: 0, updated: 4 });
});

test("a row that the release stored a second time, under the FDID 0, is removed", async () => {
  const rowOf = (fdid: string, call: number) => `${fdid},25-10${call},2025-03-1${call} 10:00,321,${call} Oak St`;
  const fileWith = (fdid: string) =>
    csv(
      "FDID,Incident Number,Alarm Time,Incident Type,Address",
      rowOf(fdid, 1),
      ...[1, 2, 3].map((call) => rowOf("99001", call)),
    );
  const store = await releasedStore(fileWith("99002"));
  store.sqlite.exec("update incidents set department = '00000' where department = '99002'");
  await importInto(store, fileWith("0"));
  expect(
    recordsOf(store)
      .map(({ number }) => number)
      .sort(),
  ).toEqual(["25-101", "25-102", "25-103"]);
});

test("the same file name, lines and numbers a year later are other calls", async () => {
  const fileFor = (year: number) =>
    csv(
      "Case,Received,Nature",
      ...[1, 2, 3, 4].map((call) => `120100${call},${year}-12-01 1${call}:${year - 2000},Nature ${year + call}`),
    );
  const map = { ...NONE, number: "Case", alarm: "Received", "dispatch-type": "Nature" };
  const store = await releasedStore(fileFor(2024), map);
  expect(await importInto(store, fileFor(2025), { map })).toMatchObject({ added: 4, updated: 0 });
});
