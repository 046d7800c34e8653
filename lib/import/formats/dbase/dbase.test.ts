// Every file here is made up.
import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { cellsIn, dbaseOf, shapesOf } from "@/test/made-up-containers";
import { storeWith } from "@/test/stores";

const FIELDS = ["INCI_NO", "ALM_DATE:D:8", "ALM_TIME", "INCI_TYPE:N:12"];
const ROWS = [
  ["1", "20240314", "10:00", "  111.000000"],
  ["*", "2", "20240314", "11:00", "321"],
  ["3", "20240315", "12:00", "611"],
  ["4", "20240316", "13:00", "700"],
];
const calls = () => dbaseOf(FIELDS, ROWS);

describe("a dBase table", () => {
  test("gives its calls, without the deleted ones", async () => {
    expect((await storeWith(gzipSync(calls()))).records).toMatchObject([
      { number: "1", alarmDate: "2024-03-14", alarmTime: "10:00:00", type: "111", sourceLine: 2 },
      { number: "3", sourceLine: 4 },
      { number: "4" },
    ]);
    expect((await cellsIn(calls())).notes).toContain("marks 1 record as deleted");
  });

  test("gives each type of field as text, and names its memos", async () => {
    const hex = (digits: string) => Buffer.from(digits, "hex");
    const fields = [
      "A:N:20",
      "B:N:8",
      "C:F:20",
      "D:N:4",
      "E:D:8",
      "F:L:1",
      "G:I:4",
      "H:T:8",
      "I:Y:8",
      "NOTES:M:4",
      "J:C:300",
    ];
    const row = ["20240314000000001", "1200.50", "1.11000000000e+002", "****", "00000000", "T", hex("feffffff")];
    const { cells, notes } = await cellsIn(
      dbaseOf(fields, [[...row, hex("e08a2500ff502502"), hex("983a000000000000"), "7", "007\0x"]]),
    );
    expect(cells[1]).toEqual([
      "20240314000000001",
      "1200.5",
      "111",
      "",
      "",
      "true",
      "-2",
      "2024-03-14T10:00:00",
      "1.5",
      "007",
    ]);
    expect(notes).toContain("not read: “NOTES”");
  });

  test.each([
    ["cp437", 0x01, ""],
    ["cp850", 0x02, ""],
    ["cp1252", 0x57, ""],
    ["utf8", 0, ""],
    ["utf8", 0x03, "UTF-8"],
    ["cp850", 0, "OEM 850\r\n"],
  ])("in %s is decoded, with driver %i and a .cpg of '%s'", async (encoding, driver, named) => {
    const file = zipSync({ "a.dbf": dbaseOf(["CITY"], [["Española"]], { encoding, driver }), "a.cpg": strToU8(named) });
    expect((await cellsIn(file)).cells).toEqual([["CITY"], ["Española"]]);
  });

  test.each<[string, () => Uint8Array]>([
    ["should hold 4 records, and ends after 3", () => calls().subarray(0, -9)],
    ["should hold 4 records, and ends after 3", () => gzipSync(calls().subarray(0, -9))],
    ["cut short in its dBase header", () => calls().subarray(0, 100)],
    ["should hold 1 record, and has 4", () => calls().fill(1, 4, 5)],
    ["columns do not add up", () => calls().fill(9, 48, 49)],
    ["damaged at record 1", () => calls().fill("x", 161, 162)],
  ])("is refused: %s", async (message, content) => {
    await expect(storeWith(content())).rejects.toThrow(message);
  });

  test("of the public release is joined to its addresses", async () => {
    const [names, key] = [
      ["STATE", "FDID", "INC_DATE:N:8", "INC_NO", "EXP_NO:N:3"],
      ["NM", "00777", " 1112011", "0000008", "  0"],
    ];
    const { records, result } = await storeWith(
      zipSync({
        "basicincident.dbf": dbaseOf([...names, "INC_TYPE", "ALARM:N:12"], [[...key, "113", "11120110930"]]),
        "incidentaddress.dbf": dbaseOf([...names, "LOC_TYPE", "NUM_MILE", "STREETNAME"], [[...key, "1", "5", "Piñon"]]),
      }),
    );
    expect(records).toMatchObject([
      { department: "NM-00777", alarmDate: "2011-01-11", alarmTime: "09:30:00", address: "5 Piñon" },
    ]);
    expect(result.sources[0].format).toBe("NFIRS public data release, with addresses");
  });
});

describe("a zipped shapefile", () => {
  const shapefile = (projection: string, shapes: Uint8Array) =>
    zipSync({
      "gis/Calls.DBF": calls(),
      "gis/calls.shp": shapes,
      "gis/calls.shx": shapes.subarray(0, 100),
      "gis/calls.prj": strToU8(projection),
      "gis/calls.shp.xml": strToU8("<metadata><table/></metadata>"),
    });
  const degrees = shapesOf([[-93.5, 41.5], [-1, 1], null, [-93.7, 41.7]]);
  const far = shapesOf(Array(4).fill([-10408000, 5086000]));

  test("gives each call its own point, and says nothing of its other files", async () => {
    const { records, result } = await storeWith(shapefile('GEOGCS["GCS_WGS_1984"]', degrees));
    expect(records.map(({ longitude, latitude }) => [longitude, latitude])).toEqual([
      [-93.5, 41.5],
      [null, null],
      [-93.7, 41.7],
    ]);
    expect(result.warnings.join()).not.toContain("passed over");
  });

  test("in Web Mercator gives X and Y", async () => {
    const { cells } = await cellsIn(shapefile('PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere"]', far));
    expect(cells.slice(0, 2).map((row) => row.slice(4))).toEqual([
      ["X", "Y"],
      ["-10408000", "5086000"],
    ]);
  });

  test.each([
    ["are not latitude and longitude", 'PROJCS["NAD_1983_StatePlane_Iowa_South",GEOGCS["x"]]', far],
    ["are not latitude and longitude", "", far],
    ["does not match its table", "", degrees.subarray(0, -28)],
    ["is damaged", "", degrees.subarray(0, 50)],
  ])("is read without its points, and notes: %s", async (note, projection, shapes) => {
    const { cells, notes } = await cellsIn(shapefile(projection, shapes));
    expect([cells.length, cells[1].length, notes]).toEqual([4, 4, expect.stringContaining(note)]);
  });

  test("that lacks its table is refused with the reason", async () => {
    await expect(storeWith(degrees)).rejects.toThrow("the records are in its .dbf");
  });
});
