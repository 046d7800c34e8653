import { expect } from "@playwright/test";
import { daily, everyFewDays } from "@/test/daily-calls";
import { expectSound, importFile, test } from "./app";

// Made-up neighborhoods on either side of a river, about where Pittsburgh lies.
const NEIGHBORHOODS = {
  "North Bank": [
    [-80.03, 40.45],
    [-79.99, 40.445],
    [-79.95, 40.47],
    [-80.02, 40.49],
  ],
  "The <Point>": [
    [-80.01, 40.44],
    [-79.96, 40.432],
    [-79.93, 40.46],
    [-79.98, 40.444],
  ],
  "South Slopes": [
    [-80.03, 40.435],
    [-80.01, 40.4],
    [-79.95, 40.405],
    [-79.96, 40.428],
  ],
};
const LAYER = JSON.stringify({
  type: "FeatureCollection",
  features: Object.entries(NEIGHBORHOODS).map(([hood, ring], at) => ({
    type: "Feature",
    properties: { objectid: at + 1, hood },
    geometry: { type: "MultiPolygon", coordinates: [[[...ring, ring[0]]]] },
  })),
});

const firesAt = (point: string, counts: number[]) =>
  counts.flatMap((count, at) => everyFewDays(`${2023 + at}-01-01`, 364 / count, count, `111,${point}`));
const CALLS = [
  "Date,Incident Type,Latitude,Longitude",
  ...daily("2023-01-01", "2025-12-31", 1, "745,40.47,-80.0"),
  ...firesAt("40.47,-80.0", [50, 50, 50]),
  ...firesAt("40.44,-79.97", [40, 40, 40]),
  ...firesAt("40.415,-79.99", [200, 200, 80]),
].join("\n");

test("a planner adds boundaries, finds the worst area on the map, and records a program for it", async ({
  page,
  folder,
}) => {
  importFile(folder, CALLS);
  await page.goto("/settings/areas", { waitUntil: "networkidle" });
  await page
    .getByLabel("File of boundaries")
    .setInputFiles({ name: "hoods.geojson", mimeType: "application/json", buffer: Buffer.from(LAYER) });
  await expect(page.getByLabel("Each area’s name is in")).toHaveValue("hood");
  await page.getByLabel("Name for these areas").fill("Neighborhoods");
  await page.getByRole("button", { name: "Add the boundaries" }).click();
  await expect(page.getByText(/3 areas, named by .hood./)).toBeVisible();

  await page.goto("/properties/map?by=boundary:Neighborhoods&count=fires", { waitUntil: "networkidle" });
  await expect(page.getByRole("heading", { name: /South Slopes/ })).toBeVisible();
  await expect(page.getByRole("button", { name: "The <Point>: 40 fires" })).toBeVisible();
  await expectSound(page);
  const worst = page.getByRole("button", { name: "South Slopes: 80 fires" });
  await worst.press("Enter");
  await page.keyboard.press("Escape");
  await expect(worst).toBeFocused();
  await expect(page.getByRole("link", { name: "See the records" })).toHaveCount(0);
  await worst.press("Enter");
  await page.getByRole("link", { name: "See the records" }).click();
  await expect(page.locator(".standfirst")).toContainText("80 calls");

  await page.goto(`/properties/programs${new URL(page.url()).search}`, { waitUntil: "networkidle" });
  await page.getByLabel("Program name").fill("Home visits");
  await page.getByLabel("Start date").fill("2025-01-01");
  await page.getByRole("button", { name: "Record the program" }).click();
  const result = page.getByRole("region", { name: "Home visits" });
  await expect(result).toContainText("It seems to have worked");
  await expect(result).toContainText("from 200 to 80, and the rest of the town from 90 to 90");
  await expect(result.locator("svg").getByText("Home visits")).toBeVisible();
  await expectSound(page);
});

test("the Causes page leads to its own codes in the code book", async ({ page }) => {
  await page.goto("/properties/causes?dates=all", { waitUntil: "networkidle" });
  await page.getByRole("link", { name: "Look up the codes" }).click();
  await expect(page.locator("section#cause h2")).toBeInViewport();
});

test("the inspection list shows its points on a phone, and says when every call is too old", async ({
  page,
  folder,
}) => {
  const calls = [
    "2010-06-01,111,7100 Frankstown Ave",
    ...[2010, 2015, 2020, 2025].map((year) => `${year}-06-02,321,5 Elm St`),
  ];
  importFile(folder, ["Date,Incident Type,Address", ...calls].join("\n"));
  await page.setViewportSize({ width: 390, height: 900 });
  await page.goto("/properties/inspections?year=2010");
  await expect(page.getByRole("cell", { name: "1.0" })).toBeInViewport({ ratio: 1 });
  await page.goto("/properties/inspections?dates=all");
  await expect(page.getByText("too long ago to put any address on the list")).toBeVisible();
});
