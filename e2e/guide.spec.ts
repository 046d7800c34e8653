import { expect } from "@playwright/test";
import { runsheetJson } from "@/test/command";
import { confirmImport, expectSound, importFile, madeUpFile, test, upload } from "./app";

const PASSWORD = "a made-up password";

test("a viewer on a phone goes from a page to its help, its picture and the reference", async ({ page, folder }) => {
  importFile(folder, madeUpFile({ callsPerYear: 40, stories: false }));
  for (const name of ["chief", "council"]) runsheetJson(folder, ["accounts", "add", name], PASSWORD);
  await page.request.post("/sign-in", { form: { name: "council", password: PASSWORD } });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/");
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Finish setting up" })).toHaveCount(0);

  await page.goto("/training");
  await page.getByRole("link", { name: "Help", exact: true }).click();
  await expect(page.getByRole("heading", { name: "What to drill" })).toBeInViewport();
  await expect(page.getByRole("img", { name: /^The Training page/ })).not.toHaveJSProperty("naturalWidth", 0);
  await expectSound(page);

  await page.getByRole("link", { name: "How the points work" }).click();
  await expect(page).toHaveURL("/guide/reference/prevention#the-inspection-list");
  await expect(page.getByRole("heading", { name: "The inspection list" })).toBeInViewport();
  await expectSound(page);
  for (const address of ["/guide/nothing", "/guide/reference/nothing", "/guide/pictures/nothing.png"])
    expect((await page.request.get(address)).status()).toBe(404);
});

test("the checklist comes with the first import, ticks itself, and stays dismissed", async ({ page }) => {
  const checklist = page.getByRole("region", { name: "Finish setting up" });
  await page.goto("/");
  await expect(checklist).toHaveCount(0);
  await upload(page, "Date,Incident Type\n2024-03-14,111\n");
  await confirmImport(page);
  await page.getByRole("link", { name: "See the overview" }).click();
  await expect(checklist.getByRole("listitem")).toHaveText([
    "○ Department name",
    "✓ Time zone (Chicago)",
    "○ Population",
    "○ Backups",
  ]);
  await expectSound(page);

  await checklist.getByRole("link", { name: "Population" }).click();
  await page.getByLabel("Population served").fill("9,000");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  await page.getByRole("link", { name: "Overview" }).click();
  await expect(checklist).toContainText("✓ Population");

  await checklist.getByRole("button", { name: "Dismiss" }).click();
  await expect(checklist).toHaveCount(0);
  await page.reload();
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
  await expect(checklist).toHaveCount(0);
});
