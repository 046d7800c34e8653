import { expect } from "@playwright/test";
import { expectSound, importFile, madeUpFile, PAGES, test } from "./app";

test("every page of the demo is sound, and says that it is made up", async ({ page }) => {
  for (const address of PAGES) {
    await page.goto(address);
    await expect(page.getByRole("banner")).toContainText("Made-up data");
    await expectSound(page);
  }
});

test("every page is sound on a phone in the dark, for a department with 40 calls a year", async ({ page, folder }) => {
  importFile(folder, madeUpFile({ callsPerYear: 40, stories: false }));
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  for (const address of PAGES) {
    await page.goto(address);
    await expectSound(page);
  }
});

test("every page is sound on one call with only a date and a type, and says which column it lacks", async ({
  page,
  folder,
}) => {
  importFile(folder, "Date,Incident Type\n2024-03-14,111\n");
  for (const address of PAGES) {
    await page.goto(address);
    await expectSound(page);
  }
  await page.goto("/properties");
  await expect(page.getByText("These records have no property use")).toBeVisible();
});
