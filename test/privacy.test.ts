// Nothing that a viewer can ask, and no report, gives the place of a call that suggests a patient.
import { expect, test } from "vitest";
import { confirmDispatchClass } from "@/db/dispatch-classes";
import { RECORD_FIELDS } from "@/db/fields/record";
import { restrictToViewer } from "@/db/privacy/viewer";
import { dispatchKinds } from "@/db/schema/choices";
import type { Store } from "@/db/store";
import { reportFor } from "@/lib/report/request";
import { REPORT_FORMS } from "@/lib/report/write/forms";
import { totalOf } from "@/lib/stats/query/breakdown";
import { DIMENSION_NAMES } from "@/lib/stats/query/dimensions";
import { parseFilter } from "@/lib/stats/query/filter";
import { recordCsv } from "@/lib/stats/questions/export";
import { stats, storedKeys } from "@/lib/stats/questions/stats";
import { QUESTIONS } from "@/lib/stats/questions/table";
import { everyAsking, GUESSES, OPEN_COUNT, PATIENT_FILE, SECRET } from "./made-up-patients";
import { docxText, pdfPages, xlsxSheets } from "./read-report";
import { csv, importInto, newStore, recordsOf, storeWith } from "./stores";

const patientStore = async () => (await storeWith({ "77 Secret Lane.csv": PATIENT_FILE })).store;
const exportOf = (store: Store) => [...recordCsv(store, {}, { sort: "alarm", isDescending: false })].join("");
const addressesIn = (store: Store) => recordsOf(store).map(({ address }) => address);

function viewerOf({ folder }: Store) {
  return restrictToViewer(newStore(folder));
}

/** The names of whatever gives the secret away. */
function leaksFrom(store: Store) {
  const tables = store.sqlite
    .prepare<[], string>("select name from main.sqlite_schema where type in ('table', 'view')")
    .pluck()
    .all()
    .filter((name) => name !== "packed_columns");
  const outputs: [string, unknown][] = [
    ...tables.map((name): [string, unknown] => [name, store.sqlite.prepare(`select * from ${name}`).all()]),
    ...everyAsking()
      .filter(([, { calls }]) => !store.isRestricted || calls !== "medical-calls")
      .map(([name, own]): [string, unknown] => [
        [name, ...Object.values(own)].join(" "),
        QUESTIONS[name].answer(store, own),
      ]),
    ...DIMENSION_NAMES.map((name): [string, unknown] => [`keys of ${name}`, storedKeys(store, name)]),
    ["export", exportOf(store)],
  ];
  return [
    ...outputs.filter(([, output]) => SECRET.test(JSON.stringify(output))).map(([name]) => name),
    ...GUESSES.filter((guess) => totalOf(store, parseFilter(guess)).calls > 0),
  ];
}

test("no table, question, filter or export gives a viewer a patient's place", async () => {
  const store = await patientStore();
  expect(leaksFrom(store)).toEqual(
    expect.arrayContaining([
      ...["incidents", "imports", "sources", "rejected_rows", "map", "export", "keys of zip"],
      ...["stats zip", "stats dispatch-type", "repeats false-alarms addresses", ...GUESSES],
    ]),
  );
  expect(leaksFrom(viewerOf(store))).toEqual([]);
  expect(() => QUESTIONS.repeats.answer(viewerOf(store), { calls: "medical-calls" })).toThrow("Only an administrator");
});

test("a viewer has the other places, and the same totals", async () => {
  const store = await patientStore();
  confirmDispatchClass(store, "Fall at 77 Secret Lane", ["Medical Assist"]);
  const viewer = viewerOf(store);
  expect(addressesIn(viewer).filter(Boolean)).toEqual(Array(OPEN_COUNT).fill("12 Open Street"));
  for (const by of DIMENSION_NAMES) {
    const { total, rows } = stats(viewer, {}, by);
    expect(total, by).toEqual(stats(store, {}, by).total);
    if (!["zip", "neighborhood", "dispatch-type"].includes(by)) expect(rows, by).toEqual(stats(store, {}, by).rows);
    for (const { key, calls } of rows) expect(totalOf(viewer, { [by]: [key] }).calls, `${by} ${key}`).toBe(calls);
  }
  expect(totalOf(viewer, parseFilter({ zip: "HIDDEN" })).calls).toBe(totalOf(store, {}).calls - OPEN_COUNT);
});

test("a wording that the department calls medical hides the place", async () => {
  const { store } = await storeWith(
    csv("Date,Incident Type,Dispatch Type,Address", "2024-03-14,745,ALARM 9,12 Oak St"),
  );
  const viewer = viewerOf(store);
  expect(addressesIn(viewer)).toEqual(["12 Oak St"]);
  store.db.delete(dispatchKinds).run();
  store.db.insert(dispatchKinds).values({ dispatchType: "ALARM 9", kind: "medical", isConfirmed: true }).run();
  expect(addressesIn(viewer)).toEqual([null]);
});

test("a field that says where a call was is private, unless it is known to be a wide area", () => {
  const open = RECORD_FIELDS.filter(({ page, isPrivate }) => page?.[0] === "where" && !isPrivate);
  expect(open.map(({ key }) => key).sort()).toEqual(["city", "department", "district", "shift", "station"]);
});

async function reportTexts(store: Store) {
  const report = reportFor(store, { year: "2024" });
  const [pdf, docx, xlsx] = await Promise.all(
    (["pdf", "docx", "xlsx"] as const).map((ending) => REPORT_FORMS[ending].write(report)),
  );
  const texts = [(await pdfPages(pdf)).join(" "), docxText(docx), JSON.stringify(xlsxSheets(xlsx))];
  return [JSON.stringify(report), ...texts].map((text) => text.replace(/\s+/g, " "));
}

test("no form of the report has a patient's place, even an administrator's", async () => {
  for (const text of await reportTexts(await patientStore())) {
    expect(text).toContain("block of Open Street");
    expect(text).not.toMatch(SECRET);
    expect(text).not.toMatch(/Open Diner|12 Open/);
  }
});

test("every form of the report prints a place only as a block", async () => {
  const addresses = ["W204N7351 Heron Rd", "N4321 County Road Q", "Two Birch Street", "Gadget Works - Fir St"];
  const { store } = await storeWith(
    csv(
      "Date,Incident Type,Address,Property Loss",
      ...addresses.map((address, index) => `2024-03-1${index},111,${address},500`),
    ),
  );
  for (const text of await reportTexts(store)) {
    expect(text).toContain("N4300 block of County Road Q");
    expect(text).not.toMatch(/N7351|N4321|Two Birch|Gadget/);
  }
});

test("a dispatch log's report counts wordings without their addresses", async () => {
  const rows = [1, 2, 3].map((day) => `${day},2024-03-0${day} 10:00,Fall at ${day}7 Secret Lane`);
  const { store } = await storeWith(csv("Incident Number,Alarm Time,Dispatch Type", ...rows));
  expect(recordsOf(store)[0].dispatchType).toMatch(SECRET);
  expect(JSON.stringify(reportFor(store, { year: "2024" }))).not.toMatch(SECRET);
  expect(stats(viewerOf(store), {}, "dispatch-type").rows).toMatchObject([{ key: "Fall …", calls: 3 }]);
});

const FIRE = "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE";
const BURNS = "MEDICAL||INJURY||BURNS_EXPLOSION";
const TYPES = [[BURNS, FIRE], [FIRE]];
const TIME = "2026-03-01T10:00:00-06:00";
const ONE_TYPE = csv(
  "Incident Number,Alarm Time,NERIS type,Address",
  ...[1, 2].map((number) => `${number},2026-03-01 10:00,${FIRE},12 Oak St`),
);
const JSON_FILE = JSON.stringify(
  TYPES.map((types, index) => ({
    base: { incident_number: `${index + 1}`, location: { number: 12, street: "Oak", street_postfix: "St" } },
    incident_types: types.map((type) => ({ type })),
    dispatch: { call_create: TIME },
  })),
);
const otherTypesIn = (store: Store) => recordsOf(store).map(({ nerisOtherTypes }) => nerisOtherTypes);

test.each<[string, Record<string, string>]>([
  ["JSON", { "calls.json": JSON_FILE }],
  [
    "a list in one cell",
    { "calls.csv": ONE_TYPE.replace(`1,2026-03-01 10:00,${FIRE}`, `1,2026-03-01 10:00,${BURNS};${FIRE}`) },
  ],
  ["a row for each type", { "calls.csv": ONE_TYPE.replace("\n", `\n1,2026-03-01 10:00,${BURNS},12 Oak St\n`) }],
  [
    "the dashboard's types table",
    {
      "incidents.csv": csv(
        "neris_id_incident,call_create,address",
        ...[1, 2].map((number) => `FD19999999|${number}|1772380800,2026-03-01 10:00,12 Oak St`),
      ),
      "incident_types.csv": csv(
        "neris_id_incident,type_incident",
        ...TYPES.flatMap((types, index) => types.map((type) => `FD19999999|${index + 1}|1772380800,${type}`)),
      ),
    },
  ],
])("a second NERIS type from %s hides the place, and survives an export and a file with one type", async (_, files) => {
  const { store } = await storeWith(files);
  expect(otherTypesIn(store)).toEqual([BURNS, "NONE"]);
  expect(addressesIn(viewerOf(store))).toEqual([null, "12 Oak St"]);
  expect(otherTypesIn((await storeWith(exportOf(store))).store)).toEqual([BURNS, "NONE"]);
  await importInto(store, ONE_TYPE);
  expect(otherTypesIn(store)).toEqual([BURNS, "NONE"]);
});

test("a NERIS call stored without its other types is hidden until its file is imported again", async () => {
  const { store } = await storeWith({ "calls.json": JSON_FILE });
  store.sqlite.exec("update incidents set neris_other_types = null");
  expect(addressesIn(viewerOf(store))).toEqual([null, null]);
  expect(addressesIn(viewerOf((await storeWith(exportOf(store))).store))).toEqual([null, null]);
  await importInto(store, { "calls.json": JSON_FILE });
  expect(addressesIn(viewerOf(store))).toEqual([null, "12 Oak St"]);
});
