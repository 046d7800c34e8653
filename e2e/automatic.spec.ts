import { expect } from "@playwright/test";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { runsheetJson, serve } from "@/test/command";
import { MAIL_LOGIN, mailServer } from "@/test/mail-server";
import { formatDay, shiftDays, today } from "@/lib/text/calendar";
import { expectSound, importFile, test } from "./app";
import { NERIS_PERSON, startNerisServer } from "@/test/neris-server";

const RECENT = [
  "Date,Incident Type",
  ...Array.from({ length: 100 }, (_, day) => `${shiftDays(today(), -day)},321`),
].join("\n");

test("a watched folder imports, and the overview says when it has failed", async ({ page, folder }) => {
  const exports = path.join(folder, "exports");
  mkdirSync(exports);
  writeFileSync(path.join(exports, "made-up.csv"), RECENT);
  writeFileSync(path.join(exports, "roster.csv"), "Name,Rank\nExample,Captain\n");
  await page.goto("/settings/automatic", { waitUntil: "networkidle" });
  const job = page.getByRole("region", { name: "Watched folder" });
  await job.getByLabel("Import new files").check();
  await job.getByLabel("Folder to watch").fill(`"${exports}"`);
  await job.getByRole("button", { name: "Save and run now" }).click();
  await expect(job.getByText(/roster.csv could not be imported/)).toBeVisible({ timeout: 60_000 });
  await expect(job.getByRole("listitem")).toHaveText([/^roster.csvRefused .*date/, /^made-up.csvImported .*100 added/]);
  expect(runsheetJson(folder, ["stats", "--by", "series"]).total.calls).toBe(100);
  await expectSound(page);

  await page.goto("/", { waitUntil: "networkidle" });
  await page.getByRole("link", { name: "Watched folder:" }).click();
  rmSync(path.join(exports, "roster.csv"));
  await job.getByRole("button", { name: "Save and run now" }).click();
  await expect(job.getByText("There are no new calls.")).toBeVisible({ timeout: 60_000 });
});

test("the monthly report is mailed, and no page has the password", async ({ page, folder, request }) => {
  importFile(folder, RECENT);
  const { choice, messages, stop } = await mailServer();
  await page.goto("/settings/automatic", { waitUntil: "networkidle" });
  const job = page.getByRole("region", { name: "Monthly report" });
  await job.getByText("Mail server", { exact: true }).click();
  const fields = {
    Server: choice.host,
    Port: choice.port,
    "Send from": choice.from,
    "User name": choice.user,
    Password: choice.password,
  };
  for (const [label, value] of Object.entries(fields))
    await job.getByLabel(new RegExp(`^${label}`)).fill(String(value));
  await job.getByRole("button", { name: "Save the mail server" }).click();
  await expect(job.getByText("One is saved.")).toBeVisible();
  await job.getByLabel("Send it every month").check();
  await job.getByLabel("Email it to").fill("chief@example.org");
  await job.getByRole("button", { name: "Save and run now" }).click();
  await expect(job.getByText(/was sent to chief@example.org/)).toBeVisible({ timeout: 60_000 });
  await stop();
  expect(messages[0]?.raw).toContain("Content-Type: application/pdf");
  expect(await (await request.get("/settings/automatic")).text()).not.toContain(MAIL_LOGIN.password);
});

test("a server that starts makes up the backup that it missed, and the Backups page names it", async ({
  browser,
  folder,
}) => {
  const [data, backups] = ["own", "disk"].map((name) => path.join(folder, name));
  for (const each of [data, backups]) mkdirSync(each);
  importFile(data, RECENT);
  writeFileSync(path.join(data, "automatic.json"), JSON.stringify({ backup: { isOn: true, path: backups } }));
  const { url, stop } = await serve(data);
  await expect.poll(() => readdirSync(backups).join(), { timeout: 60_000 }).toMatch(/^[\w-]+-nightly\.sqlite$/);

  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  await page.goto(`${url}settings/backups`, { waitUntil: "networkidle" });
  await expect(page.getByText("The latest nightly backup")).toContainText(
    `was taken on ${formatDay(today())}: ${path.join(backups, readdirSync(backups)[0])}`,
  );
  await expect(page.getByText("There is no backup yet.")).toHaveCount(0);
  await expectSound(page);

  rmSync(backups, { recursive: true });
  await page.reload();
  await expect(page.getByText("The latest nightly backup")).toContainText("Runsheet cannot find it now");
  await Promise.all([page.close(), stop()]);
});

test("NERIS is pulled with a person's login and code, and then by client ID", async ({ browser, folder }) => {
  const neris = await startNerisServer(5);
  const data = path.join(folder, "own");
  mkdirSync(data);
  importFile(data, RECENT);
  process.env.RUNSHEET_NERIS_URL = neris.url;
  const { url, stop } = await serve(data).finally(() => delete process.env.RUNSHEET_NERIS_URL);
  const page = await browser.newPage();
  await page.goto(`${url}settings/automatic`, { waitUntil: "networkidle" });
  const job = page.getByRole("region", { name: "Pull from NERIS" });
  await job.getByLabel("NERIS ID").fill(neris.department);
  await job.getByRole("button", { name: "Save", exact: true }).click();
  await expect(job.getByText("Saved. It is off.")).toBeVisible();
  await job.getByText("No client ID?").click();
  await job.getByLabel("NERIS user name").fill(NERIS_PERSON.username);
  await job.getByLabel("NERIS password").fill(NERIS_PERSON.password);
  await job.getByRole("button", { name: "Sign in and pull" }).click();
  await job.getByLabel("Code").fill(NERIS_PERSON.code);
  await job.getByRole("button", { name: "Pull", exact: true }).click();
  await expect(job.getByText(/5 added/)).toBeVisible({ timeout: 60_000 });

  await job.getByRole("checkbox").check();
  await job.getByLabel(/^Client ID/).fill(neris.access.clientId);
  await job.getByLabel("Client secret").fill(neris.access.clientSecret);
  await job.getByRole("button", { name: "Save and run now" }).click();
  await expect(job.getByText("Nothing new.")).toBeVisible({ timeout: 60_000 });
  expect(await (await page.request.get(page.url())).text()).not.toContain(neris.access.clientSecret);
  await Promise.all([page.close(), stop(), neris.close()]);
});
