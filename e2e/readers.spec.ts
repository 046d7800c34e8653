// The server with its readers, which it otherwise starts only for a large database.
import { expect } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { runsheet, runsheetJson, serve } from "@/test/command";
import { PATIENT_FILE, SECRET } from "@/test/made-up-patients";
import { downloaded, expectSound, importFile, madeUpFile, PAGES, test as base } from "./app";

const test = base.extend<{ server: Awaited<ReturnType<typeof serve>> }>({
  async server({ folder }, use) {
    importFile(folder, PATIENT_FILE);
    const server = await serve(folder, ["--readers", "2", "--time-limit", "20"]);
    await use(server);
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.url),
});

function readersOf(pid: number) {
  return spawnSync("pgrep", ["-P", String(pid), "-f", "reader.js"], { encoding: "utf8" })
    .stdout.split("\n")
    .filter(Boolean)
    .map(Number);
}

test("readers draw every page, and show a later import and a change made on a page", async ({
  page,
  folder,
  request,
}) => {
  importFile(folder, madeUpFile({ callsPerYear: 300, staffing: true, fireDetails: true }));
  for (const address of PAGES) {
    const response = await request.get(address);
    expect([address, response.status(), /\\"digest\\":\\"\d/.test(await response.text())]).toEqual([
      address,
      200,
      false,
    ]);
  }
  expect(await (await request.get("/api/v1/stats?by=year")).json()).toEqual(
    runsheetJson(folder, ["stats", "--by", "year"]),
  );
  await page.goto("/report?year=2025", { waitUntil: "networkidle" });
  await expectSound(page);
  await page.getByText("Add the chief’s letter").click();
  await page.getByLabel("Your highlights").fill("A new engine");
  await page.getByRole("button", { name: "Save for 2025" }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  expect(String(await downloaded(page, page.getByRole("link", { name: "Download web page" })))).toContain(
    "A new engine",
  );
});

test("a large database's page sends its frame first, and ends with every figure", async ({ page, folder, server }) => {
  importFile(folder, madeUpFile({ callsPerYear: 60_000, from: "2025-01-01", to: "2025-12-31", unitRows: false }));
  const pieces = [];
  for await (const piece of (await fetch(`${server.url}?year=2025&at-once=2-`)).body)
    pieces.push(String(Buffer.from(piece)));
  const firstWith = (words: string) =>
    pieces.findIndex((_, at) =>
      pieces
        .slice(0, at + 1)
        .join("")
        .includes(words),
    );
  expect(firstWith("Counting…")).toBeGreaterThanOrEqual(0);
  expect(firstWith("What needs attention")).toBeGreaterThan(firstWith("Counting…"));

  for (const address of ["/", "/operations", "/trends"]) {
    await page.goto(address, { waitUntil: "networkidle" });
    await expect(page.getByText("Counting…")).toHaveCount(0);
    await expectSound(page);
  }
  await page.goto("/explore?by=nothing");
  await expect(page.getByRole("heading", { name: "That filter cannot be used" })).toBeVisible();
});

test("a reader keeps a viewer's masking, right after it has served an administrator", async ({ folder, request }) => {
  const tokens = ["administrator", "viewer"].map((role) => {
    expect(runsheet(folder, ["accounts", "add", role, "--role", role], "a long made-up password").status).toBe(0);
    return runsheetJson(folder, ["tokens", "add", role, "test"]).token;
  });
  for (const token of [...tokens, ...tokens, ...tokens]) {
    const response = await request.get("/api/v1/incidents", { headers: { Authorization: `Bearer ${token}` } });
    expect([response.status(), SECRET.test(await response.text())]).toEqual([200, token === tokens[0]]);
  }
  expect((await request.get("/api/v1/incidents")).status()).toBe(401);
});

test("a stuck reader holds up nobody, and is replaced once its request is left or runs too long", async ({
  server,
  request,
}) => {
  test.skip(process.platform === "win32", "It pauses a process, to stand for a long query.");
  const ask = (timeout = 60_000) => request.get("/api/v1/stats?by=year", { timeout });
  const [first, second] = readersOf(server.pid);
  process.kill(first, "SIGSTOP");
  // Each of the two readers takes one.
  const both = [ask(), ask()];
  expect((await Promise.race(both)).status()).toBe(200);
  expect((await request.get("/api/health")).status()).toBe(200);
  const stopped = (await Promise.all(both)).find((response) => response.status() === 503);
  expect(await stopped?.text()).toContain("took over 20 seconds");

  await expect.poll(() => readersOf(server.pid).filter((pid) => pid !== first)).toHaveLength(2);
  process.kill(second, "SIGSTOP");
  await Promise.allSettled([ask(2000), ask(2000)]);
  await expect.poll(() => readersOf(server.pid), { timeout: 10_000 }).not.toContain(second);
  expect((await ask()).status()).toBe(200);
});
