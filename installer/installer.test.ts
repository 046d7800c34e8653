// One computer's life with release/Runsheet-Setup.exe, in order. `npm run test:installer` runs it.
import { chromium, expect as expectOnPage, type Browser, type Page } from "@playwright/test";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { findBrowser } from "@/scripts/browser.js";
import { madeUpFile } from "@/test/made-up-file";
import { newComputer } from "@/test/wine";

const SETUP = `Z:${path.resolve("release/Runsheet-Setup.exe").replaceAll("/", "\\")}`;
const FOLDER = "C:\\Fire Dept\\Runsheet";
const PATIENCE = { timeout: 120_000 };

let computer: Awaited<ReturnType<typeof newComputer>>;
let browser: Browser;
let page: Page;
let address: string;
let calls: number;

const installed = (...parts: string[]) => path.join(computer.drive, "Fire Dept/Runsheet", ...parts);
const state = (name: string) => path.join(computer.home, "AppData/Local/runsheet", name);
const shortcut = (folder = "") =>
  path.join(computer.home, "AppData/Roaming/Microsoft/Windows/Start Menu/Programs", folder, "Runsheet.lnk");
const typeRunsheet = (words: string) => computer.type(`"${FOLDER}\\runsheet.cmd" ${words}`);
const doubleClick = (file: string) => computer.run(["start", "/unix", file]);
const install = () => computer.type(`"${SETUP}" /S /D=${FOLDER}`);
const isServing = () =>
  fetch(`${address}api/health`).then(
    ({ ok }) => ok,
    () => false,
  );
const servedCalls = async () => (await (await fetch(`${address}api/v1/stats?by=year`)).json()).total.calls;
const processes = async (name: string) => (await computer.processNames()).filter((each) => each === name).length;

async function askRunsheet(words: string) {
  const { status, output } = await typeRunsheet(`${words} --json`);
  expect(status, output).toBe(0);
  return JSON.parse(output);
}

async function awaitServer() {
  await expect.poll(() => existsSync(state("address.txt"))).toBe(true);
  address = readFileSync(state("address.txt"), "utf8");
}

beforeAll(async () => {
  computer = await newComputer();
  browser = await chromium.launch({ executablePath: findBrowser(), args: ["--disable-background-networking"] });
  page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE.timeout);
  page.on("dialog", (dialog) => dialog.accept());
});

afterAll(async () => {
  await browser?.close();
  await computer?.discard();
});

test("it installs silently, with its shortcuts and licenses, and asks for no administrator", async () => {
  expect(readFileSync("release/Runsheet-Setup.exe").includes('level="asInvoker"')).toBe(true);
  expect(await install()).toEqual({ status: 0, output: "" });
  expect([shortcut(), path.join(computer.home, "Desktop/Runsheet.lnk")].map(existsSync)).toEqual([true, true]);
  expect(existsSync(shortcut("StartUp"))).toBe(false);
  const license = (name: string) => readFileSync(installed("runsheet-program/licenses", `${name}.txt`), "utf8");
  expect(license("Node")).toContain("Node.js is licensed");
  expect(license("better-sqlite3")).toContain("MIT");
  for (const name of ["next", "recharts", "date-fns"])
    expect(license("packages")).toMatch(new RegExp(`^${name} \\d`, "m"));
  expect(existsSync(installed("runsheet-program/docs/installing.md"))).toBe(true);
});

test("runsheet.cmd imports by a pattern, and fails as the command does", async () => {
  for (const year of [2023, 2024])
    writeFileSync(
      path.join(computer.drive, `calls-${year}.csv`),
      madeUpFile({ from: `${year}-01-01`, to: `${year}-12-31`, callsPerYear: 500 }),
    );
  await askRunsheet("import C:\\CALLS-*.csv --timezone America/Chicago");
  const { rows, total } = await askRunsheet("stats --by year");
  expect(rows).toMatchObject([{ key: "2023" }, { key: "2024" }]);
  calls = total.calls;
  expect(await typeRunsheet("import *.xlsx")).toEqual({ status: 1, output: "No file matches *.xlsx.\n" });
});

test.each(Object.entries({ pdf: "%PDF", docx: "PK", xlsx: "PK", pptx: "PK" }))(
  "it writes the report as %s",
  async (ending, start) => {
    await askRunsheet(`report --year 2024 --out report.${ending}`);
    expect(readFileSync(path.join(computer.drive, `report.${ending}`), "latin1").slice(0, start.length)).toBe(start);
  },
);

test("the shortcut serves and opens the browser, and a second click opens the same server", async () => {
  await doubleClick(shortcut());
  await awaitServer();
  await expect.poll(computer.openedAddresses).toEqual([address]);
  expect(await servedCalls()).toBe(calls);
  for (const route of ["", "incident-types", "trends", "properties", "training", "operations", "incidents", "report"])
    expect((await page.goto(address + route))?.status(), route).toBe(200);

  await doubleClick(shortcut());
  await expect.poll(computer.openedAddresses).toEqual([address, address]);
  expect(await processes("node.exe")).toBe(1);
});

test("the report takes a logo", async () => {
  await page.goto(`${address}report?year=2024`, { waitUntil: "networkidle" });
  await page.getByText("Add the chief’s letter").click();
  const buffer = await sharp("app/icon.svg").resize(200).png().toBuffer();
  await page.getByLabel("Logo").setInputFiles({ name: "logo.png", mimeType: "image/png", buffer });
  await page.getByRole("button", { name: "Save for 2024" }).click();
  await expectOnPage(page.getByRole("img", { name: /^Logo/ }).first()).toBeVisible(PATIENCE);
});

test("a file is imported from the page, and a backup is restored while it serves", async () => {
  await askRunsheet("backup C:\\kept.sqlite");
  await page.goto(`${address}import`, { waitUntil: "networkidle" });
  const buffer = Buffer.from(madeUpFile({ from: "2025-01-01", callsPerYear: 200 }));
  await page.locator("input[type=file]").setInputFiles({ name: "2025.csv", mimeType: "text/csv", buffer });
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect.poll(servedCalls).toBeGreaterThan(calls);
  await askRunsheet("restore C:\\kept.sqlite");
  expect(await servedCalls()).toBe(calls);
});

test("Settings turns on the start at sign-in, and quits", async () => {
  await page.goto(`${address}settings`, { waitUntil: "networkidle" });
  await page.getByLabel("Start Runsheet when I sign in").check();
  await page.getByRole("button", { name: "Save this choice" }).click();
  await expectOnPage(page.getByText("Runsheet will start when you sign in")).toBeVisible(PATIENCE);
  await page.getByRole("button", { name: "Quit Runsheet" }).click();
  await expectOnPage(page.getByText("Runsheet has quit")).toBeVisible(PATIENCE);
  await expect.poll(() => processes("Start Runsheet.exe")).toBe(0);
  expect(await isServing()).toBe(false);
});

test("at sign-in it starts without the browser", async () => {
  await doubleClick(shortcut("StartUp"));
  await awaitServer();
  expect(await servedCalls()).toBe(calls);
  expect(computer.openedAddresses()).toHaveLength(2);
});

test("an upgrade while it runs replaces the program, keeps the records and starts it again", async () => {
  const leftover = installed("runsheet-program/dist/of-the-last-release.js");
  writeFileSync(leftover, "");
  expect((await computer.type(`"${SETUP}" /S`)).status).toBe(0);
  expect(existsSync(leftover)).toBe(false);
  await awaitServer();
  expect(await servedCalls()).toBe(calls);
  expect(await processes("node.exe")).toBe(1);
  expect(existsSync(shortcut("StartUp"))).toBe(true);
});

test("uninstalling while it runs leaves the records, and the user's own files", async () => {
  writeFileSync(installed("notes.txt"), "");
  await computer.type(`"${FOLDER}\\Uninstall.exe" /S`);
  await expect.poll(() => readdirSync(installed())).toEqual(["notes.txt"]);
  expect(await isServing()).toBe(false);
  expect([shortcut(), shortcut("StartUp"), state("Data/runsheet.sqlite")].map(existsSync)).toEqual([
    false,
    false,
    true,
  ]);
});

test("installed again it has the records, and is not upgraded under a command that is running", async () => {
  expect(await install()).toEqual({ status: 0, output: "" });
  void typeRunsheet("serve --port 0 > C:\\served.txt");
  const served = path.join(computer.drive, "served.txt");
  await expect.poll(() => existsSync(served) && readFileSync(served, "utf8")).toContain("http");
  address = String(/http\S+/.exec(readFileSync(served, "utf8")));
  expect((await install()).status).toBe(2);
  expect(await servedCalls()).toBe(calls);
  expect(await (await fetch(`${address}settings`)).text()).not.toContain("Quit Runsheet");
});
