// Every file here is made up.
import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { workbookOf } from "@/test/made-up-calls";
import { contentsOf, csv, importInto, recordsOf, storeWith } from "@/test/stores";
import { undoImport } from "../history/undo";

const HEADER = ["Incident Number", "Alarm Time", "Incident Type", "Property Use"];
const CALLS = csv(HEADER.join(), "1,2024-03-14 10:00,111,419");

describe("a workbook", () => {
  const sheets = {
    Summary: [
      ["Series", "Calls"],
      ["Fires", 2],
    ],
    "2023": [["Calls in 2023"], [], HEADER, [7, { t: "n", v: 45000.75, z: "m/d/yy h:mm" }, 111, 0]],
    "2024": [HEADER, [8, "3/14/2024 10:00", "321 EMS call", 419]],
  };

  test.each(["xlsx", "xls", "xlsb", "ods", "xlml"] as const)(
    "in %s gives the sheets that hold incidents, and names the others",
    async (type) => {
      const { records, result } = await storeWith({ calls: workbookOf(sheets, type) });
      expect(records).toMatchObject([
        { number: "7", alarmDate: "2023-03-15", alarmTime: "18:00:00", type: "111", property: "000", sourceLine: 4 },
        { number: "8", alarmDate: "2024-03-14", type: "321" },
      ]);
      expect(result.warnings.join()).toContain("not read: “Summary”");
    },
  );

  test("gives only the sheet asked for", async () => {
    expect((await storeWith(workbookOf(sheets), { sheet: "2024" })).records).toMatchObject([{ number: "8" }]);
    await expect(storeWith(workbookOf(sheets), { sheet: "2025" })).rejects.toThrow(
      "Its sheets are “2023”, “2024” and “Summary”",
    );
  });

  test("that counts days from 1904, with inline text and no cell references, is read", async () => {
    const text = (value: string) => `<x:c t="inlineStr"><x:is><x:r><x:t>${value}</x:t></x:r></x:is></x:c>`;
    const file = zipSync({
      "xl/workbook.xml": strToU8(
        '<workbook><workbookPr date1904="1"/><sheets><sheet name="A" r:id="one"/></sheets></workbook>',
      ),
      "xl/_rels/workbook.xml.rels": strToU8(
        '<Relationships><Relationship Id="one" Target="/xl/one.xml"/></Relationships>',
      ),
      "xl/styles.xml": strToU8('<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>'),
      "xl/one.xml": strToU8(
        `<x:sheetData><x:row>${text("Date")}${text("Incident Type")}</x:row><x:row><x:c s="1"><x:v>43538.5</x:v></x:c>${text("111")}</x:row></x:sheetData>`,
      ),
    });
    expect((await storeWith(file)).records).toMatchObject([
      { alarmDate: "2023-03-15", alarmTime: "12:00:00", type: "111" },
    ]);
  });

  test("that is really a web page's table is read", async () => {
    const { records } = await storeWith({
      "calls.xls":
        "<html><table><tr><th>Date</th><th>Incident Type</th></tr><tr><td>14/03/2024</td><td>111</td></tr></table></html>",
    });
    expect(records).toMatchObject([{ alarmDate: "2024-03-14", type: "111" }]);
  });
});

describe("a flat file", () => {
  const key = (number: number, exposure = 0) => `77A01^IA^20240309^${number}^${exposure}`;
  const basic = (type: string, change = "") =>
    `1005^${change}^${type}^^1^20240309235830^202403100004^^^B^^North^11;12^^^^^^^^^800^200^^^1^2^3^4^^^^419^`;
  const flat = (...lines: string[]) => csv("^", "MADEUP^1^", "77A01^IA^2000^^Made-up Fire District^", ...lines);
  const first = flat(
    `${key(1)}^1010^^^1^12^N^Elm^ST^^^Exampleton^IA^50000^^`,
    `${key(2)}^${basic("321")}`,
    `${key(1)}^1000^^4^5.0^`,
    `${key(1)}^${basic("111")}`,
    `${key(1)}^1020^^^PRIVATE^NAME^`,
    `${key(1, 1)}^${basic("131")}`,
    "77A01^IA^20240430^0^0^1005^3^",
  );

  test("joins a report's records, wherever they stand, and passes over people's names", async () => {
    const { store, records, result } = await storeWith(first);
    expect(result).toMatchObject({ added: 3, rejected: 0 });
    expect(records[1]).toMatchObject({
      department: "IA-77A01",
      number: "1",
      type: "111",
      aid: "1",
      responseSeconds: 330,
      shift: "B",
      district: "North",
      actions: '["11","12"]',
      station: "4",
      address: "12 N Elm ST",
      city: "Exampleton",
      propertyLoss: 800,
      contentsLoss: 200,
      firefighterDeaths: 1,
      civilianDeaths: 2,
      firefighterInjuries: 3,
      civilianInjuries: 4,
      property: "419",
    });
    expect(store.sqlite.serialize().includes("PRIVATE")).toBe(false);
  });

  test("changes and deletes stored reports, exposures with their call, and undo restores them", async () => {
    const { store } = await storeWith(first);
    const before = contentsOf(store);
    const result = await importInto(
      store,
      flat(`${key(2)}^${basic("322", "1")}`, `${key(1)}^1000^2^`, `${key(1)}^1005^2^`, `${key(9)}^1005^2^`),
    );
    expect(result).toMatchObject({ rows: 3, updated: 2, skipped: 1, deleted: 2 });
    expect(recordsOf(store)).toMatchObject([{ number: "2", type: "322" }]);
    undoImport(store, 2);
    expect(contentsOf(store)).toEqual(before);
  });

  test("rejects a last record that is cut short", async () => {
    const { result } = await storeWith(`${first}${key(3)}^${basic("111").slice(0, 60)}`);
    expect(result.rejections).toMatchObject([{ line: 11, reason: "The file ends in the middle of this record." }]);
  });
});

describe("the public release", () => {
  const latin = (...lines: string[]) => Buffer.from(csv(...lines), "latin1");
  const parts = {
    "basicincident.txt": latin(
      '"STATE"^"FDID"^"INC_DATE"^"INC_NO"^"EXP_NO"^"INC_TYPE"^"ALARM"',
      '"NM"^"00777"^"1112024"^"0000008"^"0"^"113"^"11120240930"',
      "TN^00777^11012024^8^0^611^110120241500",
    ),
    "incidentaddress.txt": latin(
      "STATE^FDID^INC_DATE^INC_NO^EXP_NO^LOC_TYPE^NUM_MILE^STREETNAME^CITY",
      "NM^00777^01112024^8^000^1^5^Piñon\0^Española",
    ),
    "fdheader.txt": latin("STATE^FDID^FD_NAME", "NM^00777^Made-up Valley Fire"),
    "fireincident.txt": latin("STATE^FDID^INC_DATE^INC_NO^EXP_NO^AREA_ORIG", "NM^00777^01112024^8^0^24"),
  };

  test.each([
    ["zipped", zipSync(parts)],
    ["as separate files", parts],
  ])("%s is joined to its addresses and names", async (_, files) => {
    const { store, records } = await storeWith(files);
    expect(records).toMatchObject([
      { department: "NM-00777", alarmDate: "2024-01-11", alarmTime: "09:30:00", address: "5 Piñon", city: "Española" },
      { department: "TN-00777", alarmDate: "2024-11-01", address: null },
    ]);
    expect(store.sqlite.prepare("select name from department_names").pluck().all()).toEqual(["Made-up Valley Fire"]);
  });

  test("gives one department, and refuses one that it does not hold", async () => {
    expect((await storeWith(parts, { only: "tn-777" })).result).toMatchObject({ added: 1, skipped: 1 });
    await expect(storeWith(parts, { only: "TX" })).rejects.toThrow("None of the 2 rows belongs to TX");
  });
});

describe("an archive", () => {
  test("gives the incident files in it, even inside another, and names the rest", async () => {
    const { result } = await storeWith({
      "all.zip": zipSync({
        "read me.pdf": strToU8("%PDF-1.7"),
        "inner.zip": zipSync({ "calls.csv.gz": gzipSync(strToU8(CALLS)) }),
      }),
    });
    expect([result.added, result.warnings.at(-1)]).toEqual([1, "all.zip › read me.pdf was passed over: it is a PDF."]);
  });

  test("whose bytes have changed is refused, though it still unpacks", async () => {
    const bytes = Buffer.from(zipSync({ "calls.csv": strToU8(CALLS) }, { level: 0 }));
    bytes.write("321", bytes.indexOf("111,419"));
    await expect(storeWith(bytes)).rejects.toThrow("checksum is wrong");
  });

  test("that claims to unpack past the limit is refused before it is read", async () => {
    const bytes = Buffer.from(zipSync({ "calls.csv": strToU8(CALLS) }));
    bytes.writeUInt32LE(4e9, bytes.indexOf("PK\x01\x02", 0, "latin1") + 24);
    await expect(storeWith(bytes)).rejects.toThrow("over 500 times its size");
  });
});

test.each([
  ["is a PDF", "%PDF-1.7\n"],
  ["is an image", Buffer.from("89504e470d0a1a0a", "hex")],
  ["is empty", ""],
  ["is a web page or XML", "<!doctype html><p>Sign in</p>"],
  ["is a Word or PowerPoint document", zipSync({ "word/document.xml": strToU8("<a/>") })],
  ["has a header but no rows", csv(HEADER.join())],
  ["is damaged or cut short", gzipSync(strToU8(CALLS)).slice(0, 40)],
  ["more columns than the limit", csv(Array.from({ length: 2001 }, (_, index) => `c${index}`).join())],
  ["No row could be used", csv(HEADER.join(), "1,,111,419")],
])("a refusal says: %s", async (message, content) => {
  await expect(storeWith(content)).rejects.toThrow(message);
});
