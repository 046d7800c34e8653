import { expect, test } from "vitest";
import { madeUpGrid, madeUpReport, reportOf, tableBlock } from "@/test/made-up-report";
import { docxTables, docxText, xmlParts } from "@/test/read-report";
import { MADE_UP } from "../house-style";
import { writeWord } from "./document";

const report = madeUpReport();
const bytes = await writeWord(report);
const parts = xmlParts(bytes);
const body = parts["word/document.xml"] ?? "";
const count = (xml: string, pattern: RegExp) => xml.match(pattern)?.length ?? 0;

test("each section has a real heading, which stays with what follows", () => {
  expect(count(body, /<w:pStyle w:val="Heading1"\/>/g)).toBe(report.sections.length);
  for (const id of ["Heading1", "Heading2", "ExhibitNote"]) {
    expect(
      parts["word/styles.xml"]?.split("</w:style>").find((style) => style.includes(`w:styleId="${id}"`)),
    ).toContain("<w:keepNext/>");
  }
});

test("the contents list every section with a page, and ask for no update", () => {
  const entries = docxText(bytes)
    .split("\n")
    .filter((line) => line.includes("\t"))
    .map((line) => line.split("\t"));
  const pages = entries.map(([, page]) => Number(page));
  expect(entries.map(([title]) => title)).toEqual(report.sections.map(({ title }) => title));
  expect(pages[0]).toBe(3);
  expect(pages).toEqual(pages.toSorted((one, other) => one - other));
  expect(pages.at(-1)).toBeGreaterThan(8);
  expect(body).not.toMatch(/w:dirty="(true|1)"/);
  expect(parts["word/settings.xml"]).not.toContain("updateFields");
});

test("a table holds its formatted figures, repeats its header and splits no row", () => {
  const stations = docxTables(bytes).find(([header]) => header?.[0] === "Station");
  expect(stations?.[3]).toEqual(["Station 3", "1,160", "3.3%", "3.2", "−9%", "4:07", "7:56", "–", "Nov 30, 2024"]);
  expect(stations?.at(-1)?.slice(0, 2)).toEqual(["All stations", "35,040"]);
  const xml = body.split("<w:tbl>").find((table) => table.includes("All stations")) ?? "";
  expect(count(xml, /<w:tblHeader\/>/g)).toBe(1);
  expect(count(xml, /<w:cantSplit\/>/g)).toBe(50);
});

test("each chart is a picture whose alternative text gives its figures", () => {
  const charts = report.sections.flatMap(({ blocks }) => blocks.filter(({ kind }) => kind === "chart"));
  expect(count(body, /<wp:docPr [^>]*descr="(Bar|Column) chart\./g)).toBe(charts.length);
  expect(body).toContain("2020: 10,200; 2021: no data");
});

test("the footer has the page number, and says when the figures are made up", async () => {
  expect(parts["word/footer1.xml"]).toMatch(/<w:instrText[^>]*>PAGE</);
  expect(parts["word/footer1.xml"]).toContain(MADE_UP);
  expect(Object.values(xmlParts(await writeWord({ ...reportOf(), isMadeUp: false }))).join()).not.toContain(MADE_UP);
});

test("the letter keeps its accents and its line breaks", () => {
  expect(docxText(bytes)).toContain("Respectfully,\nChief Thảo Nguyễn");
});

test("characters that XML forbids are dropped wherever they stand", async () => {
  const awkward = "A\u0000\u001b\uffff\ud800<&>消🚒";
  const grid = madeUpGrid({ [awkward]: "text" }, [[awkward]]);
  const chart = { kind: "bars" as const, bars: [{ label: awkward, value: 1, figure: awkward, color: "#000000" }] };
  const blocks = [
    tableBlock(awkward, awkward, grid, awkward),
    { kind: "chart" as const, name: awkward, title: awkward, grid, chart },
  ];
  const file = await writeWord(
    madeUpReport({ department: awkward, cautions: [awkward], sections: [{ key: "only", title: awkward, blocks }] }),
  );
  expect(docxTables(file)).toEqual([[["A<&>消🚒"], ["A<&>消🚒"]]]);
  expect(docxText(file)).toContain("A<&>消🚒\t3");
});
