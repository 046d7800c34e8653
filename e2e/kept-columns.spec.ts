import { expect } from "@playwright/test";
import { runsheetJson } from "@/test/command";
import { confirmImport, expectSound, test, upload } from "./app";

const CALLS = [
  "Incident Number,Alarm Time,Incident Type,Weather,Officer,Hydrant Color",
  "1,2024-03-14 10:00,111,Rain,Okafor,Red",
  "2,2024-03-15 11:00,321,Rain,Okafor,Blue",
  "3,2024-03-16 12:00,321,Fog,Lindqvist,Red\n",
].join("\n");

test("a column is kept in the preview, filters the pages, is remembered, and can be dropped", async ({
  page,
  folder,
}) => {
  await upload(page, CALLS);
  await page.getByText(/^Your own columns: \d+ can be kept/).click();
  await page.getByLabel("Keep Weather").check();
  await expect(page.getByText("“Weather” is kept, with 2 different values")).toBeVisible();
  await page.getByLabel("Keep Officer").check();
  await expect(page.getByText("“Officer” looks like names, so it is hidden from viewers")).toBeVisible();
  await expectSound(page);
  await confirmImport(page);
  const where = ["--where", "Weather=Rain", "--where", "Weather=Fog", "--where", "Officer=Okafor"];
  expect(runsheetJson(folder, ["stats", "--by", "column:Weather", ...where]).rows).toMatchObject([
    { key: "Rain", calls: 2 },
  ]);
  const answer = await page.request.get("/api/v1/stats?by=series&where=Weather=Rain&where=Officer=Okafor");
  expect((await answer.json()).total.calls).toBe(2);
  expect((await page.request.get("/api/records?where=Wind=High")).status()).toBe(400);

  for (const query of ["where=Weather=Fog", "column:Weather=Fog"]) {
    await page.goto(`/incidents?${query}`);
    await expect(page.locator("main tbody tr")).toHaveCount(1);
  }
  await page.goto("/incidents/3");
  await expect(page.locator("section", { hasText: "Your own columns" })).toContainText(/Lindqvist.*Fog/);
  await expect(page.locator("main")).not.toContainText("Hydrant");

  await upload(page, CALLS);
  await expect(page.getByLabel("Keep Weather")).toBeChecked();
  await page.getByRole("button", { name: "Cancel" }).click();
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Stop keeping Weather" }).click();
  await expect(page.getByRole("region", { name: "Columns you keep" })).not.toContainText("Weather");
  expect(runsheetJson(folder, ["columns"]).rows).toMatchObject([{ name: "Officer", hiddenAs: "names" }]);
  await page.goto("/incidents?where=Weather=Fog");
  await expect(page.locator("main")).toContainText("There is no kept column named “Weather”");
});
