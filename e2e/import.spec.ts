import { expect } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { openSqlite } from "@/db/driver";
import { runsheetJson } from "@/test/command";
import { at, cycle, tableOf } from "@/test/made-up-table";
import { confirmImport, expectSound, importFile, madeUpFile, test, upload } from "./app";

const UNFAMILIAR =
  "Ref;Wann;Was;Wer\nA1;14.03.2024 10:00;Brand;Rot\nA2;15.03.2024 11:00;Rettung;Blau\nA3;irgendwann;Brand;Rot\n";
const callsIn = (folder: string) => runsheetJson(folder, ["stats", "--by", "shift"]).total.calls;

test("an unfamiliar file is mapped by hand, previewed, imported and undone", async ({ page, folder }) => {
  await upload(page, UNFAMILIAR);
  await expect(page.locator("main").getByRole("alert")).toContainText("no column for the incident type");
  await page.getByLabel("Dispatch type", { exact: true }).selectOption("#3");
  await page.getByLabel("Alarm time", { exact: true }).selectOption("#2");
  await page.getByLabel("Incident number", { exact: true }).selectOption("#1");
  await page.getByLabel("Shift", { exact: true }).selectOption("#4");
  await expect(page.getByText("Rot · Blau")).toBeVisible();
  await expect(page.getByText("3 rows, with calls from Mar 14, 2024 to Mar 15, 2024")).toBeVisible();
  await expect(page.getByText("Line 4: “irgendwann” is not a date")).toBeVisible();
  await expectSound(page);
  expect(callsIn(folder)).toBe(0);

  await confirmImport(page);
  expect(runsheetJson(folder, ["stats", "--by", "shift"]).rows).toMatchObject([
    { key: "Blau", calls: 1 },
    { key: "Rot", calls: 1 },
  ]);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download the 1 rejected row" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain("A3,irgendwann");
  await expect.poll(() => readdirSync(path.join(folder, "uploads"))).toEqual([]);

  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Undo import 1" }).click();
  await expect(page.getByText("2 records removed")).toBeVisible();
  expect(callsIn(folder)).toBe(0);
});

test("the keyboard keeps its place from the file to the figures, and between the parts of Settings", async ({
  page,
}) => {
  const focused = page.locator(":focus");
  const tabTo = async (name: string) => {
    await page.keyboard.press("Tab");
    await expect(focused).toHaveText(name);
    await page.keyboard.press("Enter");
  };
  await upload(page, "Incident Number,Alarm Time,Incident Type\n1,2024-03-14 10:00,111\n");
  await expect(page.getByRole("button", { name: "Import", exact: true })).toBeEnabled();
  await expect(focused).toHaveText("Preview of made-up.csv");
  await tabTo("Import");
  await expect(focused).toHaveText("Imported made-up.csv");
  await tabTo("See the overview");
  await expect(page.getByRole("heading", { name: "Overview" })).toBeFocused();

  await page.goto("/settings", { waitUntil: "networkidle" });
  await page.getByRole("link", { name: "Backups" }).press("Enter");
  await expect(page).toHaveURL(/backups/);
  await tabTo("Accounts");
  await expect(page).toHaveURL(/accounts/);
});

test("a file that was only previewed is deleted when its page is left", async ({ page, folder }) => {
  for (const leave of [() => page.reload(), () => page.getByRole("link", { name: "Code book" }).click()]) {
    await upload(page, UNFAMILIAR);
    await expect(page.locator("main").getByRole("alert")).toBeVisible();
    expect(readdirSync(path.join(folder, "uploads"))).toHaveLength(1);
    await leave();
    await expect.poll(() => readdirSync(path.join(folder, "uploads"))).toEqual([]);
  }
});

test("a dropped PDF is named for what it is", async ({ page }) => {
  await page.goto("/import", { waitUntil: "networkidle" });
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["%PDF-1.7"], "report.pdf"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await expect(page.locator("main").getByRole("alert")).toContainText("report.pdf is a PDF");
});

test("an import waits its turn while pages answer, survives leaving the page, and can be cancelled", async ({
  page,
  folder,
}) => {
  const { added } = importFile(folder, madeUpFile({ callsPerYear: 40, stories: false }));
  const before = callsIn(folder);
  await upload(page, madeUpFile({ from: "2020-01-01", to: "2020-12-31" }));
  await expect(page.getByRole("button", { name: "Import", exact: true })).toBeEnabled();
  const otherImport = openSqlite(path.join(folder, "runsheet.sqlite")).exec("begin immediate");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText("Waiting for another import")).toBeVisible();

  await page.goto("/incidents?from=2000-01-01");
  await expect(page.locator(".standfirst")).toContainText(`${before} calls`);
  await page.goto("/import", { waitUntil: "load" });
  await expect(async () => {
    await page
      .getByRole("button", { name: "Cancel" })
      .click({ timeout: 1000 })
      .catch(() => undefined);
    await expect(page.getByText("Nothing was stored")).toBeVisible({ timeout: 2000 });
  }).toPass();
  otherImport.close();
  expect(runsheetJson(folder, ["imports"]).rows).toMatchObject([{ added }]);
});

test("the preview shows the mix, asks about columns, and takes the answers", async ({ page, folder }) => {
  const columns = {
    Run: (row: number) => row + 1,
    Alarm: at(0),
    Type: cycle(321, 554),
    Officer: cycle("A"),
    "Stamp 2": at(330),
  };
  await upload(page, tableOf({ ...columns, "Station Area": cycle(1, 2), "Station Name": cycle("A", "B", "C") }));
  await expect(page.getByRole("row", { name: /^Fires 0/ })).toBeVisible();
  await expect(page.getByText("Officer · Stamp 2")).toBeVisible();
  await expect(page.getByText("No arrival time, so no response times. Is it this column?")).toBeVisible();
  await expectSound(page);

  await page.getByRole("button", { name: "Use “Stamp 2”" }).click();
  await expect(page.getByText("Which column gives the station")).toBeVisible();
  await expect(page.getByText("No arrival time")).toBeHidden();
  await page.getByRole("button", { name: "Use “Station Name”" }).click();
  await confirmImport(page);
  const { total, rows } = runsheetJson(folder, ["response", "--by", "station"]);
  expect([total.medianSeconds, rows.map(({ key }: { key: string }) => key)]).toEqual([330, ["A", "B", "C"]]);
});

test("calls that a newer export lacks stay, unless they are to be removed", async ({ page, folder }) => {
  const file = (...numbers: number[]) =>
    `Incident Number,Alarm,Type\n${numbers.map((day) => `25-10${day},2025-03-1${day} 10:00,321\n`).join("")}`;
  importFile(folder, file(1, 2, 3, 4));
  await upload(page, file(1, 2, 4));
  await expect(page.getByText("It will be kept.")).toBeVisible();
  await page.getByLabel("Remove the 1 stored call").click();
  await expect(page.getByText("It will be removed.")).toBeVisible();
  expect(callsIn(folder)).toBe(4);
  await confirmImport(page);
  expect(callsIn(folder)).toBe(3);
});
