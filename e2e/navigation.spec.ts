import { expect, type Page } from "@playwright/test";
import { confirmImport, importFile, test, upload } from "./app";

const DEAD_END = /These records have no (?!incident reports)|don’t have both|nothing to show|No \w+ had two or more/;

/** Two years of made-up calls, with a date, a type, a property use, a station and an address. */
const FIVE_COLUMNS = [
  "Date,Incident Type,Property Use,Station,Address",
  ...Array.from({ length: 730 }, (_, day) =>
    [
      new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10),
      [321, 111, 321, 745, 554, 113, 412][day % 7],
      [419, 429, 161][day % 3],
      1 + (day % 2),
      `${100 + (day % 11)} Oak St`,
    ].join(),
  ),
].join("\n");

const hrefsOf = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((links) => links.map((link) => String(link.getAttribute("href"))));

/** Opens every page that the menus list, and each of its tabs. Gives the pages' paths. */
async function expectNoDeadEnd(page: Page) {
  const paths = new Set(["/"]);
  for (const path of paths) {
    await page.goto(path);
    for (const href of await hrefsOf(page, "nav.pages a, nav.parts a")) paths.add(href.split("?")[0]);
    await expect(page.locator("main"), path).not.toContainText(DEAD_END);
    await expect(page.locator(".tile-value", { hasText: /^–$/ }), path).toHaveCount(0);
    for (const tab of path === "/codes" ? [] : await hrefsOf(page, "nav.tabs a:not([aria-current])")) {
      await page.goto(tab);
      await expect(page.locator("main"), tab).not.toContainText(DEAD_END);
    }
  }
  return [...paths];
}

test("a department with a five-column file meets no dead page or tab", async ({ page, folder }) => {
  importFile(folder, FIVE_COLUMNS);
  const paths = await expectNoDeadEnd(page);
  expect(paths).toEqual(expect.arrayContaining(["/properties", "/properties/inspections", "/properties/addresses"]));
  expect(paths.filter((path) => /operations|map|objectives|units|dispatch/.test(path))).toEqual([]);
});

test("a figure that the records cannot give has no tile, and one line says so", async ({ page, folder }) => {
  importFile(folder, FIVE_COLUMNS);
  const headline = page.getByRole("region", { name: "Headline figures" });
  for (const path of ["/", "/properties?property=419", "/codes/type/111"]) {
    await page.goto(path);
    await expect(headline, path).toContainText(
      "These records don’t give dollar loss, civilian casualties or firefighter casualties.",
    );
    await expect(headline.locator(".tile-label"), path).toHaveText(
      path.includes("111") ? ["Calls"] : ["Calls", "Fire calls"],
    );
  }
  importFile(folder, "Date,Incident Type,Property Loss,Civilian Injuries\n2025-12-30,111,5000,0\n");
  await page.goto("/");
  await expect(headline.locator(".tile-value")).toContainText(["$5,000", "0"]);
  await expect(headline).toContainText("These records don’t give firefighter casualties.");
});

test("a section opens on its first page that the records fill, and appears with the import that fills it", async ({
  page,
  folder,
}) => {
  const menu = page.getByRole("navigation", { name: "Pages" });
  importFile(folder, "Date,Incident Type,Address\n2024-03-14,111,12 Oak St\n");
  await page.goto("/");
  await expect(menu.getByRole("link", { name: "Properties" })).toHaveAttribute("href", "/properties/inspections");
  await expect(menu).not.toContainText("Operations");

  await upload(page, "Date,Incident Type,Action Taken\n2024-03-15,111,11\n");
  await confirmImport(page);
  await menu.getByRole("link", { name: "Operations" }).click();
  await expect(page.getByRole("navigation", { name: "Operations" })).toHaveText("Actions taken");
  await expect(menu.getByRole("link", { name: "Operations" })).toHaveAttribute("aria-current", "page");
});
