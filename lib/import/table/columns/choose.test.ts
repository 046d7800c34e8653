// Every table here is made up.
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import type { ImportOptions } from "@/lib/import/source";
import { SEEDED } from "@/test/made-up-calls";
import { at, chosenIn, cycle, gridOf, tableOf, type Cells } from "@/test/made-up-table";
import { csv, importInto, storeWith } from "@/test/stores";

const NUMBER = (row: number) => `25-${1000 + row}`;
const CODES = cycle(321, 321, 111, 554, 745, 611, 412);
const WORDING = cycle("SICK PERSON", "FALL", "FIRE ALARM", "MVA", "BRUSH FIRE", "CHEST PAIN");
const BASE = { "Incident Number": NUMBER, "Alarm Time": at(0), "Incident Type": CODES };

async function read(columns: Cells, options?: ImportOptions, rows?: number) {
  const { result, records } = await storeWith(tableOf(columns, rows), options);
  return {
    chosen: chosenIn(result),
    records,
    notes: result.warnings.join("\n"),
    table: result.sources[0].table,
    result,
  };
}

test("a vendor's own keys under “NERIS incident ID” name no departments", async () => {
  const { records } = await read({ ...BASE, "NERIS incident ID": (row) => (row % 9 === 0 ? `pending-${row}` : "") });
  expect([...new Set(records.map(({ department }) => department))]).toEqual([""]);
});

describe("the type", () => {
  test("is found by titles that stand only far down the file", async () => {
    const title = (row: number) =>
      row < 1200
        ? `Old wording ${row % 3}`
        : cycle("Building fire", "Grass fire", "Gas leak (natural gas or LPG)", "Power line down")(row);
    const { records } = await read({ No: NUMBER, Date: at(0), Type: title }, {}, 4000);
    expect(records.filter(({ series }) => series === "100")).toHaveLength(1400);
  });

  test("may be given by the titles of headings", async () => {
    const { records } = await read({
      Date: at(0),
      Type: cycle("Structure Fire", "Natural vegetation fire", "Building fire"),
    });
    expect(records.slice(0, 3).map(({ category, type }) => [category, type])).toEqual([
      ["11", null],
      ["14", null],
      ["11", "111"],
    ]);
  });

  test("is a column of valid codes under any header, but not under one that means something else", async () => {
    expect((await read({ Date: at(0), Nature: CODES })).chosen).toEqual({ alarm: "Date", type: "Nature" });
    expect((await read({ Date: at(0), Box: CODES, Problem: WORDING })).chosen).toEqual({
      alarm: "Date",
      "dispatch-type": "Problem",
    });
  });

  test.each([
    ["dates", (row: number) => `200${row % 5}-03-14`],
    ["years before words", cycle("2009 Paramedic", "2009 Technician")],
    ["house numbers", cycle("111 Elm St", "321 Oak Ave", "412 Pine Ln")],
  ])("is not a column of %s, though they begin like codes", async (_what, Extra) => {
    expect((await read({ "Alarm Time": at(0), Extra, Problem: WORDING })).chosen.type).toBeUndefined();
  });

  test("is the codes, though the titles have the plainer header", async () => {
    const { chosen } = await read({
      Date: at(0),
      "Incident Type": cycle("Building fire", "Grass fire"),
      "Incident Type Code (National)": cycle(111, 143),
    });
    expect(chosen).toMatchObject({ type: "Incident Type Code (National)" });
    expect(chosen["dispatch-type"]).toBeUndefined();
  });

  test("is only a series where every code is a round hundred", async () => {
    const { records } = await read({ Date: at(0), "Incident Category": cycle(100, 300, 700) });
    expect(records[0]).toMatchObject({ series: "100", type: null });
  });

  test("is not a dispatcher's words, of which a few are titles", async () => {
    const { records } = await read({
      Date: at(0),
      "Incident Type": cycle("MEDICAL", "FIRE_OTHER", "Structure Fire", "MVA", "FALL"),
    });
    expect(records.filter(({ series }) => series !== null)).toEqual([]);
    expect(records[2].dispatchType).toBe("Structure Fire");
  });

  test("as dispatched is the telling column, and not the constant, the coarse or the sparse one", async () => {
    for (const rival of [cycle("Fire"), cycle("Fire", "EMS"), cycle("FALL", "", "", "", "")])
      expect((await read({ Date: at(0), "Call Type": rival, Problem: WORDING })).chosen["dispatch-type"]).toBe(
        "Problem",
      );
  });

  test("as dispatched is never taken from notes", async () => {
    await expect(read({ Date: at(0), Comments: WORDING })).rejects.toThrow("no column for the incident type");
    await expect(read({ Date: at(0), Remark: (row) => `Fire at neighbor ${row}` })).rejects.toThrow(
      "no column for the incident type",
    );
  });

  test("is NERIS's own column, and not an analyst's beside it", async () => {
    const { records } = await read({
      type_level1: cycle("Medical", "Public service"),
      type_level2: cycle("(not specified)", "Citizen assist"),
      Date: at(0),
      type_1: cycle("MEDICAL", "PUBSERV||CITIZEN_ASSIST||LIFT_ASSIST"),
    });
    expect(records.slice(0, 2).map(({ nerisType }) => nerisType)).toEqual([
      "MEDICAL",
      "PUBSERV||CITIZEN_ASSIST||LIFT_ASSIST",
    ]);
  });
});

describe("the times", () => {
  test("run received, dispatched, en route, arrived and cleared", async () => {
    const { chosen, records } = await read({
      Nature: WORDING,
      "Available DtTm": at(2000),
      "Hospital Arrival Time": at(1500),
      FirstArrive: at(400),
      "Response DtTm": at(160),
      FirstDispatchTime: at(100),
      CallTime: at(0),
    });
    expect(chosen).toEqual({
      "dispatch-type": "Nature",
      received: "CallTime",
      alarm: "FirstDispatchTime",
      "unit-en-route": "Response DtTm",
      arrival: "FirstArrive",
      cleared: "Available DtTm",
    });
    expect(records[0]).toMatchObject({ responseSeconds: 300, turnoutSeconds: 60 });
  });

  test("of a call that was never dispatched begin when it was received", async () => {
    const { records } = await read({
      Nature: WORDING,
      Received: at(0),
      Dispatched: (row) => (row === 0 ? "" : at(90)(row)),
    });
    expect(records.slice(0, 2).map(({ alarmTime }) => alarmTime)).toEqual(["08:00:00", "09:08:30"]);
  });

  test("of a call begin at its first dispatch, though one of its units had none", async () => {
    const rows = ["7,M1,2025-03-14 10:00,,FALL", "7,E1,2025-03-14 10:00,2025-03-14 10:02,FALL"];
    for (const order of [rows, rows.toReversed()])
      expect((await storeWith(csv("Call Number,Unit,Received,Dispatched,Nature", ...order))).records).toMatchObject([
        { alarmTime: "10:02:00" },
      ]);
  });

  test("of a call that was dispatched after midnight fall on the next day", async () => {
    const { records } = await storeWith(
      csv("Call Date,Call Time,Dispatch Time,Nature", "3/14/2025,23:59:10,00:00:20,FALL"),
    );
    expect(records).toMatchObject([
      { alarmDate: "2025-03-15", alarmTime: "00:00:20", receivedAt: "2025-03-14 23:59:10" },
    ]);
  });

  test("may stand in columns that are called dates", async () => {
    const { records } = await read({
      "Incident Date": (row) => at(0)(row).slice(0, 10),
      Type: CODES,
      "Alarm Date": at(0),
      "Arrival Date": at(360),
    });
    expect(records[0]).toMatchObject({ alarmTime: "08:00:00", responseSeconds: 360 });
  });

  test("are not durations that are written like them", async () => {
    const day = (row: number) => at(0)(row).slice(0, 10);
    const { chosen, records } = await read({ Date: day, Type: CODES, "Response Time": cycle("00:05:12", "00:07:40") });
    expect([chosen.alarm, records[0].alarmTime]).toEqual([undefined, null]);
    expect((await read({ ...BASE, "Time In Service": cycle("00:45:12", "01:07:40") })).chosen.cleared).toBeUndefined();
  });

  test("that run backward are pointed out", async () => {
    expect((await read({ ...BASE, "Arrival Time": at(-5 * 3600) })).notes).toContain(
      "“Arrival Time” is usually 5 hours before the alarm",
    );
    expect((await read({ ...BASE, call_arrival: at(-40) })).chosen.arrival).toBeUndefined();
  });

  test("leave a call with no time on its date, whatever that column is called", async () => {
    const { records } = await read({
      Type: CODES,
      "Date Original": (row) => at(0)(row).slice(0, 10),
      "Unit Dispatched": (row) => (row === 0 ? "" : at(0)(row)),
    });
    expect(records[0]).toMatchObject({ alarmDate: "2025-01-01", alarmTime: null });
  });

  test.each([
    [
      "with AM or PM apart",
      "Date,Time,AM/PM,Arrival,Type",
      "3/14/2025,11:58,AM,12:03,111",
      "3/14/2025,12:10,AM,12:15,111",
      "11:58:00 00:10:00",
    ],
    [
      "as digits that lost their zeros",
      "Date,Alarm Time,Arrival Time,Type",
      "3/14/2025,2358,3,111",
      "3/14/2025,5,10,111\n3/14/2025,900,905,111",
      "23:58:00 00:05:00",
    ],
    [
      "on a date without its slashes",
      "Date,Time,Arrival,Type",
      "31425,14:32,14:37,111",
      "31425,09:00,09:05,111\n120124,09:00,09:05,111",
      "14:32:00 09:00:00",
    ],
    [
      "for several units in one cell",
      "Date,Dispatch Times,Arrive Times,Type",
      '3/14/2025,"M5=00:01:00, E1=23:58:00","E1=00:03:00, M5=00:09:00",111',
      "3/14/2025,E1=10:00:00,E1=10:05:00,111",
      "23:58:00 10:00:00",
    ],
  ])("are read %s", async (_how, header, first, second, times) => {
    const { records } = await storeWith(csv(header, first, second));
    expect(records.slice(0, 2)).toMatchObject(
      times.split(" ").map((alarmTime) => ({ alarmDate: "2025-03-14", alarmTime, responseSeconds: 300 })),
    );
  });

  test("may have the year, the month and the day in columns of their own", async () => {
    const parts = { CalendarYear: cycle(2025), Month: cycle("Mar", "April"), DayOfMonth: cycle(14, 2), Type: CODES };
    expect((await read({ ...parts, Time: cycle("14:32") })).records[1]).toMatchObject({
      alarmDate: "2025-04-02",
      alarmTime: "14:32:00",
    });
    expect((await read({ ...parts, Date: at(0) })).chosen.year).toBeUndefined();
  });

  test("that are a workbook's days are not taken for month, day and year", async () => {
    const { records } = await read({ Date: (row) => 42005 + row, Type: CODES }, {}, 15);
    expect(records[0].alarmDate).toBe("2015-01-01");
  });
});

describe("the clock", () => {
  const epoch = (row: number) => Date.parse(`${at(0)(row).replace(" ", "T")}Z`);
  const hour = (row: number) => 8 + (row % 12);
  /** A town's day, with few calls before dawn. */
  const townTime = (shift: number) => (row: number) =>
    new Date(Date.UTC(2025, 0, 1 + (row % 50), 7 + (row % 17) + shift, row % 60)).toISOString().slice(0, 19);

  test("is local where a column of hours shows that epochs are", async () => {
    const { records, notes } = await read({ Type: CODES, Alarm: epoch, Hour: hour });
    expect([records[0].alarmTime, notes]).toEqual([
      "08:00:00",
      expect.stringContaining("“Hour” shows that they are local"),
    ]);
    expect((await read({ Type: CODES, Alarm: epoch })).records[0].alarmTime).toBe("02:00:00");
  });

  test("stays UTC where the hours were merely copied from it", async () => {
    const { records } = await read(
      { Type: CODES, Alarm: (row) => `${townTime(6)(row)}Z`, Hour: (row) => (13 + (row % 17)) % 24 },
      {},
      400,
    );
    expect(records[0].alarmTime).toBe("07:00:00");
  });

  test("is questioned where the quiet hours are not at night, and the answer holds", async () => {
    const falselyMarked = { Type: CODES, Alarm: (row: number) => `${townTime(0)(row)}Z` };
    expect((await read(falselyMarked, {}, 400)).notes).toContain("Are these times local already?");
    expect((await read(falselyMarked, { times: "local" }, 400)).records[0].alarmTime).toBe("07:00:00");
    expect((await read({ Type: CODES, Alarm: townTime(6) }, {}, 400)).notes).toContain("Are these times in UTC?");
    expect((await read({ Type: CODES, Alarm: townTime(6) }, { times: "utc" }, 400)).records[0].alarmTime).toBe(
      "07:00:00",
    );
    expect((await read({ Type: CODES, Alarm: townTime(0) }, {}, 400)).notes).not.toContain("Are these");
  });

  test("is UTC where the header says so", async () => {
    const { records } = await read({ Type: CODES, "Time of Dispatch (GMT)": at(0), "On Scene Time (GMT)": at(300) });
    expect(records[0]).toMatchObject({ alarmTime: "02:00:00", responseSeconds: 300 });
  });

  test("is local where a file says standard time all summer", async () => {
    const { records } = await storeWith(csv("Alarm,Type", "2025-01-14 10:00 CST,111", "2025-07-14 10:00 CST,111"));
    expect(records.map(({ alarmTime }) => alarmTime)).toEqual(["10:00:00", "10:00:00"]);
  });

  test("is checked against columns of hours, months and years", async () => {
    expect((await read({ ...BASE, Hour: cycle(1, 2) })).notes).toContain("“Hour” agrees with “Alarm Time” in only 0%");
    expect((await read({ ...BASE, Year: cycle(2019) })).notes).toContain("The years in “Year” do not agree");
    const { records } = await read({ Date: (row) => `0${1 + (row % 5)}/07/2025`, Month: cycle(7), Type: CODES });
    expect(records[1].alarmDate).toBe("2025-07-02");
  });
});

describe("the incident number", () => {
  test("is known by its year under an unknown header, and a row's own ID is never taken for it", async () => {
    expect((await read({ InNum: (row) => `${2025100000 + row * 3}.0`, Date: at(0), Type: CODES })).chosen.number).toBe(
      "InNum",
    );
    expect(
      (await read({ OBJECTID: (row) => row + 1, ID: (row) => row + 1, Date: at(0), Type: CODES })).chosen.number,
    ).toBeUndefined();
  });

  test("is not a column that different calls share", async () => {
    const { records, notes } = await read({
      "Alarm Number": cycle(1),
      Alarm: (row) => `2025-03-14 ${10 + (row % 12)}:${10 + row}`,
      Type: CODES,
    });
    expect([records.length, notes]).toEqual([40, expect.stringContaining("different calls share its values")]);
  });
});

test("an exposure may be given in words, and a count of exposures is none", async () => {
  const { records } = await read({ ...BASE, Exposure: cycle("Main Call", "Exposure", "Exposure 2") });
  expect(records.slice(0, 3).map(({ exposure }) => exposure)).toEqual([0, 1, 2]);
  expect((await read({ ...BASE, Exposures: cycle(1) })).records[0].exposure).toBe(0);
});

test("fire deaths are the firefighters' only beside the civilians'", async () => {
  expect((await read({ ...BASE, "Fire Deaths": cycle(1) })).records[0].firefighterDeaths).toBeNull();
  expect(
    (await read({ ...BASE, "Fire Deaths": cycle(1), "Civilian Deaths": cycle(2) })).records[0].firefighterDeaths,
  ).toBe(1);
});

test("an FDID of zero names no department", async () => {
  expect(
    (await read({ ...BASE, FDID: cycle(0, 1234) })).records.slice(0, 2).map(({ department }) => department),
  ).toEqual(["", "01234"]);
});

describe("loss", () => {
  test("is not a running total, and may be called damage", async () => {
    expect((await read({ ...BASE, "YTD Loss": (row) => row * 500, "Damage $": cycle(500) })).chosen["total-loss"]).toBe(
      "Damage $",
    );
  });

  test("is in thousands where its header says so", async () => {
    expect((await read({ ...BASE, "Total Loss ($000s)": cycle(47.5) })).records[0].propertyLoss).toBe(47500);
  });

  test("is asked about where there are two figures, and a part that is not read is named", async () => {
    expect((await read({ ...BASE, "Estimated Loss": cycle(900, 700), "Final Loss": cycle(500, 200) })).notes).toContain(
      "Which column gives the total loss",
    );
    const { records, notes } = await read({
      ...BASE,
      "Building Loss": cycle(900),
      "Contents Loss": cycle(50),
      "Vehicle Loss": cycle(4000),
    });
    expect([records[0].propertyLoss, notes]).toEqual([900, expect.stringContaining("“Vehicle Loss” is not read")]);
  });

  test("that cannot be read is named", async () => {
    expect((await read({ ...BASE, Loss: cycle("about 500") })).notes).toContain(
      "“Loss” was not used for the total loss",
    );
  });

  test("is totaled in the preview", async () => {
    expect((await read({ ...BASE, "Total Loss": cycle(100), Aid: cycle("N", "3") })).result.loss).toBe(2000);
  });
});

test("aid may be two columns of yes and no", async () => {
  const { records } = await read({
    ...BASE,
    "Mutual Aid Given": cycle("Y", "N", "N"),
    "Mutual Aid Received": cycle("N", "Y", "N"),
  });
  expect(records.slice(0, 3).map(({ aid }) => aid)).toEqual(["3", "1", "N"]);
});

test("an exposure may end the incident number", async () => {
  const { records } = await read({
    "Incident-Exp#": (row) => (row === 1 ? "25-1000-001" : `${NUMBER(row)}-000`),
    Alarm: at(0),
    Type: CODES,
  });
  expect(records.slice(0, 2)).toMatchObject([
    { number: "25-1000", exposure: 0 },
    { number: "25-1000", exposure: 1 },
  ]);
});

test("an arrival of 00:00 in many rows is none, and a short year may come first", async () => {
  const day = (row: number) => at(0)(row).slice(2, 10).replaceAll("-", "/");
  const { records } = await read({
    Date: day,
    Time: cycle("23:50"),
    Arrival: cycle("00:00", "23:56", "23:57"),
    Type: CODES,
  });
  expect(records.slice(0, 2)).toMatchObject([
    { alarmDate: "2025-01-01", responseSeconds: null },
    { alarmDate: "2025-01-02", responseSeconds: 360 },
  ]);
});

test.each<[Cells, string]>([
  [{ "Alarm Time": (row) => `2025-03-14 ${1 + (row % 12)}:30` }, "no AM or PM"],
  [{ Deleted: cycle("FALSE", "TRUE") }, "“Deleted” marks some rows as deleted"],
  [{ "Number of Calls": cycle(1, 3) }, "each row counts as one call"],
])("a file that would mislead is pointed out: %o", async (columns, warning) => {
  expect((await read({ ...BASE, ...columns })).notes).toContain(warning);
  expect((await read(BASE)).notes).not.toContain(warning);
});

test("a date column with no possible date is named in the refusal", async () => {
  await expect(read({ Date: cycle("2052-03-14"), Type: CODES })).rejects.toThrow(
    "“Date” holds “2052-03-14”, which is not a date",
  );
});

describe("the point", () => {
  test.each<[string, Cells]>([
    ["with the longitude first", { Location: cycle("(-87.7000, 41.9000)") }],
    ["in swapped columns", { Latitude: cycle(-87.7), Longitude: cycle(41.9) }],
    ["in Web Mercator", { X: cycle(-9762719.3), Y: cycle(5146011.7) }],
    ["after the address", { Location: cycle("12 Madeup St\nExampleton, IL\n(41.9000, -87.7000)") }],
    [
      "beside State Plane feet",
      { X: cycle(1690000.5), Y: cycle(1830000.5), Near_X: cycle("-87.7000"), Near_Y: cycle("41.9000") },
    ],
  ])("is read %s", async (_how, columns) => {
    const { records } = await read({ ...BASE, ...columns });
    expect(records[0]).toMatchObject({ latitude: expect.closeTo(41.9, 3), longitude: expect.closeTo(-87.7, 3) });
  });

  test("in State Plane feet is left out, with a note", async () => {
    const { records, notes } = await read({ ...BASE, GeoX: cycle(1690000.5), GeoY: cycle(1830000.5) });
    expect([records[0].latitude, notes]).toEqual([null, expect.stringContaining("State Plane")]);
  });
});

test("a file with no header is read by its values", async () => {
  const columns = [
    cycle(99001),
    at(1800),
    NUMBER,
    at(0),
    at(420),
    cycle(419, 429, 962),
    CODES,
    cycle("N", "N", 3, 1),
    (row: number) => `${row + 1} Madeup St`,
    cycle("41.9001"),
    cycle("-87.7001"),
  ];
  const { records } = await storeWith(Papa.unparse(gridOf({ ...columns } as unknown as Cells, 40).slice(1)) + "\n");
  expect(records[2]).toMatchObject({
    number: "25-1002",
    type: "111",
    property: "962",
    aid: "3",
    responseSeconds: 420,
    durationSeconds: 1800,
    address: "3 Madeup St",
    longitude: -87.7001,
  });
});

test("a title above a file with no header does not hide its columns", async () => {
  const rows = [1, 2, 3].map((day) => `41.900${day},-87.700${day},FIRE ALARM ${day},2025-03-1${day} 10:00`);
  const { records } = await storeWith(csv("Calls in March,,,", ...rows));
  expect(records[0]).toMatchObject({ latitude: 41.9001, dispatchType: "FIRE ALARM 1" });
});

describe("the preview", () => {
  test("lists the columns that are not read, and offers one for what is missing", async () => {
    const { result, table } = await read({ ...BASE, Officer: cycle("A"), "Stamp 2": at(330) });
    expect(result.unused).toEqual(["Officer", "Stamp 2"]);
    expect(table?.missing).toContainEqual({
      field: "arrival",
      text: "No arrival time, so no response times.",
      columns: [4],
    });
    expect(table?.missing.map(({ field }) => field)).not.toContain("number");
  });

  test("offers no column as the arrival that is named as another time", async () => {
    const { table } = await read({ ...BASE, Cleared: at(900), EndDate: at(900) });
    expect(table?.missing.find(({ field }) => field === "arrival")?.columns).toEqual([]);
  });

  test("shows the mix of the file's own calls, and fires even where there are none", async () => {
    const { store } = await storeWith(csv("Incident Number,Date,Type", "1,2025-03-14,111", "2,2025-03-14,321"));
    const rows = [
      "2,0,2025-03-14,321",
      "3,0,2025-03-14,321",
      "3,0,2025-03-14,321",
      "3,1,2025-03-14,111",
      "4,0,2025-03-14,",
    ];
    expect((await importInto(store, csv("Incident Number,Exposure,Date,Type", ...rows), { dryRun: true })).mix).toEqual(
      [
        { series: "100", label: "Fires", calls: 0 },
        { series: "300", label: "Rescue and EMS", calls: 2 },
        { series: null, label: "No type given, or none understood", calls: 1 },
      ],
    );
    expect((await read({ Date: at(0), Nature: cycle("FALL", "FALL", "MVA") }, {}, 6)).result.mix).toMatchObject([
      { label: "FALL", calls: 4 },
      { label: "MVA", calls: 2 },
    ]);
  });

  test("asks about a close call, with values, until it is answered", async () => {
    const columns = { ...BASE, "First Unit Arrival": at(300), "First Fire Arrival": at(400) };
    const { table, notes } = await read(columns);
    expect(table?.questions).toMatchObject([{ field: "arrival" }]);
    expect(notes).toMatch(/Which column gives the arrival time: .*08:05:00.*\?/);
    const answered = await read(columns, { map: { arrival: "First Unit Arrival" } });
    expect([answered.table?.questions, answered.records[0].responseSeconds]).toEqual([[], 300]);
  });

  test("asks nothing where two columns say the same", async () => {
    expect(
      (await read({ ...BASE, "Station Number": cycle(1, 2), "Station Name": cycle("North", "South") })).table
        ?.questions,
    ).toEqual([]);
  });
});

describe("the user's choice", () => {
  const COLUMNS = {
    ...BASE,
    Address: cycle("ELM ST"),
    Door: cycle(12),
    Road: cycle("9 OAK AVE"),
    Latitude: cycle(41.9),
    Longitude: cycle(-87.7),
    Spot: cycle("(40.1000, -88.1000)"),
    "Property Loss": cycle(10),
    "Contents Loss": cycle(5),
    Claim: cycle(700),
    Crew: cycle("Red"),
  };

  test.each([
    [{ "street-number": "Door" }, { address: "12 ELM ST" }],
    [{ street: "Road" }, { address: "9 OAK AVE" }],
    [{ point: "Spot" }, { latitude: 40.1 }],
    [{ "total-loss": "Claim" }, { propertyLoss: 700, contentsLoss: null }],
    [{ type: "Crew" }, { dispatchType: "Red", typeWritten: null }],
  ])("of %o takes effect", async (map, expected) =>
    expect((await read(COLUMNS, { map })).records[0]).toMatchObject(expected),
  );

  test.each([
    [{ "street-number": "Door", address: "" }, "without a column for the street name or address"],
    [{ latitude: "Latitude", longitude: "" }, "without a column for the longitude"],
    [{ arrival: "Crew" }, "“Crew” cannot be used for the arrival time: it holds values such as “Red”"],
    [{ "property-loss": "Crew" }, "cannot be used for the property loss"],
    [
      { "total-loss": "Claim", "property-loss": "Property Loss", "contents-loss": "Contents Loss" },
      "Choose one or the other",
    ],
  ])("of %o is refused", (map, message) => expect(read(COLUMNS, { map })).rejects.toThrow(message));
});

test("a choice of columns for a file with a fixed layout is refused", async () => {
  const flat = "^\nMADE UP^1^\n99001^IL^20250313^1^0^1005^^111^^N^202503131200^\n";
  await expect(storeWith(flat, { map: { shift: "#3" } })).rejects.toThrow("columns cannot be chosen");
});

describe("whatever the order of rows and columns, and whatever else a file holds", () => {
  const street = (row: number) => `${100 + row} Madeup St`;
  const LAYOUTS: [hasHeader: boolean, columns: Cells][] = [
    [
      true,
      {
        ...BASE,
        "Incident ID": (row) => 9000 + row * 3,
        Arrival: at(300),
        "Property Use": cycle(419, 429),
        Aid: cycle("N", "3"),
        Address: street,
        Station: cycle(1, 2),
      },
    ],
    [
      true,
      {
        Call_Type: cycle("Fire"),
        Problem: WORDING,
        CallTime: at(0),
        Dispatched: at(60),
        "On Scene": at(400),
        "Last Clear": at(2000),
        Location: street,
      },
    ],
    [
      true,
      {
        Date: (row) => at(0)(row).slice(0, 10),
        Alarm: (row) => at(0)(row).slice(11),
        Num: (row) => 5 + row * 7,
        Address: cycle("ELM ST"),
        Type: (row) => (row < 25 ? "Structure Fire" : cycle("Building fire", "Power line down")(row)),
      },
    ],
    [false, { a: NUMBER, b: at(0), c: at(420), d: at(2400), e: CODES, f: street }],
  ];
  const IRRELEVANT: Cells = {
    OBJECTID: (row) => row + 1,
    "Last Modified": at(40 * 86_400),
    "Council District": cycle(1, 2, 3),
    "Number of Alarms": cycle(1, 1, 2),
    Weather: cycle("Rain", "Clear"),
    "Hospital Arrival": at(1500),
    "Unit Type": cycle("ENGINE", "MEDIC", "RESCUE"),
    Box: cycle(311, 412, 321),
    "Response Time (Minutes)": cycle(4.5, 6),
    Disposition: cycle("False alarm", "Fire", "Medical transport"),
  };
  const shuffled = <Item>(items: Item[], seed: number) =>
    fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { seed, numRuns: 1 })[0];

  async function recordsIn(grid: string[][], hasHeader: boolean) {
    const { records } = await storeWith(`${Papa.unparse(grid.slice(hasHeader ? 0 : 1))}\r\n`);
    return records.map((record) => JSON.stringify({ ...record, id: 0, sourceLine: 0 })).sort();
  }

  test("the same records are stored", async () => {
    const changes = fc.record({
      layout: fc.constantFrom(...LAYOUTS),
      extras: fc.subarray(Object.keys(IRRELEVANT)),
      rows: fc.constantFrom(30, 60, 60, 1800),
      seed: fc.nat(),
    });
    await fc.assert(
      fc.asyncProperty(changes, async ({ layout: [hasHeader, columns], extras, rows, seed }) => {
        // With no header, a column of times or of valid codes is not irrelevant.
        const added = extras.filter(
          (name) => hasHeader || !["Hospital Arrival", "Box", "Disposition", "Unit Type"].includes(name),
        );
        const entries = [...Object.entries(columns), ...added.map((name) => [name, IRRELEVANT[name]])];
        const [header, ...body] = gridOf(Object.fromEntries(shuffled(entries, seed)), rows);
        const plain = await recordsIn(gridOf(columns, rows), hasHeader);
        expect(plain).toHaveLength(rows);
        expect(await recordsIn([header, ...shuffled(body, seed)], hasHeader)).toEqual(plain);
      }),
      SEEDED,
    );
  });
});

describe("what only looks like a type", () => {
  test("house numbers under “Description” are addresses", async () => {
    const description = cycle("11600 OAK DR /ELM WAY", "600 ASH ST /MAIN ST", "3210 PINE CIR", "400 N LAKE RD");
    const { records } = await read({ Date: at(0), Description: description, Title: WORDING });
    expect(records.filter(({ series }) => series !== null)).toEqual([]);
  });

  test("a year and a day's count under “Incident” are the number", async () => {
    const { chosen } = await read({ Incident: (row) => `211${10 + row}-0${300 + row}`, Date: at(0), Problem: WORDING });
    expect(chosen).toEqual({ number: "Incident", alarm: "Date", "dispatch-type": "Problem" });
  });
});

test("calls never dispatched take the time just before the others' dispatch, under any header", async () => {
  const Assigned = (row: number) => (row % 5 === 0 ? "" : at(0)(row));
  const { result, chosen } = await read({ Number: NUMBER, Ph_PU: at(-50), Assigned, Problem: WORDING });
  expect([result.added, chosen.received]).toEqual([40, "Ph_PU"]);
});

test("the call's own point is taken before that of a unit when it was assigned", async () => {
  const [north, west] = [(row: number) => 30.441 + row / 1e4, (row: number) => -97.681 - row / 1e4];
  const points = { Latitude_at_Assign: north, Longitude_at_Assign: west, Latitude_Y: north, Longitude_X: west };
  expect((await read({ ...BASE, ...points })).chosen).toMatchObject({
    latitude: "Latitude_Y",
    longitude: "Longitude_X",
  });
});

test("one call under two departments, and a type printed once for a group, are pointed out", async () => {
  const byUnit = (cell: Cells[string]) => (row: number) => cell(row >> 1);
  const shared = {
    "Incident Number": byUnit(NUMBER),
    Date: byUnit(at(0)),
    Address: byUnit((row) => `${row + 1} Oak St`),
  };
  expect((await read({ ...shared, Problem: WORDING, Department: cycle("North", "South") })).notes).toContain(
    "count once for each",
  );
  expect((await read({ ...shared, Problem: WORDING, Department: cycle("North") })).notes).not.toContain(
    "count once for each",
  );
  const grouped = (row: number) => (row % 10 === 0 ? [111, 321, 554, 745][row / 10] : "");
  expect((await read({ ...BASE, "Incident Type": grouped })).notes).toContain("gives each type only once");
});

test("a raw feed with two kinds of message and no header is refused", async () => {
  const lines = Array.from({ length: 40 }, (_, row) =>
    row % 4 === 0 ? `E|${at(0)(row)}|${WORDING(row)}|a|b|c|d|e|f` : `U|${at(0)(row)}|${WORDING(row)}`,
  );
  await expect(storeWith(csv(...lines))).rejects.toThrow("some rows have 3 cells while others have 9");
});

test("a day's small file is read as the others with its header show", async () => {
  const fileOf = (...rows: string[]) => csv("When,Misc", ...rows);
  const { records } = await storeWith({
    "a.csv": fileOf(...[13, 14, 15, 16, 17, 18].map((day) => `${day}/03/2025 10:${day},${WORDING(day)}`)),
    "b.csv": fileOf("02/04/2025 00:00,ZZ TOP"),
  });
  expect(records.at(-1)).toMatchObject({ alarmDate: "2025-04-02", alarmTime: "00:00:00", dispatchType: "ZZ TOP" });
});
