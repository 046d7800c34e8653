import { expect } from "@playwright/test";
import { runsheetJson } from "@/test/command";
import { docxTables, docxText, pdfPages, xlsxSheets } from "@/test/read-report";
import { downloaded, expectSound, importFile, madeUpFile, test } from "./app";
import { strFromU8, unzipSync } from "fflate";

const LETTER = "=Querida Cañon City, <b>gracias</b>.";

test("the page, the PDF, the Word file and the workbook give the figures of `runsheet stats`, with the department's edits", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile());
  await page.goto("/report?year=2024&edition=full", { waitUntil: "networkidle" });
  await page.getByRole("link", { name: "Overview", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
  await page.goBack();
  await page.getByText("Add the chief’s letter").click();
  await page
    .getByLabel("Logo")
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: Buffer.from("no picture") });
  await page.getByRole("textbox", { name: "The chief’s letter" }).fill(LETTER);
  await page.getByRole("checkbox", { name: "Stations" }).uncheck();
  for (const leave of [
    () => page.getByRole("link", { name: "Overview", exact: true }).click(),
    () => page.evaluate(() => history.forward()),
  ]) {
    const asked = page.waitForEvent("dialog").then(async (dialog) => (await dialog.dismiss(), dialog.message()));
    await leave();
    expect(await asked).toContain("not saved");
  }
  await page.getByRole("button", { name: "Save for 2024" }).click();
  await expect(page.locator(".outcome.fault")).toContainText("PNG");
  await expect(page.locator(".outcome.fault")).toBeInViewport();
  await page
    .getByLabel("Logo")
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: await page.locator(".wordmark").screenshot() });
  await page.getByRole("button", { name: "Save for 2024" }).click();
  const paper = page.getByRole("article");
  await expect(paper.getByRole("img", { name: /^Logo/ })).toBeVisible();
  await expect(paper.locator("#letter")).toContainText(LETTER);
  await expect(paper.locator("#stations")).toHaveCount(0);

  const { total, rows } = runsheetJson(folder, ["stats", "--by", "series", "--year", "2024"]);
  const expected = Object.fromEntries([
    ...rows.map(({ key, calls }: { key: string; calls: number }) => [key, calls]),
    ["Total", total.calls],
  ]);
  const figuresIn = (table: unknown[][]) =>
    Object.fromEntries(
      table
        .filter(([name]) => /^(\d00 |Total$)/.test(String(name)))
        .map(([name, calls]) => [String(name).split(" ")[0], Number(String(calls).replace(",", ""))]),
    );
  const [pdf, docx, xlsx] = [
    await downloaded(page, page.getByRole("link", { name: "Download PDF" })),
    await downloaded(page, page.getByRole("link", { name: "Download Word" })),
    await downloaded(page, page.getByRole("link", { name: "Download Excel" })),
  ];
  const pdfText = (await pdfPages(new Uint8Array(pdf))).join("\n");
  const pdfRows = [...pdfText.slice(pdfText.indexOf("Series Calls Share")).matchAll(/^(\d00 \D+|Total) ([\d,]+) /gm)]
    .slice(0, rows.length + 1)
    .map((match) => match.slice(1));

  expect(
    figuresIn(
      (await paper.locator("#calls table").first().locator("tr").allInnerTexts()).map((row) => row.split("\t")),
    ),
  ).toEqual(expected);
  expect(figuresIn(pdfRows)).toEqual(expected);
  expect(figuresIn(docxTables(docx).find(([header]) => header[0] === "Series") ?? [])).toEqual(expected);
  expect(figuresIn(xlsxSheets(xlsx)["Calls by series"])).toEqual(expected);
  const loss = `$${total.loss.toLocaleString("en-US")}`;
  for (const text of [await paper.innerText(), pdfText, docxText(docx)])
    expect([text.includes(loss), text.includes(LETTER)]).toEqual([true, true]);
  expect(xlsxSheets(xlsx).Worksheet.at(-1)).toEqual(expect.arrayContaining([total.calls, total.loss]));

  await page.getByRole("combobox", { name: "Period" }).selectOption("Q2 2025");
  await expect(paper).toContainText("Quarterly report, Q2 2025");
  await expect(paper.locator("#letter")).toHaveCount(0);

  const sectionCount = await paper.locator("section").count();
  await expect(paper.getByText("Follow these figures")).toHaveCount(sectionCount);
  const fires = /Of (\d+) fires/.exec(await paper.locator("#fires").innerText())?.[1];
  await paper.getByRole("link", { name: "fires by type" }).click();
  await expect(page.locator(".standfirst")).toContainText(`${fires} calls`);
});

test("a chief arranges the council edition, adds a photograph, rewords a sentence, and is told when its figures change", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile());
  await page.goto("/report?year=2024", { waitUntil: "networkidle" });
  const paper = page.getByRole("article");
  await expect(paper.locator("#worksheet")).toHaveCount(0);
  await page.getByText("Add the chief’s letter").click();
  await page.getByLabel("Your highlights").fill("A new <engine>");
  await page.getByRole("button", { name: "Move At a glance up" }).click();
  await page.getByRole("button", { name: "Save for 2024" }).click();
  await expect(paper.locator("section").first()).toHaveAttribute("id", "glance");

  await page.getByText("Add photographs").click();
  await page
    .getByLabel(/^Photograph/)
    .setInputFiles({ name: "crew.png", mimeType: "image/png", buffer: await page.screenshot() });
  await page.getByLabel("Caption").fill("The new engine");
  await page.getByRole("button", { name: "Add the photograph" }).click();
  await expect(paper.locator("#highlights").getByRole("img", { name: "The new engine" })).toBeVisible();

  await page.getByText("Reword the text").click();
  await page.locator(".passages > summary").getByText("In brief").click();
  await page.getByLabel(/^Reword: Calls (rose|fell) [\d.]+%, to/).fill("Our busiest year");
  await page.getByRole("button", { name: "Save the wording" }).click();
  await expect(paper.getByRole("heading", { name: "Our busiest year" })).toBeVisible();
  await expectSound(page);
  const file = (name: string) => downloaded(page, page.getByRole("link", { name: `Download ${name}` }));
  const slides = Object.values(unzipSync(await file("slides"))).map((bytes) => strFromU8(bytes));
  for (const text of [
    (await pdfPages(new Uint8Array(await file("PDF")))).join(),
    docxText(await file("Word")),
    String(await file("web page")),
    slides.join(),
  ])
    expect([text.includes("Our busiest year"), text.includes("The new engine")]).toEqual([true, true]);

  expect(importFile(folder, "Incident Number,Alarm time,Incident Type\nX1,2024-05-05 03:03,321\n").added).toBe(1);
  await page.reload({ waitUntil: "networkidle" });
  await expect(page.getByText("The figures have changed under a passage")).toBeVisible();
  await expect(paper).not.toContainText("Our busiest year");
  await page.getByLabel("I am done with this old wording").check();
  await page.getByRole("button", { name: "Save the wording" }).click();
  await expect(page.getByText("The figures have changed under")).toHaveCount(0);
});

test("a figure of the grant table leads to its records", async ({ page, folder }) => {
  importFile(folder, madeUpFile());
  await page.goto("/report");
  await page.getByRole("link", { name: "Grant table" }).click();
  const { counts } = runsheetJson(folder, ["grant", "--year", "2025"]).rows.find(
    ({ key }: { key: string }) => key === "rescue",
  );
  await page
    .getByRole("row", { name: /^Rescues/ })
    .getByRole("link")
    .first()
    .click();
  await expect(page.locator(".standfirst")).toContainText(`${counts["2025"]} calls`);
});
