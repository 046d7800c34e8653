import { describe, expect, test } from "vitest";
import { csv, importInto, newStore, recordsOf, storeWith } from "@/test/stores";
import { columnsInOrder, FIELD_NAMES, FIELDS } from "../record/inputs";

const HEADER = "Incident Number,Alarm Time,Incident Type,Address";

describe("columns", () => {
  test.each([
    "inci_no,alm_date,alm_time,inci_type",
    "Basic Incident Number (FD1),Basic Incident Date (FD1.3),Basic Incident Alarm Date Time (FD1.26),Basic Incident Type Code (FD1.21)",
    "IM_INCIDENT_KEY,IncidentDate,INCIDENT_DATE_TIME,INCIDENT_TYPE_DESC",
    "INCIDENT ,Date,Time,primary_situation",
    "Event Number,alarm_date,alarm_time,incident_type",
  ])("are found under %s", async (header) => {
    const { records } = await storeWith(csv(header, "7001,3/14/2024,18:05,111 - Building fire"));
    expect(records).toMatchObject([{ number: "7001", alarmDate: "2024-03-14", alarmTime: "18:05:00", type: "111" }]);
  });

  test("are each found under the header that Runsheet writes for them", async () => {
    const header = FIELD_NAMES.map((field) => FIELDS[field].label);
    const row = FIELD_NAMES.map((field) => ({ date: "2024-03-14", type: "111" })[field as string] ?? "");
    const { result } = await storeWith(csv(header.join(), row.join()));
    expect(result.sources[0].table?.chosen).toEqual(columnsInOrder(FIELD_NAMES));
  });

  test("that count alarms are no time, and dispatch types that begin with digits are no codes", async () => {
    const rows = ["1033SD", "5150 TRANSPORT", "52B1S", "911 HANGUP"].map(
      (type, index) => `${index + 1},2,2024-03-14,${type}`,
    );
    const { records } = await storeWith(csv("call_no,alarm,date,incident_type", ...rows));
    expect(records[3]).toMatchObject({ alarmTime: null, series: null, dispatchType: "911 HANGUP" });
  });

  test("are guessed from their values, with a warning, in a file with no header", async () => {
    const { records, result } = await storeWith(
      csv("24-001,2024-03-14 18:09,2024-03-14 18:05,321,419", "24-002,2024-03-15 09:04,2024-03-15 09:00,554,429"),
    );
    expect(records[0]).toMatchObject({ number: "24-001", alarmTime: "18:05:00", type: "321", property: "419" });
    expect(result.warnings.join()).toMatch(/no header.*“Column 4” was taken for the incident type/);
  });

  test("chosen by the user win, and are remembered for the same header", async () => {
    const store = newStore();
    await importInto(store, csv("Ref,Date,Type,Crew", "1,2024-03-14,111,Red"), { map: { number: "Ref", shift: "#4" } });
    const again = await importInto(store, csv("REF,DATE,TYPE,CREW", "2,2024-03-15,111,Blue"));
    expect(recordsOf(store)[1]).toMatchObject({ number: "2", shift: "Blue" });
    expect(again.warnings.join()).toContain("used again");
  });

  test("that the file lacks are refused by name", async () => {
    await expect(storeWith(csv(HEADER, "1,2024-03-14,111,x"), { map: { shift: "Platoon" } })).rejects.toThrow(
      "has no column “Platoon”",
    );
    await expect(storeWith(csv("Incident Date,Estimated Property Loss", "2024-03-14,500"))).rejects.toThrow(
      "no column for the incident type",
    );
    await expect(storeWith(csv("Incident Number,Incident Type", "1,111"))).rejects.toThrow("no column for the date");
  });

  test("that hold names, telephone numbers or narratives are never stored, even from a rejected row", async () => {
    const { store } = await storeWith(
      csv(
        `${HEADER},Owner Name,Phone,Narrative`,
        "1,2024-03-14,111,1 Elm St,PRIVATE,PRIVATE,PRIVATE",
        "2,never,111,2 Elm St,PRIVATE,PRIVATE,PRIVATE",
        "3,2024-03-14,111,PRIVATE,,,,PRIVATE",
      ),
    );
    expect(store.sqlite.serialize().includes("1 Elm St")).toBe(true);
    expect(store.sqlite.serialize().includes("PRIVATE")).toBe(false);
  });
});

describe("codes", () => {
  test.each([
    ["551 assist police", "551", "500", "55", "551"],
    ["735A", "735A", "700", "73", "735"],
    ["735.1", "735.1", "700", "73", "735"],
    ["Building fire (111)", "111", "100", "11", "111"],
    ["Dumpster or other outside trash receptacle fire", "154", "100", "15", "154"],
    ["1 -", "1", "100", null, null],
    ["11 -", "11", "100", "11", null],
    ["110", "110", "100", "11", "110"],
    ["199", "199", "100", null, "199"],
    ["NULL", null, null, null, null],
  ])("the type %s", async (cell, typeWritten, series, category, type) => {
    const { records } = await storeWith(
      csv(HEADER, `1,2024-03-14,${cell},x`, "2,2024-03-14,321,x", "3,2024-03-14,322,x"),
    );
    expect(records[0]).toMatchObject({ typeWritten, series, category, type });
  });

  test("a title that matches nothing is listed, and counts as unknown", async () => {
    const { records, result } = await storeWith(
      csv(HEADER, "1,2024-03-14,Building fire,x", "2,2024-03-14,Grass fire,x", "3,2024-03-14,Cat in tree,x"),
    );
    expect(records.map(({ type }) => type)).toEqual(["111", "143", null]);
    expect(result.warnings.join()).toContain("1 row (line 4): “Cat in tree”");
  });

  test("property, actions and aid are read as spreadsheets and states leave them", async () => {
    const { records } = await storeWith(
      csv(
        "Date,Incident Type,Property Use,Actions Taken,Mutual Aid",
        "2024-03-14,111,0,11;90A,Mutual aid given",
        "2024-03-15,111,4191 -,0,n none",
        "2024-03-16,111,1 or 2 family dwelling,Investigate,Automatic aid received",
      ),
    );
    expect(records.map(({ property, actions, aid }) => [property, actions, aid])).toEqual([
      ["000", '["11","90"]', "3"],
      ["419", '["00"]', "N"],
      ["419", '["86"]', "2"],
    ]);
  });
});

test("a ZIP code has five digits, however a spreadsheet left it", async () => {
  const cells = ["06901", "6901", "6901.0", "06901-1234", "69011234", "0", "K1A 0B1"];
  const { records } = await storeWith(csv("Date,Type,Zip", ...cells.map((zip, day) => `2024-03-1${day},111,${zip}`)));
  expect(records.map(({ zip }) => zip)).toEqual([...Array(5).fill("06901"), null, null]);
});

describe("times", () => {
  test("with a zone are converted, and others are local already", async () => {
    const { records } = await storeWith(
      csv(HEADER, "1,2024-07-01T03:30:00Z,111,x", "2,2024-07-01 03:30,111,x", "3,1719804600000,111,x"),
    );
    expect(records.map(({ alarmDate, alarmTime }) => `${alarmDate} ${alarmTime}`)).toEqual([
      "2024-06-30 22:30:00",
      "2024-07-01 03:30:00",
      "2024-06-30 22:30:00",
    ]);
  });

  test("without a date fall after midnight, unless they are only just before the alarm", async () => {
    const { records } = await storeWith(
      csv("Date,Alarm Time,Arrival Time,Incident Type", "3/14/2024,2358,0003,111", "3/14/2024,1205,1203,111"),
    );
    expect(records.map(({ responseSeconds }) => responseSeconds)).toEqual([300, -120]);
  });

  test.each(["T00:00:00", "T00:00:00Z", "T05:00:00Z"])(
    "all at midnight (%s) leave the day as it is and the hour unknown",
    async (time) => {
      const { records } = await storeWith(csv(HEADER, `1,2024-07-01${time},111,x`, `2,2024-07-02${time},111,x`));
      expect(records[0]).toMatchObject({ alarmDate: "2024-07-01", alarmTime: null });
    },
  );

  test("are day first on the word of one date far down the file", async () => {
    const rows = Array.from({ length: 1500 }, (_, index) => `${index + 1},03/04/2024 10:00,111,x`);
    const { records, result } = await storeWith(csv(HEADER, ...rows, "9999,25/04/2024 10:00,111,x"));
    expect(records[0].alarmDate).toBe("2024-04-03");
    expect(result.warnings.join()).toContain("day first");
  });

  test("that fit both orders are read month first with a warning, unless the user says otherwise", async () => {
    const file = csv(HEADER, "1,03/04/2024,111,x");
    const { records, result } = await storeWith(file);
    expect([records[0].alarmDate, result.warnings.at(-1)]).toEqual(["2024-03-04", expect.stringContaining("US order")]);
    expect((await storeWith(file, { dateOrder: "day-first" })).records[0].alarmDate).toBe("2024-04-03");
  });
});

describe("shape", () => {
  test("a title, totals, empty rows and a repeated header are no rows", async () => {
    const { result } = await storeWith(
      `\uFEFFMarch calls,,,\r\nPrinted,3/31/2024\n,,,\n${HEADER}\r1,2024-03-14,111,x\n${HEADER}\n2,2024-03-14,111,x\r\n,,,\nTotal: 2,,,\n\n`,
    );
    expect(result).toMatchObject({ rows: 2, added: 2 });
  });

  test("each bad row is rejected with its own line and reason, and spoils no other", async () => {
    const { result, records } = await storeWith(
      [
        HEADER,
        '1,2024-03-14,111,"1 Elm\nRear"',
        "2,,111,x",
        "3,2/30/2024,111,x",
        '4,2024-03-14,111,"4, Elm',
        '5,2024-03-14,111,"5 Elm"',
        "6,2024-03-14,111,6,Elm",
        '7,2024-03-14,111,"The" Elms',
        "8,2024-03-14,1",
      ].join("\n"),
    );
    expect(records.map(({ sourceLine, address }) => [sourceLine, address])).toEqual([
      [2, "1 Elm Rear"],
      [7, "5 Elm"],
      [9, '"The" Elms'],
    ]);
    expect(result.rejections.map(({ line, reason }) => `${line} ${reason}`)).toEqual(
      [
        /^4 .*no date/,
        /^5 “2\/30\/2024” is not a date/,
        /^6 A quotation mark/,
        /^8 .*5 cells/,
        /^10 The file ends/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test("lines are counted right across the pieces in which a large file is read", async () => {
    const rows = Array.from(
      { length: 6000 },
      (_, index) => `${index + 1},2024-03-14,111,"Peña Boulevard\r\nApartment ${index}"`,
    );
    const { records } = await storeWith([HEADER, ...rows].join("\r\n"));
    expect(
      records.filter(
        ({ sourceLine, address }, index) =>
          sourceLine !== 2 + index * 2 || address !== `Peña Boulevard Apartment ${index}`,
      ),
    ).toEqual([]);
    expect(records).toHaveLength(6000);
  });

  test("a total loss is never added to a part of itself", async () => {
    const { records } = await storeWith(
      csv("Date,Incident Type,Property Loss,Total Loss", '2024-03-14,111,$800,"$1,200.50"'),
    );
    expect(records[0]).toMatchObject({ propertyLoss: 1200.5, contentsLoss: null });
  });
});
