import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { writeSettings } from "@/db/settings";
import { xlsxSheets } from "@/test/read-report";
import { csv, madeUpStore, storeWith } from "@/test/stores";
import { reportFor } from "../../request";
import { REPORT_FORMS } from "../forms";
import { writePublicPage } from "../html/public-page";
import { writeSlides } from "./deck";
import { slidesOf } from "./frame";

const NAME = `Smith & <b>"Jones"</b> Fire`;

test("every chart but the map is PowerPoint's own, with its figures in a workbook, and text stays text", async () => {
  const store = await madeUpStore({ staffing: true });
  writeSettings(store, { name: NAME });
  const report = reportFor(store, { year: "2025" }, REPORT_FORMS.pptx.editions);
  const files = unzipSync(await writeSlides(report));
  const named = (pattern: RegExp) => Object.keys(files).filter((name) => pattern.test(name));
  for (const name of named(/\.(xml|rels)$/)) new SaxesParser({ fileName: name }).write(strFromU8(files[name])).close();
  const charts = report.sections.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.kind === "chart" && block.chart.kind !== "map" ? [block.chart] : [])),
  );
  expect(named(/charts\/chart\d+\.xml$/)).toHaveLength(charts.length);
  const [kinds] = Object.values(xlsxSheets(Buffer.from(files[named(/embeddings.*xlsx$/)[0]])));
  expect(kinds.slice(1)).toEqual(charts[0].kind === "bars" && charts[0].bars.map(({ label, value }) => [label, value]));
  expect(strFromU8(files["ppt/slides/slide1.xml"])).toContain("Smith &amp; &lt;b&gt;");
});

test("the public page loads nothing, runs nothing and lists no record", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Date,Incident Type,Address,Property Loss",
      "77123,2025-03-14,111,1234 Oak St,5000",
      "77124,2025-04-14,321,1 Elm St,",
    ),
  );
  writeSettings(store, { name: NAME });
  const page = Buffer.from(await writePublicPage(reportFor(store, { year: "2025" }, REPORT_FORMS.html.editions)))
    .toString()
    .replace(/data:[^)"]+/g, "");
  expect(page).toContain("$5,000");
  expect(page).not.toMatch(/<script|<link|<b>|src="[^"]|href="[^#]|url\([^)]|Oak|Elm|7712/);
  expect(() => reportFor(store, { year: "2025", edition: "full" }, REPORT_FORMS.html.editions)).toThrow(
    "council edition only",
  );
});

test("what overflows a slide is shared evenly with the next", () => {
  expect(slidesOf([1, 2, 3, 4, 5, 6], () => 1, 5)).toEqual([
    [1, 2, 3],
    [4, 5, 6],
  ]);
});
