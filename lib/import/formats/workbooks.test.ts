// Every workbook here is made up.
import * as XLSX from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { workbookOf } from "@/test/made-up-calls";
import { cellsIn } from "@/test/made-up-containers";
import { storeWith } from "@/test/stores";

const HEADER = ["Incident Number", "Date", "Time", "Incident Type"];
const call = (number: number, type: unknown = 111) => [number, `3/${number}/2024`, "10:00", type];

function changed(
  sheets: Record<string, unknown[][]>,
  bookType: XLSX.BookType,
  change: (workbook: XLSX.WorkBook) => unknown,
): Uint8Array {
  const workbook = XLSX.read(workbookOf(sheets));
  change(workbook);
  return XLSX.write(workbook, { type: "buffer", bookType, cellStyles: true });
}

function withXml(file: Uint8Array, member: string, change: (xml: string) => string) {
  const members = unzipSync(file);
  return zipSync({ ...members, [member]: strToU8(change(strFromU8(members[member]))) });
}

async function importOf(...parameters: Parameters<typeof storeWith>) {
  const { records, result } = await storeWith(...parameters);
  return {
    numbers: records.map(({ number }) => Number(number)),
    rows: result.rows,
    warnings: result.warnings.join(" "),
  };
}

describe.each(["xlsx", "xls", "xlsb", "ods", "xlml"] as const)("in %s, merged cells", (type) => {
  const read = async (rows: unknown[][], ranges: string) => {
    const file = changed(
      { A: rows },
      type,
      ({ Sheets }) => (Sheets.A["!merges"] = ranges.split(" ").map(XLSX.utils.decode_range)),
    );
    return (await cellsIn(file)).cells.map((cells) => cells.join().replace(/,+$/, ""));
  };

  test("are filled down, but not those of a title or a header", async () => {
    const rows = [
      ["Calls of 2024"],
      [null, null, "Page 1"],
      ["Date", "Times", null, "Type"],
      [null, "Alarm", "Arrival"],
    ];
    const calls = [
      ["3/1/2024", "10:00", "10:05", 111],
      [null, "11:00", "11:05", 321],
      [null, "12:00", "12:05", 611],
    ];
    expect(await read([...rows, ...calls], "A1:B2 A3:A4 B3:C3 D3:D4 A5:A6")).toEqual([
      "Calls of 2024",
      ",,Page 1",
      "Date,Times,,Type",
      ",Alarm,Arrival",
      "3/1/2024,10:00,10:05,111",
      "3/1/2024,11:00,11:05,321",
      ",12:00,12:05,611",
    ]);
  });

  test("do not make a second call of a tall row or of wrapped text", async () => {
    const rows = [
      ["3/1/2024", "10:00", "Building fire"],
      [],
      ["3/2/2024", "11:00", "Smoke detector activation"],
      [null, null, "no fire"],
    ];
    expect((await read(rows, "A1:A2 B1:B2 C1:C2 A3:A4 B3:B4")).filter(Boolean)).toEqual([
      "3/1/2024,10:00,Building fire",
      "3/2/2024,11:00,Smoke detector activation",
      ",,no fire",
    ]);
  });
});

test("every merged range of a long sheet is found", async () => {
  const rows = Array.from({ length: 6000 }, (_, index) => [index % 2 === 0 ? index : null, index]);
  const ranges = Array.from({ length: 3000 }, (_, index) =>
    XLSX.utils.decode_range(`A${2 * index + 1}:A${2 * index + 2}`),
  );
  const { cells } = await cellsIn(changed({ A: rows }, "xlsx", ({ Sheets }) => (Sheets.A["!merges"] = ranges)));
  expect(cells.map(([first]) => first)).toEqual(rows.map((_, index) => String(index - (index % 2))));
});

describe("what is hidden", () => {
  const sheets = { Calls: [HEADER, call(1)], Draft: [HEADER, call(2), call(3)] };
  const hiding = (given: Record<string, unknown[][]>, type: XLSX.BookType) =>
    type === "ods"
      ? withXml(workbookOf(given, type), "content.xml", (xml) =>
          xml
            .replace(
              "</office:automatic-styles>",
              '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>$&',
            )
            .replace('"Draft" table:style-name="ta1"', '"Draft" table:style-name="off"'),
        )
      : changed(given, type, (workbook) => XLSX.utils.book_set_sheet_visibility(workbook, "Draft", 1));

  test.each(["xlsx", "xls", "xlsb", "ods", "xlml"] as const)(
    "a sheet in %s is read only if named, or if no other holds calls",
    async (type) => {
      expect(await importOf(hiding(sheets, type))).toMatchObject({
        numbers: [1],
        warnings: expect.stringContaining("hidden, and were not read: “Draft”"),
      });
      expect((await importOf(hiding(sheets, type), { sheet: "draft" })).numbers).toEqual([2, 3]);
      expect(await importOf(hiding({ ...sheets, Calls: [["Our calls"]] }, type))).toMatchObject({
        numbers: [2, 3],
        warnings: expect.stringContaining("hidden sheets were read: “Draft”"),
      });
    },
  );

  test.each(["xlsx", "xlsb", "xlml"] as const)("a row in %s is read, with a note", async (type) => {
    const { cells, notes } = await cellsIn(
      changed({ A: sheets.Draft }, type, ({ Sheets }) => (Sheets.A["!rows"] = [{}, { hidden: true }])),
    );
    expect([cells.length, notes]).toEqual([3, expect.stringContaining("1 hidden or filtered row")]);
  });
});

test("days are counted from 1904 although a second workbookPr does not say so", async () => {
  const file = workbookOf({ A: [[{ t: "n", v: 43538, z: "m/d/yy" }]] });
  const saved = withXml(file, "xl/workbook.xml", (xml) =>
    xml
      .replace("<workbookPr", '$& date1904="1"')
      .replace("</workbook>", '<extLst><ext><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst>$&'),
  );
  expect((await cellsIn(saved)).cells).toEqual([["2023-03-15T00:00:00"]]);
});

describe("a formula", () => {
  const withCell = (reference: string, cell: string) =>
    withXml(
      withXml(workbookOf({ A: [HEADER, call(1)] }), "xl/workbook.xml", (xml) =>
        xml.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/>$&'),
      ),
      "xl/worksheets/sheet1.xml",
      (xml) => xml.replace(new RegExp(`<c r="${reference}".*?</c>`), `<c r="${reference}"${cell}</c>`),
    );

  test.each(["><f>1+1</f>", "><f>1+1</f><v/>", ' t="str"><f>1+1</f>', "><f>1+1</f><v>0</v>"])(
    "with no result is noted, or refused where the date needs it: %s",
    async (cell) => {
      const { cells, notes } = await cellsIn(withCell("A2", cell));
      expect([cells[1][0], notes]).toEqual([
        "",
        expect.stringContaining("1 formula with no stored result, the first in row 2"),
      ]);
      await expect(storeWith(withCell("B2", cell))).rejects.toThrow("no stored result");
    },
  );

  test.each([
    ["><f>1+1</f><v>2</v>", "2"],
    [' t="str"><f>""</f><v></v>', ""],
    ['><f>1-1</f><v>0</v></c><c r="E2"><f t="shared" si="0"/><v>2</v>', "0"],
  ])("with a result gives it: %s", async (cell, text) => {
    const { cells, notes } = await cellsIn(withCell("A2", cell));
    expect([cells[1][0], notes]).toEqual([text, ""]);
  });

  test("with no result in Excel's 2003 XML is noted", async () => {
    const cells =
      '<Cell ss:Formula="=1"/><Cell ss:Formula="=1"><Data ss:Type="Number"></Data></Cell><Cell ss:Formula="=1"><Data ss:Type="Number">1</Data></Cell>';
    expect(
      await cellsIn(
        `<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table><Row>${cells}</Row></Table></Worksheet></Workbook>`,
      ),
    ).toEqual({
      cells: [["", "", "1"]],
      notes: expect.stringContaining("2 formulas with no stored result"),
    });
  });
});

describe("sheets with different headers", () => {
  const early = [HEADER, call(1), call(2, 321), call(3, 611)];
  const late = [
    [...HEADER, "Station"],
    [...call(4), "2"],
  ];

  test("are all read where each holds calls of its own, but not a summary or another log", async () => {
    const Monthly = [
      ["Date", "Incident Type", "Count"],
      ["3/31/2024", 111, 2],
    ];
    const Drills = [
      ["Date", "Time", "Type", "Instructor"],
      ["3/9/2024", "19:00", "Ladders", "Lee"],
    ];
    expect(await importOf(workbookOf({ early, late, Monthly, Drills }))).toEqual({
      numbers: [1, 2, 3, 4],
      rows: 4,
      warnings: expect.stringContaining("not read: “Monthly” and “Drills”"),
    });
  });

  test.each([
    [
      "with more columns",
      [
        [...HEADER, "Station"],
        [...call(1), "2"],
      ],
    ],
    ["without numbers", [HEADER.slice(1), call(1).slice(1)]],
    [
      "without numbers or times",
      [
        ["Date", "Incident Type"],
        ["3/1/2024", 111],
      ],
    ],
  ])("leave out an extract %s, and name it", async (_, Fires) => {
    expect(await importOf(workbookOf({ Fires, early }))).toEqual({
      numbers: [1, 2, 3],
      rows: 3,
      warnings: expect.stringContaining("the sheet “Fires” was not read"),
    });
  });

  test("leave out one that lacks a column that the user chose", async () => {
    expect(await importOf(workbookOf({ early, late }), { map: { district: "Station" } })).toMatchObject({
      numbers: [4],
      warnings: expect.stringContaining("not read: “early”"),
    });
  });
});
