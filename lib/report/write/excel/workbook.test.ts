import { read } from "@e965/xlsx";
import { expect, test } from "vitest";
import { madeUpGrid, madeUpReport, reportOf, tableBlock } from "@/test/made-up-report";
import { xlsxSheets, xmlParts } from "@/test/read-report";
import { MADE_UP } from "../house-style";
import { sheetNames } from "./sheet-names";
import { writeWorkbook } from "./workbook";

const report = madeUpReport();
const bytes = await writeWorkbook(report);
const sheets = xlsxSheets(bytes);

test("the first sheet has the department, the cautions, the key figures and every other sheet's name", () => {
  const [first, ...others] = Object.keys(sheets);
  expect(first).toBe("Overview");
  expect(others).toHaveLength(
    report.sections.flatMap(({ blocks }) => blocks.filter((block) => "grid" in block)).length,
  );
  expect(sheets.Overview?.map(([cell]) => cell)).toEqual(
    expect.arrayContaining([report.department, "Annual report, 2024", ...report.cautions, ...others]),
  );
  expect(sheets.Overview).toContainEqual(["Calls", 12_408, "11,950 the year before"]);
});

test("a sheet has its title and note over its table, and says when it is made up", () => {
  expect(sheets["Largest fires"]?.slice(0, 4).map(([cell]) => cell)).toEqual([
    "The largest loss was $2,400,000",
    `Places are given by the block. ${MADE_UP}`,
    null,
    "Date",
  ]);
});

test("figures are numbers, shown in their own formats, and no figure is an empty cell", () => {
  expect(sheets.Stations?.[6]).toEqual([
    "Station 3",
    1160,
    1160 / 35_040,
    1160 / 366,
    -0.09,
    247 / 86_400,
    476 / 86_400,
    null,
    45_626,
  ]);
  const sheet = read(bytes).Sheets.Stations;
  expect([..."BCDEFHI"].map((column) => sheet?.[`${column}5`].w)).toEqual([
    "1,200",
    "3.4%",
    "3.3",
    "-10.0%",
    "4:05",
    "$1,250,000",
    "Nov 30, 2024",
  ]);
  expect(sheets.Stations?.at(-1)?.slice(0, 2)).toEqual(["All stations", 35_040]);
});

test("text that looks like a formula stays text", () => {
  expect(sheets["Dispatch types as written CAD 2"]?.slice(4).map(([cell]) => cell)).toEqual([
    "=1+1",
    "+SMOKE",
    "-ALARM",
    "@HOME <b>&",
  ]);
  expect(Object.values(xmlParts(bytes)).join()).not.toMatch(/<f[ >]/);
});

test("characters that XML forbids are dropped, and text like Excel's own escapes is kept", async () => {
  const awkward = 'A\u0000\u001b\uffff\ud800<&"';
  const file = await writeWorkbook(
    reportOf(tableBlock(awkward, awkward, madeUpGrid({ Text: "text" }, [[awkward], ["_x0041_"]]))),
  );
  expect(Object.keys(xmlParts(file))).toContain("xl/workbook.xml");
  const rows = xlsxSheets(file)['A<&"'] ?? [];
  expect(rows.slice(4).map(([cell]) => cell)).toEqual(['A<&"', "_x0041_"]);
});

test("sheets' names are legal, short and unlike each other", () => {
  const long = "x".repeat(40);
  expect(sheetNames(["Aid", "AID", "'a/b?'", "[]", "History", long, long])).toEqual([
    "Aid",
    "AID (2)",
    "a b",
    "Table",
    "History (2)",
    "x".repeat(31),
    `${"x".repeat(27)} (2)`,
  ]);
});
