import { expect, type Page } from "@playwright/test";
import sharp from "sharp";
import { runsheetJson } from "@/test/command";
import { downloaded, expectSound, importFile, madeUpFile, test } from "./app";

const YEAR = ["--year", "2025"];
const count = (calls: number) => calls.toLocaleString("en-US");

async function tick(page: Page, menu: string, ...labels: string[]) {
  await page.getByRole("button", { name: new RegExp(`^${menu}: `) }).click();
  for (const label of labels) {
    await page.getByLabel(`Search ${menu}`).fill(label);
    await page
      .getByRole("checkbox", { name: label.replace(/s$/, "") })
      .first()
      .check();
  }
  await page.keyboard.press("Escape");
}

test("from the overview, a chief asks five questions", async ({ page, folder }) => {
  importFile(folder, madeUpFile());
  const stats = (...words: string[]) => runsheetJson(folder, ["stats", ...words]);
  const start = async () => {
    await page.goto("/");
    await page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name: "Explore" }).click();
    await expect(page.locator("h1")).toHaveText("Explore");
  };
  const figure = page.getByRole("figure");

  await test.step("rank the shifts", async () => {
    await start();
    await page.getByLabel("By", { exact: true }).selectOption("Shift");
    const shifts = stats("--by", "shift", ...YEAR).rows.sort((left, right) => right.calls - left.calls);
    await expect(figure.locator(".bar-name")).toHaveText(shifts.map(({ label }) => label));
    await figure.locator(".shape-link").first().click();
    await expect(page.locator(".standfirst")).toContainText(`${count(shifts[0].calls)} calls`);
  });

  await test.step("put two stations side by side", async () => {
    await start();
    await page.getByLabel("Split by").selectOption("Station");
    await tick(page, "Station", "Station 2", "Station 4");
    const { rows } = stats("--by", "station", "--station", "2,4", ...YEAR);
    await expect(figure.locator("h3")).toHaveText(rows.map(({ label, calls }) => `${label}: ${count(calls)}`));
    await expectSound(page);
    await page.getByRole("link", { name: "Pivot table" }).click();
    await expect(figure.locator("tfoot td").nth(2)).toHaveText(count(rows[1].calls));
  });

  await test.step("compare this summer with last winter", async () => {
    await start();
    await page.getByLabel("Period").selectOption("Summer 2025");
    await page.getByLabel("Compare with").selectOption("Winter 2024–25");
    const { total } = stats(
      "--by",
      "kind",
      "--from",
      "2025-06-01",
      "--to",
      "2025-08-31",
      "--against",
      "2024-12-01..2025-02-28",
    );
    await expect(figure.locator("h2")).toContainText(
      `${count(total.calls)} in Summer 2025, compared with ${count(total.before.calls)}`,
    );
  });

  await test.step("choose fires and EMS together", async () => {
    await page.goto("/", { waitUntil: "networkidle" });
    await tick(page, "Series", "Fires", "EMS");
    const { total } = stats("--by", "series", "--series", "100,300", ...YEAR);
    await expect(page.getByRole("link", { name: `Calls ${count(total.calls)}`, exact: true })).toBeVisible();
  });

  await test.step("see last week", async () => {
    await page.goto("/", { waitUntil: "networkidle" });
    await page.getByLabel("Period").selectOption("Last week, Monday to Sunday");
    const { total } = stats("--by", "day", "--week", "2025-12-22");
    await expect(page.getByRole("link", { name: `Calls ${count(total.calls)}`, exact: true })).toBeVisible();
    await figure.filter({ hasText: "Calls by day" }).getByRole("link", { name: "Explore" }).click();
    await expect(page.getByLabel("By", { exact: true })).toHaveValue("day");
    await expect(page).toHaveURL(/dates=last-week/);
  });
});

test("typed dates apply by themselves, and any dimension can be a filter", async ({ page, folder }) => {
  importFile(folder, madeUpFile());
  await page.goto("/incidents", { waitUntil: "networkidle" });
  await page.getByLabel("First day").fill("2026-03-01");
  await expect(page.getByText("The first day is after the last.")).toBeVisible();
  await page.getByLabel("First day").fill("2025-03-01");
  await expect(page).toHaveURL(/from=2025-03-01/);
  await page.getByRole("button", { name: "More filters" }).click();
  await page.getByLabel("Search the filters").fill("weekd");
  await page.getByRole("button", { name: "Weekday" }).click();
  for (const name of ["Saturday", "Sunday"]) await page.getByRole("checkbox", { name }).check();
  const { total } = runsheetJson(folder, ["stats", "--by", "year", "--from", "2025-03-01", "--weekday", "6,7"]);
  await expect(page.locator(".standfirst")).toContainText(`${total.calls} calls`);
  await expectSound(page);
});

test("a pinned view keeps its relative dates when newer calls are imported", async ({ page, folder }) => {
  const fileOf = (...days: number[]) =>
    `Incident Number,Date,Incident Type\n${days.map((day) => `${day},2025-03-${day},321`).join("\n")}\n`;
  importFile(folder, fileOf(10, 11, 12, 13, 14, 15, 16, 17, 18));
  await page.goto("/incidents?dates=last-7-days", { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Save this view" }).click();
  await page.getByLabel("Name this page").fill("<b>This week</b>");
  await page.getByRole("button", { name: "Save the view" }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  importFile(folder, fileOf(20, 21));
  await page.goto("/", { waitUntil: "networkidle" });
  const pinned = page.getByRole("region", { name: "Pinned views" });
  await expect(pinned).toContainText("6 calls · Mar 15, 2025 to Mar 21, 2025");
  await expect(pinned.getByRole("link", { name: "<b>This week</b>" })).toHaveAttribute(
    "href",
    "/incidents?dates=last-7-days",
  );
  await page.getByRole("button", { name: "Saved views" }).click();
  await page.getByRole("button", { name: /^Unpin/ }).click();
  await expect(pinned).toHaveCount(0);
});

test("on a dark phone the navigation is one row, and a chart still downloads as a wide, light slide", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/trends", { waitUntil: "networkidle" });
  expect((await page.getByRole("navigation", { name: "Pages" }).boundingBox())?.height).toBeLessThan(50);
  const slide = sharp(await downloaded(page, page.getByRole("button", { name: "Picture" }).first()));
  expect((await slide.metadata()).width).toBe(1920);
  const [red] = (await slide.stats()).channels;
  expect([red.mean > 230, red.min < 80]).toEqual([true, true]);
});

test("a date typed while the page is answering the last one is kept, and Back is not undone", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile());
  await page.goto("/explore?from=2025-01-02&to=2025-11-30", { waitUntil: "networkidle" });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/from=2025-03-05/, (route) => held.then(() => route.continue()));
  const asked = page.waitForRequest(/from=2025-03-05/);
  await page.getByLabel("First day", { exact: true }).fill("2025-03-05");
  await asked;
  await page.getByLabel("Last day", { exact: true }).fill("0002-06-20");
  release();
  await expect(page.getByRole("figure")).toContainText("Mar 5");
  await expect(page.getByLabel("Last day", { exact: true })).toHaveValue("0002-06-20");
  await page.getByLabel("Last day", { exact: true }).fill("2025-06-20");
  await expect(page).toHaveURL(/to=2025-06-20/);
  await page.goBack();
  await expect(page.getByLabel("Last day", { exact: true })).toHaveValue("2025-11-30");
});

test("in a narrow window, every menu opens within the page", async ({ page, folder }) => {
  importFile(folder, madeUpFile());
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/", { waitUntil: "networkidle" });
  await page.getByRole("button", { name: /^Filters/ }).click();
  for (const name of [/^Series/, /^Station/, /^Shift/, /^More filters/]) {
    await page.getByRole("button", { name }).click();
    await expect(page.getByRole("searchbox")).toBeFocused();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.keyboard.press("Escape");
  }
});
