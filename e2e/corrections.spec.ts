import { expect } from "@playwright/test";
import { runsheetJson } from "@/test/command";
import { expectSound, importFile, test } from "./app";

const PASSWORD = "a made-up password";
const CALLS = [
  "Incident Number,Alarm Time,Arrival Time,Incident Type,Property Use,Station,Property Loss,Address",
  "1,2024-03-14 10:00,2024-03-14 10:05,321,419,1,,77 Secret Lane",
  "2,2024-03-15 10:00,2024-03-15 10:06,111,419,1,900,12 Open Street",
  "3,2024-03-16 10:00,2024-03-16 10:07,745,500,2,,14 Open Street",
].join("\n");

test("a record is corrected on its page, outlasts an import, is listed, and is put back", async ({ page, folder }) => {
  importFile(folder, CALLS);
  await page.goto("/incidents/1", { waitUntil: "networkidle" });
  const save = page.getByRole("button", { name: "Save the correction" });
  await expect(save).toBeHidden();
  await page.getByText("Correct this record").click();
  await page.getByLabel("Your name").fill("Chief Doe");
  await page.getByLabel("Incident type", { exact: true }).fill("cooking fire");
  await save.click();
  await expect(page.getByText("There is no NFIRS incident type")).toBeVisible();
  await page.getByRole("radio", { name: /^113/ }).check();
  await page.getByLabel("First arrival, time").fill("09:00");
  await save.click();
  await expect(page.getByText("would be before the alarm")).toBeVisible();
  await page.getByLabel("First arrival, time").fill("10:05");
  await page.getByLabel("Alarm, date").fill("2024-04-14");
  await page.getByLabel("Property loss").fill("1,200");
  await page.getByLabel("Reason").fill("Crew's report");
  await page.setViewportSize({ width: 390, height: 800 });
  await expectSound(page);
  await save.click();
  await expect(page.getByText(/Saved: incident type, alarm,? and property loss/)).toBeVisible();
  await expect(page.getByText(/^Original: 321/)).toBeVisible();
  await expect(page.getByText(/Corrected by Chief Doe on .* Reason: Crew's report/)).toHaveCount(3);
  await expect(page.getByLabel("First arrival, date")).toHaveValue("2024-04-14");
  await expectSound(page);

  expect(importFile(folder, CALLS)).toMatchObject({ unchanged: 3 });
  const aprilFires = () => runsheetJson(folder, ["stats", "--by", "type", "--month", "2024-04", "--series", "100"]);
  expect(aprilFires()).toMatchObject({ total: { calls: 1, loss: 1200 } });
  await page.goto("/quality");
  await expect(page.getByText("1 record was corrected in Runsheet")).toBeVisible();
  await page.getByRole("link", { name: "List the corrected records." }).click();
  await expect(page.getByRole("cell", { name: "1 (corrected)" })).toBeVisible();
  await expect(page.locator("tbody tr")).toHaveCount(1);

  await page.goto("/incidents/1", { waitUntil: "networkidle" });
  await page.getByText("Correct this record").click();
  await page.getByLabel("Property loss ($)").fill("1,300");
  await save.click();
  await expect(page.getByText("Saved: property loss")).toBeVisible();
  await page.getByRole("button", { name: "Undo: property loss" }).click();
  await expect(page.getByText("Saved: property loss")).toBeHidden();
  await expect(page.getByText(/Corrected by/)).toHaveCount(2);
  await page.getByRole("button", { name: "Undo all" }).click();
  await expect(page.getByRole("heading", { name: "Corrections" })).toBeHidden();
  expect(aprilFires()).toMatchObject({ total: { calls: 0 } });
});

test("the account is the author, and a viewer sees neither the form, the original nor the place", async ({
  page,
  folder,
}) => {
  importFile(folder, CALLS);
  for (const name of ["chief", "council"]) runsheetJson(folder, ["accounts", "add", name], PASSWORD);
  await page.request.post("/sign-in", { form: { name: "chief", password: PASSWORD } });
  await page.goto("/incidents/1", { waitUntil: "networkidle" });
  await page.getByText("Correct this record").click();
  await expect(page.getByLabel("Your name")).toHaveCount(0);
  await page.getByLabel("Incident type", { exact: true }).fill("111");
  await page.getByLabel("Not a call").check();
  await page.getByLabel("Reason").fill("Secret patient");
  await page.getByRole("button", { name: "Save the correction" }).click();
  await expect(page.getByText(/Corrected by chief on/)).toHaveCount(2);
  await page.goto("/incidents");
  await expect(page.getByText("2 calls, plus 1 record corrected to “not a call”")).toBeVisible();

  await page.context().clearCookies();
  await page.request.post("/sign-in", { form: { name: "council", password: PASSWORD } });
  await page.goto("/incidents/1");
  await expect(page.getByText(/^Corrected on/)).toHaveCount(2);
  expect(await page.content()).not.toMatch(/Secret|EMS call, excluding|Correct this record|Undo/);
});
