// Gives each test a server on a new store, and fails it on any console error or request to another host.
import { expect, test as base, type Locator, type Page } from "@playwright/test";
import axe from "axe-core";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { runsheetJson, serve } from "@/test/command";

export const test = base.extend<{ folder: string; faults: string[] }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const folder = mkdtempSync(path.join(tmpdir(), "runsheet-e2e-"));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  async baseURL({ folder }, use) {
    const { url, stop } = await serve(folder);
    await use(url);
    await stop();
  },
  faults: [
    async ({ page, baseURL }, use) => {
      const faults: string[] = [];
      page.on(
        "console",
        (message) =>
          message.type() === "error" && faults.push(`${page.url()}: ${message.text()} (${message.location().url})`),
      );
      page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
      page.on(
        "request",
        (request) =>
          /^http/.test(request.url()) && !request.url().startsWith(String(baseURL)) && faults.push(request.url()),
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { madeUpFile } from "@/test/made-up-file";

export function importFile(folder: string, content: string, words: string[] = []) {
  writeFileSync(path.join(folder, "made-up.csv"), content);
  return runsheetJson(folder, ["import", "made-up.csv", "--timezone", "America/Chicago", ...words]);
}

export async function upload(page: Page, content: string, name = "made-up.csv") {
  await page.goto("/import", { waitUntil: "networkidle" });
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export async function confirmImport(page: Page) {
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByRole("heading", { name: /^Imported/ })).toBeVisible();
}

/** The page has drawn its charts, fits its window, shows no slip of the program, and has no serious accessibility fault. */
export async function expectSound(page: Page) {
  await expect(page.locator("h1")).toBeVisible();
  await expect(page.locator(".chart:not(:has(svg))")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(/NaN|undefined|Infinity|\bnull\b|could not be drawn/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), page.url()).toBeLessThanOrEqual(
    0,
  );
  await page.evaluate(axe.source);
  // The title is absent for a moment while a page is drawn again.
  await expect(page).toHaveTitle(/\S/);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] }),
  );
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
    page.url(),
  ).toEqual([]);
}

export const PAGES = [
  "/",
  "/explore",
  "/explore?by=weekday&split=hour",
  "/incident-types",
  "/incident-types?type=321",
  "/trends",
  "/properties",
  "/properties?property=419",
  "/properties/addresses",
  "/properties/causes",
  "/properties/areas",
  "/properties/map",
  "/properties/inspections",
  "/properties/programs",
  "/training?open=structure-fire",
  "/training/plan",
  "/operations",
  "/operations/objectives",
  "/operations/units",
  "/operations/people",
  "/operations/workload",
  "/operations/actions",
  "/operations/dispatch",
  "/quality",
  "/incidents",
  "/incidents/1",
  "/report",
  "/report?edition=full",
  "/report/grant",
  "/codes?list=aid",
  "/codes/type/111",
  "/codes/neris/type/NOEMERG%7C%7CCANCELLED",
  "/codes/dispatch/Vehicle%20Accident%20w%2F%20Fire",
  "/guide",
  "/guide/tour",
  "/guide/reference/importing",
  "/import",
  "/settings",
  "/settings/objectives",
  "/settings/units",
  "/settings/areas",
  "/settings/dispatch",
  "/settings/automatic",
  "/settings/backups",
  "/settings/accounts",
];

/** Clicks, and gives the file that comes of it. */
export async function downloaded(page: Page, link: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return readFileSync(await download.path());
}
