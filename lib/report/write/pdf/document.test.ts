import { getDocumentProxy } from "unpdf";
import { expect, test } from "vitest";
import { madeUpGrid, madeUpReport, reportOf, tableBlock } from "@/test/made-up-report";
import { pdfPages } from "@/test/read-report";
import type { Report } from "../../model";
import { MADE_UP, PAGE } from "../house-style";
import { paginate, type Strip } from "./flow";
import { writePdf } from "./document";

const report = madeUpReport();
const bytes = await writePdf(report);
const pages = await pdfPages(bytes);
const pagesOf = async (other: Report) => pdfPages(await writePdf(other));
/** Counted from 1, among the pages after the contents. */
const pageWith = (line: string) => 1 + pages.findIndex((page, index) => index > 1 && page.split("\n").includes(line));

async function textItems(file: Uint8Array, pageNumber: number) {
  const page = await (await getDocumentProxy(new Uint8Array(file))).getPage(pageNumber);
  return (await page.getTextContent()).items.flatMap((item) =>
    "str" in item && item.str.trim()
      ? [{ text: item.str, right: Number(item.transform[4]) + item.width, up: Number(item.transform[5]) }]
      : [],
  );
}

test("the cover names the department, the period and every caution", () => {
  for (const text of [report.department, report.title, report.dates, ...report.cautions])
    expect(pages[0]?.replaceAll("\n", " ")).toContain(text);
});

test("the contents, their links and the bookmarks all lead to the page of each heading", async () => {
  const document = await getDocumentProxy(new Uint8Array(bytes));
  const pageOf = async (place: unknown) =>
    1 + (await document.getPageIndex((place as [{ num: number; gen: number }])[0]));
  const links = await (await document.getPage(2)).getAnnotations();
  const outline = await document.getOutline();
  for (const [position, { title }] of report.sections.entries()) {
    expect(pages[1]?.split("\n")).toContain(`${title} ${pageWith(title)}`);
    expect(await pageOf(await document.getDestination(links[position].dest))).toBe(pageWith(title));
    expect(await pageOf(outline.find((item) => item.title === title)?.dest)).toBe(pageWith(title));
  }
});

test("each page after the cover has its number", () => {
  pages.slice(1).forEach((page, index) => expect(page).toContain(`Annual report, 2024 ${index + 2}\n`));
});

test("every page of a made-up report says so, and no page of a real one does", async () => {
  expect(pages.filter((page) => !page.includes(MADE_UP))).toEqual([]);
  expect((await pagesOf({ ...reportOf(), isMadeUp: false })).join()).not.toContain("made up");
});

test("accents, the minus and the dash come out as written", () => {
  for (const text of ["Cañon City", "Thảo Nguyễn", "Łódź", "−4% over 2020–2024"]) expect(pages.join()).toContain(text);
});

test("characters that the fonts lack leave the rest of the line whole", async () => {
  const [, , page] = await pagesOf(
    reportOf({ kind: "paragraph", style: "own", text: "Before 消防 🚒 \u0000\ud800 after" }),
  );
  expect(page).toMatch(/Before .* after/s);
});

test("a chart is drawn as text and lines, not as a picture", async () => {
  expect(pages.join()).toContain("NERIS begins");
  expect(Buffer.from(await writePdf({ ...report, logo: null })).includes("/Subtype /Image")).toBe(false);
});

test("a table that runs on repeats its header, and has its total once", () => {
  const holding = pages.filter((page) => /^Station \d+ \d/m.test(page));
  expect(holding.length).toBeGreaterThan(1);
  for (const page of holding) expect(page).toContain("Station Calls Share");
  expect(pages.join().match(/All stations 35,040 100%/g)).toHaveLength(1);
});

test("figures end at one edge", async () => {
  const file = await writePdf(
    reportOf(
      tableBlock(
        "Loss",
        "Loss",
        madeUpGrid({ Kind: "text", Loss: "dollars" }, [
          ["Small", 11],
          ["Large", 4_808_000],
        ]),
      ),
    ),
  );
  const figures = (await textItems(file, 3)).filter(({ text }) => text.startsWith("$"));
  expect(figures.map(({ right }) => Math.round(right))).toEqual([PAGE.width - PAGE.side, PAGE.width - PAGE.side]);
});

test("wherever the page ends, a heading stays with its table and the last row has company", async () => {
  const grid = madeUpGrid(
    { Name: "text" },
    Array.from({ length: 9 }, (_, index) => [`Row ${index + 1}`]),
    ["Total"],
  );
  const sections = Array.from({ length: 18 }, (_, shift) => [
    {
      key: "filler",
      title: "Filler",
      startsPage: true,
      blocks: [{ kind: "paragraph" as const, text: "Line\n".repeat(26 + shift) }],
    },
    {
      key: "table",
      title: "Heading",
      blocks: [{ kind: "paragraph" as const, text: "Lead-in" }, tableBlock("Rows", "Finding", grid, "Note")],
    },
  ]).flat();
  const body = (await pagesOf(madeUpReport({ logo: null, sections }))).filter((page) => !/Filler \d/.test(page));
  expect(body.some((page) => page.includes("Rows, continued"))).toBe(true);
  expect(body.filter((page) => /^Heading$/m.test(page) && !page.includes("Row 3"))).toEqual([]);
  expect(body.filter((page) => page.includes("Total") && !page.includes("Row 7"))).toEqual([]);
});

test("a cell taller than a page runs on, inside the margins, and loses nothing", async () => {
  const file = await writePdf(
    reportOf(tableBlock("Long", "Long", madeUpGrid({ Text: "text" }, [["smoke ".repeat(3000)]]))),
  );
  const all = await pdfPages(file);
  expect(all.join().match(/smoke/g)).toHaveLength(3000);
  for (let page = 3; page <= all.length; page += 1) {
    const outside = (await textItems(file, page)).filter(
      ({ text, up, right }) => text.includes("smoke") && (up < PAGE.bottom || right > PAGE.width - PAGE.side + 0.5),
    );
    expect(outside).toEqual([]);
  }
  expect(all[2]).toContain("smoke");
});

test("the spaces between blocks tighten to save a page", () => {
  const strip: Strip = { height: 42, shapes: [], spaceBefore: 20 };
  expect(paginate([strip, strip], 100).map((page) => page.map(({ top }) => top))).toEqual([[0, 58]]);
  expect(paginate([strip, strip], 90)).toHaveLength(2);
});

test("a page is filled before the next begins, however little is left for the last", () => {
  const strips = [60, 30, 20].map((height, begins): Strip => ({ height, shapes: [], begins }));
  expect(paginate(strips, 100).map((page) => page.map(({ strip }) => strip.height))).toEqual([[60, 30], [20]]);
});

test.each([
  [10, 1, [false, true]],
  [43, 1, [true, false]],
  [43, 14, [false, false, true]],
])(
  "after %i lines, and with %i cautions on the cover, the council edition's closing notes are on the pages %j",
  async (lines, cautions, where) => {
    const all = await pagesOf(
      madeUpReport({
        edition: "council",
        cautions: Array<string>(cautions).fill("A caution."),
        sections: [
          { key: "filler", title: "Filler", blocks: [{ kind: "paragraph", text: "Line\n".repeat(lines) }] },
          { key: "appendix", title: "About these figures", blocks: [{ kind: "list", items: ["A closing note."] }] },
        ],
      }),
    );
    expect(all.map((page) => page.includes("A closing note."))).toEqual(where);
  },
);
