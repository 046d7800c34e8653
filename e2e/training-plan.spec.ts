import { expect } from "@playwright/test";
import { getDocumentProxy } from "unpdf";
import { monthOf, shiftMonth, today } from "@/lib/text/calendar";
import { downloaded, expectSound, importFile, madeUpFile, test } from "./app";

test("a chief starts a plan, ticks off an overdue drill, prints it on a page and downloads its calendar", async ({
  page,
  folder,
}) => {
  await importFile(folder, madeUpFile({ callsPerYear: 1500 }));
  await page.goto("/training", { waitUntil: "networkidle" });
  await page.getByRole("link", { name: "Twelve-month plan" }).click();
  await page.getByRole("navigation", { name: "Drills a month" }).getByRole("link", { name: "3" }).click();
  await expect(page.locator(".standfirst")).toContainText("3 drills a month for each shift");
  await expectSound(page);
  expect((await getDocumentProxy(new Uint8Array(await page.pdf({ format: "Letter" })))).numPages).toBe(1);

  await page.goto(`/training/plan?drills=2&start=${shiftMonth(monthOf(today()), -1)}`, { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Start this plan" }).click();
  await expect(page.getByRole("heading", { name: "0 of 72 shift drills done, 6 overdue" })).toBeVisible();
  await page.waitForLoadState("networkidle");
  const first = page.getByRole("table", { name: "Drills by month" }).locator("tbody tr").first();
  await page.getByLabel("Topic").selectOption(await first.locator("strong").innerText());
  await page.getByLabel("Shift that drilled").selectOption("A");
  await page.getByRole("button", { name: "Log the drill" }).click();
  await expect(page.getByRole("heading", { name: "1 of 72 shift drills done, 5 overdue" })).toBeVisible();
  await expect(first).toContainText(/Shift A done.*Shift B overdue/);
  expect((await getDocumentProxy(new Uint8Array(await page.pdf({ format: "Letter" })))).numPages).toBe(1);

  await page.goto("/training/plan?shift=B", { waitUntil: "networkidle" });
  const calendar = String(await downloaded(page, page.getByRole("link", { name: "Calendar file" })));
  expect(calendar.match(/^BEGIN:VEVENT/gm)).toHaveLength(24);
  expect(calendar).toContain("Structure fires (Shift B)");
  await page.locator(".plan-review a").first().click();
  await expect(page).toHaveURL(/\/incidents\/\d+/);
});
