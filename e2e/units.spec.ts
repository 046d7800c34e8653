import { expect } from "@playwright/test";
import { expectSound, importFile, madeUpFile, test } from "./app";

test("a chief names the units, places them, and sees who is busiest and who covers", async ({ page, folder }) => {
  importFile(folder, madeUpFile({ callsPerYear: 1500, staffing: true }));
  await page.goto("/operations/units");
  await page.getByRole("link", { name: "give each unit its station" }).click();
  await page.getByRole("button", { name: /^Suggest stations/ }).click();
  const medic = page.getByRole("group", { name: "M1", exact: true });
  await medic.getByLabel("Name").fill("Medic <One>");
  await medic.getByRole("button", { name: "Always staffed" }).click();
  await medic.getByLabel("From").selectOption("8");
  await page.getByRole("button", { name: "Save the units" }).click();
  await expect(page.getByText("M1: Give both the hour")).toBeVisible();
  await medic.getByLabel("To", { exact: false }).last().selectOption("20");
  await page.getByRole("button", { name: "Save the units" }).click();
  await expect(page.getByText(/\d+ units saved/)).toBeVisible();

  await page.goto("/operations/units");
  await expectSound(page);
  await expect(page.getByRole("heading", { name: /own unit arrived first on 9\d/ })).toBeVisible();
  await page.getByRole("link", { name: "Medic <One>", exact: true }).click();
  await expect(page.getByText("Staffed 8 am to 8 pm")).toBeVisible();
  await expectSound(page);
  const tile = page.getByRole("link", { name: /^Responses/ });
  const responses = await tile.locator(".tile-value").innerText();
  await tile.click();
  await expect(page.locator("main")).toContainText(`${responses} calls`);

  await page.goto("/operations/people");
  await expect(page.getByRole("heading", { name: /^Calls took [\d,]+ staff-hours/ })).toBeVisible();
});

test("a chief marks the emergent priority, sets an objective, and opens the calls that missed it", async ({
  page,
  folder,
}) => {
  importFile(folder, madeUpFile({ callsPerYear: 150, staffing: true }));
  await page.goto("/operations/objectives");
  await page.getByRole("link", { name: "Set your objectives." }).click();
  await page.getByLabel(/^Priority 1/).check();
  await page.getByRole("button", { name: "Save the priorities" }).click();
  await expect(page.getByText("Every other priority counts as non-emergent")).toBeVisible();
  const form = page.getByRole("region", { name: "Add an objective" });
  await form.getByLabel("What is timed").selectOption("force");
  await form.getByLabel("People needed on scene").fill("4");
  await form.getByLabel("Within, in minutes and seconds").fill("80");
  await form.getByRole("button", { name: "Add the objective" }).click();
  await expect(form.getByText("Write the time as minutes and seconds")).toBeVisible();
  await form.getByLabel("Within, in minutes and seconds").fill("8:00");
  await form.getByRole("button", { name: "Add the objective" }).click();
  await expect(form.getByText("Saved: 4 people on scene within 8:00 on 90% of emergent calls.")).toBeVisible();

  await page.getByRole("link", { name: "See whether you met them." }).click();
  await expect(page.getByRole("heading", { name: /^The objective was not met/ })).toBeVisible();
  await expectSound(page);
  const missed = page.getByRole("link", { name: /missed$/ }).first();
  const calls = parseInt(await missed.innerText());
  await missed.click();
  await expect(page.locator("main")).toContainText(`${calls} calls`);

  await page.goto("/operations");
  await page.getByRole("link", { name: "Emergent only" }).click();
  await expect(page.locator(".standfirst")).toContainText("Emergent calls");
});

test("a file with no units gets one line that names the column, and no empty pages", async ({ page, folder }) => {
  importFile(folder, "Date,Incident Type\n2024-03-14,111\n");
  await page.goto("/operations");
  await expect(page.getByText("export your calls with a “Unit” column")).toBeVisible();
  await expect(page.getByRole("navigation", { name: "Operations" })).not.toContainText(/Units|People|Objectives/);
});
