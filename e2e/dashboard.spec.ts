import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { runsheetJson } from "@/test/command";
import { confirmImport, expectSound, importFile, madeUpFile, test, upload } from "./app";

test("a chief imports a file, drills from series to code to record, reads the definition and goes back", async ({
  page,
  folder,
}) => {
  await page.goto("/");
  await expect(page.getByText("This department does not exist")).toBeVisible();
  await upload(page, madeUpFile());
  await confirmImport(page);
  await page.getByRole("link", { name: "See the overview" }).click();
  await expect(page.getByText("This department does not exist")).toHaveCount(0);
  const { total } = runsheetJson(folder, ["stats", "--by", "series", "--year", "2025"]);
  await expect(
    page.getByRole("link", { name: `Calls ${total.calls.toLocaleString("en-US")}`, exact: true }),
  ).toBeVisible();

  await page.getByRole("link", { name: /^100 Fires:/ }).click();
  await page.getByRole("link", { name: /^11 Structure fires:/ }).click();
  await page.getByRole("link", { name: /^113 .*: calls/ }).press("Enter");
  await page.waitForURL(/type=113/);
  await expect(page.locator("main :focus")).toHaveCount(1);
  await expect(page.getByRole("region", { name: "Definition of 113" })).toContainText("Excludes");
  await page
    .getByRole("group", { name: /records/ })
    .getByRole("link")
    .first()
    .click();
  await expect(page.getByText(/^made-up\.csv, line \d+$/)).toBeVisible();
  await expectSound(page);

  await page.goBack();
  await expect(page.locator("h1")).toContainText("113 Cooking fire");
  await page.goBack();
  await expect(page.locator("h1")).toHaveText("11 Structure fire");
});

test("the filter stays in the address and goes along to the next page", async ({ page, folder }) => {
  importFile(folder, madeUpFile());
  await page.goto("/", { waitUntil: "networkidle" });
  await page.getByLabel("Period").selectOption("2024");
  await expect(page).toHaveURL(/from=2024-01-01/);
  await page.getByRole("button", { name: "All stations" }).click();
  await page.getByRole("checkbox", { name: "Station 2" }).check();
  await expect(page).toHaveURL(/station=2/);
  await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name: "Incidents" }).click();
  const { total } = runsheetJson(folder, ["stats", "--by", "station", "--year", "2024", "--station", "2"]);
  await expect(page.locator(".standfirst")).toContainText(`${total.calls} calls`);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download all as CSV" }).click(),
  ]);
  expect(
    readFileSync(await download.path(), "utf8")
      .trim()
      .split("\n"),
  ).toHaveLength(1 + total.calls + total.exposures);
  await page.goto("/?from=yesterday");
  await expect(page.locator("main").getByRole("alert")).toContainText("“yesterday” is not a date");
});

test("records are searched, sorted and paged", async ({ page, folder }) => {
  importFile(folder, madeUpFile());
  await page.goto("/incidents", { waitUntil: "networkidle" });
  const firstRow = page.locator("tbody tr").first();
  const newest = await firstRow.innerText();
  await page.getByRole("link", { name: "Next" }).click();
  await expect(firstRow).not.toHaveText(newest, { useInnerText: true });
  await page.getByRole("button", { name: "Loss" }).click();
  await expect(firstRow).toContainText("891 Warehouse");
  await page.getByLabel("Search the records").fill("assist invalid");
  await page.keyboard.press("Enter");
  await expect(firstRow).toContainText("554");
});

test("a chart has a table, and downloads as CSV and PNG", async ({ page }) => {
  await page.goto("/incident-types?mix=series", { waitUntil: "networkidle" });
  const figure = page.getByRole("figure").first();
  const saved = async (name: string) =>
    readFileSync(
      await (
        await Promise.all([page.waitForEvent("download"), figure.getByRole("button", { name }).click()])
      )[0].path(),
    );
  expect((await saved("Picture")).toString("latin1", 1, 4)).toBe("PNG");
  expect((await saved("CSV")).toString()).toContain("300,Rescue and EMS,");
  await figure.getByRole("button", { name: "Table" }).click();
  await expect(figure.getByRole("row").nth(1)).toContainText("Rescue and EMS");
});

test("a drill, a rating and a switch each move the training list", async ({ page }) => {
  await page.goto("/training?open=trench", { waitUntil: "networkidle" });
  await expect(page.getByRole("region", { name: "Drill first" })).toContainText("Rope rescue");
  await page.getByLabel("Topic").selectOption("Rope rescue");
  await page.getByRole("button", { name: "Log the drill" }).click();
  await expect(page.getByRole("region", { name: "The rest" }).locator("#rope")).toContainText("Drilled recently");
  await page.getByLabel("Consequence of Trench rescue").selectOption("2");
  await page.getByRole("button", { name: "Save the rating" }).click();
  await expect(page.getByRole("region", { name: "The rest" }).locator("#trench")).toContainText("Moderate");
  await page.getByRole("button", { name: "Switch this topic off" }).click();
  await expect(page.getByRole("button", { name: "Switch on Trench rescue" })).toBeVisible();
});

test("the code book finds a code in plain words", async ({ page }) => {
  await page.goto("/codes");
  await page.getByLabel("Search the code book").fill("porta-potty");
  await page.keyboard.press("Enter");
  await page.locator(".code-list.ranked").getByRole("link").first().click();
  await expect(page.locator("h1")).toContainText("123");
  await expect(page.getByText("Oregon’s coding guide").first()).toBeVisible();
});

test("settings are checked, keep what was typed, and name the department", async ({ page, folder }) => {
  importFile(folder, madeUpFile({ callsPerYear: 40 }));
  await page.goto("/settings", { waitUntil: "networkidle" });
  await page.getByLabel("Name", { exact: true }).fill("Peña Valley Fire");
  await page.getByLabel("Population served").fill("many");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("The population must be a whole number")).toBeVisible();
  await page.getByLabel("Population served").fill("1,200");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("banner")).toContainText("Peña Valley Fire");
});

test("the API gives what the command line gives, and the demo only when asked", async ({ request, folder }) => {
  const ask = async (query: string) => (await request.get(`/api/v1/${query}`)).json();
  expect((await ask("stats?by=series")).total.calls).toBe(0);
  expect((await ask("stats?by=series&demo=true")).total.calls).toBeGreaterThan(20_000);
  importFile(folder, madeUpFile());
  expect(await ask("stats?by=property&series=100&from=2024-02-10")).toEqual(
    runsheetJson(folder, ["stats", "--by", "property", "--series", "100", "--from", "2024-02-10"]),
  );
  expect(await (await request.get("/api/v1/stats?by=year&format=csv")).text()).toContain("Key,Year,Calls");
  expect((await request.get("/api/v1/stats?by=color")).status()).toBe(400);
});
