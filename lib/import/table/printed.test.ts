// Every report here is made up.
import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";

const HEADER = "Date,Incident Number,Time,Incident Type,Address,Property Loss";

test("subtotals, group headings and footers are no calls, with a date or without", async () => {
  const { result, records } = await storeWith(
    csv(
      HEADER,
      "03/14/2025,,,,,",
      "03/14/2025,25-1,14:32,111,Total Wine,100",
      "03/14/2025,25-2,15:32,,Total Wine,200",
      "03/14/2025,Daily total,,,,300",
      "03/14/2025,,,Total for 03/14,,300",
      ",,Subtotal:,,,300",
      "04/01/2025,,09:00,,,Page 1 of 2",
      HEADER,
      "03/15/2025,25-3,14:32,111,1 Elm St,50",
      "Grand Total,,,,,350",
    ),
  );
  expect(records.map(({ number }) => number)).toEqual(["25-1", "25-2", "25-3"]);
  expect(result).toMatchObject({ rows: 3, rejected: 0 });
  expect(result.warnings.join()).toMatch(/passed over: 7 rows/);
});

test("rows take the date of their group's heading", async () => {
  const { records } = await storeWith(
    csv(HEADER, "03/14/2025,,,,,", ",25-1,14:32,111,1 Elm St,", "03/15/2025,,,,,", ",25-2,09:00,321,1 Elm St,"),
  );
  expect(records.map(({ alarmDate }) => alarmDate)).toEqual(["2025-03-14", "2025-03-15"]);
});

test("a header of two rows names each column by both, also when it comes again", async () => {
  const header = [
    "Incident,,Alarm,,Loss,,Civilian,,",
    "Number,Type,Date,Time,Property,Contents,Deaths,Injuries,Station",
  ];
  const { result, records } = await storeWith(
    csv(
      "Fire log,,,,,,,,",
      ...header,
      "25-1,111,03/14/2025,14:32,500,100,1,2,4",
      ...header,
      "25-2,111,03/15/2025,14:32,700,0,0,0,4",
    ),
  );
  expect(result).toMatchObject({ rows: 2, added: 2 });
  expect(records[0]).toMatchObject({
    alarmTime: "14:32:00",
    propertyLoss: 500,
    property: null,
    civilianDeaths: 1,
    civilianInjuries: 2,
    station: "4",
  });
});

test("text that wraps onto a row of its own is joined to its call, across the pieces of a large file too", async () => {
  const rows = Array.from({ length: 1500 }, (_, index) => [
    `03/14/2025,25-${index + 1},14:32,"Smoke detector activation, no fire - ",100 Madeup Memorial Park,`,
    ",,,unintentional,Drive,",
  ]);
  const { result, records } = await storeWith(csv(HEADER, ...rows.flat()));
  expect(result).toMatchObject({ rows: 1500, rejected: 0 });
  expect(new Set(records.map(({ type, address }) => `${type} ${address}`))).toEqual(
    new Set(["743 100 Madeup Memorial Park Drive"]),
  );
});

test("a row with a type and no date is rejected, and not joined to the one above", async () => {
  const { result, records } = await storeWith(
    csv(HEADER, "03/14/2025,25-1,14:32,Gas leak (natural gas or LPG),1 Elm St,", ",,,Building fire,,"),
  );
  expect([records[0].type, result.rejected]).toEqual(["412", 1]);
});

test("rows that are wider than their header are read only where the cause is certain", async () => {
  const rows = (row: (number: number) => string) => [1, 2, 3].map(row);
  const split = await storeWith(
    csv("Date,Type,geometry", ...rows((day) => `2025-03-1${day},111,c(-87.7001, 41.9001)`)),
  );
  expect(split.records[0]).toMatchObject({ latitude: 41.9001 });
  const numbered = await storeWith(csv("Date,Type,Station", ...rows((day) => `${day},2025-03-1${day},111,7`)));
  expect(numbered.records[0]).toMatchObject({ type: "111", station: "7" });
  await expect(
    storeWith(csv("Date,Type,Address", ...rows((day) => `2025-03-1${day},111,1 Elm St, Town`))),
  ).rejects.toThrow("4 cells");
});
