import { expect } from "@playwright/test";
import sharp from "sharp";
import { runsheetJson } from "@/test/command";
import { downloaded, importFile, madeUpFile, test } from "./app";

const YEAR = ["--year", "2025"];

test("a finding on the overview leads to its calls, and the trends page forecasts the next year", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile({ callsPerYear: 5200, unitRows: false }));
  const [finding] = runsheetJson(folder, ["changes", ...YEAR]).rows;
  await page.goto("/");
  const findings = page.getByRole("region", { name: "What needs attention" });
  await expect(findings).toContainText(finding.sentence);
  await findings.getByRole("link", { name: finding.subject, exact: true }).first().click();
  await expect(page.locator(".standfirst")).toContainText(`${finding.now} calls`);
  await page.goto("/trends");
  await expect(
    page.getByRole("heading", {
      name: `Expect about ${runsheetJson(folder, ["forecast"]).forecast.total.calls.toLocaleString("en-US")} calls`,
    }),
  ).toBeVisible();
});

test("response times follow the goal in Settings, and each figure on operations leads to its records", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile());
  await page.goto("/settings/objectives", { waitUntil: "networkidle" });
  const form = page.getByRole("region", { name: "Add an objective" });
  await form.getByLabel("What is timed").selectOption("response");
  await form.getByLabel("Within, in minutes and seconds").fill("7:30");
  await form.getByLabel(/emergent/i).uncheck();
  await form.getByRole("button", { name: "Add the objective" }).click();
  await expect(form.getByText("Saved: Response within 7:30 on 90% of all calls.")).toBeVisible();
  await page.goto("/operations");
  await expect(page.getByRole("link", { name: /Met the goal of 7:30/ })).toBeVisible();
  await expect(page.getByRole("heading", { name: /^Station 4 had the slowest response time/ })).toBeVisible();
  const { excluded } = runsheetJson(folder, ["response", "--by", "station", ...YEAR]);
  await page.getByRole("region", { name: "Left out" }).getByRole("link").first().click();
  await expect(page.locator(".standfirst")).toContainText(`${excluded.aidGiven} calls`);
  await page.goto("/operations/workload");
  await page.getByRole("link", { name: /^2 at once/ }).click();
  await expect(page.locator(".standfirst")).toContainText(
    `${runsheetJson(folder, ["overlap", ...YEAR]).rows[1].calls} calls`,
  );
});

test("a planner enters a count of properties, downloads an inspection list and zooms into the map", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile());
  await page.goto("/properties?property=429", { waitUntil: "networkidle" });
  await page.getByLabel("How many of these do you protect?").fill("1,000");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("region", { name: "Prevention" })).toContainText("fires a year for each 1,000");

  await page.goto("/properties/addresses?kind=lift-assists");
  const [first] = runsheetJson(folder, ["repeats", "--kind", "lift-assists", ...YEAR]).rows;
  expect(String(await downloaded(page, page.getByRole("link", { name: "Download the whole list" })))).toContain(
    first.address,
  );
  await page.locator("tbody").getByRole("link").nth(1).click();
  await expect(page.locator(".standfirst")).toContainText(`${first.calls} calls`);

  await page.goto("/properties/map");
  await page.locator(".leaflet-marker-pane").getByText("1", { exact: true }).click();
  await page.getByRole("link", { name: "See the records" }).click();
  await expect(page.locator(".standfirst")).toContainText(
    `${runsheetJson(folder, ["map", ...YEAR]).rows[0].calls} calls`,
  );
});

test("streets are drawn behind the map only once they are chosen", async ({ page, faults }) => {
  const asked: string[] = [];
  const tile = await sharp({ create: { width: 256, height: 256, channels: 3, background: "#000" } })
    .png()
    .toBuffer();
  // The tiles are answered here: the test reaches no other host.
  await page.route(
    "https://tile.openstreetmap.org/**",
    (route) => (
      asked.push(route.request().url()),
      route.fulfill({
        headers: { "access-control-allow-origin": "*" },
        contentType: "image/png",
        body: tile,
      })
    ),
  );
  await page.goto("/properties/map", { waitUntil: "networkidle" });
  expect(asked).toEqual([]);
  await page.goto("/settings", { waitUntil: "networkidle" });
  await page.getByLabel("Draw streets").check();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  await page.goto("/properties/map", { waitUntil: "networkidle" });
  await expect(page.getByRole("link", { name: "OpenStreetMap contributors" })).toBeVisible();
  expect(asked[0]).toMatch(/org\/\d+\/\d+\/\d+\.png$/);
  const picture = sharp(await downloaded(page, page.getByRole("button", { name: "Picture" })));
  // Black streets darken a picture that would be nearly white.
  expect((await picture.stats()).channels[0].mean).toBeLessThan(170);
  expect(faults.splice(0).sort()).toEqual(asked.sort());
});

test("a check on the quality page leads to its records, and the commonest is a training topic", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile());
  const [check] = runsheetJson(folder, ["quality", ...YEAR]).rows;
  await page.goto("/quality");
  await page.locator("tbody").getByRole("link").first().click();
  await expect(page.locator(".standfirst")).toContainText(`${check.flagged} calls`);
  await page.goto("/training");
  await expect(page.getByRole("region", { name: "Report writing" })).toContainText(check.label);
});
